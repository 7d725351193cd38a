//! The two questions that a reader can put to the plane, answered from the matrix.

use crate::{
    state::{Highlight, State, Tool},
    text::{Prose, say},
};
use batch_codes::{Group, Item, ItemSet, ServerSet, ranges};

pub struct Question {
    /// The answer, or what to pick next. `None` until the reader has begun to ask.
    pub answer: Option<Prose>,
    /// The lines that answer it.
    pub found: ItemSet,
    /// Those, and what was picked.
    pub highlight: Highlight,
}

/// `groups` are those that the picture draws.
pub fn ask(state: &State, groups: &[Group]) -> Question {
    let (code, picked) = (state.code(), &state.pointer.picked[..]);
    let line = state.line_in_hand().filter(|_| state.tool() == Tool::Parallel);
    let through = |item: &Item| match (picked, line) {
        (&[a, b], _) => code.stores(*item, a) && code.stores(*item, b),
        (&[a], Some(line)) => code.stores(*item, a) && code.column(*item).first_common(code.column(line)).is_none(),
        _ => false,
    };
    let found = ItemSet::of(code.n(), code.items().filter(through));
    let together = groups.iter().any(|group| picked.iter().all(|point| group.servers.contains(point)));
    let key = match (state.tool(), picked, line, found.count()) {
        (Tool::Join, [] | [_], ..) => "picture.join-1",
        (Tool::Join, _, _, 1) => "picture.join-one",
        (Tool::Join, _, _, 0) if together => "picture.join-group",
        (Tool::Join, ..) => "picture.join-other",
        (_, _, None, _) => "picture.parallel-0",
        (_, [], ..) => "picture.parallel-1",
        (_, &[a], Some(line), _) if code.stores(line, a) => "picture.parallel-on",
        (_, _, _, 1) => "picture.parallel-one",
        _ => "picture.parallel-other",
    };
    let mut highlight = Highlight { items: found.clone(), servers: ServerSet::of(code.m(), picked.iter().copied()) };
    line.into_iter().for_each(|line| highlight.items.insert(line));
    let (point, items) = (|at: usize| picked.get(at).map_or(0, |server| server.number()), ranges::describe(&found, 16));
    let answer = (!picked.is_empty() || state.tool() == Tool::Parallel).then(|| {
        let line = line.map_or(0, Item::number);
        say(key, &[("a", &point(0)), ("b", &point(1)), ("line", &line), ("items", &items), ("count", &found.count())])
    });
    Question { answer, found, highlight }
}
