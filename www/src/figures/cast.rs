//! Which lines of a board are more than faint.

use super::{
    board::{Board, Look, Stroke},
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
    /// step back while a story is told.
    pub fn of(scene: &Scene, moment: &Moment, board: &Board) -> Self {
        let (pointed, most) = (&scene.marked.items, board.readable());
        let moving = moment.hops.iter().take(if moment.stuck { 1 } else { 4 }).map(|hop| hop.item);
        let mut focus: Vec<Item> = pointed.iter().take(most.max(2)).collect();
        if focus.is_empty() {
            focus.extend(moving.chain(moment.focus.filter(|_| moment.hops.is_empty())));
        }
        let mut shown = ItemSet::of(scene.code().n(), focus.iter().copied());
        if scene.batch.items.count() <= most {
            shown.union_with(&scene.batch.items);
        }
        let in_focus = |item: &Item| focus.contains(item);
        let is_joined =
            |item: &Item| board.net.q <= 32 && (board.look != Look::Marks || focus.len() <= 2 && in_focus(item));
        Self {
            strong: shown.iter().filter(|item| moment.hops.is_empty() || in_focus(item)).collect(),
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
            let size = if board.step < 12 { "4" } else { "8" };
            figure.path(dots(&mut board.points_of(item))).stroke(scene.colour(item), size);
        }
        board.halos(figure, &pointed.servers);
    }
}
