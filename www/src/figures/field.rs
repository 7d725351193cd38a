//! The field's two tables, with the entries that one line uses picked out.

use super::{
    figure::WIDTH,
    figure::{Figure, INK, PAPER, WASH},
    scene::Scene,
};
use crate::text::say;
use batch_codes::{Field, Item};

/// The equation of an item of a construction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Equation {
    Sloped { a: usize, b: usize },
    Vertical { x: usize },
}

/// The field of a construction, and the item that the reader is on, with its equation.
pub fn focus(scene: &Scene, anchor: Option<Item>) -> Option<(Field, Option<(Item, Equation)>)> {
    let field = Field::new(scene.subject.construction()?.q());
    let item = scene.lit.items.iter().next().or(anchor).or_else(|| scene.batch.items.iter().next());
    let equation = |item: Item| {
        let class = scene.subject.bands.class_of(item)?;
        let (q, members) = (field.order().get(), &scene.code().layout().classes[class].items);
        let position = members.iter().position(|&member| member == item)?;
        // Construction V lacks the first block of each class.
        Some(match class < q {
            true => Equation::Sloped { a: field.class_slope(class), b: position + q - members.len() },
            false => Equation::Vertical { x: field.group_x(position) },
        })
    };
    let line = item.and_then(|item| Some((item, equation(item)?)));
    Some((field, line))
}

pub fn draw(scene: &Scene, anchor: Option<Item>) -> Figure {
    let Some((field, line)) = focus(scene, anchor) else { return Figure::missing(say("picture.no-field", &[])) };
    let (order, q) = (field.order(), field.order().get());
    let meanings: Vec<String> = (order.prime()..q).take(7).map(|x| format!("{x} = {}", field.polynomial(x))).collect();
    let caption = say(
        if order.is_prime() { "picture.field-prime" } else { "picture.field-power" },
        &[
            ("q", &q),
            ("p", &order.prime()),
            ("e", &order.exponent()),
            ("meanings", &meanings.join(", ")),
            ("rule", &field.polynomial(field.power(order.exponent()))),
        ],
    );
    if q > 9 {
        return Figure::missing(caption.then(say("picture.field-large", &[])));
    }
    let side = q as i32 + 1;
    let cell = (200 / side).min(40);
    let mut figure = Figure::new(WIDTH, side * cell + 8);
    let mut entries = Figure::default();
    for (table, sign) in [(0, "+"), (1, "×")] {
        let left = (2 * table + 1) * WIDTH / 4 - side * cell / 2;
        let centre =
            |row: usize, column: usize| (left + column as i32 * cell + cell / 2, 4 + row as i32 * cell + cell / 2);
        let size = (cell / 2).clamp(11, 16);
        figure.rounded((left + cell, 4 + cell), (cell * (side - 1), cell * (side - 1)), 4).fill(WASH);
        entries.text(centre(0, 0), size + 3, &sign).fill(INK).bold(true);
        for u in 0..q {
            entries.text(centre(0, u + 1), size, &u).bold(true);
            entries.text(centre(u + 1, 0), size, &u).bold(true);
            for v in 0..q {
                let used = line.filter(
                    |line| matches!(line.1, Equation::Sloped { a, b } if if table == 0 { v == b } else { u == a }),
                );
                let (x, y) = centre(u + 1, v + 1);
                if let Some((item, _)) = used {
                    figure
                        .rounded((x - cell / 2 + 1, y - cell / 2 + 1), (cell - 2, cell - 2), 3)
                        .fill(scene.colour(item));
                }
                let value = if table == 0 { field.add(u, v) } else { field.mul(u, v) };
                entries.text((x, y), size, &value).fill(if used.is_some() { PAPER } else { INK });
            }
        }
    }
    figure.layer();
    figure.shapes.extend(entries.shapes);
    figure.caption = caption;
    figure
}
