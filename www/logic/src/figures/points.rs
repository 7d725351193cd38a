//! The points of a placed grid: numbered discs while there is room, and shaded squares beyond that.

use super::{
    figure::Figure,
    path::{Path, Point, boxed, circle, cross, dots, polyline, rounded},
    placed_grid::PlacedGrid,
    scene::{Annotations, Scene},
    shape::{ACCENT, BAD, CLEAR, INK, MUTED, PAPER, RULE},
};
use crate::{
    state::{Action, HoverTarget, bands::Tint},
    text::{Prose, fill, say},
};
use batch_codes::{Server, ServerSet};

/// The opacity of each level of shading.
const SHADES: [f32; 5] = [0.1, 0.2, 0.32, 0.44, 0.56];

/// How many selected lines pass through each point.
pub struct Shading<'a> {
    counts: &'a [u16],
    /// The fewest lines through a point that has any.
    least: usize,
    most: usize,
}

impl<'a> Shading<'a> {
    pub fn of(scene: &Scene<'a>) -> Self {
        let least = scene.loads.0.iter().copied().filter(|&count| count > 0).min().unwrap_or(0).into();
        Self { counts: &scene.loads.0, least, most: scene.loads.most() }
    }

    pub fn caption(&self) -> Prose {
        let bare = self.counts.iter().filter(|&&count| count == 0).count();
        say(
            if bare == 0 { "picture.shaded-all" } else { "picture.shaded" },
            &[("least", &self.least), ("most", &self.most), ("bare", &bare)],
        )
    }

    /// An index into [`SHADES`], which are spread over the counts that occur. `None` for a bare point.
    fn level(&self, server: Server) -> Option<usize> {
        let count = usize::from(self.counts[server.index()]);
        (count > 0).then(|| (count - self.least) * (SHADES.len() - 1) / (self.most - self.least).max(1))
    }
}

impl PlacedGrid {
    /// In reading order, so that the arrow keys move as they point.
    pub fn in_rows(&self) -> Vec<(Server, Point)> {
        let mut rows = vec![vec![None; self.grid.columns + 1]; self.grid.q + 1];
        self.grid.placed().for_each(|(server, (x, y))| rows[y][x] = Some((server, self.at((x, y)))));
        rows.into_iter().rev().flatten().flatten().collect()
    }

    /// A point's number and its coordinates. With `reached`, it also says whether the point is reached.
    pub fn point_label(&self, server: Server, reached: Option<bool>) -> String {
        let coordinates = self.loaded.coordinates.as_ref();
        let place = coordinates.and_then(|all| Some(all.point(server)?.label(all.field())));
        let key = match (place.is_some(), reached) {
            (false, None) => "picture.point",
            (false, Some(true)) => "picture.point-reached",
            (false, Some(false)) => "picture.point-bare",
            (true, None) => "picture.point-at",
            (true, Some(true)) => "picture.point-at-reached",
            (true, Some(false)) => "picture.point-at-bare",
        };
        fill(key, &[("point", &server), ("place", &place.unwrap_or_default())])
    }

    pub fn halos(&self, figure: &mut Figure, servers: &ServerSet) {
        let halos = servers.iter().filter_map(|server| Some(circle(self.point(server)?, (self.radius * 7 / 4).max(5))));
        figure.path(halos.collect()).fill(ACCENT).opacity(if self.is_roomy() { 0.3 } else { 0.6 });
    }

    /// Rings the point at which each item is read, in that item's colour.
    pub fn rings(&self, figure: &mut Figure, notes: &Annotations) {
        let (mut rings, gap) = (Vec::from_iter(Tint::all().map(|_| Path::default())), self.radius / 6 + 2);
        for &(item, server) in &notes.reads {
            let ring = self.point(server).map(|at| circle(at, self.radius + gap));
            rings[self.loaded.bands.tint(item).index()] += &ring.unwrap_or_default();
        }
        for (tint, rings) in Tint::all().zip(rings).filter(|pair| !pair.1.is_empty()) {
            figure.path(rings).fill(PAPER).stroke(tint.colour(), if self.radius > 12 { 2.4 } else { 1.6 });
        }
    }

    /// A disc is filled if it is reached, and red if it belongs to the shortage. Those in `gone` are crossed out.
    pub fn discs(
        &self,
        figure: &mut Figure,
        scene: &Scene,
        notes: &Annotations,
        shading: Option<&Shading>,
        gone: &ServerSet,
    ) {
        let (radius, mut crosses) = (self.radius, Path::default());
        let mut shades = SHADES.map(|_| Path::default());
        let mut numbers = Figure::default();
        figure.layer();
        for (server, at) in self.in_rows() {
            let (reached, short) = (scene.reached(server), notes.short.servers.contains(server));
            let outline = circle(at, radius);
            let (inside, edge, width, number) = match shading.map(|shading| shading.level(server)) {
                _ if gone.contains(server) => (PAPER, BAD, 1.0, MUTED),
                _ if short => (BAD, BAD, 1.0, PAPER),
                _ if notes.has_shortage() => (PAPER, RULE, 1.3, MUTED),
                Some(Some(level)) => {
                    shades[level] += &outline;
                    (PAPER, MUTED, 0.5, INK)
                }
                Some(None) => (PAPER, INK, 3.5, INK),
                None if reached => (INK, INK, 1.0, PAPER),
                None => (PAPER, MUTED, 1.3, INK),
            };
            let disc = figure.path(outline).fill(inside).stroke(edge, width);
            if notes.tool.is_some() && notes.points_pressable {
                let label = self.point_label(server, Some(reached));
                disc.about(HoverTarget::Server(server)).control(
                    label,
                    scene.marked.servers.contains(server),
                    Action::Pick(server),
                );
            }
            if gone.contains(server) {
                crosses += &cross(at, radius * 2 / 3);
            }
            numbers.text(at, if radius > 12 { radius + 1 } else { radius.max(11) }, &server).fill(number);
        }
        figure.layer();
        for (shade, path) in SHADES.into_iter().zip(shades).filter(|pair| !pair.1.is_empty()) {
            figure.path(path).fill(ACCENT).opacity(shade);
        }
        figure.path(crosses).stroke(BAD, 2.0);
        figure.layer();
        figure.shapes.extend(numbers.shapes);
    }

    /// Shades each point's square. Neighbours in a column with the same shade are one box, and a mesh parts them again.
    pub fn squares(&self, figure: &mut Figure, shading: &Shading) {
        let q = self.grid.q;
        let mut levels = vec![None; (self.grid.columns + 1) * (q + 1)];
        self.grid.placed().for_each(|(server, (x, y))| levels[x * (q + 1) + y] = shading.level(server));
        let mut paths = SHADES.map(|_| Path::default());
        for (level, run) in self.column_runs(&levels) {
            level.inspect(|&level| paths[level] += &run);
        }
        for (shade, path) in SHADES.into_iter().zip(paths) {
            figure.path(path).fill(ACCENT).opacity(shade);
        }
        self.mesh(figure);
    }

    /// The servers of a shortage as red squares, and nothing else.
    pub fn shortage_squares(&self, figure: &mut Figure, servers: &ServerSet) {
        let mut members = vec![false; (self.grid.columns + 1) * (self.grid.q + 1)];
        servers
            .iter()
            .filter_map(|server| self.grid.cell(server))
            .for_each(|(x, y)| members[x * (self.grid.q + 1) + y] = true);
        let boxes = self.column_runs(&members).filter(|run| run.0).map(|run| run.1);
        figure.path(boxes.collect()).fill(BAD).opacity(0.5);
        self.mesh(figure);
    }

    /// A box for each run of equal values in a column. `values` has q + 1 for each column.
    fn column_runs<T: Copy + PartialEq>(&self, values: &[T]) -> impl Iterator<Item = (T, Path)> {
        values.chunks(self.grid.q + 1).enumerate().flat_map(move |(column, values)| {
            let mut row = 0;
            values.chunk_by(|a, b| a == b).map(move |run| {
                let (bottom, top, side) = (self.at((column, row)), self.at((column, row + run.len() - 1)), self.step);
                row += run.len();
                (run[0], rounded((top.0 - side / 2, top.1 - side / 2), (side, bottom.1 - top.1 + side), 0))
            })
        })
    }

    /// Lines in the colour of the paper between the squares, so that each point stays a thing of its own.
    fn mesh(&self, figure: &mut Figure) {
        let (reach, (x, y)) = (self.reach(), self.centre);
        let offsets = (1..self.grid.columns as i32).map(|at| at * self.step - reach);
        let lines = offsets.map(|at| {
            polyline(&[(x + at, y - reach), (x + at, y + reach)])
                + &polyline(&[(x - reach, y + at), (x + reach, y + at)])
        });
        figure.path(lines.collect()).stroke(PAPER, self.step as f32 / 5.0);
    }

    /// What stands out among points too small for numbers: the few that are bare, and those that are `gone`.
    pub fn specks(&self, figure: &mut Figure, scene: &Scene, notes: &Annotations, gone: &ServerSet) {
        let placed = || self.grid.placed().map(|(server, cell)| (server, self.at(cell)));
        figure.layer();
        if self.grid.columns <= 32 {
            figure.path(dots(&mut placed().map(|point| point.1))).stroke(MUTED, if self.step < 16 { 1.5 } else { 3.0 });
        }
        figure.layer();
        let bare = scene.verdict.map(|verdict| verdict.union.complement().without(gone));
        if let Some(bare) = bare.filter(|bare| bare.count() <= (scene.code().m() / 4).min(300)) {
            let rings = bare.iter().filter_map(|server| Some(circle(self.point(server)?, self.radius.max(3))));
            figure.path(rings.collect()).fill(PAPER).stroke(INK, 2.0);
        }
        let crosses = gone.iter().filter_map(|server| Some(cross(self.point(server)?, self.radius.max(2))));
        figure.path(crosses.collect()).stroke(BAD, 1.5);
        figure.layer();
        if notes.tool.is_some() && notes.points_pressable && self.grid.columns <= 16 {
            for (server, at) in self.in_rows() {
                let target = figure.path(boxed(at, (self.step / 2, self.step / 2), 0)).fill(CLEAR);
                let picked = scene.marked.servers.contains(server);
                target.about(HoverTarget::Server(server)).control(
                    self.point_label(server, None),
                    picked,
                    Action::Pick(server),
                );
            }
        }
    }
}
