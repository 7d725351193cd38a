//! Lines on a placed grid: as strokes, as marks on their points, and as a colouring.

use super::{
    figure::Figure,
    path::{Path, Point, boxed, circle, distance, polygon},
    placed_grid::{LineStyle, PlacedGrid, Stroke},
    shape::{CLEAR, Colour, PAPER},
};
use crate::state::{Action, HoverTarget, bands::Tint};
use batch_codes::Item;
use std::f32::consts::TAU;

/// The lines of a class differ in depth of colour.
pub const DEPTHS: [f32; 9] = [0.08, 0.32, 0.18, 0.46, 0.12, 0.39, 0.25, 0.53, 0.03];

/// Half the width and the height of a plate for an item's number. Items are square wherever servers are round.
pub fn plate(size: i32, item: Item) -> Point {
    let (digits, half) = (item.number().ilog10() as i32 + 1, size * 3 / 4);
    ((digits * size * 7 / 20 + 2).max(half), half)
}

fn tag(figure: &mut Figure, at: Point, size: i32, item: Item, colour: Colour) {
    figure.path(boxed(at, plate(size, item), 4)).fill(colour).stroke(PAPER, 1.0);
    figure.text(at, size, &item).fill(PAPER).bold(true);
}

/// The sign of a class: one of five shapes, filled or hollow.
pub fn sign(figure: &mut Figure, places: &[Point], size: i32, tint: Tint) {
    let shape = |&(x, y): &Point| match tint.index() % 5 {
        0 => circle((x, y), size),
        1 => boxed((x, y), (size, size), 0),
        2 => polygon(&[(x, y - size - 1), (x + size + 1, y + size), (x - size - 1, y + size)]),
        3 => polygon(&[(x, y - size - 1), (x + size + 1, y), (x, y + size + 1), (x - size - 1, y)]),
        _ => polygon(&[(x, y + size + 1), (x + size + 1, y - size), (x - size - 1, y - size)]),
    };
    let fill = if tint.index() < 5 { tint.colour() } else { PAPER };
    figure.path(places.iter().map(shape).collect()).fill(fill).stroke(tint.colour(), 1.3);
}

impl PlacedGrid {
    /// Whether all lines can show at once.
    pub fn shows_all(&self) -> bool {
        self.style != LineStyle::Marks && self.code().n() <= if self.style == LineStyle::Torus { 57 } else { 31 }
    }

    /// How many strong lines can be told apart.
    pub fn readable(&self) -> usize {
        match self.grid.columns {
            // Across two groups, each is a single straight stroke.
            4 | 5 if self.has_groups() && self.grid.group_columns.len() == 2 => 25,
            ..=3 => 13,
            4 => 10,
            5 => 8,
            6..=9 => 6,
            _ => 4,
        }
    }

    /// Whether every strong line gets a stroke, and not only the one or two in focus.
    pub fn joins_all(&self) -> bool {
        self.style != LineStyle::Marks && self.grid.columns <= 16
    }

    /// Whether its stroke can be followed at all. Otherwise a line is only its points.
    pub fn can_join(&self, item: Item) -> bool {
        match self.style {
            LineStyle::Marks => self.grid.q <= 4 || self.grid.q <= 9 && self.is_level(item),
            _ => self.grid.q <= 32,
        }
    }

    /// Whether a line runs straight across, or straight up.
    fn is_level(&self, item: Item) -> bool {
        let grid = &self.grid;
        grid.direction(&grid.cells_of(self.code(), item)).is_some_and(|slope| slope % grid.q == 0)
    }

    /// A tile in the line's colour under each of its points.
    pub fn tiles(&self, figure: &mut Figure, item: Item) {
        let colour = self.loaded.bands.tint(item).colour();
        figure.path(self.squares_of(item, 1)).fill(colour).opacity(0.4);
    }

    /// The lines that can lie faintly under the rest: all of them, or where the others would tangle, the level ones.
    /// From order 5 the whole web would hide any line that is `chosen`.
    pub fn background(&self, chosen: bool) -> Vec<Item> {
        let items = self.code().items();
        match self.style {
            _ if self.shows_all() && (self.grid.q < 5 || !chosen) => items.collect(),
            LineStyle::Marks | LineStyle::Torus if self.is_roomy() => {
                items.filter(|&item| self.is_level(item)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// These lines, thin and pale. Those of one colour are one path.
    pub fn faint(&self, figure: &mut Figure, items: &[Item]) {
        // The curves out to a column at infinity would bunch there.
        let finite =
            matches!(self.style, LineStyle::Torus | LineStyle::Marks).then(|| Self { infinite: 0, ..self.clone() });
        let placed = finite.as_ref().unwrap_or(self);
        let mut paths: Vec<Path> = Tint::all().map(|_| Path::default()).collect();
        items.iter().for_each(|&item| paths[self.loaded.bands.tint(item).index()] += &placed.stroke(item).path);
        let (width, opacity) = match self.grid.q {
            ..=3 => (1.5, 0.5),
            4 => (1.2, 0.45),
            5 => (1.0, 0.3),
            _ => (0.8, 0.16),
        };
        for (tint, path) in Tint::all().zip(paths).filter(|pair| !pair.1.is_empty()) {
            figure.path(path).stroke(tint.colour(), width).opacity(opacity);
        }
    }

    /// Lets the pointer find each line along its whole length.
    pub fn targets(&self, figure: &mut Figure, items: impl Iterator<Item = Item>, action: impl Fn(Item) -> Action) {
        for item in items {
            figure.path(self.stroke(item).path).stroke(CLEAR, 12.0).about(HoverTarget::Item(item)).click(action(item));
        }
    }

    /// A line in full colour, with the dashes of its class.
    pub fn strong(&self, figure: &mut Figure, stroke: &Stroke, tint: Tint) {
        let width = match self.grid.q {
            ..=3 => 3.6,
            4 | 5 => 3.0,
            6..=16 => 2.2,
            _ => 1.0,
        };
        figure.path(stroke.path.clone()).stroke(tint.colour(), width).dash = tint.dash().filter(|_| self.grid.q <= 16);
    }

    /// A selected line that steps back behind a chain's arrows, or behind the servers of a shortage.
    pub fn quiet(&self, figure: &mut Figure, stroke: &Stroke, tint: Tint) {
        figure.path(stroke.path.clone()).stroke(tint.colour(), 2.0).opacity(0.5);
    }

    /// A broad, pale band under a line.
    pub fn glow(&self, figure: &mut Figure, path: Path, colour: Colour) {
        figure.path(path).stroke(colour, if self.grid.q <= 5 { 12.0 } else { 7.0 }).opacity(0.2);
    }

    /// Numbers the lines, clear of each other and of the places that are `taken`.
    pub fn tags(&self, figure: &mut Figure, lines: &[(Item, Stroke)], mut taken: Vec<Point>) {
        // In a tighter grid a number would cover a point.
        for (item, stroke) in lines.iter().filter(|_| self.grid.columns <= 7) {
            let free = |at: &&Point| taken.iter().all(|&other| distance(**at, other) > 24.0);
            if let Some(&at) = stroke.anchors.iter().find(free) {
                taken.push(at);
                tag(figure, at, if self.grid.q <= 3 { 16 } else { 12 }, *item, self.loaded.bands.tint(*item).colour());
            }
        }
    }

    /// Marks each point of a line. Every class has its own place around a point.
    pub fn marks(&self, figure: &mut Figure, item: Item) {
        let (bands, classes) = (&self.loaded.bands, self.code().layout().classes.len());
        let turn = match bands.class_of(item) {
            Some(class) => class as f32 / classes as f32,
            None => (item.index() / self.grid.q) as f32 / self.grid.q as f32,
        };
        let (numbered, (sin, cos)) = (self.grid.columns <= 5, (TAU * turn - 1.0).sin_cos());
        let away = (self.radius + if numbered { 9 } else { 5 }) as f32;
        let places: Vec<Point> =
            self.points_of(item).map(|(x, y)| (x + (away * sin) as i32, y - (away * cos) as i32)).collect();
        match numbered {
            true => places.iter().for_each(|&at| tag(figure, at, 12, item, bands.tint(item).colour())),
            false => sign(figure, &places, 3, bands.tint(item)),
        }
    }

    /// Lines that never meet, as a colouring of the grid.
    pub fn colouring(&self, figure: &mut Figure, items: &[Item]) {
        for (&item, depth) in items.iter().zip(DEPTHS.into_iter().cycle()) {
            let far = self.grid.cells_of(self.code(), item).into_iter().filter(|&cell| self.grid.is_infinite(cell));
            let far: Vec<Path> = far.map(|cell| circle(self.at(cell), self.radius * 7 / 4 + 1)).collect();
            // Only the line at infinity has more than one point there, and only it has no squares.
            let path = if far.len() > 1 { far.into_iter().collect() } else { self.squares_of(item, self.step / 16) };
            figure.path(path).fill(self.loaded.bands.tint(item).colour()).opacity(depth);
        }
    }
}
