//! The simple rule that a matching improves on: take the first free server, and never move.

use super::Batch;
use crate::{Code, Item, Server};

/// What [`Batch::first_free`] achieves.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FirstFree {
    /// The items that got a server, in their turn.
    pub reads: Vec<(Item, Server)>,
    /// The items that found all their servers full, in their turn.
    pub stuck: Vec<Item>,
}

impl Batch {
    /// Each item in turn takes the lowest working server that has a copy and a read to spare, and keeps it.
    /// This can get stuck on a batch that [`Self::check`] serves.
    ///
    /// The items in `order` go first, and the rest of the batch follows in ascending order. Repeats, and items
    /// that are not in the batch, are skipped.
    pub fn first_free(&self, code: &Code, order: impl IntoIterator<Item = Item>) -> FirstFree {
        let mut waiting = self.items.clone();
        let mut load = vec![0; code.m()];
        let mut result = FirstFree::default();
        for item in order.into_iter().chain(self.items.iter()) {
            if !waiting.contains(item) {
                continue;
            }
            waiting.remove(item);
            let is_free = |server: &Server| !self.down.contains(*server) && load[server.index()] < self.reads.get();
            match code.column(item).iter().find(is_free) {
                Some(server) => {
                    load[server.index()] += 1;
                    result.reads.push((item, server));
                }
                None => result.stuck.push(item),
            }
        }
        result
    }
}
