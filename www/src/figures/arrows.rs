//! The matching's story as numbered arrows.

use super::{
    figure::{ACCENT, BAD, Figure, Motion, PAPER, Point, distance, polyline, towards},
    scene::Moment,
};
use batch_codes::{Item, Server};

pub struct Arrow {
    pub from: Point,
    pub to: Point,
    /// How far it bows to its left.
    pub bow: i32,
    /// How far it stays from both ends.
    pub gap: i32,
    /// Where its number sits, in percent of its length.
    pub label_at: i32,
}

impl Arrow {
    /// A try that found its server taken is dashed.
    pub fn draw(&self, figure: &mut Figure, number: usize, stuck: bool) {
        let &Self { from, to, bow, gap, label_at } = self;
        let (colour, middle) = (if stuck { BAD } else { ACCENT }, ((from.0 + to.0) / 2, (from.1 + to.1) / 2));
        let bend = towards(middle, (middle.0 + to.1 - from.1, middle.1 + from.0 - to.0), 2 * bow);
        let (start, tip) = (towards(from, bend, gap), towards(to, bend, gap));
        let neck = towards(tip, bend, 11);
        let wing = |side: i32| towards(neck, (neck.0 + tip.1 - neck.1, neck.1 + neck.0 - tip.0), 6 * side);
        let shaft = format!("M{} {}Q{} {} {} {}", start.0, start.1, bend.0, bend.1, neck.0, neck.1);
        figure.path(shaft.clone()).stroke(PAPER, "6").opacity("0.85");
        let shaft = figure.path(shaft).stroke(colour, "2.6");
        match stuck {
            true => shaft.dash("5 5").motion(Motion::Arrives),
            false => shaft.motion(Motion::Draws),
        };
        figure.path(polyline(&[tip, wing(1), wing(-1)]) + "z").fill(colour).motion(Motion::Arrives);
        let (t, u) = (label_at, 100 - label_at);
        let along = |a: i32, b: i32, c: i32| (u * u * a + 2 * u * t * b + t * t * c) / 10_000;
        let at = (along(start.0, bend.0, neck.0), along(start.1, bend.1, neck.1));
        figure.circle(at, 9).fill(PAPER).stroke(colour, "1.8");
        figure.text(at, 12, &number).fill(colour).bold(true);
    }
}

/// An arrow for each hop, between the places of two copies. A newcomer comes from `entry` away.
pub fn story(
    figure: &mut Figure,
    moment: &Moment,
    gap: i32,
    entry: Point,
    place: impl Fn(Item, Server) -> Option<Point>,
) {
    figure.layer();
    for (number, hop) in moment.numbered_hops() {
        let Some(to) = place(hop.item, hop.to) else { continue };
        let arrow = match hop.from.and_then(|from| place(hop.item, from)) {
            Some(from) => Arrow { from, to, bow: (distance(from, to) as i32 / 8).clamp(16, 26), gap, label_at: 50 },
            None => {
                let length = 2 * gap + 36;
                let mut from = towards(to, (to.0 + entry.0, to.1 + entry.1), length);
                // It must not start outside the figure.
                if towards(from, to, gap).1 < 10 {
                    from.1 = 2 * to.1 - from.1;
                }
                Arrow { from, to, bow: 0, gap, label_at: 0 }
            }
        };
        arrow.draw(figure, number, moment.stuck);
    }
}
