//! What the pictures of points and lines share: where each point sits, and how both are drawn.

use super::figure::{ACCENT, BAD, Figure, INK, MUTED, PAPER, Point, RULE, circle, dots, polyline};
use crate::{
    model::Model,
    state::{Action, Spot, Subject, Thing, bands::Tint},
    text::{Prose, say},
};
use batch_codes::{Batch, Code, Item, PrimePower, Server, Verdict};

/// A code with a selection on it. It is the explorer's own, except in the derivation.
pub struct Scene<'a> {
    pub subject: &'a Subject,
    pub batch: &'a Batch,
    pub verdict: Option<&'a Verdict>,
    pub lit: Spot,
    pub marked: &'a Spot,
}

impl<'a> Scene<'a> {
    pub fn of(model: &'a Model) -> Self {
        Self {
            subject: model.subject(),
            batch: model.batch(),
            verdict: model.shown_verdict(),
            lit: model.lit(),
            marked: &model.marked,
        }
    }

    pub fn code(&self) -> &'a Code {
        &self.subject.code
    }

    pub fn selected(&self, item: Item) -> bool {
        self.batch.items.contains(item)
    }

    pub fn pointed_at(&self, item: Item) -> bool {
        self.lit.items.contains(item) || self.marked.items.contains(item)
    }

    pub fn colour(&self, item: Item) -> &'static str {
        self.subject.bands.tint(item).colour()
    }

    /// The items to draw, at most `most` and those pointed at last, and how many selected ones are left out.
    pub fn items_to_draw(&self, most: usize) -> (Vec<Item>, usize) {
        let pointed: Vec<Item> = self.code().items().filter(|&item| self.pointed_at(item)).take(most).collect();
        let rest = self.batch.items.iter().filter(|item| !pointed.contains(item));
        let items: Vec<Item> = rest.take(most - pointed.len().min(most / 2)).chain(pointed.iter().copied()).collect();
        let left_out = self.batch.items.count() - items.iter().filter(|&&item| self.selected(item)).count();
        (items, left_out)
    }

    pub fn item_label(&self, item: Item) -> String {
        let servers = batch_codes::ranges::describe(self.code().column(item), 9);
        format!("Item {}, on servers {servers}", self.subject.item_name(item))
    }
}

/// Servers as a grid of points with a column for each group.
pub struct Net {
    pub columns: usize,
    pub rows: usize,
    /// The column of each group.
    pub group_columns: Vec<usize>,
    places: Vec<Option<(usize, usize)>>,
    /// Whether lines have a constant slope modulo `rows`, so that they can be drawn straight.
    pub modular: bool,
}

impl Net {
    /// With `by_x`, groups named "x = …" stand at that x. Otherwise they stand in their own order.
    pub fn of(code: &Code, by_x: bool) -> Option<Self> {
        let groups = &code.layout().groups;
        let rows = groups
            .iter()
            .map(|group| group.servers.len())
            .max()
            .filter(|&rows| rows > 0 && groups.len().max(rows) <= 91)?;
        let x_of = |name: &str| name.strip_prefix("x = ")?.parse().ok().filter(|&x| by_x && x < rows);
        let xs: Option<Vec<usize>> = groups.iter().map(|group| x_of(&group.name)).collect();
        let modular = xs.is_some() && PrimePower::new(rows).is_ok_and(PrimePower::is_prime);
        let group_columns = xs.unwrap_or_else(|| (0..groups.len()).collect());
        let mut places = vec![None; code.m()];
        for (group, &column) in groups.iter().zip(&group_columns) {
            // Construction V lacks the first point of a group.
            for (row, server) in (rows - group.servers.len()..).zip(&group.servers) {
                places[server.index()] = Some((column, row));
            }
        }
        Some(Self { columns: group_columns.iter().max()? + 1, rows, group_columns, places, modular })
    }

    /// How many lines can be told apart in one picture.
    pub fn readable_lines(&self) -> usize {
        match self.rows {
            0..=5 => 30,
            6..=7 => 12,
            8..=16 => 9,
            _ => 4,
        }
    }

    pub fn place(&self, server: Server) -> Option<(usize, usize)> {
        *self.places.get(server.index())?
    }

    /// An item's points from left to right.
    fn places_of(&self, code: &Code, item: Item) -> Vec<(usize, usize)> {
        let mut keys: Vec<usize> =
            code.column(item).iter().filter_map(|s| self.place(s)).map(|(x, y)| x * self.rows + y).collect();
        keys.sort_unstable();
        keys.into_iter().map(|key| (key / self.rows, key % self.rows)).collect()
    }
}

/// A net at a place and a size in a figure.
pub struct Board<'a> {
    pub scene: &'a Scene<'a>,
    pub net: &'a Net,
    /// Where column 0, row 0 is.
    pub origin: Point,
    /// From one column to the next, and from one row to the next. Rows run upwards if it is negative.
    pub step: Point,
    pub radius: i32,
}

/// How strongly a line is drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum Weight {
    Faint,
    Thin,
    Normal,
    Strong,
}

impl Board<'_> {
    pub fn at(&self, (column, row): (usize, usize)) -> Point {
        (self.origin.0 + column as i32 * self.step.0, self.origin.1 + row as i32 * self.step.1)
    }

    pub fn weight(&self, item: Item) -> Weight {
        match self.scene.selected(item) {
            _ if self.scene.pointed_at(item) => Weight::Strong,
            true if self.radius < 6 || self.scene.batch.items.count() > 12 => Weight::Thin,
            true => Weight::Normal,
            false => Weight::Faint,
        }
    }

    /// Draws an item through its points, and returns its two ends. A click on it does `action`.
    pub fn line(
        &self,
        figure: &mut Figure,
        item: Item,
        weight: Weight,
        action: Option<Action>,
    ) -> Option<[(usize, usize); 2]> {
        let scene = self.scene;
        let places = self.net.places_of(scene.code(), item);
        let ends = [*places.first()?, *places.last()?];
        let (colour, width) = (scene.colour(item), ["1.2", "2", "3.5", "5"][weight as usize]);
        let opacity = if weight == Weight::Faint { "0.4" } else { "0.9" };
        let (solid, wrapped) = self.strokes(&places);
        if scene.subject.bands.tint(item) == Tint::SPECIAL && ends[0].0 == ends[1].0 {
            // A group is a different kind of thing from a block: a loop around its points.
            let ([a, b], pad) = (ends.map(|end| self.at(end)), self.radius + 6);
            let corner = (a.0 - pad, a.1.min(b.1) - pad);
            figure.rounded(corner, (2 * pad, (a.1 - b.1).abs() + 2 * pad), 6).stroke(colour, width).opacity(opacity);
        } else {
            figure.path(solid.clone()).stroke(colour, width).opacity(opacity);
            if !wrapped.is_empty() {
                figure
                    .path(wrapped.clone())
                    .stroke(colour, ["1", "1.5", "2.2", "3.2"][weight as usize])
                    .dash("1 6")
                    .opacity(opacity);
            }
        }
        if let Some(action) = action {
            let target = figure.path(solid + &wrapped).stroke("transparent", "11").about(Thing::Item(item));
            target.control(scene.item_label(item), scene.selected(item), action);
        }
        Some(ends)
    }

    /// The straight pieces of a line, and the curves where it wraps around from one edge to the other.
    fn strokes(&self, places: &[(usize, usize)]) -> (String, String) {
        let q = self.net.rows as i32;
        let delta =
            |pair: &[(usize, usize)]| (pair[1].0 as i32 - pair[0].0 as i32, pair[1].1 as i32 - pair[0].1 as i32);
        let fits = |slope: &i32| places.windows(2).map(delta).all(|(dx, dy)| dx > 0 && (dy - slope * dx) % q == 0);
        let slope = if self.net.modular { (-(q - 1) / 2..=q / 2).find(fits) } else { None };
        let Some(slope) = slope.filter(|_| places.len() > 1) else {
            return (polyline(&places.iter().map(|&place| self.at(place)).collect::<Vec<_>>()) + "h0", String::new());
        };
        let (mut solid, mut wrapped) = (String::new(), String::new());
        for pair in places.windows(2) {
            let ((dx, dy), a, b) = (delta(pair), self.at(pair[0]), self.at(pair[1]));
            if dy == slope * dx {
                solid += &polyline(&[a, b]);
            } else {
                let (across, up) = (self.step.0 * 3 / 5, self.step.1 * slope.signum() * 3 / 5);
                wrapped += &format!(
                    "M{} {}C{} {} {} {} {} {}",
                    a.0,
                    a.1,
                    a.0 + across,
                    a.1 + up,
                    b.0 - across,
                    b.1 - up,
                    b.0,
                    b.1
                );
            }
        }
        (solid, wrapped)
    }

    /// Draws the lines, each with its number at its end.
    pub fn labelled_lines(&self, figure: &mut Figure, items: &[Item], action: &dyn Fn(Item) -> Option<Action>) {
        let (mut ends, mut labels) = (Vec::new(), Vec::<Point>::new());
        figure.layer();
        for &item in items {
            let Some([first, last]) = self.line(figure, item, self.weight(item), action(item)) else { continue };
            let upright = first.0 == last.0 && first != last;
            let before = ends.iter().filter(|&&end| end == (upright, last)).count() as i32;
            ends.push((upright, last));
            let (x, y) = self.at(last);
            let digits = self.scene.code().n().ilog10() as i32 + 1;
            let abreast = ((figure.width - x - self.radius - 11) / (8 * digits + 4)).max(1);
            let place = match upright {
                true => (x, self.origin.1.min(self.at((0, self.net.rows - 1)).1) - self.radius - 16),
                false => {
                    (x + self.radius + 13 + 4 * digits + before % abreast * (8 * digits + 4), y + before / abreast * 13)
                }
            };
            if labels.iter().all(|other| (other.0 - place.0).abs() >= 8 * digits || (other.1 - place.1).abs() >= 12) {
                labels.push(place);
                figure.text(place, 12, &item).fill(self.scene.colour(item)).bold(true);
            }
        }
    }

    /// Draws every point: filled if it is reached, and ringed in an item's colour if that item is read there.
    pub fn points(&self, figure: &mut Figure, action: &dyn Fn(Server) -> Option<Action>) {
        let (scene, radius) = (self.scene, self.radius);
        let placed = || scene.code().servers().filter_map(|server| Some((server, self.at(self.net.place(server)?))));
        let reached = |server| scene.verdict.is_some_and(|verdict| verdict.union.contains(server));
        let pointed = |server| scene.marked.servers.contains(server) || scene.lit.servers.contains(server);
        if radius < 5 {
            figure.path(dots(&mut placed().filter(|p| !reached(p.0)).map(|p| p.1))).stroke(RULE, "2");
            figure.path(dots(&mut placed().filter(|p| reached(p.0)).map(|p| p.1))).stroke(INK, "3");
            figure.path(dots(&mut placed().filter(|p| pointed(p.0)).map(|p| p.1))).stroke(ACCENT, "6");
            return;
        }
        figure.layer();
        let mut rings: Vec<String> = Tint::all().map(|_| String::new()).collect();
        for (item, server) in scene.verdict.filter(|_| radius >= 9).into_iter().flat_map(Verdict::reads) {
            let ring = self.net.place(server).map(|place| circle(self.at(place), radius + 4));
            rings[scene.subject.bands.tint(item).index()] += &ring.unwrap_or_default();
        }
        for (tint, rings) in Tint::all().zip(rings).filter(|pair| !pair.1.is_empty()) {
            figure.path(rings).fill(PAPER).stroke(tint.colour(), "2.2");
        }
        let halos = placed().filter(|p| pointed(p.0)).map(|p| circle(p.1, radius + radius * 2 / 3));
        figure.path(halos.collect()).fill(ACCENT).opacity("0.3");
        figure.layer();
        for (server, at) in placed() {
            let short =
                scene.verdict.and_then(|verdict| verdict.violator.as_ref()).is_some_and(|v| v.servers.contains(server));
            let (down, reached) = (scene.batch.down.contains(server), reached(server));
            let colour = if short { BAD } else { INK };
            let point = figure.rounded(
                (at.0 - radius, at.1 - radius),
                (2 * radius, 2 * radius),
                if short { radius / 3 } else { radius },
            );
            point.fill(if reached { colour } else { PAPER }).stroke(if reached { colour } else { MUTED }, "1");
            if let Some(action) = action(server) {
                let label = format!("Point {server}{}", if reached { ", reached" } else { "" });
                point.about(Thing::Server(server)).control(label, scene.marked.servers.contains(server), action);
            }
            if down {
                figure.line(&[(at.0 - radius, at.1 + radius), (at.0 + radius, at.1 - radius)]).stroke(BAD, "2");
            }
            if radius >= 9 {
                figure.text(at, (radius + 1).min(14), &server).fill(if reached { PAPER } else { MUTED });
            }
        }
    }
}

/// The selection in words, for a picture of points and lines.
pub fn summary(scene: &Scene, left_out: usize) -> Prose {
    let Some(verdict) = scene.verdict else { return Prose::default() };
    let (items, servers) =
        (batch_codes::ranges::describe(&scene.batch.items, 8), batch_codes::ranges::describe(&verdict.union, 8));
    let key = match (scene.batch.items.is_empty(), left_out) {
        (true, _) => "picture.summary-empty",
        (_, 0) => "picture.summary",
        _ => "picture.summary-part",
    };
    say(
        key,
        &[("items", &items), ("servers", &if servers.is_empty() { "none" } else { &servers }), ("more", &left_out)],
    )
}
