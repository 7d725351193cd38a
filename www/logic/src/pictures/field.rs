//! The field's two tables, and how one line's points come out of them.

use super::kind::PictureKind;
use crate::{
    figures::{
        figure::Figure,
        path::{Point, boxed},
        point_grid::elements,
        scene::Scene,
        shape::{Anchor, INK, MUTED, RULE, WASH},
    },
    state::{LoadedCode, Picture},
    text::{fill, say},
};
use batch_codes::{Field, Item, builtin::Line};

pub const KIND: PictureKind =
    PictureKind::new(Picture("field"), |model, scene, _| draw(scene, model.state.pointer.anchor));

const WIDTH: i32 = 500;
const TABLE: i32 = 236;
/// A larger field shows only this many of its elements.
const CORNER: usize = 9;

#[derive(Clone)]
struct Tables {
    field: Field,
    shown: Vec<usize>,
    cell: i32,
}

impl Tables {
    /// Table 0 multiplies and table 1 adds. Row and column 0 are the headings.
    fn at(&self, table: i32, row: usize, column: usize) -> Point {
        let left = (2 * table + 1) * WIDTH / 4 - self.cell * self.shown.len() as i32 / 2;
        (left + column as i32 * self.cell, 2 + self.cell / 2 + row as i32 * self.cell)
    }

    fn size(&self) -> i32 {
        (self.cell / 2).clamp(13, 22)
    }

    /// Picks out the row and the column that a line uses, and works out its points below.
    fn explain(&self, figure: &mut Figure, loaded: &LoadedCode, item: Item) {
        let Some(line) = line_of(loaded, item) else { return };
        let (field, count, colour) = (&self.field, self.shown.len(), loaded.bands.tint(item).colour());
        let sentence = fill("picture.equation", &[("item", &item), ("equation", &line.equation(field))]);
        figure.text((WIDTH / 2, TABLE + 26), 18, &sentence).fill(colour).bold(true);
        let Line::Sloped { a, b } = line else { return };
        let (long, short) = (self.cell * (count as i32 + 1) / 2, self.cell / 2);
        let place = |element| Some(self.shown.iter().position(|&shown| shown == element)? + 1);
        let row = place(a).map(|row| boxed((WIDTH / 4, self.at(0, row, 0).1), (long, short), 5));
        let column = place(b).map(|column| boxed((self.at(1, 0, column).0, 2 + long), (short, long), 5));
        let used = row.unwrap_or_default() + &column.unwrap_or_default();
        figure.path(used.clone()).fill(colour).opacity(0.16);
        figure.path(used).stroke(colour, 2.0);
        let step = (380 / count as i32).min(56);
        let left = (WIDTH - step * count as i32) / 2 + 40;
        let titles = ["x".to_owned(), format!("{} × x", field.name(a)), "y".to_owned()];
        for (row, title) in (0..).zip(titles) {
            let y = TABLE + 60 + 27 * row;
            figure.text((left - 8, y), 16, &title).anchor(Anchor::End);
            for (at, &x) in (0..).zip(&self.shown) {
                let value = [x, field.mul(a, x), field.add(field.mul(a, x), b)][row as usize];
                figure
                    .text((left + at * step + step / 2, y), 16, &field.name(value))
                    .fill(if row == 2 { colour } else { INK })
                    .bold(row == 2);
            }
        }
        figure.line(&[(left - 60, TABLE + 74), (left + step * count as i32, TABLE + 74)]).stroke(RULE, 1.0);
    }
}

fn draw(scene: &Scene, anchor: Option<Item>) -> Figure {
    let Some(field) = scene.loaded.coordinates.as_ref().map(|all| all.field()) else {
        return Figure::missing(say("picture.no-field", &[]));
    };
    let (order, shown) = (field.order(), Vec::from_iter(elements(field).into_iter().take(CORNER)));
    let count = shown.len();
    let tables = Tables { field: field.clone(), cell: TABLE / (count as i32 + 1), shown };
    let mut figure = Figure::new(WIDTH, TABLE + 130);
    for table in 0..2 {
        let ((x, y), side) = (tables.at(table, 1, 1), tables.cell * count as i32);
        figure.rounded((x - tables.cell / 2, y - tables.cell / 2), (side, side), 5).fill(WASH);
    }
    let (lighted, loaded) = (tables.clone(), scene.loaded.clone());
    let resting = anchor.or(scene.batch.items.iter().next());
    figure.highlight_layer(move |lit, figure| match lit.items.iter().next().or(resting) {
        Some(item) if item.index() < loaded.code.n() => lighted.explain(figure, &loaded, item),
        _ => {}
    });
    for (table, sign) in [(0, '×'), (1, '+')] {
        figure.text(tables.at(table, 0, 0), tables.size() + 4, &sign).fill(INK).bold(true);
        for (row, &u) in (1..).zip(&tables.shown) {
            for at in [tables.at(table, 0, row), tables.at(table, row, 0)] {
                figure.text(at, tables.size(), &field.name(u)).fill(MUTED).bold(true);
            }
            for (column, &v) in (1..).zip(&tables.shown) {
                let value = if table == 0 { field.mul(u, v) } else { field.add(u, v) };
                figure.text(tables.at(table, row, column), tables.size(), &field.name(value)).fill(INK);
            }
        }
    }
    let top = field.power(order.exponent());
    figure.caption = say(
        if order.is_prime() { "picture.field-prime" } else { "picture.field-power" },
        &[("q", &order.get()), ("p", &order.prime()), ("power", &field.name(top)), ("rule", &field.polynomial(top))],
    );
    if order.get() > CORNER {
        figure.caption = figure.caption.then(say("picture.field-large", &[("corner", &CORNER)]));
    }
    if resting.is_none() {
        figure.caption = figure.caption.then(say("picture.equation-none", &[]));
    }
    let told = resting.and_then(|item| Some((item, line_of(scene.loaded, item)?.equation(field))));
    figure.details = told
        .map(|(item, equation)| say("picture.equation", &[("item", &item), ("equation", &equation)]))
        .unwrap_or_default();
    figure
}

fn line_of(loaded: &LoadedCode, item: Item) -> Option<Line> {
    loaded.coordinates.as_ref()?.line(item)
}
