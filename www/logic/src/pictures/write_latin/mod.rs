//! The reader writes a Latin square in plain digits, and each cell becomes an item on one server of each group.

mod squares;

use super::{controls::Controls, kind::PictureKind};
use crate::{
    figures::{
        figure::Figure,
        latin_board::{self, BoardCell},
        shape::{ACCENT, BAD},
    },
    model::Model,
    state::{Action, Picture},
    text::{Prose, Values, say},
};
use squares::Squares;
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    settings: Some(|| Rc::new(Squares::default())),
    controls: |model| Controls { finding: finding(squares(model)), ..Controls::default() },
    facts: &[
        ("empty_cells", |model| Some(squares(model).cells().filter(|&cell| !squares(model).is_filled(cell)).count())),
        ("clashing_cells", |model| Some(squares(model).cells().filter(|&cell| squares(model).clashes(cell)).count())),
    ],
    ..PictureKind::new(Picture("write-latin"), |model, _, _| draw(squares(model)))
};

fn squares(model: &Model) -> &Squares {
    model.state.view.pictures.get()
}

fn finding(squares: &Squares) -> Prose {
    let (side, groups) = (squares.side(), squares.points(0).len());
    let latest = squares.latest.filter(|&cell| squares.is_filled(cell)).map(|cell| squares.points(cell));
    let key = match (&latest, groups) {
        _ if squares.cells().any(|cell| squares.clashes(cell)) => "write-latin.clash",
        _ if squares.cells().all(|cell| squares.is_filled(cell)) => "write-latin.done",
        (Some(_), 3) => "write-latin.item",
        (Some(_), _) => "write-latin.item-of-two",
        (None, _) => "write-latin.start",
    };
    let point = |group: usize| latest.as_ref().and_then(|points| points.get(group).copied()).unwrap_or(0);
    let values: Values = &[
        ("row", &point(0)),
        ("column", &point(1)),
        ("symbol", &point(2)),
        ("second", &point(3)),
        ("side", &side),
        ("groups", &groups),
        ("items", &(side * side)),
    ];
    say(key, values)
}

fn draw(squares: &Squares) -> Figure {
    let cell = |cell| BoardCell {
        points: squares.points(cell),
        colour: if squares.clashes(cell) { Some(BAD) } else { (squares.latest == Some(cell)).then_some(ACCENT) },
        action: Some(Action::adjust(squares.with_next_symbol(cell))),
        item: None,
    };
    let cells: Vec<_> = squares.cells().map(cell).collect();
    Figure { caption: say("write-latin.caption", &[]), ..latin_board::draw(&cells) }
}
