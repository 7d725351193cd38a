//! The best batch of each size so far, and what is proven about it.

use crate::Item;
use std::sync::Arc;

/// Some items in an order. Its first r stand for a batch of r, so that one list serves many sizes.
pub(super) type Ranking = Arc<[Item]>;

#[derive(Clone, Debug)]
pub(super) struct Entry {
    /// No batch of this size reaches fewer servers.
    pub lower_bound: usize,
    /// The least union that was counted, or `usize::MAX` before the first.
    pub union: usize,
    /// The first batch with that union. It is the answer, and stays until a better one is found.
    pub first: Ranking,
    /// The latest batch with that union. The search goes on from it.
    pub latest: Ranking,
}

/// An entry for each r from 0 to n.
#[derive(Clone, Debug)]
pub(super) struct Record(pub Vec<Entry>);

impl Record {
    pub fn new(n: usize) -> Self {
        let all: Ranking = (0..n).map(Item::from_index).collect();
        let mut entries = vec![Entry { lower_bound: 0, union: usize::MAX, first: all.clone(), latest: all }; n + 1];
        entries[0].union = 0;
        Self(entries)
    }

    /// The first r items of the ranking reach `union` servers.
    pub fn offer(&mut self, ranking: &Ranking, r: usize, union: usize) {
        let entry = &mut self.0[r];
        if union < entry.union {
            (entry.union, entry.first) = (union, ranking.clone());
        }
        if union == entry.union {
            entry.latest = ranking.clone();
        }
    }

    /// Takes a lower bound for each r from 0.
    pub fn raise(&mut self, bounds: impl IntoIterator<Item = usize>) {
        for (entry, bound) in self.0.iter_mut().zip(bounds) {
            entry.lower_bound = entry.lower_bound.max(bound);
        }
    }

    /// The sizes whose best batch is not proven least.
    pub fn open_sizes(&self) -> Vec<usize> {
        (0..self.0.len()).filter(|&r| self.0[r].lower_bound < self.0[r].union).collect()
    }
}
