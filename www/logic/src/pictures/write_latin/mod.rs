//! The reader writes a Latin square in plain digits, and each cell becomes an item on one server of each group.

mod squares;

use super::{controls::Controls, kind::PictureKind};
use crate::{
    figures::{
        figure::Figure,
        path::{Point, boxed, polyline},
        shape::{ACCENT, BAD, CLEAR, INK, MUTED, PAPER, RULE, WASH},
    },
    model::Model,
    state::{Action, Picture},
    text::{Prose, Values, fill, say, words},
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

/// The top left corner and the side of the square.
const CORNER: Point = (24, 44);
const SIDE: i32 = 180;
const GROUPS: [&str; 4] = ["write-latin.row", "write-latin.column", "write-latin.symbol", "write-latin.second"];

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
    let (side, groups) = (squares.side(), squares.points(0).len());
    let (pitch, mut figure) = (SIDE / side as i32, Figure::new(460, CORNER.1 + SIDE + 8));
    let level = |number: usize| CORNER.1 + pitch * (number as i32 - 1) + pitch / 2;
    let point = |group: usize, number| (254 + group as i32 * 174 / (groups as i32 - 1), level(number));
    let colour = |cell| match squares.latest {
        _ if squares.clashes(cell) => BAD,
        Some(latest) if latest == cell => ACCENT,
        _ => MUTED,
    };
    figure.row = side;
    for (group, key) in GROUPS.into_iter().enumerate().take(groups) {
        figure.path(boxed((point(group, 1).0, CORNER.1 + SIDE / 2), (19, SIDE / 2), 19)).fill(WASH).stroke(RULE, 1.0);
        figure.text((point(group, 1).0, CORNER.1 - 14), 14, &words(key));
    }
    for cell in squares.cells().filter(|&cell| squares.is_filled(cell)) {
        let path: Vec<Point> =
            squares.points(cell).into_iter().enumerate().map(|(group, number)| point(group, number)).collect();
        let (width, opacity) = if colour(cell) == MUTED { (1.5, 0.5) } else { (3.5, 1.0) };
        figure.path(polyline(&path)).stroke(colour(cell), width).opacity(opacity);
    }
    figure.layer();
    for number in 1..=side {
        figure.text((CORNER.0 - 12, level(number)), 14, &number);
        figure.text((CORNER.0 - CORNER.1 + level(number), CORNER.1 - 14), 14, &number);
        for at in (0..groups).map(|group| point(group, number)) {
            figure.circle(at, 13).fill(PAPER).stroke(MUTED, 1.3);
            figure.text(at, 15, &number).fill(INK);
        }
    }
    for cell in squares.cells() {
        let points = squares.points(cell);
        let (x, y) = (CORNER.0 - CORNER.1 + level(points[1]), level(points[0]));
        let outline = boxed((x, y), (pitch / 2, pitch / 2), 0);
        figure.path(outline.clone()).fill(if colour(cell) == MUTED { PAPER } else { colour(cell) }).opacity(0.14);
        let symbols: Vec<_> =
            points[2..].iter().map(|&symbol| if symbol == 0 { "·".to_owned() } else { symbol.to_string() }).collect();
        let (size, last) = (pitch * 2 / 5, symbols.len() - 1);
        for (at, symbol) in symbols.iter().enumerate() {
            let ink = if colour(cell) == MUTED { INK } else { colour(cell) };
            figure
                .text((x + (2 * at as i32 - last as i32) * pitch / 5, y), size, symbol)
                .fill(if at == last { ink } else { MUTED })
                .bold(at == last);
        }
        let label =
            fill("write-latin.cell", &[("row", &points[0]), ("column", &points[1]), ("symbols", &symbols.join(" "))]);
        figure.path(outline).fill(CLEAR).stroke(MUTED, 1.0).control(
            label,
            squares.is_filled(cell),
            Action::adjust(squares.with_next_symbol(cell)),
        );
    }
    Figure { caption: say("write-latin.caption", &[]), ..figure }
}
