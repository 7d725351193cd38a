//! Two points of one group of a TD(q−1,q) are off. Each of its other q−2 points is paired with one of the other groups.

use super::group_items;
use crate::{Code, Item, Server, ServerSet};

/// The q blocks through one point, which meet its partner group in q different points.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fan {
    /// The point that the blocks share.
    pub point: Server,
    /// The index of the partner group, in the layout of [`ShortProof::code`](super::ShortProof::code).
    pub group: usize,
    /// The item that is the partner group, if the code has its groups as items.
    pub group_item: Option<Item>,
    /// The first block at `point`, each other block where it meets the partner group, and last `group_item` where
    /// the first block meets it.
    pub reads: Vec<(Item, Server)>,
}

/// `home` is the group of the points that are off.
pub(super) fn fans(code: &Code, home: usize, off: &[Server]) -> Option<Vec<Fan>> {
    let groups = &code.layout().groups;
    let mut blocks = code.avoiding(&ServerSet::of(code.m(), off.iter().copied()));
    group_items(code).for_each(|item| blocks.remove(item));
    let fan = |(&point, group): (&Server, usize)| {
        let partner = ServerSet::of(code.m(), groups[group].servers.iter().copied());
        let through = blocks.iter().filter(|&block| code.stores(block, point));
        let landings = through.map(|block| Some((block, code.column(block).first_common(&partner)?)));
        let mut reads: Vec<_> = landings.collect::<Option<_>>()?;
        let left_over = std::mem::replace(&mut reads.first_mut()?.1, point);
        let group_item = group_items(code).find(|&item| code.stores(item, left_over));
        reads.extend(group_item.map(|item| (item, left_over)));
        Some(Fan { point, group, group_item, reads })
    };
    let points = groups[home].servers.iter().filter(|point| !off.contains(point));
    points.zip((0..groups.len()).filter(|&group| group != home)).map(fan).collect()
}
