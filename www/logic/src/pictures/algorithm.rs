//! The graph of the copies over the matching algorithm, whose lines light up as the chain moves.

use super::{graph, kind::PictureKind};
use crate::{
    figures::{
        figure::Figure,
        scene::{Annotations, Scene},
        shape::{ACCENT, Anchor, BAD, INK, WASH},
    },
    model::Model,
    state::Picture,
    text::{Prose, say, words},
};

pub const KIND: PictureKind = PictureKind {
    facts: &[("chain_moves", |model| {
        Some(model.chain().filter(|chain| !chain.stuck).map_or(0, |chain| chain.hops.len() - 1))
    })],
    ..PictureKind::new(Picture("algorithm"), draw)
};

/// How far each line is indented. Its words are the entry `algorithm.line-NUMBER`.
const DEPTHS: [i32; 10] = [0, 1, 0, 1, 2, 2, 3, 2, 3, 1];
const PITCH: i32 = 23;

/// The numbers of the lines at work.
fn at_work(model: &Model) -> &'static [usize] {
    let Some(chain) = model.chain() else { return &[1] };
    let shown = chain.until(model.state.pointer.chain_step).len();
    match (chain.stuck, shown == chain.hops.len()) {
        (true, true) => &[2, 10],
        _ if shown == 0 => &[2, 3],
        (_, false) => &[5, 8],
        (false, true) if shown > 1 => &[6, 7, 9],
        (false, true) => &[6, 7],
    }
}

fn draw(model: &Model, scene: &Scene, notes: &Annotations) -> Figure {
    let mut figure = graph::draw(scene, notes);
    let (top, width) = (figure.height + 8, figure.width);
    figure.layer();
    figure.rounded((0, top), (width, 10 * PITCH + 12), 8).fill(WASH);
    let mut lit = Prose::default();
    for (number, depth) in (1..).zip(DEPTHS) {
        let (y, key) = (top + 6 + PITCH * (number as i32 - 1), format!("algorithm.line-{number}"));
        let is_lit = at_work(model).contains(&number);
        if is_lit {
            figure
                .rounded((4, y), (width - 8, PITCH), 4)
                .fill(if at_work(model).contains(&10) { BAD } else { ACCENT })
                .opacity(0.18);
            lit = lit.then(say("algorithm.at-work", &[("number", &number), ("line", &words(&key))]));
        }
        figure.text((28, y + PITCH / 2), 14, &number).anchor(Anchor::End);
        figure.text((40 + 20 * depth, y + PITCH / 2), 16, &words(&key)).anchor(Anchor::Start).fill(INK).bold(is_lit);
    }
    Figure { height: top + 10 * PITCH + 12, details: figure.details.clone().then(lit), ..figure }
}
