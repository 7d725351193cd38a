//! Paints the cells in sight and the union column: on a canvas for the live matrix, and into a figure for its still.

use super::viewport::Viewport;
use crate::{
    model::Model,
    state::{Highlight, bands::Tint},
};
use batch_codes::{
    Item, ItemSet, Server, ServerSet,
    code::{Index, Set},
    drawing::Colour,
};
use std::ops::Range;

/// Below this cell size the copies are set as pixels, not drawn as shapes.
pub const SMALLEST_SHAPE: f64 = 3.5;

/// A chain is drawn from this cell size up.
pub const SMALLEST_ARROW: f64 = 11.0;

/// In pixels from the top left cell in sight.
pub type Place = (f64, f64);
/// Left, top, width and height.
pub type Area = [f64; 4];

/// What the matrix is painted on.
pub trait Surface {
    /// Sets the colour and the opacity of what follows, and the width of its strokes.
    fn pen(&mut self, colour: Colour, opacity: f64, width: f64);
    /// The same, where only fills follow.
    fn brush(&mut self, colour: Colour, opacity: f64) {
        self.pen(colour, opacity, 1.0);
    }
    fn fill(&mut self, area: Area);
    fn outline(&mut self, area: Area);
    fn disc(&mut self, centre: Place, radius: f64);
    fn ring(&mut self, centre: Place, radius: f64);
    fn line(&mut self, points: &[Place]);
    /// A bold number around this centre.
    fn number(&mut self, centre: Place, size: f64, number: usize);
}

pub struct Painter<'a> {
    pub surface: &'a mut dyn Surface,
    pub port: &'a Viewport,
    pub model: &'a Model,
    /// The keyboard's cell, where cells can be clicked.
    pub cursor: Option<(usize, usize)>,
    /// How many of the arrows on show have been drawn, with a fraction for one under way.
    pub progress: f64,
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

/// The colour of an item's column.
pub fn tint(model: &Model, item: Item) -> Tint {
    if model.state.is_plain() { Tint::PLAIN } else { model.loaded().bands.tint(item) }
}

impl Painter<'_> {
    /// What must stay within the cells. Where they are too small for shapes, the copies are already there as pixels.
    pub fn cells(&mut self) {
        let (port, shortage) = (self.port, self.model.shortage());
        if port.cell < SMALLEST_SHAPE {
            match &shortage {
                Some(shortage) => self.veil(shortage),
                None => self.selection(),
            }
            self.highlights();
        } else {
            self.bands(shortage.is_some());
            self.highlights();
            self.dots(shortage.as_ref());
            self.rings();
        }
        shortage.inspect(|shortage| self.boxes(shortage));
        if let Some((column, row)) = self.cursor {
            self.surface.pen(Colour::Accent, 1.0, 2.5);
            self.surface.outline([
                port.column_x(column) + 1.0,
                port.row_y(row) + 1.0,
                port.cell - 2.0,
                port.cell - 2.0,
            ]);
        }
    }

    /// What reaches beyond the cells.
    pub fn overlay(&mut self) {
        if self.port.cell >= SMALLEST_ARROW {
            self.arrows();
        }
        self.union();
    }

    fn area(&self, columns: &Range<usize>, rows: &Range<usize>) -> Area {
        let length = |range: &Range<usize>| (range.len() as f64 * self.port.cell).max(1.0);
        [self.port.column_x(columns.start), self.port.row_y(rows.start), length(columns), length(rows)]
    }

    fn fill_columns(&mut self, items: &ItemSet) {
        for run in runs(items, self.port.columns(), self.port.cell) {
            self.surface.fill(self.area(&run, &self.port.rows()));
        }
    }

    fn fill_rows(&mut self, servers: &ServerSet) {
        for run in runs(servers, self.port.rows(), self.port.cell) {
            self.surface.fill(self.area(&self.port.columns(), &run));
        }
    }

    /// Beside a shortage they are all `faint`.
    fn bands(&mut self, faint: bool) {
        let (port, model, bands) = (self.port, self.model, &self.model.loaded().bands);
        let shade = |column: usize| {
            let item = Item::from_index(column);
            (tint(model, item), !faint && model.batch().items.contains(item))
        };
        let bottom = port.row_y(port.m).min(port.height);
        for stretch in port.columns().collect::<Vec<_>>().chunk_by(|&a, &b| shade(a) == shade(b)) {
            let (tint, selected) = shade(stretch[0]);
            self.surface.brush(
                tint.colour(),
                if selected {
                    0.2
                } else if faint {
                    0.025
                } else {
                    0.05
                },
            );
            // On whole pixels, which fill faster than edges that need smoothing.
            let [left, right] = [stretch[0], stretch[0] + stretch.len()].map(|column| port.column_x(column).round());
            self.surface.fill([left, 0.0, right - left, bottom.round()]);
        }
        if port.cell >= 10.0 {
            self.surface.brush(Colour::Paper, 0.9);
            port.columns().for_each(|column| self.surface.fill([port.column_x(column), 0.0, 1.0, port.height]));
            port.rows().for_each(|row| self.surface.fill([0.0, port.row_y(row), port.width, 1.0]));
        }
        self.surface.brush(Colour::Rule, 1.0);
        let lefts = bands
            .class_runs
            .iter()
            .map(|run| run.span.start)
            .filter(|left| port.margins.band > 0.0 && port.columns().contains(left));
        for edge in lefts.chain([0]).map(|left| port.column_x(left)).chain([port.column_x(port.n) - 1.0]) {
            self.surface.fill([edge, 0.0, 1.0, bottom]);
        }
        let tops = bands
            .group_runs
            .iter()
            .map(|run| run.span.start)
            .filter(|top| port.margins.group > 0.0 && port.rows().contains(top));
        tops.chain([0, port.m]).for_each(|top| self.surface.fill([0.0, port.row_y(top), port.width, 1.0]));
    }

    fn highlights(&mut self) {
        let model = self.model;
        self.surface.brush(Colour::Ink, 0.13);
        self.fill_rows(&model.batch().down);
        self.surface.brush(Colour::Accent, 0.17);
        self.fill_rows(&model.marked.servers);
        // An outline, since a wash would change the colour of the class.
        self.surface.pen(Colour::Accent, 0.9, (self.port.cell / 14.0).clamp(0.6, 2.0));
        for run in runs(&model.marked.items, self.port.columns(), self.port.cell) {
            let [x, y, width, height] = self.area(&run, &self.port.rows());
            self.surface.outline([x + 1.0, y + 1.0, width - 1.5, height - 1.5]);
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

    fn dots(&mut self, shortage: Option<&Highlight>) {
        let (port, model, rows) = (self.port, self.model, self.port.rows());
        for item in port.columns().map(Item::from_index) {
            let tint = tint(model, item);
            let (colour, strength) = match shortage {
                Some(shortage) if shortage.items.contains(item) => (Colour::Bad, 1.0),
                Some(_) if !model.marked.items.contains(item) => (tint.colour(), 0.3),
                _ => (tint.colour(), self.strength(item)),
            };
            let share = if model.batch().items.contains(item) { 0.24 } else { 0.1 + 0.06 * strength };
            let radius = (port.cell * share).max(if share > 0.2 { 2.2 } else { 1.4 });
            for down in [false, true].into_iter().take(2 - usize::from(model.batch().down.is_empty())) {
                self.surface.brush(colour, if down { 0.22 } else { strength });
                let mut next = rows.start;
                while let Some(server) = model.code().column(item).first_from(next).filter(|s| s.index() < rows.end) {
                    next = server.index() + 1;
                    let (x, y) = self.centre(item, server);
                    match model.batch().down.contains(server) == down {
                        false => {}
                        true if tint == Tint::SPECIAL || port.cell < 8.0 => {
                            self.surface.fill([x - radius * 0.9, y - radius * 0.9, radius * 1.8, radius * 1.8]);
                        }
                        true => self.surface.disc((x, y), radius),
                    }
                }
            }
        }
    }

    /// Where too few pixels show a copy, what lies outside a shortage is painted over.
    fn veil(&mut self, shortage: &Highlight) {
        self.surface.brush(Colour::Paper, 0.75);
        self.fill_columns(&shortage.items.complement());
        self.fill_rows(&shortage.servers.complement());
    }

    /// Where too few pixels show a copy, the selection is a wash, and a small one gets its dots enlarged.
    fn selection(&mut self) {
        let (port, model, items) = (self.port, self.model, &self.model.batch().items);
        let few = (1..=12).contains(&items.count());
        if few {
            // The rest recede, unless they are faint already.
            self.surface.brush(Colour::Paper, if port.cell >= 1.0 { 0.6 } else { 0.15 });
            self.surface.fill(self.area(&port.columns(), &port.rows()));
        }
        self.surface.brush(Colour::Accent, 0.16);
        self.fill_columns(items);
        for item in items.iter().filter(|_| few) {
            self.surface.brush(tint(model, item).colour(), 1.0);
            for run in runs(model.code().column(item), port.rows(), port.cell) {
                let [x, y, width, height] = self.area(&(item.index()..item.index() + 1), &run);
                self.surface.fill([x - 1.0, y - 1.0, width + 2.0, height + 2.0]);
            }
        }
    }

    fn centre(&self, item: Item, server: Server) -> Place {
        let half = self.port.cell / 2.0 + 0.5;
        (self.port.column_x(item.index()) + half, self.port.row_y(server.index()) + half)
    }

    /// How far a hop of the chain has come, from 0 to 1.
    fn share(&self, hop: usize) -> f64 {
        let time = (self.progress - hop as f64).clamp(0.0, 1.0);
        time * (2.0 - time)
    }

    fn rings(&mut self) {
        let (port, hops) = (self.port, self.model.hops());
        self.surface.pen(Colour::Ink, 1.0, (port.cell / 22.0).clamp(1.0, 2.2));
        for item in port.columns().map(Item::from_index) {
            let Some((x, y)) = self.model.read_of(item).map(|server| self.centre(item, server)) else { continue };
            let moving = hops
                .iter()
                .position(|hop| hop.item == item)
                .and_then(|at| Some((self.centre(item, hops[at].from?).1, self.share(at))));
            self.surface
                .ring((x, moving.map_or(y, |(from, share)| from + (y - from) * share)), (port.cell * 0.38).max(3.0));
        }
    }

    /// The chain as a zigzag: along a row to the item that is in the way, then down or up its column.
    fn arrows(&mut self) {
        let (cell, hops) = (self.port.cell, self.model.hops());
        let stuck = self.model.chain().is_some_and(|chain| chain.stuck);
        let colour = if stuck { Colour::Ink } else { Colour::Accent };
        let (ring, head, badge) = (cell * 0.38, (cell * 0.2).max(4.0), (cell * 0.23).max(7.0));
        for (at, hop) in hops.iter().enumerate() {
            if self.share(at) == 0.0 {
                break;
            }
            let (x, to) = self.centre(hop.item, hop.to);
            self.surface.pen(colour, 1.0, (cell / 18.0).clamp(1.3, 2.6));
            if let Some(from) = hop.from {
                let start = self.centre(hop.item, from).1;
                if let Some(pusher) = hops[..at].iter().find(|earlier| earlier.to == from) {
                    let other = self.centre(pusher.item, from).0;
                    let gap = (x - other).signum() * ring;
                    self.surface.line(&[(other + gap, start), (x - gap, start)]);
                }
                let way = (to - start).signum();
                let tip = start + (to - way * ring - start) * self.share(at);
                self.surface.line(&[(x, start + way * cell * 0.24), (x, tip)]);
                self.surface.line(&[(x - head * 0.7, tip - way * head), (x, tip), (x + head * 0.7, tip - way * head)]);
            }
            if stuck {
                // The one try on show needs no number. A line leads on to the read that is in its way.
                let holder = self.model.verdict.reads().find(|read| read.1 == hop.to);
                let other = holder.map_or(x, |(holder, _)| self.centre(holder, hop.to).0);
                let gap = (other - x).signum() * ring;
                self.surface.line(&[(x + gap * 0.6, to), (other - gap, to)]);
                continue;
            }
            let place = ((x + ring).min(self.port.width - badge), (to - ring).max(badge));
            self.surface.disc(place, badge);
            self.surface.brush(Colour::Paper, 1.0);
            self.surface.number(place, badge * 1.45, hop.number);
        }
    }

    /// Boxes where the shortage's columns cross its rows. All of its copies lie inside them.
    fn boxes(&mut self, shortage: &Highlight) {
        let columns = runs(&shortage.items, self.port.columns(), self.port.cell);
        let rows = runs(&shortage.servers, self.port.rows(), self.port.cell);
        self.surface.brush(Colour::Bad, 0.07);
        if rows.is_empty() || columns.len() * rows.len() > 400 {
            return self.fill_columns(&shortage.items);
        }
        let crossings = columns.iter().flat_map(|across| rows.iter().map(|down| self.area(across, down)));
        let inset = |[x, y, width, height]: Area| [x + 1.0, y + 1.0, (width - 2.0).max(0.5), (height - 1.5).max(0.5)];
        let boxes: Vec<Area> = crossings.map(inset).collect();
        boxes.iter().for_each(|&area| self.surface.fill(area));
        self.surface.pen(Colour::Bad, 0.95, (self.port.cell / 14.0).clamp(0.6, 2.0));
        boxes.iter().for_each(|&area| self.surface.outline(area));
    }

    /// Filled for a server that is reached.
    fn union(&mut self) {
        let Some(verdict) = self.model.shown_verdict().filter(|_| !self.model.state.is_plain()) else { return };
        let all = ServerSet::full(self.port.m);
        let shortage = self.model.shortage();
        let short = shortage.as_ref().map(|shortage| (&shortage.servers, Colour::Bad, 1.0));
        let reached = if short.is_some() { 0.3 } else { 0.9 };
        for (servers, colour, opacity) in
            [(&all, Colour::Rule, 0.4), (&verdict.union, Colour::Ink, reached)].into_iter().chain(short)
        {
            self.surface.brush(colour, opacity);
            union_column(self.port, servers).into_iter().for_each(|area| self.surface.fill(area));
        }
    }
}

/// The boxes that stand for these servers in the union column.
pub fn union_column(port: &Viewport, servers: &ServerSet) -> Vec<Area> {
    let width = (port.cell * 0.5).clamp(8.0, 14.0);
    let x = port.width + (port.margins.right - width) / 2.0 + 1.0;
    let runs = runs(servers, port.rows(), port.cell).into_iter();
    if port.cell < 10.0 {
        runs.map(|run| [x, port.row_y(run.start), width, run.len() as f64 * port.cell]).collect()
    } else {
        runs.flatten().map(|row| [x, port.row_y(row) + (port.cell - width) / 2.0, width, width]).collect()
    }
}
