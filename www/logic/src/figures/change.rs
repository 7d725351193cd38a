//! What leaves and what arrives when one construction replaces another at the same q.

use super::{
    figure::Figure,
    path::{Path, circle, cross},
    placed_grid::{LineStyle, PlacedGrid},
    point_grid::PointGrid,
    shape::{BAD, GOOD, Motion},
};
use crate::{
    state::{Highlight, LoadedCode},
    text::{Prose, say},
};
use batch_codes::{
    Item, Server,
    builtin::{Coordinates, Line, Point},
};
use std::rc::Rc;

pub struct Change {
    before: Rc<LoadedCode>,
    /// In the numbers of the code before.
    leaving: Highlight,
    arriving: Highlight,
    /// How many groups stay items, but gain or lose a point.
    resized: usize,
}

/// The points and lines of one code that another lacks.
fn only_in(loaded: &LoadedCode, other: &LoadedCode) -> Option<Highlight> {
    let (own, other) = (loaded.coordinates.as_ref()?, other.coordinates.as_ref()?);
    let q = own.field().order().get();
    let point = |point: &Point| match *point {
        Point::Affine { x, y } => x * q + y,
        Point::Infinite { slope: Some(slope) } => q * q + slope,
        _ => q * q + q,
    };
    let line = |line: &Line| match *line {
        Line::Sloped { a, b } => a * q + b,
        Line::Vertical { x } => q * q + x,
        _ => q * q + q,
    };
    let keys = |all: &Coordinates| [all.lines().iter().map(line).collect(), all.points().iter().map(point).collect()];
    let missing = |own: &Vec<usize>, others: &Vec<usize>| {
        let mut known = vec![false; q * q + q + 1];
        others.iter().for_each(|&key| known[key] = true);
        (0..own.len()).filter(|&index| !known[own[index]]).collect::<Vec<_>>().into_iter()
    };
    let ([lines, points], [other_lines, other_points]) = (keys(own), keys(other));
    let items = missing(&lines, &other_lines).map(Item::from_index);
    Some(Highlight::of(&loaded.code, items, missing(&points, &other_points).map(Server::from_index)))
}

impl Change {
    /// `None` if both have the same points and lines.
    pub fn between(before: &Rc<LoadedCode>, after: &LoadedCode) -> Option<Self> {
        let (leaving, arriving) = (only_in(before, after)?, only_in(after, before)?);
        let finite_size = |loaded: &LoadedCode, x: usize| {
            let all = loaded.coordinates.as_ref()?;
            let points = loaded.code.column(all.item_on(Line::Vertical { x })?).iter();
            Some(points.filter(|&server| matches!(all.point(server), Some(Point::Affine { .. }))).count())
        };
        let xs = 0..after.coordinates.as_ref()?.field().order().get();
        let resized = xs
            .filter_map(|x| Some(finite_size(before, x)? != finite_size(after, x)?))
            .filter(|&differs| differs)
            .count();
        let same = resized == 0 && leaving == Highlight::none(&before.code) && arriving == Highlight::none(&after.code);
        (!same).then(|| Self { before: before.clone(), leaving, arriving, resized })
    }

    /// What left is crossed out or dotted where it was, and what arrived glows.
    pub fn draw(&self, figure: &mut Figure, placed: &PlacedGrid) {
        let Some(grid) = PointGrid::of(&self.before).filter(|_| placed.style != LineStyle::Spread) else { return };
        let before = PlacedGrid { loaded: self.before.clone(), grid: Rc::new(grid), ..placed.clone() };
        let strokes = |placed: &PlacedGrid, highlight: &Highlight| {
            let drawable = |item: &Item| {
                placed.shows_all()
                    || placed.grid.direction(&placed.grid.cells_of(placed.code(), *item)) == Some(placed.grid.q)
            };
            highlight.items.iter().filter(drawable).map(|item| placed.stroke(item).path).collect::<Path>()
        };
        figure.layer();
        figure.path(strokes(&before, &self.leaving)).stroke(BAD, 2.0).dash(&[1, 6]).opacity(0.7).motion(Motion::Leaves);
        let left = || self.leaving.servers.iter().filter_map(|server| before.point(server));
        if placed.is_roomy() {
            let discs = left().map(|at| circle(at, placed.radius));
            figure.path(discs.collect()).fill(BAD).opacity(0.12).motion(Motion::Leaves);
        }
        figure
            .path(left().map(|at| cross(at, (placed.radius / 2).max(2))).collect())
            .stroke(BAD, 2.0)
            .motion(Motion::Arrives);
        let width = if placed.is_roomy() { 7.0 } else { 1.5 };
        figure.path(strokes(placed, &self.arriving)).stroke(GOOD, width).opacity(0.35).motion(Motion::Arrives);
        let halos = self
            .arriving
            .servers
            .iter()
            .filter_map(|server| Some(circle(placed.point(server)?, placed.radius * 3 / 2 + 2)));
        figure.path(halos.collect()).fill(GOOD).opacity(0.35).motion(Motion::Arrives);
    }

    pub fn sentence(&self) -> Prose {
        let told = |verb: &str, highlight: &Highlight| {
            let (points, lines) = (highlight.servers.count(), highlight.items.count());
            let what = match (points, lines) {
                (0, 0) => return Prose::default(),
                (_, 0) => "points",
                (0, _) => "lines",
                _ => "both",
            };
            say(&format!("picture.change.{verb}-{what}"), &[("points", &points), ("lines", &lines)])
        };
        let resized = (self.resized > 0).then(|| say("picture.change.resizes", &[("count", &self.resized)]));
        say("picture.change", &[])
            .then(told("drops", &self.leaving))
            .then(told("adds", &self.arriving))
            .then(resized.unwrap_or_default())
    }
}
