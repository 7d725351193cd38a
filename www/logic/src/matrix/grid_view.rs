//! The grid's own state, which is no part of the document: size, zoom, scroll and cursor.

use super::viewport::{Margins, NUMBERED_CELL, Viewport, Zoom};
use crate::model::Model;
use std::ops::Range;

type Pair = (f64, f64);

/// A room of less than this many pixels is a phone's.
const NARROW: f64 = 420.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GridView {
    pub port: Viewport,
    pub zoom: Zoom,
    /// The column and the row that hold the tab stops.
    pub cursor: (usize, usize),
    /// The size of the room, and of what scroll bars leave of it.
    pub room: Pair,
    window: Pair,
    /// The size of the type.
    pub em: f64,
    /// How large the cells may grow.
    tallest: f64,
    /// Whether the port's scroll is ours and has yet to reach the scroller.
    pub steering: bool,
    /// The model's count of verdicts and the selection's size, when the view last followed it.
    followed: Option<(u32, usize)>,
}

impl GridView {
    /// Fits the model's code, and brings a new selection into sight if all of it is outside.
    pub fn follow(&mut self, model: &Model) {
        let code = model.code();
        // One row or column more or less is an edit. Anything else is another code.
        if code.n().abs_diff(self.port.n) + code.m().abs_diff(self.port.m) > 1 {
            self.zoom = Zoom::Fit;
            self.steer((0.0, 0.0));
        }
        let margins = Margins::new(code, model.state.is_plain(), self.room.0 < NARROW, self.em);
        self.port = Viewport { n: code.n(), m: code.m(), margins, ..self.port };
        self.tallest = self.em * if model.state.view.fill || model.state.view.bare { 5.0 } else { 2.7 };
        self.scroll((self.port.x, self.port.y));

        let items = &model.batch().items;
        let columns = self.port.columns();
        let now = (model.verdicts, model.order.len());
        if self.port.width > 0.0 {
            // A selection that merely shrank is left alone.
            let fresh = self.followed.replace(now).is_none_or(|then| then.0 != now.0 && then.1 != now.1 + 1);
            let hidden = items.first_from(columns.start).is_none_or(|item| item.index() >= columns.end);
            if let Some(first) = items.iter().next().filter(|_| fresh && hidden) {
                self.steer((first.index() as f64 * self.port.cell - self.port.width / 2.0, self.port.y));
            }
        }
    }

    /// The height that the room asks for. It depends on the width alone, so sizing cannot loop.
    pub fn natural_height(&self) -> f64 {
        let cell = self.port.cell_size(self.zoom, (self.room.0, f64::MAX), self.em * 2.7);
        self.port.margins.top + (cell * self.port.m as f64).ceil() + 2.0
    }

    pub fn resize(&mut self, room: Pair, window: Pair, em: f64) {
        (self.room, self.window, self.em) = (room, window, em);
    }

    /// Lays the cells out at this scroll, and keeps the cursor in sight.
    pub fn scroll(&mut self, to: Pair) {
        let port = &mut self.port;
        port.cell = port.cell_size(self.zoom, self.room, self.tallest);
        port.look(self.window, to);
        let inside = |at: usize, range: Range<usize>, count: usize| {
            at.min(range.end.saturating_sub(1)).max(range.start).min(count.saturating_sub(1))
        };
        self.cursor = (inside(self.cursor.0, port.columns(), port.n), inside(self.cursor.1, port.rows(), port.m));
    }

    pub fn steer(&mut self, to: Pair) {
        self.steering = true;
        self.scroll(to);
    }

    /// Zooms so that the cell under `pivot`, or the top left one, stays where it is.
    pub fn zoom_by(&mut self, factor: f64, pivot: Option<Pair>) {
        let old = self.port;
        let whole_pixel = if old.cell >= 5.0 && factor > 1.0 { old.cell + 1.0 } else { 0.0 };
        self.zoom = Zoom::Cell((old.cell * factor).max(whole_pixel));
        let (x, y) = pivot.map_or((0.0, 0.0), |(x, y)| (x - old.margins.left, y - old.margins.top));
        let ratio = old.cell_size(self.zoom, self.room, self.tallest) / old.cell;
        self.steer(((old.x + x) * ratio - x, (old.y + y) * ratio - y));
    }

    /// Whether a tap on a band opens it: on a phone, while its columns are too narrow for their numbers.
    pub fn opens_bands(&self) -> bool {
        self.room.0 < NARROW && self.port.cell < NUMBERED_CELL
    }

    /// Zooms in on these columns.
    pub fn open(&mut self, columns: Range<usize>) {
        let across = self.room.0 - self.port.margins.left - self.port.margins.right;
        let cell = (across / columns.len() as f64).clamp(24.0, 30.0).floor();
        self.zoom = Zoom::Cell(cell);
        self.steer((columns.start as f64 * cell, 0.0));
    }

    /// Moves the cursor or zooms as a key says, on the axes that are free. Returns whether the key was one for that.
    pub fn press(&mut self, key: &str, across: bool, down: bool) -> bool {
        let page = |visible: Range<usize>| visible.len().saturating_sub(1).max(1) as isize;
        let along = |step| if across { (step, 0) } else { (0, step) };
        let paging =
            |sign| if down { (0, sign * page(self.port.rows())) } else { (sign * page(self.port.columns()), 0) };
        let step = match key {
            "ArrowLeft" => (-isize::from(across), 0),
            "ArrowRight" => (isize::from(across), 0),
            "ArrowUp" => (0, -isize::from(down)),
            "ArrowDown" => (0, isize::from(down)),
            "Home" => along(isize::MIN),
            "End" => along(isize::MAX),
            "PageUp" => paging(-1),
            "PageDown" => paging(1),
            "+" | "=" | "-" => {
                self.zoom_by(if key == "-" { 1.0 / 1.4 } else { 1.4 }, None);
                return true;
            }
            "0" => {
                self.zoom = Zoom::Fit;
                return true;
            }
            _ => return false,
        };
        let column = self.cursor.0.saturating_add_signed(step.0).min(self.port.n - 1);
        let row = self.cursor.1.saturating_add_signed(step.1).min(self.port.m - 1);
        self.cursor = (column, row);
        self.steer(self.port.reveal(across.then_some(column), down.then_some(row)));
        true
    }
}
