//! The points of a board: numbered discs while there is room, and shaded squares beyond that.

use super::{
    board::Board,
    figure::{ACCENT, BAD, CLEAR, Figure, INK, MUTED, PAPER, Point, boxed, circle, cross, dots},
    scene::{Moment, Scene},
};
use crate::{
    state::{Action, Thing, bands::Tint},
    text::{Prose, fill, say},
};
use batch_codes::{Server, ServerSet};

/// The opacity of each level of shading.
const SHADES: [&str; 5] = ["0.14", "0.24", "0.34", "0.45", "0.56"];

/// How many selected lines pass through each point.
pub struct Shading<'a> {
    counts: &'a [u16],
    most: usize,
}

impl<'a> Shading<'a> {
    pub fn of(scene: &Scene<'a>) -> Self {
        Self { counts: &scene.loads.0, most: scene.loads.most() }
    }

    pub fn caption(&self) -> Prose {
        let bare = self.counts.iter().filter(|&&count| count == 0).count();
        say(if bare == 0 { "picture.shaded-all" } else { "picture.shaded" }, &[("most", &self.most), ("bare", &bare)])
    }

    /// An index into [`SHADES`]. `None` for a bare point.
    fn level(&self, server: Server) -> Option<usize> {
        let count = usize::from(self.counts[server.index()]);
        (count > 0).then(|| (count * SHADES.len()).div_ceil(self.most) - 1)
    }
}

impl Board {
    /// In reading order, so that the arrow keys move as they point.
    fn in_rows(&self) -> Vec<(Server, Point)> {
        let mut rows = vec![vec![None; self.net.columns + 1]; self.net.q + 1];
        self.net.placed().for_each(|(server, (x, y))| rows[y][x] = Some((server, self.at((x, y)))));
        rows.into_iter().rev().flatten().flatten().collect()
    }

    pub fn point_label(&self, server: Server) -> String {
        let coordinates = self.subject.coordinates.as_ref();
        match coordinates.and_then(|all| Some(all.point(server)?.label(all.field()))) {
            Some(place) => fill("picture.point-at", &[("point", &server), ("place", &place)]),
            None => fill("picture.point", &[("point", &server)]),
        }
    }

    pub fn halos(&self, figure: &mut Figure, servers: &ServerSet) {
        let halos = servers.iter().filter_map(|server| Some(circle(self.point(server)?, (self.radius * 7 / 4).max(5))));
        figure.path(halos.collect()).fill(ACCENT).opacity(if self.is_roomy() { "0.3" } else { "0.6" });
    }

    /// Rings the point at which each item is read, in that item's colour.
    pub fn rings(&self, figure: &mut Figure, moment: &Moment) {
        let (mut rings, gap) = (Vec::from_iter(Tint::all().map(|_| String::new())), self.radius / 6 + 2);
        for &(item, server) in &moment.reads {
            let corner = if moment.short.servers.contains(server) { self.radius / 3 } else { self.radius } + gap;
            let ring = self.point(server).map(|at| boxed(at, (self.radius + gap, self.radius + gap), corner));
            rings[self.subject.bands.tint(item).index()] += &ring.unwrap_or_default();
        }
        for (tint, rings) in Tint::all().zip(rings).filter(|pair| !pair.1.is_empty()) {
            figure.path(rings).fill(PAPER).stroke(tint.colour(), if self.radius > 12 { "2.4" } else { "1.6" });
        }
    }

    /// A disc is filled if it is reached, and square if it belongs to the violator. Those in `gone` are crossed out.
    pub fn discs(
        &self,
        figure: &mut Figure,
        scene: &Scene,
        moment: &Moment,
        shading: Option<&Shading>,
        gone: &ServerSet,
    ) {
        let (radius, mut crosses) = (self.radius, String::new());
        let mut shades = SHADES.map(|_| String::new());
        let mut numbers = Figure::default();
        figure.layer();
        for (server, at) in self.in_rows() {
            let (reached, short) = (scene.reached(server), moment.short.servers.contains(server));
            let outline = boxed(at, (radius, radius), if short { radius / 3 } else { radius });
            let (inside, edge, width, number) = match shading.map(|shading| shading.level(server)) {
                _ if gone.contains(server) => (PAPER, BAD, "1", MUTED),
                _ if short => (BAD, BAD, "1", PAPER),
                Some(Some(level)) => {
                    shades[level] += &outline;
                    (PAPER, MUTED, "0.5", INK)
                }
                Some(None) => (PAPER, INK, "3.5", INK),
                None if reached => (INK, INK, "1", PAPER),
                None => (PAPER, MUTED, "1.3", INK),
            };
            let disc = figure.path(outline).fill(inside).stroke(edge, width);
            if moment.tool.is_some() {
                let key = if reached { "picture.point-reached" } else { "picture.point-bare" };
                let label = fill(key, &[("point", &self.point_label(server))]);
                disc.about(Thing::Server(server)).control(
                    label,
                    scene.marked.servers.contains(server),
                    Action::Pick(server),
                );
            }
            if gone.contains(server) {
                crosses += &cross(at, radius * 2 / 3);
            }
            numbers.text(at, if radius > 12 { radius + 1 } else { radius }, &server).fill(number);
        }
        figure.layer();
        for (shade, path) in SHADES.into_iter().zip(shades).filter(|pair| !pair.1.is_empty()) {
            figure.path(path).fill(ACCENT).opacity(shade);
        }
        figure.path(crosses).stroke(BAD, "2");
        figure.layer();
        figure.shapes.extend(numbers.shapes);
    }

    /// Shades each point's square. Neighbours in a column with the same shade are one box.
    pub fn squares(&self, figure: &mut Figure, shading: &Shading) {
        let (q, side) = (self.net.q, self.step);
        let mut levels = vec![None; (self.net.columns + 1) * (q + 1)];
        self.net.placed().for_each(|(server, (x, y))| levels[x * (q + 1) + y] = shading.level(server));
        let mut paths = SHADES.map(|_| String::new());
        for (column, levels) in levels.chunks(q + 1).enumerate() {
            let mut row = 0;
            for run in levels.chunk_by(|a, b| a == b) {
                if let Some(level) = run[0] {
                    let (bottom, top) = (self.at((column, row)), self.at((column, row + run.len() - 1)));
                    let height = bottom.1 - top.1 + side;
                    paths[level] += &format!("M{} {}h{side}v{height}h-{side}z", top.0 - side / 2, top.1 - side / 2);
                }
                row += run.len();
            }
        }
        for (shade, path) in SHADES.into_iter().zip(paths) {
            figure.path(path).fill(ACCENT).opacity(shade);
        }
    }

    /// What stands out among points too small for numbers: the few that are bare, and those that are `gone`.
    pub fn specks(&self, figure: &mut Figure, scene: &Scene, moment: &Moment, gone: &ServerSet) {
        let placed = || self.net.placed().map(|(server, cell)| (server, self.at(cell)));
        figure.layer();
        if self.net.columns <= 32 {
            figure
                .path(dots(&mut placed().map(|point| point.1)))
                .stroke(MUTED, if self.step < 16 { "1.5" } else { "3" });
        }
        figure.layer();
        let bare = scene.verdict.map(|verdict| verdict.union.complement().without(gone));
        if let Some(bare) = bare.filter(|bare| bare.count() <= (scene.code().m() / 4).min(300)) {
            let rings = bare.iter().filter_map(|server| Some(circle(self.point(server)?, self.radius.max(3))));
            figure.path(rings.collect()).fill(PAPER).stroke(INK, "2");
        }
        let crosses = gone.iter().filter_map(|server| Some(cross(self.point(server)?, self.radius.max(2))));
        figure.path(crosses.collect()).stroke(BAD, "1.5");
        if moment.short.servers.count() <= 300 {
            let short = moment.short.servers.iter().filter_map(|server| self.point(server));
            figure.path(short.map(|at| boxed(at, (self.radius / 2 + 1, self.radius / 2 + 1), 0)).collect()).fill(BAD);
        }
        figure.layer();
        if moment.tool.is_some() && self.net.columns <= 16 {
            for (server, at) in self.in_rows() {
                let target = figure.path(boxed(at, (self.step / 2, self.step / 2), 0)).fill(CLEAR);
                let picked = scene.marked.servers.contains(server);
                target.about(Thing::Server(server)).control(self.point_label(server), picked, Action::Pick(server));
            }
        }
    }
}
