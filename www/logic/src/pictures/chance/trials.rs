//! Random placements with the storage of the code on screen, each with its exact k.

use super::draws::Draws;
use crate::model::jobs::PictureJob;
use batch_codes::{
    Batch, Code, Item, ItemSet, Job, Reads, ServerSet, Violator,
    lesson::chance::{even_placement_like, random_placement},
    rng::Rng,
    solver::{Goal, Solver},
};
use std::{any::Any, rc::Rc};

/// Beyond this many items or servers, the exact k of a thousand placements takes too long.
pub const LARGEST: usize = 36;
/// The random batches that are tried on each placement.
const BATCHES: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Placement {
    pub code: Code,
    pub k: usize,
    /// Its smallest failing batch.
    pub worst: Option<Violator>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlacementCounts {
    /// The k of the code itself, and so the size of the batches that are tried.
    pub target: usize,
    /// How many placements have each k, from 0.
    pub with_k: Vec<usize>,
    pub last: Option<Placement>,
    served: usize,
}

impl PlacementCounts {
    pub fn drawn(&self) -> usize {
        self.with_k.iter().sum()
    }

    /// How many placements are at least as good as the code.
    pub fn as_good(&self) -> usize {
        self.with_k.iter().skip(self.target).sum()
    }

    pub fn best(&self) -> Option<usize> {
        self.with_k.iter().rposition(|&count| count > 0)
    }

    /// The share of the random batches that could be read, rounded down.
    pub fn percent_served(&self) -> Option<usize> {
        (100 * self.served).checked_div(BATCHES * self.drawn())
    }
}

pub struct Trials {
    draws: Draws,
    counts: PlacementCounts,
    /// Each placement has its size, and as many copies of each item.
    model: Code,
    current: Option<(Code, Solver)>,
}

impl Trials {
    /// Whether the code is small enough. A free placement also needs equally many copies of all items.
    pub fn suits(code: &Code, draws: Draws) -> bool {
        code.n().max(code.m()) <= LARGEST && (draws.even_rows || code.uniformity().is_some())
    }

    pub fn new(code: &Code, k: usize, draws: Draws) -> Option<Self> {
        let counts =
            PlacementCounts { target: k, with_k: vec![0; code.n().min(code.m()) + 1], ..PlacementCounts::default() };
        Self::suits(code, draws).then(|| Self { draws, counts, model: code.clone(), current: None })
    }
}

impl PictureJob for Trials {
    fn findings(&self) -> Rc<dyn Any> {
        Rc::new(self.counts.clone())
    }

    fn is_done(&self) -> bool {
        self.counts.drawn() == self.draws.count
    }

    /// One step of the search for the current placement's k.
    fn step(&mut self) {
        let ((n, m), seed) = ((self.model.n(), self.model.m()), (self.draws.first + self.counts.drawn()) as u64);
        let (code, mut solver) = self.current.take().unwrap_or_else(|| {
            let code = match self.model.uniformity().filter(|_| !self.draws.even_rows) {
                Some(copies) => random_placement(n, m, copies, seed).expect("a code of this size is on screen"),
                None => even_placement_like(&self.model, seed),
            };
            let solver = Solver::new(&code, &ServerSet::empty(m), Reads::ONE, Goal::Exact);
            (code, solver)
        });
        if !solver.step() {
            self.current = Some((code, solver));
            return;
        }
        // The placement has used the seed itself.
        let (status, mut rng) = (solver.status(), Rng::new(!seed));
        for _ in 0..BATCHES {
            let items = ItemSet::of(n, rng.sample(n, self.counts.target).into_iter().map(Item::from_index));
            self.counts.served += usize::from(Batch::of(&code, items).check(&code).served());
        }
        self.counts.with_k[status.k_max] += 1;
        self.counts.last = Some(Placement { code, k: status.k_max, worst: status.violator });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_counts_agree_with_brute_force() {
        let (n, m, copies) = (8, 6, 2);
        let code = |seed| random_placement(n, m, copies, seed).unwrap();
        let mut trials = Trials::new(&code(0), 4, Draws { first: 5, count: 30, even_rows: false }).unwrap();
        while !trials.is_done() {
            trials.step();
        }
        let mut with_k = vec![0; m + 1];
        for code in (5..35).map(code) {
            let batches = (0..1 << n).map(|bits| ItemSet::of(n, code.items().filter(|i| bits >> i.index() & 1 == 1)));
            let failing = batches.filter(|items| code.union(items).count() < items.count());
            with_k[failing.map(|items| items.count()).min().unwrap() - 1] += 1;
        }
        assert_eq!(trials.counts.as_good(), with_k[4..].iter().sum::<usize>());
        assert_eq!(trials.counts.with_k, with_k);
    }
}
