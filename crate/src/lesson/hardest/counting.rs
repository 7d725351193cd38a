//! Lower bounds on the union of any r sets, from their sizes and overlaps alone.
//!
//! Let r sets have S members in all, counted with repeats, and let any two share at most λ. A member that lies in d
//! of the sets has (d−t)(d−t−1) ≥ 0 for every whole t. Summed over a union of size u, that is
//! u·t(t+1) ≥ 2tS − λr(r−1). At t = 1 this is inclusion and exclusion.

use super::matrix::{Incidence, scan_work};
use crate::code::Index;

/// Beyond this work, overlaps are not measured, and the bound rests on sizes alone.
const MOST_WORK: u64 = 100_000_000;

/// Finds λ one set at a time, and then gives the bounds.
#[derive(Clone, Debug, Default)]
pub(super) struct Counting {
    next: usize,
    overlap: usize,
}

impl Counting {
    pub fn new<A: Index, B: Index>(incidence: Incidence<A, B>) -> Self {
        let scan = incidence.holders.first().map_or(0, scan_work);
        let work: u64 = incidence.degrees.iter().map(|&degree| degree as u64 * (degree + scan) as u64).sum();
        if work <= MOST_WORK {
            return Self::default();
        }
        Self { next: incidence.sets.len(), overlap: incidence.holders.len() }
    }

    /// Compares one set with all later ones. Returns the work done, or `None` once λ is known.
    pub fn advance<A: Index, B: Index>(&mut self, incidence: Incidence<A, B>) -> Option<usize> {
        let set = incidence.sets.get(self.next)?;
        self.next += 1;
        let mut shared = vec![0u16; incidence.sets.len()];
        let mut work = shared.len() / 8 + scan_work(set);
        for member in set.iter() {
            let holders = &incidence.holders[member.index()];
            holders.iter().for_each(|other| shared[other.index()] += 1);
            work += scan_work(holders) + 2 * incidence.degrees[member.index()];
        }
        self.overlap = self.overlap.max(shared[self.next..].iter().copied().max().map_or(0, usize::from));
        Some(work)
    }

    /// Entry r is at most the size of the union of any r sets, for r from 0. The entries never fall.
    pub fn bounds<A: Index, B: Index>(&self, incidence: Incidence<A, B>) -> Vec<usize> {
        let mut sizes = incidence.sizes.to_vec();
        sizes.sort_unstable();
        let most_degree = incidence.degrees.iter().copied().max().unwrap_or(0).max(1) as u64;
        let (mut bounds, mut total, mut bound) = (vec![0], 0, 0);
        for (r, size) in (1u64..).zip(sizes) {
            total += size as u64;
            let shared = self.overlap as u64 * r * (r - 1);
            let t = shared / total.max(1) + 1;
            let by_overlap = (2 * t * total).saturating_sub(shared).div_ceil(t * (t + 1));
            bound = bound.max(size).max(by_overlap as usize).max(total.div_ceil(most_degree) as usize);
            bounds.push(bound);
        }
        bounds
    }
}
