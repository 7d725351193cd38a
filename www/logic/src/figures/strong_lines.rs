//! Which lines of a placed grid are more than faint.

use super::{
    figure::Figure,
    path::dots,
    placed_grid::{PlacedGrid, Stroke},
    scene::{Annotations, Scene},
    shape::ACCENT,
};
use batch_codes::{Item, ItemSet};

pub struct StrongLines {
    /// In full colour.
    pub strong: Vec<Item>,
    /// Those that have a stroke, strong or not.
    pub joined: Vec<(Item, Stroke)>,
    /// Those in focus whose stroke would be a zigzag. Their points stand on tiles.
    pub tiled: Vec<Item>,
    /// The one whose equation shows.
    pub named: Option<Item>,
}

impl StrongLines {
    /// The line or two in focus always show. The other selected ones do while they can be told apart, and
    /// step back for arrows.
    pub fn of(scene: &Scene, notes: &Annotations, placed: &PlacedGrid, has_arrows: bool) -> Self {
        let (pointed, most) = (&scene.marked.items, placed.readable());
        if notes.has_shortage() && pointed.is_empty() {
            return Self::of_shortage(notes, placed);
        }
        let hops = if has_arrows { notes.hops } else { &[] };
        let moving = hops.iter().take(4).map(|hop| hop.item);
        let mut focus: Vec<Item> = pointed.iter().take(most.max(2)).collect();
        if focus.is_empty() {
            focus.extend(moving.chain(notes.focus.filter(|_| !has_arrows)));
        }
        let mut shown = ItemSet::of(scene.code().n(), focus.iter().copied());
        if scene.batch.items.count() <= most && !notes.one_line {
            shown.union_with(&scene.batch.items);
        }
        let in_focus = |item: &Item| focus.contains(item);
        let stands_out = |item: &Item| focus.len() <= 2 && in_focus(item);
        let is_joined = |item: &Item| placed.joins_all() || stands_out(item) && placed.can_join(*item);
        Self {
            strong: shown.iter().filter(|item| !has_arrows || in_focus(item)).collect(),
            joined: shown.iter().filter(is_joined).map(|item| (item, placed.stroke(item))).collect(),
            tiled: shown.iter().filter(|item| placed.is_roomy() && stands_out(item) && !is_joined(item)).collect(),
            named: focus.first().copied().filter(|_| pointed.count() <= 2),
        }
    }

    /// The lines of a shortage are thin, so that its servers stand out. Only the line that the search is trying is strong.
    fn of_shortage(notes: &Annotations, placed: &PlacedGrid) -> Self {
        let (short, strong) = (&notes.short.items, Vec::from_iter(notes.hops.iter().map(|hop| hop.item)));
        let all = placed.joins_all() && short.count() <= placed.readable();
        let is_joined = |item: &Item| all || strong.contains(item) && placed.can_join(*item);
        let joined = short.iter().filter(is_joined).map(|item| (item, placed.stroke(item))).collect();
        Self { joined, tiled: Vec::new(), named: strong.first().copied(), strong }
    }

    pub fn draw(&self, figure: &mut Figure, scene: &Scene, placed: &PlacedGrid) {
        let pointed = scene.marked;
        figure.layer();
        self.tiled.iter().for_each(|&item| placed.tiles(figure, item));
        for (item, stroke) in &self.joined {
            if pointed.items.contains(*item) {
                placed.glow(figure, stroke.path.clone(), ACCENT);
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
