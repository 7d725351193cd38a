//! Which part of the matrix is in sight, and where. Lengths are CSS pixels.

use batch_codes::Code;
use std::ops::Range;

/// Headers become controls from this cell size up.
pub const SMALLEST_HEADER: f64 = 3.5;
/// Every column has its number from this cell size up.
pub const NUMBERED_CELL: f64 = 14.0;
const LARGEST_CELL: f64 = 64.0;
/// Zooming out stops at this cell size, or where the whole matrix is in sight.
const READING_CELL: f64 = 16.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Zoom {
    /// The whole matrix.
    #[default]
    Fit,
    Cell(f64),
}

/// The room that the headers and the union column take.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Margins {
    pub band: f64,
    pub top: f64,
    pub group: f64,
    pub left: f64,
    pub right: f64,
}

impl Margins {
    /// `em` is the size of the type. A plain matrix has no bands and no union column.
    pub fn new(code: &Code, plain: bool, narrow: bool, em: f64) -> Self {
        let (layout, length) = (code.layout(), |ems: f64| (ems * em).round());
        let band = if plain || layout.classes.is_empty() { 0.0 } else { length(1.6).max(24.0) };
        let group = if plain || layout.groups.is_empty() { 0.0 } else { length(1.2) };
        let size = |names: &[String], count: usize| match count {
            _ if !names.is_empty() => length(5.6),
            0..100 => length(1.87).max(28.0),
            _ => length(2.4),
        };
        let left =
            (group + size(&layout.server_names, code.m())).max(if narrow && group > 0.0 { 0.0 } else { length(4.2) });
        let right = if plain { 2.0 } else { length(if narrow { 1.5 } else { 2.1 }) };
        Self { band, top: band + size(&layout.item_names, code.n()) + 2.0, group, left, right }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Viewport {
    pub n: usize,
    pub m: usize,
    pub margins: Margins,
    pub cell: f64,
    /// The size of the visible cells, without the margins.
    pub width: f64,
    pub height: f64,
    /// How far the cells are scrolled.
    pub x: f64,
    pub y: f64,
}

impl Viewport {
    /// The cell size in a room of this size. `tallest` limits how much the cells grow.
    pub fn cell_size(&self, zoom: Zoom, room: (f64, f64), tallest: f64) -> f64 {
        let across = (room.0 - self.margins.left - self.margins.right) / self.n as f64;
        let down = (room.1 - self.margins.top - 2.0) / self.m as f64;
        let fit = across.min(down).min(tallest).max(0.02);
        let cell = match zoom {
            Zoom::Fit => fit,
            Zoom::Cell(cell) => cell.min(LARGEST_CELL).max(fit.min(READING_CELL)),
        };
        // Whole pixels keep the rules between cells sharp. Smaller cells have none, and need all the room.
        if cell >= 10.0 { cell.floor() } else { cell }
    }

    /// The size of everything, margins included.
    pub fn extent(&self) -> (f64, f64) {
        let Margins { top, left, right, .. } = self.margins;
        (left + (self.cell * self.n as f64).ceil() + right, top + (self.cell * self.m as f64).ceil() + 2.0)
    }

    /// Shows as much as a window of this size holds, scrolled by `scroll`.
    pub fn look(&mut self, window: (f64, f64), scroll: (f64, f64)) {
        let (Margins { top, left, right, .. }, extent) = (self.margins, self.extent());
        self.width = (window.0.min(extent.0) - left - right).max(0.0);
        self.height = (window.1.min(extent.1) - top).max(0.0);
        self.x = scroll.0.min(extent.0 - window.0).max(0.0).round();
        self.y = scroll.1.min(extent.1 - window.1).max(0.0).round();
    }

    pub fn overflows(&self) -> bool {
        self.width + 1.0 < self.cell * self.n as f64 || self.height + 1.0 < self.cell * self.m as f64
    }

    pub fn columns(&self) -> Range<usize> {
        self.span(self.x, self.width, self.n)
    }

    pub fn rows(&self) -> Range<usize> {
        self.span(self.y, self.height, self.m)
    }

    fn span(&self, offset: f64, length: f64, count: usize) -> Range<usize> {
        ((offset / self.cell) as usize).min(count)..(((offset + length) / self.cell).ceil() as usize).min(count)
    }

    /// The left edge of a column, measured from the left of the visible cells.
    pub fn column_x(&self, column: usize) -> f64 {
        column as f64 * self.cell - self.x
    }

    pub fn row_y(&self, row: usize) -> f64 {
        row as f64 * self.cell - self.y
    }

    /// The column under a point measured from the corner of the headers.
    pub fn column_at(&self, x: f64) -> Option<usize> {
        self.index_at(x - self.margins.left, self.x, self.width, self.n)
    }

    pub fn row_at(&self, y: f64) -> Option<usize> {
        self.index_at(y - self.margins.top, self.y, self.height, self.m)
    }

    fn index_at(&self, at: f64, offset: f64, length: f64, count: usize) -> Option<usize> {
        Some(((at + offset) / self.cell) as usize).filter(|&index| (0.0..length).contains(&at) && index < count)
    }

    /// The least scrolling that brings a column and a row wholly into sight.
    pub fn reveal(&self, column: Option<usize>, row: Option<usize>) -> (f64, f64) {
        let towards = |index: Option<usize>, offset: f64, length: f64| match index.map(|i| i as f64 * self.cell) {
            Some(start) => offset.max((start + self.cell - length).ceil()).min(start.floor()),
            None => offset,
        };
        (towards(column, self.x, self.width), towards(row, self.y, self.height))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn viewport(n: usize, m: usize, zoom: Zoom, scroll: (f64, f64)) -> Viewport {
        let mut port = Viewport {
            n,
            m,
            margins: Margins::new(&Code::blank(n, m).unwrap(), false, false, 15.0),
            ..Default::default()
        };
        port.cell = port.cell_size(zoom, (800.0, 500.0), 56.0);
        port.look((800.0, 500.0), scroll);
        port
    }

    #[test]
    fn a_small_code_fills_the_room() {
        let port = viewport(12, 9, Zoom::Fit, (50.0, 50.0));
        assert_eq!((port.cell, port.columns(), port.rows(), port.overflows()), (52.0, 0..12, 0..9, false));
        assert_eq!((port.column_at(port.margins.left + 53.0), port.column_at(3.0)), (Some(1), None));
    }

    #[test]
    fn a_large_code_shows_a_window_or_fits() {
        let port = viewport(4160, 4096, Zoom::Cell(16.0), (2000.0, 1e9));
        assert_eq!((port.columns().start, port.rows().end), (125, 4096));
        assert!(port.columns().len() < 50 && port.overflows());
        assert_eq!(port.reveal(Some(0), None), (0.0, port.y));
        let fitted = viewport(4160, 4096, Zoom::Fit, (0.0, 0.0));
        assert_eq!((fitted.columns(), fitted.rows()), (0..4160, 0..4096));
    }
}
