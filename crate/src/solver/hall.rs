//! Hall's condition, with the numbers of one question.
//!
//! Each server delivers t items, f servers may fail, and an item may be asked for r times. Then h
//! items on s servers are a *violator* of *size* s if r·h > t·(s − f), and h ≥ 1.

use super::{FailingCase, Promise};
use crate::{Reads, ServerSet, Violator};

#[derive(Clone, Copy)]
pub struct Hall {
    pub reads: usize,
    pub failures: usize,
    pub repeats: usize,
}

impl Hall {
    pub fn new(reads: Reads, promise: Promise, servers: usize) -> Self {
        Self { reads: reads.get(), failures: promise.failures().min(servers), repeats: promise.repeats() }
    }

    /// The requests that this many servers still deliver after the failures.
    pub fn capacity(self, size: usize) -> usize {
        self.reads * size.saturating_sub(self.failures)
    }

    pub fn is_violated(self, items: usize, size: usize) -> bool {
        self.repeats * items > self.capacity(size)
    }

    /// The fewest items that a violator of this size has.
    pub fn least_items(self, size: usize) -> usize {
        self.capacity(size) / self.repeats + 1
    }

    /// The most items whose requests one server can deliver alone. Each server of a smallest
    /// violator holds more of its items than that, or the other items would be a smaller one.
    pub fn idle(self) -> usize {
        self.reads / self.repeats
    }

    /// Fails the first servers of a violator, and asks for one request more than the rest deliver.
    /// The violator must have no more items than its size needs.
    pub fn failing_case(self, violator: &Violator, known_down: &ServerSet) -> FailingCase {
        let Violator { items, servers } = violator;
        let down = ServerSet::of(servers.capacity(), known_down.iter().chain(servers.iter().take(self.failures)));
        let requests = self.capacity(servers.count()) + 1;
        let times = (0..items.count()).map(|earlier| self.repeats.min(requests - earlier * self.repeats)).collect();
        FailingCase { items: items.clone(), times, servers: servers.without(&down), down }
    }
}
