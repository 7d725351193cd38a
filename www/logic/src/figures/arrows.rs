//! The matching's chain as numbered arrows.

use super::{
    figure::Figure,
    path::{Point, Segment, distance, polygon, polyline, towards},
    scene::Annotations,
    shape::{ACCENT, INK, Motion, PAPER},
};
use batch_codes::{Item, Server};

/// A quadratic curve with a head.
pub struct Arrow {
    number: usize,
    start: Point,
    bend: Point,
    tip: Point,
    /// Whether it comes from nowhere, and so carries its number at its tail.
    enters: bool,
}

impl Arrow {
    /// It bows to its left by `bow`, and stays `gap` away from both places.
    pub fn new(number: usize, from: Point, to: Point, bow: i32, gap: i32) -> Self {
        let middle = ((from.0 + to.0) / 2, (from.1 + to.1) / 2);
        let bend = towards(middle, (middle.0 + to.1 - from.1, middle.1 + from.0 - to.0), 2 * bow);
        Self { number, start: towards(from, bend, gap), bend, tip: towards(to, bend, gap), enters: false }
    }

    fn at(&self, percent: i32) -> Point {
        let (t, u) = (percent, 100 - percent);
        let along = |a: i32, b: i32, c: i32| (u * u * a + 2 * u * t * b + t * t * c) / 10_000;
        (along(self.start.0, self.bend.0, self.tip.0), along(self.start.1, self.bend.1, self.tip.1))
    }

    /// Places along it, for other labels to keep clear of.
    pub fn course(&self) -> impl Iterator<Item = Point> {
        (0..=10).map(|tenth| self.at(10 * tenth))
    }
}

/// An arrow for each hop, between the places of two copies. Each takes the way that stays clearest of `obstacles`.
pub fn chain(
    notes: &Annotations,
    gap: i32,
    obstacles: &[Point],
    place: impl Fn(Item, Server) -> Option<Point>,
) -> Vec<Arrow> {
    let mut arrows: Vec<Arrow> = Vec::new();
    for hop in notes.hops {
        let Some(to) = place(hop.item, hop.to) else { continue };
        let from = hop.from.and_then(|from| place(hop.item, from));
        let ways = match from {
            Some(from) => {
                let bow = (distance(from, to) as i32 / 7).clamp(14, 30);
                [bow, -bow, bow * 7 / 4, -bow * 7 / 4].map(|bow| Arrow::new(hop.number, from, to, bow, gap))
            }
            // A newcomer comes in across a corner.
            None => [(-1, -1), (1, -1), (-1, 1), (1, 1)].map(|(x, y)| {
                let from = towards(to, (to.0 + x, to.1 + y), 2 * gap + 32);
                Arrow { enters: true, ..Arrow::new(hop.number, from, to, 0, gap) }
            }),
        };
        let others = obstacles.iter().copied().filter(|&at| at != to && Some(at) != from);
        let others: Vec<Point> =
            others.chain(arrows.iter().flat_map(|arrow| [0, 35, 65].map(|share| arrow.at(share)))).collect();
        let clearance = |arrow: &Arrow| {
            let room = |at: Point| others.iter().map(|&other| distance(at, other) as i32).fold(gap + 6, i32::min);
            arrow
                .course()
                .skip(usize::from(!arrow.enters) * 2)
                .take(7)
                .map(|at| if at.0.min(at.1) < 10 { 0 } else { room(at) })
                .min()
        };
        arrows.extend(ways.into_iter().rev().max_by_key(clearance));
    }
    arrows
}

/// The try of a `stuck` chain, which finds its server taken, is dashed and has no number.
pub fn draw(figure: &mut Figure, arrows: &[Arrow], stuck: bool) {
    let colour = if stuck { INK } else { ACCENT };
    figure.layer();
    for &Arrow { start, bend, tip, .. } in arrows {
        let neck = towards(tip, bend, 12);
        let wing = |side: i32| towards(neck, (neck.0 + tip.1 - neck.1, neck.1 + neck.0 - tip.0), 7 * side);
        let shaft = polyline(&[start]).then(Segment::Quadratic(bend, neck));
        figure.path(shaft.clone()).stroke(PAPER, 7.0).opacity(0.85);
        let shaft = figure.path(shaft).stroke(colour, 3.0);
        match stuck {
            true => shaft.dash(&[4, 6]).motion(Motion::Arrives),
            false => shaft.motion(Motion::Draws),
        };
        figure.path(polygon(&[tip, wing(1), wing(-1)])).fill(colour).motion(Motion::Arrives);
    }
    figure.layer();
    let mut taken: Vec<Point> = Vec::new();
    for arrow in arrows.iter().filter(|_| !stuck) {
        let places = if arrow.enters { [0; 5] } else { [50, 66, 34, 78, 22] }.map(|percent| arrow.at(percent));
        let at =
            places.into_iter().find(|&at| taken.iter().all(|&other| distance(at, other) > 24.0)).unwrap_or(places[0]);
        taken.push(at);
        figure.circle(at, 11).fill(PAPER).stroke(colour, 2.0);
        figure.text(at, 15, &arrow.number).fill(colour).bold(true);
    }
}
