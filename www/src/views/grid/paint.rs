//! Draws the visible cells and the union column on the canvas.

use super::{
    palette::{Palette, tint},
    stipple::Stipple,
    viewport::Viewport,
};
use crate::{browser::window::pixel_density, model::Model, state::bands::Tint};
use batch_codes::{
    Item, ItemSet, Server, ServerSet,
    code::{Index, Set},
};
use std::{f64::consts::TAU, ops::Range};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData};

/// Below this cell size the copies are set as pixels, not drawn as shapes.
const SMALLEST_SHAPE: f64 = 3.5;

/// A story is drawn from this cell size up.
pub const SMALLEST_ARROW: f64 = 11.0;

struct Painter<'a> {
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

/// The stretches of members inside a range. Gaps of less than a pixel are closed.
pub fn runs<T: Index>(set: &Set<T>, within: Range<usize>, cell: f64) -> Vec<Range<usize>> {
    let (mut runs, gap) = (Vec::<Range<usize>>::new(), (1.0 / cell) as usize);
    for index in set.iter().map(T::index).filter(|index| within.contains(index)) {
        match runs.last_mut() {
            Some(run) if run.end + gap >= index => run.end = index + 1,
            _ => runs.push(index..index + 1),
        }
    }
    runs
}

/// `progress` is how many of the arrows on show have been drawn, with a fraction for one under way.
pub fn paint(
    element: &HtmlCanvasElement,
    port: &Viewport,
    palette: &Palette,
    model: &Model,
    stipple: &mut Stipple,
    cursor: Option<(usize, usize)>,
    progress: f64,
) {
    let density = pixel_density().clamp(1.0, if port.cell < SMALLEST_SHAPE { 2.0 } else { 3.0 });
    let size = (((port.width + port.margins.right) * density).round() as u32, (port.height * density).round() as u32);
    if size != (element.width(), element.height()) {
        element.set_width(size.0);
        element.set_height(size.1);
    }
    if let Some(canvas) = element.get_context("2d").ok().flatten().filter(|_| port.width > 0.0 && port.height > 0.0) {
        let pixels = (port.cell < SMALLEST_SHAPE).then(|| stipple.image(model, port, palette, density)).flatten();
        Painter { canvas: canvas.unchecked_ref(), port, palette, model, density, cursor, progress }.layers(pixels);
    }
}

impl Painter<'_> {
    fn layers(&self, pixels: Option<&ImageData>) {
        let (canvas, port) = (self.canvas, self.port);
        let _ = canvas.set_transform(self.density, 0.0, 0.0, self.density, 0.0, 0.0);
        canvas.clear_rect(0.0, 0.0, port.width + port.margins.right + 1.0, port.height + 1.0);
        canvas.save();
        canvas.begin_path();
        canvas.rect(0.0, 0.0, port.width, port.height);
        canvas.clip();
        if let Some(image) = pixels {
            let _ = canvas.put_image_data(image, 0.0, 0.0);
            self.selection();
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
        if port.cell >= SMALLEST_ARROW && !self.model.hops().is_empty() {
            self.arrows();
        }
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
        runs(items, self.port.columns(), self.port.cell).iter().for_each(|run| self.fill(run, &self.port.rows()));
    }

    fn fill_rows(&self, servers: &ServerSet) {
        runs(servers, self.port.rows(), self.port.cell).iter().for_each(|run| self.fill(&self.port.columns(), run));
    }

    fn bands(&self) {
        let (port, bands) = (self.port, &self.model.subject().bands);
        let shade = |column: usize| {
            let item = Item::from_index(column);
            (tint(self.model, item), self.model.batch().items.contains(item))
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
        for run in
            bands.class_runs.iter().filter(|run| port.margins.band > 0.0 && port.columns().contains(&run.span.start))
        {
            self.canvas.fill_rect(port.column_x(run.span.start), 0.0, 1.0, bottom);
        }
        let tops = bands
            .group_runs
            .iter()
            .map(|run| run.span.start)
            .filter(|top| port.margins.group > 0.0 && port.rows().contains(top));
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
        for run in runs(&self.model.marked.items, self.port.columns(), self.port.cell) {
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
            let (tint, strength) = (tint(model, item), self.strength(item));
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

    /// Where too few pixels show a copy, the selection is a wash, and a small one gets its dots enlarged.
    fn selection(&self) {
        let (port, items) = (self.port, &self.model.batch().items);
        let few = (1..=12).contains(&items.count());
        if few {
            // The rest recede, unless they are faint already.
            self.brush(&self.palette.paper, if port.cell >= 1.0 { 0.6 } else { 0.15 });
            self.fill(&port.columns(), &port.rows());
        }
        self.brush(&self.palette.accent, 0.16);
        self.fill_columns(items);
        for item in items.iter().filter(|_| few) {
            self.brush(self.palette.of(tint(self.model, item)), 1.0);
            for run in runs(self.model.code().column(item), port.rows(), port.cell) {
                let [x, y, width, height] = self.area(&(item.index()..item.index() + 1), &run);
                self.canvas.fill_rect(x - 1.0, y - 1.0, width + 2.0, height + 2.0);
            }
        }
    }

    fn centre(&self, item: Item, server: Server) -> (f64, f64) {
        let half = self.port.cell / 2.0 + 0.5;
        (self.port.column_x(item.index()) + half, self.port.row_y(server.index()) + half)
    }

    fn disc(&self, (x, y): (f64, f64), radius: f64) {
        self.canvas.begin_path();
        let _ = self.canvas.arc(x, y, radius, 0.0, TAU);
    }

    /// How far a hop of the story has come, from 0 to 1.
    fn share(&self, hop: usize) -> f64 {
        let time = (self.progress - hop as f64).clamp(0.0, 1.0);
        time * (2.0 - time)
    }

    fn rings(&self) {
        let (port, hops) = (self.port, self.model.hops());
        self.pen(&self.palette.ink, 1.0, (port.cell / 22.0).clamp(1.0, 2.2));
        for item in port.columns().map(Item::from_index) {
            let Some((x, y)) = self.model.read_of(item).map(|server| self.centre(item, server)) else { continue };
            let moving = hops
                .iter()
                .position(|hop| hop.item == item)
                .and_then(|at| Some((self.centre(item, hops[at].from?).1, self.share(at))));
            self.disc((x, moving.map_or(y, |(from, share)| from + (y - from) * share)), (port.cell * 0.38).max(3.0));
            self.canvas.stroke();
        }
    }

    /// The story as a zigzag: along a row to the item that is in the way, then down or up its column.
    fn arrows(&self) {
        let (canvas, cell, hops) = (self.canvas, self.port.cell, self.model.hops());
        let colour =
            if self.model.story().is_some_and(|story| story.stuck) { &self.palette.bad } else { &self.palette.accent };
        let (ring, head, badge) = (cell * 0.38, (cell * 0.2).max(4.0), (cell * 0.23).max(7.0));
        // Setting a font is slow, even the same one again.
        let font = format!("bold {}px sans-serif", (badge * 1.45) as i32);
        if canvas.font() != font {
            canvas.set_font(&font);
        }
        canvas.set_text_align("center");
        for (at, hop) in hops.iter().enumerate().filter(|&(at, _)| self.share(at) > 0.0) {
            let (x, to) = self.centre(hop.item, hop.to);
            self.pen(colour, 1.0, (cell / 18.0).clamp(1.3, 2.6));
            canvas.begin_path();
            if let Some(from) = hop.from {
                let start = self.centre(hop.item, from).1;
                if let Some(pusher) = hops[..at].iter().find(|earlier| earlier.to == from) {
                    let other = self.centre(pusher.item, from).0;
                    canvas.move_to(other + (x - other).signum() * ring, start);
                    canvas.line_to(x - (x - other).signum() * ring, start);
                }
                let way = (to - start).signum();
                let tip = start + (to - way * ring - start) * self.share(at);
                canvas.move_to(x, start + way * cell * 0.24);
                canvas.line_to(x, tip);
                canvas.move_to(x - head * 0.7, tip - way * head);
                canvas.line_to(x, tip);
                canvas.line_to(x + head * 0.7, tip - way * head);
            }
            canvas.stroke();
            let place = ((x + ring).min(self.port.width - badge), (to - ring).max(badge));
            self.disc(place, badge);
            canvas.fill();
            self.brush(&self.palette.paper, 1.0);
            let _ = canvas.fill_text(&hop.number.to_string(), place.0, place.1 + badge * 0.5);
        }
    }

    /// Boxes where the violator's columns cross its rows. All of its copies lie inside them.
    fn violator(&self) {
        let Some(violator) = self.model.shown_verdict().and_then(|verdict| verdict.violator.as_ref()) else { return };
        let columns = runs(&violator.items, self.port.columns(), self.port.cell);
        let rows = runs(&violator.servers, self.port.rows(), self.port.cell);
        self.pen(&self.palette.bad, 0.07, 1.0);
        if rows.is_empty() || columns.len() * rows.len() > 400 {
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
        let Some(verdict) = self.model.shown_verdict().filter(|_| !self.model.state.is_plain()) else { return };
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
    let x = port.width + (port.margins.right - width) / 2.0 + 1.0;
    let runs = runs(servers, port.rows(), port.cell).into_iter();
    if port.cell < 10.0 {
        runs.map(|run| [x, port.row_y(run.start), width, run.len() as f64 * port.cell]).collect()
    } else {
        runs.flatten().map(|row| [x, port.row_y(row) + (port.cell - width) / 2.0, width, width]).collect()
    }
}
