//! The greedy rule: take next a set that adds the fewest new members to the union.

use super::matrix::{Incidence, scan_work};
use crate::{
    code::{Index, MAX_SIDE, Set},
    rng::Rng,
};

/// The gain of a set that is taken. Counting its members off still leaves it above any true gain.
const TAKEN: i16 = i16::MAX;
const MOST_GAIN: i16 = MAX_SIDE as i16;

/// One pass of the rule over all the sets of an [`Incidence`].
#[derive(Clone, Debug)]
pub(super) struct Growth<A: Index, B: Index> {
    /// The sets to take next, whatever they add.
    chosen: Vec<A>,
    /// How many members each set would add. Short numbers make the search for the least quick.
    gains: Vec<i16>,
    union: Set<B>,
    /// How many of `reached` have been counted off the gains.
    settled: usize,
    /// The sets in the order in which they were taken.
    pub taken: Vec<A>,
    /// The members in the order in which they joined the union.
    pub reached: Vec<B>,
}

impl<A: Index, B: Index> Growth<A, B> {
    /// A pass that takes the sets of `start` first.
    pub fn new(incidence: Incidence<A, B>, start: Vec<A>) -> Self {
        let gains = incidence.sizes.iter().map(|&size| size as i16).collect();
        let union = Set::empty(incidence.holders.len());
        Self { chosen: start, gains, union, settled: 0, taken: Vec::new(), reached: Vec::new() }
    }

    /// Counts off one member, takes one set, or chooses. Returns the work done, or `None` once every set is taken.
    pub fn advance(&mut self, incidence: Incidence<A, B>, rng: &mut Rng) -> Option<usize> {
        if let Some(member) = self.reached.get(self.settled) {
            self.settled += 1;
            let holders = &incidence.holders[member.index()];
            holders.iter().for_each(|set| self.gains[set.index()] -= 1);
            Some(scan_work(holders) + 2 * incidence.degrees[member.index()])
        } else if let Some(next) = self.chosen.pop() {
            self.take(next, &incidence.sets[next.index()]);
            Some(scan_work(&self.union))
        } else {
            self.choose(rng).map(|()| self.gains.len() / 2 + 8)
        }
    }

    fn take(&mut self, name: A, set: &Set<B>) {
        let gain = self.gains[name.index()];
        if gain > MOST_GAIN {
            return;
        }
        self.gains[name.index()] = TAKEN;
        self.taken.push(name);
        if gain > 0 {
            self.reached.extend(set.without(&self.union).iter());
            self.union.union_with(set);
        }
    }

    /// Chooses all the sets that add nothing, or else one that adds least.
    fn choose(&mut self, rng: &mut Rng) -> Option<()> {
        let least = self.gains.iter().copied().min().filter(|&least| least <= MOST_GAIN)?;
        let (count, first) = (self.gains.len(), rng.below(self.gains.len()));
        let best = (first..count).chain(0..first).filter(|&index| self.gains[index] == least);
        self.chosen.extend(best.take(if least == 0 { count } else { 1 }).map(A::from_index));
        Some(())
    }
}
