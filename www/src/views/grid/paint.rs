//! Draws the visible cells and the union column on the canvas.

use super::{
    palette::{Palette, channels},
    viewport::Viewport,
};
use crate::{browser::window::pixel_density, model::Model, state::bands::Tint};
use batch_codes::{
    Item, ItemSet, ServerSet,
    code::{Index, Set},
};
use std::{f64::consts::TAU, ops::Range};
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// Below this cell size the copies are set as pixels, not drawn as shapes.
const SMALLEST_SHAPE: f64 = 4.0;

pub struct Painter<'a> {
    canvas: &'a CanvasRenderingContext2d,
    port: &'a Viewport,
    palette: &'a Palette,
    model: &'a Model,
    /// Device pixels to a CSS pixel.
    density: f64,
    /// The keyboard's cell, where cells can be clicked.
    cursor: Option<(usize, usize)>,
    progress: f64,
}

/// The stretches of consecutive members inside a range.
pub fn runs<T: Index>(set: &Set<T>, within: Range<usize>) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for index in within.filter(|&index| set.contains(T::from_index(index))) {
        match runs.last_mut() {
            Some(run) if run.end == index => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    runs
}

impl Painter<'_> {
    /// `progress` is how far the reads that moved have come, from 0 to 1.
    pub fn paint(
        element: &HtmlCanvasElement,
        port: &Viewport,
        palette: &Palette,
        model: &Model,
        cursor: Option<(usize, usize)>,
        progress: f64,
    ) {
        let density = pixel_density().clamp(1.0, if port.cell < SMALLEST_SHAPE { 2.0 } else { 3.0 });
        let size =
            (((port.width + port.margins.right) * density).round() as u32, (port.height * density).round() as u32);
        if size != (element.width(), element.height()) {
            element.set_width(size.0);
            element.set_height(size.1);
        }
        if let Some(canvas) = element.get_context("2d").ok().flatten().filter(|_| port.width > 0.0 && port.height > 0.0)
        {
            Painter { canvas: canvas.unchecked_ref(), port, palette, model, density, cursor, progress }.layers();
        }
    }

    fn layers(&self) {
        let (canvas, port) = (self.canvas, self.port);
        let _ = canvas.set_transform(self.density, 0.0, 0.0, self.density, 0.0, 0.0);
        canvas.clear_rect(0.0, 0.0, port.width + port.margins.right + 1.0, port.height + 1.0);
        canvas.save();
        canvas.begin_path();
        canvas.rect(0.0, 0.0, port.width, port.height);
        canvas.clip();
        if port.cell < SMALLEST_SHAPE {
            self.pixels();
        } else {
            self.bands();
        }
        self.highlights();
        if port.cell >= SMALLEST_SHAPE {
            self.dots();
            self.rings();
        }
        self.violator();
        if let Some((column, row)) = self.cursor {
            self.pen(&self.palette.accent, 1.0, 2.5);
            canvas.stroke_rect(port.column_x(column) + 1.0, port.row_y(row) + 1.0, port.cell - 2.0, port.cell - 2.0);
        }
        canvas.restore();
        self.union();
    }

    fn brush(&self, colour: &str, alpha: f64) {
        self.canvas.set_fill_style_str(colour);
        self.canvas.set_global_alpha(alpha);
    }

    fn pen(&self, colour: &str, alpha: f64, width: f64) {
        self.brush(colour, alpha);
        self.canvas.set_stroke_style_str(colour);
        self.canvas.set_line_width(width);
    }

    fn area(&self, columns: &Range<usize>, rows: &Range<usize>) -> [f64; 4] {
        let length = |range: &Range<usize>| (range.len() as f64 * self.port.cell).max(1.0);
        [self.port.column_x(columns.start), self.port.row_y(rows.start), length(columns), length(rows)]
    }

    fn fill(&self, columns: &Range<usize>, rows: &Range<usize>) {
        let [x, y, width, height] = self.area(columns, rows);
        self.canvas.fill_rect(x, y, width, height);
    }

    fn fill_columns(&self, items: &ItemSet) {
        runs(items, self.port.columns()).iter().for_each(|run| self.fill(run, &self.port.rows()));
    }

    fn fill_rows(&self, servers: &ServerSet) {
        runs(servers, self.port.rows()).iter().for_each(|run| self.fill(&self.port.columns(), run));
    }

    fn bands(&self) {
        let (port, bands) = (self.port, &self.model.subject().bands);
        let shade = |column: usize| {
            let item = Item::from_index(column);
            (bands.tint(item), self.model.batch().items.contains(item))
        };
        for stretch in port.columns().collect::<Vec<_>>().chunk_by(|&a, &b| shade(a) == shade(b)) {
            let (tint, selected) = shade(stretch[0]);
            self.brush(self.palette.of(tint), if selected { 0.2 } else { 0.05 });
            // On whole pixels, which fill faster than edges that need smoothing.
            let [left, right] = [stretch[0], stretch[0] + stretch.len()].map(|column| port.column_x(column).round());
            self.canvas.fill_rect(left, 0.0, right - left, port.row_y(port.m).min(port.height).round());
        }
        if port.cell >= 10.0 {
            self.pen(&self.palette.paper, 0.9, 1.0);
            port.columns().for_each(|column| self.canvas.fill_rect(port.column_x(column), 0.0, 1.0, port.height));
            port.rows().for_each(|row| self.canvas.fill_rect(0.0, port.row_y(row), port.width, 1.0));
        }
        self.pen(&self.palette.rule, 1.0, 1.0);
        let bottom = port.row_y(port.m).min(port.height);
        for run in bands.class_runs.iter().filter(|run| port.columns().contains(&run.span.start)) {
            self.canvas.fill_rect(port.column_x(run.span.start), 0.0, 1.0, bottom);
        }
        let tops = bands.group_runs.iter().map(|run| run.span.start).filter(|top| port.rows().contains(top));
        tops.chain([0, port.m]).for_each(|top| self.canvas.fill_rect(0.0, port.row_y(top), port.width, 1.0));
        for edge in [port.column_x(0), port.column_x(port.n) - 1.0] {
            self.canvas.fill_rect(edge, 0.0, 1.0, bottom);
        }
    }

    fn highlights(&self) {
        self.pen(&self.palette.ink, 0.13, 1.0);
        self.fill_rows(&self.model.batch().down);
        self.pen(&self.palette.accent, 0.17, 1.0);
        self.fill_rows(&self.model.marked.servers);
        // An outline, since a wash would change the colour of the class.
        self.pen(&self.palette.accent, 0.9, (self.port.cell / 14.0).clamp(0.6, 2.0));
        for run in runs(&self.model.marked.items, self.port.columns()) {
            let [x, y, width, height] = self.area(&run, &self.port.rows());
            self.canvas.stroke_rect(x + 1.0, y + 1.0, width - 1.5, height - 1.5);
        }
    }

    /// How strongly a column's copies show: selected ones in full, and the rest recede.
    fn strength(&self, item: Item) -> f64 {
        let model = self.model;
        let strong = model.batch().items.contains(item) || model.marked.items.contains(item);
        match strong {
            true => 1.0,
            false if model.batch().items.is_empty() => 0.8,
            false => 0.6,
        }
    }

    fn dots(&self) {
        let (canvas, port, model) = (self.canvas, self.port, self.model);
        let rows = port.rows();
        for column in port.columns() {
            let item = Item::from_index(column);
            let (tint, strength) = (model.subject().bands.tint(item), self.strength(item));
            let share = if model.batch().items.contains(item) { 0.24 } else { 0.1 + 0.06 * strength };
            let radius = (port.cell * share).max(if share > 0.2 { 2.2 } else { 1.4 });
            let x = port.column_x(column) + port.cell / 2.0 + 0.5;
            for down in [false, true].into_iter().take(2 - usize::from(model.batch().down.is_empty())) {
                self.brush(self.palette.of(tint), if down { 0.22 } else { strength });
                let mut next = rows.start;
                while let Some(server) = model.code().column(item).first_from(next).filter(|s| s.index() < rows.end) {
                    next = server.index() + 1;
                    let y = port.row_y(server.index()) + port.cell / 2.0 + 0.5;
                    match model.batch().down.contains(server) == down {
                        false => {}
                        true if tint == Tint::SPECIAL || port.cell < 8.0 => {
                            canvas.fill_rect(x - radius * 0.9, y - radius * 0.9, radius * 1.8, radius * 1.8);
                        }
                        true => {
                            // A lone circle has a fast path that a path of many has not.
                            canvas.begin_path();
                            let _ = canvas.arc(x, y, radius, 0.0, TAU);
                            canvas.fill();
                        }
                    }
                }
            }
        }
    }

    fn rings(&self) {
        let (canvas, port) = (self.canvas, self.port);
        let (moving, progress) = (self.model.hops(), self.progress);
        let radius = (port.cell * 0.38).max(3.0);
        self.pen(&self.palette.ink, 1.0, (port.cell / 22.0).clamp(1.0, 2.2));
        for item in port.columns().map(Item::from_index) {
            let Some(server) = self.model.read_of(item) else { continue };
            let to = port.row_y(server.index());
            let from = moving
                .iter()
                .find(|hop| hop.item == item)
                .and_then(|hop| hop.from)
                .map_or(to, |from| port.row_y(from.index()));
            let x = port.column_x(item.index()) + port.cell / 2.0 + 0.5;
            let y = from + (to - from) * progress + port.cell / 2.0 + 0.5;
            canvas.begin_path();
            let _ = canvas.arc(x, y, radius, 0.0, TAU);
            canvas.stroke();
        }
    }

    /// One pass down each column that skips to the next pixel after every copy.
    fn pixels(&self) {
        let (port, model) = (self.port, self.model);
        let (width, height) = ((port.width * self.density) as usize, (port.height * self.density) as usize);
        let scale = port.cell * self.density;
        let size = (scale as usize).max(1);
        let colours: Vec<[u8; 3]> = Tint::all().map(|tint| channels(self.palette.of(tint))).collect();
        let mut image = vec![[0u8; 4]; width * height];
        let (rows, top, skip) = (port.rows(), port.y * self.density, ((1.0 / scale) as usize).max(1));
        for item in port.columns().map(Item::from_index) {
            let [r, g, b] = colours[model.subject().bands.tint(item).index()];
            // Many cells to a pixel would fill it, so each counts for less.
            let alpha = self.strength(item) * self.strength(item) * 255.0 * (scale * 1.5).clamp(0.2, 1.0);
            let x = (port.column_x(item.index()) * self.density) as usize;
            let mut next = rows.start;
            while let Some(server) = model.code().column(item).first_from(next).filter(|s| s.index() < rows.end) {
                next = server.index() + skip;
                let y = (server.index() as f64 * scale - top) as usize;
                for row in y..(y + size).min(height) {
                    for pixel in &mut image[row * width..][x.min(width)..(x + size).min(width)] {
                        *pixel = [r, g, b, pixel[3].saturating_add(alpha as u8)];
                    }
                }
            }
        }
        if let Ok(image) = ImageData::new_with_u8_clamped_array(Clamped(image.as_flattened()), width as u32) {
            let _ = self.canvas.put_image_data(&image, 0.0, 0.0);
        }
    }

    /// Boxes where the violator's columns cross its rows. All of its copies lie inside them.
    fn violator(&self) {
        let Some(violator) = self.model.shown_verdict().and_then(|verdict| verdict.violator.as_ref()) else { return };
        let (columns, rows) = (runs(&violator.items, self.port.columns()), runs(&violator.servers, self.port.rows()));
        self.pen(&self.palette.bad, 0.07, 1.0);
        if rows.is_empty() || columns.len() * rows.len() > 1200 {
            return self.fill_columns(&violator.items);
        }
        self.canvas.begin_path();
        for [x, y, width, height] in columns.iter().flat_map(|across| rows.iter().map(|down| self.area(across, down))) {
            self.canvas.rect(x + 1.0, y + 1.0, (width - 2.0).max(0.5), (height - 1.5).max(0.5));
        }
        self.canvas.fill();
        self.pen(&self.palette.bad, 0.95, (self.port.cell / 14.0).clamp(0.6, 2.0));
        self.canvas.stroke();
    }

    /// Filled for a server that is reached.
    fn union(&self) {
        let Some(verdict) = self.model.shown_verdict() else { return };
        let (palette, all) = (self.palette, ServerSet::full(self.port.m));
        let short = verdict.violator.as_ref().map(|violator| (&violator.servers, &palette.bad, 1.0));
        for (servers, colour, alpha) in
            [(&all, &palette.rule, 0.4), (&verdict.union, &palette.ink, 0.9)].into_iter().chain(short)
        {
            self.brush(colour, alpha);
            union_column(self.port, servers)
                .into_iter()
                .for_each(|[x, y, width, height]| self.canvas.fill_rect(x, y, width, height));
        }
        self.canvas.set_global_alpha(1.0);
    }
}

/// The boxes that stand for these servers in the union column.
pub fn union_column(port: &Viewport, servers: &ServerSet) -> Vec<[f64; 4]> {
    let width = (port.cell * 0.5).clamp(8.0, 14.0);
    let (x, runs) = (port.width + (port.margins.right - width) / 2.0 + 1.0, runs(servers, port.rows()).into_iter());
    if port.cell < 10.0 {
        runs.map(|run| [x, port.row_y(run.start), width, run.len() as f64 * port.cell]).collect()
    } else {
        runs.flatten().map(|row| [x, port.row_y(row) + (port.cell - width) / 2.0, width, width]).collect()
    }
}
