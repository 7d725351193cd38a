//! The two questions that a reader can put to the plane, answered from the matrix.

use crate::state::{Spot, State, Tool};
use batch_codes::{Item, ItemSet, ServerSet};

pub struct Question {
    /// The entry of text/pictures.txt that tells the answer, or what to pick next.
    pub key: &'static str,
    /// The lines that answer it.
    pub found: ItemSet,
    /// Those, and what was picked.
    pub spot: Spot,
}

pub fn ask(state: &State) -> Question {
    let (code, picked) = (state.code(), &state.pointer.picked[..]);
    let line = state.line_in_hand().filter(|_| state.tool == Tool::Parallel);
    let through = |item: &Item| match (picked, line) {
        (&[a, b], _) => code.stores(*item, a) && code.stores(*item, b),
        (&[a], Some(line)) => code.stores(*item, a) && code.column(*item).first_common(code.column(line)).is_none(),
        _ => false,
    };
    let found = ItemSet::of(code.n(), code.items().filter(through));
    let together = code.layout().groups.iter().any(|group| picked.iter().all(|point| group.servers.contains(point)));
    let key = match (state.tool, picked, line, found.count()) {
        (Tool::Join, [], ..) => "picture.join-0",
        (Tool::Join, [_], ..) => "picture.join-1",
        (Tool::Join, _, _, 1) => "picture.join-one",
        (Tool::Join, _, _, 0) if together => "picture.join-group",
        (Tool::Join, ..) => "picture.join-other",
        (_, _, None, _) => "picture.parallel-0",
        (_, [], ..) => "picture.parallel-1",
        (_, &[a], Some(line), _) if code.stores(line, a) => "picture.parallel-on",
        (_, _, _, 1) => "picture.parallel-one",
        _ => "picture.parallel-other",
    };
    let mut spot = Spot { items: found.clone(), servers: ServerSet::of(code.m(), picked.iter().copied()) };
    line.into_iter().for_each(|line| spot.items.insert(line));
    Question { key, found, spot }
}
