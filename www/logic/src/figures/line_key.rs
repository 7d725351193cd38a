//! The key beside a placed grid: every line by its number, class by class. It is also where a line is picked.

use super::{
    figure::{Figure, fitted},
    path::{Path, Point, boxed, cross},
    placed_grid::{LineStyle, PlacedGrid},
    scene::{Annotations, Scene, item_label},
    shape::{Anchor, CLEAR, INK},
    strokes,
};
use crate::state::{Action, HoverTarget, bands::Tint};
use batch_codes::Item;

/// The measures of the key to the lines, which shrink as q grows.
#[derive(Clone, Copy)]
struct Measures {
    /// From one chip to the next.
    pitch: i32,
    /// Half the width and the height of a chip.
    half: Point,
    number_size: i32,
    name_size: i32,
    /// From the top of a row to the middle of its chips.
    drop: i32,
}

const LARGE: Measures = Measures { pitch: 48, half: (21, 18), number_size: 20, name_size: 16, drop: 48 };
const MEDIUM: Measures = Measures { pitch: 28, half: (12, 12), number_size: 14, name_size: 13, drop: 36 };
const SMALL: Measures = Measures { pitch: 20, half: (9, 8), number_size: 10, name_size: 10, drop: 23 };

pub struct LineKey {
    left: i32,
    pub width: i32,
    measures: Measures,
    row_height: i32,
    /// The class of each row, if it has one, and its items.
    rows: Vec<(Option<usize>, Vec<Item>)>,
}

impl LineKey {
    /// `None` where the lines are too many. The width depends on q alone, so that the grid stays in place.
    pub fn of(placed: &PlacedGrid, left: i32, height: i32) -> Option<Self> {
        let (code, q, classes) = (placed.code(), placed.grid.q, &placed.code().layout().classes);
        let measures = match q {
            ..=3 => LARGE,
            4 | 5 => MEDIUM,
            6..=9 => SMALL,
            _ => return None,
        };
        // In the Fano plane's triangle the lines of one slope do not look it.
        let regular = placed.style != LineStyle::Fano
            && classes.iter().all(|class| class.items.len() <= q)
            && classes.iter().map(|class| class.items.len()).sum::<usize>() == code.n()
            && classes.len() <= q + 2;
        let rows: Vec<_> = match regular {
            true => classes.iter().enumerate().map(|(index, class)| (Some(index), class.items.clone())).collect(),
            false => Vec::from_iter(code.items()).chunks(q).map(|items| (None, items.to_vec())).collect(),
        };
        let row_height = if regular { (height / rows.len().max(q + 1) as i32).min(88) } else { measures.pitch + 4 };
        let width = (measures.pitch * q as i32).max(124);
        let fits = rows.len() as i32 * row_height <= height;
        fits.then_some(Self { left, width, measures, row_height, rows })
    }

    fn top(&self, row: i32) -> i32 {
        (self.row_height - self.measures.drop - self.measures.half.1).max(0) / 2 + row * self.row_height
    }

    fn chips(&self) -> impl Iterator<Item = (Item, Point)> {
        let Measures { pitch, half, drop, .. } = self.measures;
        (0..).zip(&self.rows).flat_map(move |(row, (class, items))| {
            let y = self.top(row) + if class.is_some() { drop } else { pitch / 2 + 4 };
            (0..).zip(items).map(move |(at, &item)| (item, (self.left + at * pitch + half.0 + 1, y)))
        })
    }

    pub fn draw(
        &self,
        figure: &mut Figure,
        placed: &PlacedGrid,
        scene: &Scene,
        notes: &Annotations,
        action: impl Fn(Item) -> Action,
    ) {
        figure.layer();
        for (row, (class, items)) in (0..).zip(&self.rows) {
            if let (Some(class), Some(&first)) = (*class, items.first()) {
                self.heading(figure, placed, class, scene.tint(first), self.top(row));
            }
        }
        figure.layer();
        for (item, at) in self.chips() {
            let chip = notes.chip(figure, scene, item, at, self.measures.half, self.measures.number_size);
            let in_hand = notes.one_line && notes.focus == Some(item);
            chip.control(
                item_label(scene.loaded, item),
                if notes.one_line { in_hand } else { scene.selected(item) },
                action(item),
            );
            chip.stroke = if in_hand { Some((INK, 3.0)) } else { chip.stroke.map(|(colour, _)| (colour, 0.7)) };
        }
    }

    /// A class's name, with its dashes or its sign.
    fn heading(&self, figure: &mut Figure, placed: &PlacedGrid, class: usize, tint: Tint, top: i32) {
        let (left, size) = (self.left + 1, self.measures.name_size);
        let right = left + self.measures.pitch * (placed.grid.q as i32 - 1) + 2 * self.measures.half.0;
        let name = fitted(&placed.code().layout().classes[class].name, size, self.width + 24);
        figure
            .rounded((left, top), (self.width, size + 6), 0)
            .fill(CLEAR)
            .about(HoverTarget::Class(class))
            .click(Action::ToggleClass(class));
        figure.text((left, top + size / 2 + 1), size, &name).anchor(Anchor::Start).fill(tint.colour());
        let ends = match (placed.grid.q, placed.style) {
            (..=5, _) => [(left + 1, top + size + 6), (right - 1, top + size + 6)],
            (_, LineStyle::Marks) => return strokes::sign(figure, &[(right - 9, top + 7)], 3, tint),
            _ => [(right - 56, top + 7), (right - 1, top + 7)],
        };
        figure.line(&ends).stroke(tint.colour(), 2.0).dash = tint.dash();
    }

    pub fn cross(&self, item: Item) -> Path {
        self.chips().filter(|chip| chip.0 == item).map(|chip| cross(chip.1, self.measures.half.1 - 3)).collect()
    }

    /// The outlines of these chips.
    pub fn outlines(&self, lit: impl Fn(Item) -> bool) -> Path {
        let (across, up) = self.measures.half;
        self.chips().filter(|chip| lit(chip.0)).map(|chip| boxed(chip.1, (across + 2, up + 2), 6)).collect()
    }
}
