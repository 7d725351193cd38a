//! What leaves and what arrives when one construction replaces another at the same q.

use super::{
    board::{Board, Look},
    figure::{BAD, Figure, GOOD, Motion, circle, cross},
    net::Net,
};
use crate::{
    state::{Spot, Subject},
    text::{Prose, fill, say},
};
use batch_codes::{
    Item, Server,
    builtin::{Coordinates, Line, Point},
};
use std::rc::Rc;

pub struct Change {
    before: Rc<Subject>,
    /// In the numbers of the code before.
    leaving: Spot,
    arriving: Spot,
    /// How many groups stay items, but gain or lose a point.
    resized: usize,
}

/// The points and lines of one code that another lacks.
fn only_in(subject: &Subject, other: &Subject) -> Option<Spot> {
    let (own, other) = (subject.coordinates.as_ref()?, other.coordinates.as_ref()?);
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
    Some(Spot::of(&subject.code, items, missing(&points, &other_points).map(Server::from_index)))
}

impl Change {
    /// `None` if both have the same points and lines.
    pub fn between(before: &Rc<Subject>, after: &Subject) -> Option<Self> {
        let (leaving, arriving) = (only_in(before, after)?, only_in(after, before)?);
        let finite_size = |subject: &Subject, x: usize| {
            let all = subject.coordinates.as_ref()?;
            let points = subject.code.column(all.item_on(Line::Vertical { x })?).iter();
            Some(points.filter(|&server| matches!(all.point(server), Some(Point::Affine { .. }))).count())
        };
        let xs = 0..after.coordinates.as_ref()?.field().order().get();
        let resized = xs
            .filter_map(|x| Some(finite_size(before, x)? != finite_size(after, x)?))
            .filter(|&differs| differs)
            .count();
        let same = resized == 0 && leaving == Spot::none(&before.code) && arriving == Spot::none(&after.code);
        (!same).then(|| Self { before: before.clone(), leaving, arriving, resized })
    }

    /// What left is crossed out or dotted where it was, and what arrived glows.
    pub fn draw(&self, figure: &mut Figure, board: &Board) {
        let Some(net) = Net::of(&self.before).filter(|_| board.look != Look::Spread) else { return };
        let before = Board { subject: self.before.clone(), net: Rc::new(net), ..board.clone() };
        let strokes = |board: &Board, spot: &Spot| {
            let drawable = |item: &Item| {
                board.shows_all() || board.net.direction(&board.net.cells_of(board.code(), *item)) == Some(board.net.q)
            };
            spot.items.iter().filter(drawable).map(|item| board.stroke(item).path).collect::<String>()
        };
        figure.layer();
        figure.path(strokes(&before, &self.leaving)).stroke(BAD, "2").dash("1 6").opacity("0.7").motion(Motion::Leaves);
        let left = || self.leaving.servers.iter().filter_map(|server| before.point(server));
        if board.is_roomy() {
            let discs = left().map(|at| circle(at, board.radius));
            figure.path(discs.collect()).fill(BAD).opacity("0.12").motion(Motion::Leaves);
        }
        figure
            .path(left().map(|at| cross(at, (board.radius / 2).max(2))).collect())
            .stroke(BAD, "2")
            .motion(Motion::Arrives);
        let width = if board.is_roomy() { "7" } else { "1.5" };
        figure.path(strokes(board, &self.arriving)).stroke(GOOD, width).opacity("0.35").motion(Motion::Arrives);
        let halos = self
            .arriving
            .servers
            .iter()
            .filter_map(|server| Some(circle(board.point(server)?, board.radius * 3 / 2 + 2)));
        figure.path(halos.collect()).fill(GOOD).opacity("0.35").motion(Motion::Arrives);
    }

    pub fn sentence(&self) -> Prose {
        let told = |key: &str, spot: &Spot| {
            let (points, lines) = (spot.servers.count(), spot.items.count());
            let things = match (points, lines) {
                (0, 0) => return None,
                (_, 0) => "picture.change-points",
                (0, _) => "picture.change-lines",
                _ => "picture.change-both",
            };
            Some(fill(key, &[("things", &fill(things, &[("points", &points), ("lines", &lines)]))]))
        };
        let resized = (self.resized > 0).then(|| fill("picture.change-resizes", &[("count", &self.resized)]));
        let parts = [told("picture.change-drops", &self.leaving), told("picture.change-adds", &self.arriving), resized];
        let mut parts: Vec<String> = parts.into_iter().flatten().collect();
        let last = parts.pop().unwrap_or_default();
        let key = if parts.is_empty() { "picture.change" } else { "picture.changes" };
        say(key, &[("first", &parts.join(", ")), ("last", &last)])
    }
}
