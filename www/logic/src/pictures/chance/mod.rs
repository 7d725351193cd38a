//! The code against chance: the same number of copies, placed at random.

mod drawing;
mod draws;
mod trials;

use super::{
    controls::{Button, Controls, Row},
    kind::PictureKind,
};
use crate::{
    model::{
        Model,
        jobs::{Jobs, PictureJob},
    },
    state::{Action, Document, LoadedCode, Picture, State},
    text::{Values, fill, say, words},
};
use batch_codes::ItemSet;
use draws::Draws;
use std::rc::Rc;
use trials::{Placement, PlacementCounts, Trials};

pub const KIND: PictureKind = PictureKind {
    settings: Some(|| Rc::new(Draws::default())),
    job,
    controls,
    facts: &[
        ("drawn", |model| Some(counts(model)?.drawn())),
        ("drawn_as_good", |model| Some(counts(model)?.as_good())),
        ("drawn_best_k", |model| counts(model)?.best()),
        ("drawn_percent_served", |model| counts(model)?.percent_served()),
    ],
    ..PictureKind::new(Picture("chance"), |model, _, _| drawing::draw(model))
};

/// It waits for the code's own k.
fn job(state: &State, jobs: &mut Jobs) -> Option<Box<dyn PictureJob>> {
    Some(Box::new(Trials::new(state.code(), jobs.findings.plain.status.k()?, *state.view.pictures.get())?))
}

fn counts(model: &Model) -> Option<&PlacementCounts> {
    model.findings.of_picture()
}

fn controls(model: &Model) -> Controls {
    if !Trials::suits(model.code(), *model.state.view.pictures.get()) {
        return Controls::default();
    }
    let (view, draws) = (&model.state.view, *model.state.view.pictures.get::<Draws>());
    let finished = counts(model).filter(|counts| counts.drawn() == draws.count);
    // A bare figure stays what its page made it: one placement, or many.
    let offered = [1, 10, 100, 1000].into_iter().filter(|&count| !view.bare || (count > 1 && draws.count > 1));
    let draw = |count| {
        Button::new(count, Action::adjust(Draws { count, ..draws }))
            .pressed(count == draws.count)
            .label(fill("chance.draw", &[("count", &count)]))
    };
    let again = Button::new(words("chance.again"), Action::adjust(Draws { first: draws.next(), ..draws }));
    let single =
        finished.and_then(|counts| counts.last.as_ref()).filter(|_| draws.count == 1 && !view.bare && !view.locked);
    let even_rows = Button::new(words("chance.even"), Action::adjust(Draws { even_rows: !draws.even_rows, ..draws }))
        .pressed(draws.even_rows);
    let even_rows = (!view.bare).then_some(Button { toggle: true, ..even_rows });
    let buttons = offered.map(draw).chain([again]).chain(even_rows).chain(single.map(open));
    let finding = finished.map_or_else(
        || say("chance.working", &[]),
        |counts| {
            let values: Values = &[
                ("k", &counts.target),
                ("best", &counts.best().unwrap_or(0)),
                ("percent", &counts.percent_served().unwrap_or(0)),
                ("good", &counts.as_good()),
                ("drawn", &counts.drawn()),
            ];
            say(if draws.count == 1 { "chance.found-one" } else { "chance.found-many" }, values)
        },
    );
    Controls {
        rows: vec![Row { tint: None, controls: buttons.map(Into::into).collect() }],
        finding,
        ..Controls::default()
    }
}

/// Opens a placement as the code, with its smallest failing batch selected.
fn open(Placement { code, worst, .. }: &Placement) -> Button {
    let items = worst.as_ref().map_or(ItemSet::empty(code.n()), |worst| worst.items.clone());
    Button::new(words("chance.open"), Action::Open(Document::with_items(LoadedCode::own(code.clone()), items)))
}
