//! Which lines of a placed grid are more than faint.

use super::{
    figure::Figure,
    path::dots,
    placed_grid::{PlacedGrid, Stroke},
    scene::{Annotations, Scene},
    shape::{ACCENT, BAD},
};
use batch_codes::{Item, ItemSet};

pub struct StrongLines {
    /// In full colour.
    pub strong: Vec<Item>,
    /// Those that have a stroke, strong or not.
    pub joined: Vec<(Item, Stroke)>,
    /// The one whose equation shows.
    pub named: Option<Item>,
}

impl StrongLines {
    /// The line or two in focus always show. The other selected ones do while they can be told apart, and
    /// step back for arrows.
    pub fn of(scene: &Scene, notes: &Annotations, placed: &PlacedGrid, has_arrows: bool) -> Self {
        let (pointed, most) = (&scene.marked.items, placed.readable());
        let hops = if has_arrows { notes.hops } else { &[] };
        let moving = hops.iter().take(if notes.stuck { 1 } else { 4 }).map(|hop| hop.item);
        let mut focus: Vec<Item> = pointed.iter().take(most.max(2)).collect();
        if focus.is_empty() {
            focus.extend(moving.chain(notes.focus.filter(|_| !has_arrows)));
        }
        let mut shown = ItemSet::of(scene.code().n(), focus.iter().copied());
        if scene.batch.items.count() <= most {
            shown.union_with(&scene.batch.items);
        }
        let in_focus = |item: &Item| focus.contains(item);
        let is_joined = |item: &Item| placed.joins_all() || placed.joins_any() && focus.len() <= 2 && in_focus(item);
        Self {
            strong: shown.iter().filter(|item| !has_arrows || in_focus(item)).collect(),
            joined: shown.iter().filter(is_joined).map(|item| (item, placed.stroke(item))).collect(),
            named: focus.first().copied().filter(|_| pointed.count() <= 2),
        }
    }

    pub fn draw(&self, figure: &mut Figure, scene: &Scene, notes: &Annotations, placed: &PlacedGrid) {
        let (pointed, short) = (scene.marked, &notes.short.items);
        figure.layer();
        for (item, stroke) in &self.joined {
            if pointed.items.contains(*item) {
                placed.glow(figure, stroke.path.clone(), ACCENT);
            } else if short.contains(*item) && *short != scene.batch.items {
                placed.glow(figure, stroke.path.clone(), BAD);
            }
            match self.strong.contains(item) {
                true => placed.strong(figure, stroke, scene.tint(*item)),
                false => placed.quiet(figure, stroke, scene.tint(*item)),
            }
        }
        for &item in self.strong.iter().filter(|_| !placed.is_roomy()) {
            let size = match placed.step {
                ..8 => 5.0,
                8..16 => 8.0,
                _ => 11.0,
            };
            figure.path(dots(&mut placed.points_of(item))).stroke(scene.colour(item), size);
        }
        placed.halos(figure, &pointed.servers);
    }
}
