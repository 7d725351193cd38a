//! The greedy rule: take next a set that adds the fewest new members to the union.

use super::matrix::{Incidence, scan_work};
use crate::{
    code::{Index, Set},
    rng::Rng,
};

/// One pass of the rule over all the sets of an [`Incidence`], in time linear in their total size.
#[derive(Clone, Debug)]
pub(super) struct Growth<A: Index, B: Index> {
    /// The sets to take first, whatever they add.
    start: Vec<A>,
    queue: Queue<A>,
    union: Set<B>,
    /// How many of `reached` the queue has been told about.
    settled: usize,
    /// The sets in the order in which they were taken.
    pub taken: Vec<A>,
    /// The members in the order in which they joined the union.
    pub reached: Vec<B>,
}

impl<A: Index, B: Index> Growth<A, B> {
    pub fn new(incidence: Incidence<A, B>, start: Vec<A>) -> Self {
        let (queue, union) = (Queue::new(incidence.sizes), Set::empty(incidence.holders.len()));
        Self { start, queue, union, settled: 0, taken: Vec::new(), reached: Vec::new() }
    }

    /// Takes one set or accounts for one member. Returns the work done, or `None` once every set is taken.
    pub fn advance(&mut self, incidence: Incidence<A, B>, rng: &mut Rng) -> Option<usize> {
        if let Some(member) = self.reached.get(self.settled) {
            self.settled += 1;
            let holders = &incidence.holders[member.index()];
            return Some(scan_work(holders) + 4 * holders.iter().map(|set| self.queue.lower(set)).count());
        }
        let next = self.start.pop().or_else(|| self.queue.any_least(rng))?;
        let set = &incidence.sets[next.index()];
        if self.queue.remove(next) {
            self.taken.push(next);
            self.reached.extend(set.without(&self.union).iter());
            self.union.union_with(set);
        }
        Some(3 * scan_work(set))
    }
}

/// The sets that are not yet taken, in buckets by how many members each would add.
#[derive(Clone, Debug)]
struct Queue<A> {
    buckets: Vec<Vec<A>>,
    /// Each set's bucket and its place there, until it is taken.
    places: Vec<Option<(usize, usize)>>,
    /// No bucket below this one has a set.
    least: usize,
}

impl<A: Index> Queue<A> {
    fn new(sizes: &[usize]) -> Self {
        let buckets = vec![Vec::new(); sizes.iter().max().map_or(0, |most| most + 1)];
        let mut queue = Self { buckets, places: vec![None; sizes.len()], least: 0 };
        for (index, &size) in sizes.iter().enumerate() {
            queue.insert(A::from_index(index), size);
        }
        queue
    }

    fn insert(&mut self, set: A, bucket: usize) {
        self.places[set.index()] = Some((bucket, self.buckets[bucket].len()));
        self.buckets[bucket].push(set);
        self.least = self.least.min(bucket);
    }

    /// Returns whether the set was still there.
    fn remove(&mut self, set: A) -> bool {
        let Some((bucket, place)) = self.places[set.index()].take() else { return false };
        self.buckets[bucket].swap_remove(place);
        if let Some(moved) = self.buckets[bucket].get(place) {
            self.places[moved.index()] = Some((bucket, place));
        }
        true
    }

    /// One of the set's members has joined the union.
    fn lower(&mut self, set: A) {
        if let Some((bucket, _)) = self.places[set.index()] {
            self.remove(set);
            self.insert(set, bucket - 1);
        }
    }

    fn any_least(&mut self, rng: &mut Rng) -> Option<A> {
        self.least += self.buckets[self.least..].iter().position(|bucket| !bucket.is_empty())?;
        let bucket = &self.buckets[self.least];
        Some(bucket[rng.below(bucket.len())])
    }
}
