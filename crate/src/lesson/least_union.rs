//! The worst case for each batch size r: the fewest servers that any r items reach.
//!
//! It tries every subset of the shorter side of the matrix. For the items that is the definition.
//! For the servers, r items fit on s servers exactly when some m − s servers together hold at most
//! n − r items. Either way the task is the least union of d vectors, for each d.
//!
//! For a code that is too large, [`hardest`](super::hardest) gives good batches without the proof.
//!
//! ```
//! use batch_codes::lesson::least_union::LeastUnionSearch;
//! use batch_codes::{Construction, Family, Job, PrimePower};
//!
//! let plane = Construction::new(Family::Affine, PrimePower::new(3)?, None)?.build();
//! let mut search = LeastUnionSearch::new(&plane)?;
//! search.finish();
//! assert_eq!(search.result().map(|least| &least.sizes[..3]), Some(&[3, 5, 6][..]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::{Code, Item, ItemSet, Job, Server, ServerSet};

/// The most subsets, times one more than the 64-bit words in a vector: a second or two.
const MOST_WORK: u64 = 1 << 28;
const STEP_WORK: usize = 200_000;

/// A code with too many items and too many servers for the exact search.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("The exact worst case needs at most {limit} servers or at most {limit} items; this code has {m} and {n}.")]
pub struct TooLarge {
    /// The number of items.
    pub n: usize,
    /// The number of servers.
    pub m: usize,
    /// The most that the shorter side may be, given the longer one.
    pub limit: usize,
}

/// The least union for every batch size, with batches that attain it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LeastUnions {
    /// Entry r − 1 is the fewest servers that any r items reach, for r from 1 to n.
    pub sizes: Vec<usize>,
    /// Sets of items, by ascending union. Any r from the first with r or more are a worst case.
    pools: Vec<ItemSet>,
}

impl LeastUnions {
    /// r items that reach the fewest servers, or `None` if r is more than n.
    pub fn witness(&self, r: usize) -> Option<ItemSet> {
        let pool = self.pools.iter().find(|pool| pool.count() >= r)?;
        Some(ItemSet::of(pool.capacity(), pool.iter().take(r)))
    }

    pub(super) fn pools(&self) -> &[ItemSet] {
        &self.pools
    }
}

/// Finds [`LeastUnions`] by trying every subset of the shorter side of the matrix.
#[derive(Clone, Debug)]
pub struct LeastUnionSearch {
    code: Code,
    /// The number of vectors: rows if there are fewer servers than items, else columns.
    side: usize,
    words: usize,
    vectors: Vec<u64>,
    /// The union of the latest subset of each size.
    unions: Vec<u64>,
    /// For each size, the least union so far and its subset.
    best: Vec<(u32, u32)>,
    next: u32,
    result: Option<LeastUnions>,
}

impl LeastUnionSearch {
    /// Refuses at once a code that would take more than a second or two.
    pub fn new(code: &Code) -> Result<Self, TooLarge> {
        let (n, m) = (code.n(), code.m());
        let (side, words) = (n.min(m), n.max(m).div_ceil(64));
        let limit = (MOST_WORK / (words as u64 + 1)).ilog2() as usize;
        if side > limit {
            return Err(TooLarge { n, m, limit });
        }
        let mut vectors = vec![0; side * words];
        for item in code.items() {
            for server in code.column(item).iter() {
                let (vector, bit) = if m < n { (server.index(), item.index()) } else { (item.index(), server.index()) };
                vectors[vector * words + bit / 64] |= 1 << (bit % 64);
            }
        }
        let (unions, best) = (vec![0; (side + 1) * words], vec![(u32::MAX, 0); side + 1]);
        Ok(Self { code: code.clone(), side, words, vectors, unions, best, next: 1, result: None })
    }

    /// The answer, once the job is finished.
    pub fn result(&self) -> Option<&LeastUnions> {
        self.result.as_ref()
    }

    /// How much of the search is done, in percent.
    pub fn percent(&self) -> usize {
        ((u64::from(self.next) * 100) >> self.side) as usize
    }

    /// Counting upward, a subset without its lowest member is the latest subset of that size.
    fn visit(&mut self, subset: u32) {
        let (size, words) = (subset.count_ones() as usize, self.words);
        let vector = &self.vectors[subset.trailing_zeros() as usize * words..][..words];
        let (parent, union) = self.unions[(size - 1) * words..].split_at_mut(words);
        let mut count = 0;
        for ((union, parent), vector) in union.iter_mut().zip(parent).zip(vector) {
            *union = *parent | vector;
            count += union.count_ones();
        }
        if count < self.best[size].0 {
            self.best[size] = (count, subset);
        }
    }

    fn conclude(&self) -> LeastUnions {
        let (n, m) = (self.code.n(), self.code.m());
        let mut least = LeastUnions { sizes: Vec::new(), pools: Vec::new() };
        for rank in 0..=self.side {
            let (count, subset) = self.best[if m < n { m - rank } else { rank }];
            let members = (0..self.side).filter(|member| subset >> member & 1 == 1);
            let (pool, size) = if m < n {
                (self.code.avoiding(&ServerSet::of(m, members.map(Server::from_index))), rank)
            } else {
                (ItemSet::of(n, members.map(Item::from_index)), count as usize)
            };
            least.sizes.resize(pool.count().max(least.sizes.len()), size);
            least.pools.push(pool);
        }
        least
    }
}

impl Job for LeastUnionSearch {
    fn step(&mut self) -> bool {
        let end = (1 << self.side).min(self.next + (STEP_WORK / (self.words + 1)) as u32);
        if self.next < end {
            (self.next..end).for_each(|subset| self.visit(subset));
            self.next = end;
            return false;
        }
        if self.result.is_none() {
            self.result = Some(self.conclude());
        }
        true
    }
}
