//! Which lines of a board are more than faint.

use super::{
    board::{Board, Stroke},
    figure::{ACCENT, BAD, Figure, dots},
    scene::{Moment, Scene},
};
use batch_codes::{Item, ItemSet};

pub struct Cast {
    /// In full colour.
    pub strong: Vec<Item>,
    /// Those that have a stroke, strong or not.
    pub joined: Vec<(Item, Stroke)>,
    /// The one whose equation shows.
    pub named: Option<Item>,
}

impl Cast {
    /// The line or two in focus always show. The other selected ones do while they can be told apart, and
    /// step back for arrows.
    pub fn of(scene: &Scene, moment: &Moment, board: &Board, has_arrows: bool) -> Self {
        let (pointed, most) = (&scene.marked.items, board.readable());
        let hops = if has_arrows { moment.hops } else { &[] };
        let moving = hops.iter().take(if moment.stuck { 1 } else { 4 }).map(|hop| hop.item);
        let mut focus: Vec<Item> = pointed.iter().take(most.max(2)).collect();
        if focus.is_empty() {
            focus.extend(moving.chain(moment.focus.filter(|_| !has_arrows)));
        }
        let mut shown = ItemSet::of(scene.code().n(), focus.iter().copied());
        if scene.batch.items.count() <= most {
            shown.union_with(&scene.batch.items);
        }
        let in_focus = |item: &Item| focus.contains(item);
        let is_joined = |item: &Item| board.joins_all() || board.joins_any() && focus.len() <= 2 && in_focus(item);
        Self {
            strong: shown.iter().filter(|item| !has_arrows || in_focus(item)).collect(),
            joined: shown.iter().filter(is_joined).map(|item| (item, board.stroke(item))).collect(),
            named: focus.first().copied().filter(|_| pointed.count() <= 2),
        }
    }

    pub fn draw(&self, figure: &mut Figure, scene: &Scene, moment: &Moment, board: &Board) {
        let (pointed, short) = (scene.marked, &moment.short.items);
        figure.layer();
        for (item, stroke) in &self.joined {
            if pointed.items.contains(*item) {
                board.glow(figure, stroke.path.clone(), ACCENT);
            } else if short.contains(*item) && *short != scene.batch.items {
                board.glow(figure, stroke.path.clone(), BAD);
            }
            match self.strong.contains(item) {
                true => board.strong(figure, stroke, scene.tint(*item)),
                false => board.quiet(figure, stroke, scene.tint(*item)),
            }
        }
        for &item in self.strong.iter().filter(|_| !board.is_roomy()) {
            let size = match board.step {
                ..8 => "5",
                8..16 => "8",
                _ => "11",
            };
            figure.path(dots(&mut board.points_of(item))).stroke(scene.colour(item), size);
        }
        board.halos(figure, &pointed.servers);
    }
}
