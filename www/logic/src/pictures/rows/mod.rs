//! Counting rows on the matrix itself: remove a copy, add an item or pick two rows, and watch the count.

mod trial;

use super::{controls::Controls, kind::PictureKind};
use crate::{
    figures::{
        figure::{Figure, WIDTH},
        path::{Point, boxed, cross, dots, rounded},
        shape::{ACCENT, Anchor, BAD, CLEAR, INK, MUTED, PAPER, RULE, WASH},
    },
    model::Model,
    state::{Action, Picture},
    text::{Prose, Values, fill, say, words},
};
use batch_codes::{Item, Server, ranges::describe};
use std::rc::Rc;
use trial::{Changes, LARGEST, Move, Trial};

pub const KIND: PictureKind = PictureKind {
    settings: Some(|| Rc::new(Changes::default())),
    controls: |model| Controls {
        finding: Trial::of(model).as_ref().map(finding).unwrap_or_default(),
        ..Controls::default()
    },
    facts: &[
        ("rows_hold", |model| Some(Trial::of(model)?.held.count())),
        ("rows_need", |model| Some(Trial::of(model)?.need)),
        ("rows_picked", |model| Some(model.state.pointer.picked.len())),
    ],
    ..PictureKind::new(Picture("rows"), |model, _, _| draw(model))
};

const LEFT: i32 = 28;
const TOP: i32 = 44;
const PITCH: i32 = 29;
/// Where the counts stand.
const COUNTS: i32 = WIDTH - 28;

fn finding(trial: &Trial) -> Prose {
    let (held, counted) = (trial.held.count(), trial.rows.count());
    let values: Values = &[
        ("servers", &describe(&trial.rows, 2)),
        ("held", &held),
        ("need", &trial.need),
        ("missing", &(trial.code.n() - held)),
        ("others", &(trial.code.m() - counted)),
    ];
    let key = match (counted, trial.falls_short()) {
        (1, false) => "rows.enough",
        (1, true) => "rows.short",
        (_, false) => "rows.pair-enough",
        (_, true) => "rows.pair-short",
    };
    say(key, values)
}

fn draw(model: &Model) -> Figure {
    let Some(trial) = Trial::of(model) else { return Figure::missing(say("rows.unsuited", &[("most", &LARGEST)])) };
    let (code, short) = (&trial.code, trial.falls_short());
    let (cell, height) = ((352 / code.n() as i32).min(PITCH), PITCH * code.m() as i32);
    let at = |item: Item, server: Server| {
        (LEFT + cell * item.index() as i32 + cell / 2, TOP + PITCH * server.index() as i32 + PITCH / 2)
    };
    let (first_item, first_server) = (Item::from_index(0), Server::from_index(0));
    let row = |server| rounded((2, at(first_item, server).1 - PITCH / 2), (WIDTH - 4, PITCH), 6);
    let mut figure = Figure::new(WIDTH, TOP + height + 4);
    figure.rounded((LEFT, TOP), (cell * code.n() as i32, height), 4).fill(WASH).stroke(RULE, 1.0);
    figure.text((LEFT, 9), 14, &words("grid.items")).anchor(Anchor::Start);
    figure.text((COUNTS, 32), 14, &words("rows.holds"));
    figure.path(trial.rows.iter().map(row).collect()).fill(ACCENT).opacity(0.16);
    for item in code.items() {
        let (x, held) = (at(item, first_server).0, trial.held.contains(item));
        // The items that miss the rows are the shortage.
        let colour = match (held, short) {
            (true, _) => ACCENT,
            (false, true) => BAD,
            (false, false) => MUTED,
        };
        if colour == BAD {
            figure.rounded((x - cell / 2 + 1, TOP - 24), (cell - 2, height + 24), 4).fill(BAD).opacity(0.1);
        }
        figure.text((x, TOP - 12), (cell * 2 / 3).clamp(11, 15), &item).fill(colour).bold(colour != MUTED);
        let size = cell.min(24) as f32 * if colour == MUTED { 0.42 } else { 0.58 };
        figure.path(dots(&mut code.column(item).iter().map(|server| at(item, server)))).stroke(colour, size);
    }
    for server in code.servers() {
        let (y, load, counted) = (at(first_item, server).1, code.row(server).count(), trial.rows.contains(server));
        let is_low = trial.rows.count() == 1 && load < trial.need;
        figure
            .text((LEFT - 6, y), 15, &server)
            .anchor(Anchor::End)
            .fill(if counted { ACCENT } else { MUTED })
            .bold(counted);
        figure
            .text((COUNTS, y), 17, &format!("{load}{}", if is_low { " ✗" } else { "" }))
            .fill(if is_low { BAD } else { INK })
            .bold(counted);
    }
    let gone = trial.changes.removed.map(|(item, server)| cross(at(item, server), 5));
    figure.path(gone.unwrap_or_default()).stroke(INK, 2.0);
    figure.layer();
    let key = match trial.allowed {
        Move::RemoveCopy => removable_copies(&mut figure, model, &trial, &at, cell),
        Move::PlaceExtra => extra_column(&mut figure, &trial, &at, cell),
        Move::PickRows => {
            for server in code.servers() {
                let picked = model.state.pointer.picked.contains(&server);
                let target = figure.path(row(server)).fill(CLEAR).stroke(if picked { ACCENT } else { CLEAR }, 2.0);
                target.control(fill("rows.pick", &[("server", &server)]), picked, Action::Pick(server));
            }
            "rows.how-pick"
        }
    };
    Figure { caption: say(key, &[]), ..figure }
}

/// One copy at a time can go. Returns the key of the caption.
fn removable_copies(
    figure: &mut Figure,
    model: &Model,
    trial: &Trial,
    at: &dyn Fn(Item, Server) -> Point,
    cell: i32,
) -> &'static str {
    for server in model.code().servers() {
        for item in model.code().row(server).iter() {
            let is_gone = trial.changes.removed == Some((item, server));
            let next = Changes { removed: (!is_gone).then_some((item, server)), ..Changes::default() };
            let target = figure.path(boxed(at(item, server), (cell / 2, PITCH / 2), 4)).fill(CLEAR);
            target.control(fill("rows.remove", &[("item", &item), ("server", &server)]), is_gone, Action::adjust(next));
        }
    }
    "rows.how-remove"
}

/// A click moves the extra item's oldest copy, so it keeps as many as it has. Returns the key of the caption.
fn extra_column(figure: &mut Figure, trial: &Trial, at: &dyn Fn(Item, Server) -> Point, cell: i32) -> &'static str {
    let item = Item::from_index(trial.code.n() - 1);
    for server in trial.code.servers() {
        let (mut next, is_there) = (trial.changes.clone(), trial.code.stores(item, server));
        if !is_there {
            next.extra.remove(0);
            next.extra.push(server);
        }
        figure.path(boxed(at(item, server), (cell / 2, PITCH / 2 - 1), 4)).stroke(INK, 1.0).fill =
            (!is_there).then_some(PAPER);
        // The target reaches over the count, since a narrow cell is too small for a finger.
        let (x, y) = at(item, server);
        let target = figure.rounded((x - cell / 2, y - PITCH / 2), (WIDTH - 2 - x + cell / 2, PITCH), 4).fill(CLEAR);
        target.control(fill("rows.place", &[("item", &item), ("server", &server)]), is_there, Action::adjust(next));
    }
    "rows.how-place"
}
