//! Bound (1) of the paper, due to Bhattacharya, Ruj and Roy.

use super::{Capacity, Parameters, binomial};

/// Why one of the two bounds says nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OutOfRange {
    /// Bound (1) was asked for with k = 1.
    #[error("Bound (1) needs k of at least 2. With k = 1, one copy of each item is enough.")]
    SingleRead,
    /// Bound (1) was asked for with more items than can have fewer than k copies.
    #[error("Bound (1) needs n ≤ (k−1)·C(m,k−1) = {limit}; n = {n} is more.")]
    TooManyItems {
        /// The number of items.
        n: u64,
        /// (k−1)·C(m,k−1).
        limit: u64,
    },
    /// Bound (2) was asked for with c = 0.
    #[error("Bound (2) needs c of at least 1: an item with no copy cannot be read.")]
    NoCopies,
    /// Bound (2) was asked for with c ≥ k, where there is no limit.
    #[error("Bound (2) needs c ≤ k−1. With c = {c} and k = {k}, any number of items fits.")]
    EnoughCopies {
        /// The copies of each item.
        c: usize,
        /// The batch size.
        k: usize,
    },
    /// Bound (2) was asked for with c > m.
    #[error("c = {c} is more than m = {m}: each copy of an item needs a server of its own.")]
    CopiesOverServers {
        /// The copies of each item.
        c: usize,
        /// The number of servers.
        m: usize,
    },
}

/// Bound (1): N ≥ n·s − ⌊(k−s)(U−n)/(m−k+1)⌋.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StorageBound {
    /// The least s with n ≤ U(m,k,s).
    pub s: usize,
    /// U(m,k,s).
    pub capacity: Capacity,
    /// ⌊(k−s)(U−n)/(m−k+1)⌋.
    pub floored: u64,
    /// No code has less storage than this.
    pub value: u64,
}

impl Parameters {
    /// Bound (1).
    pub fn storage_bound(self) -> Result<StorageBound, OutOfRange> {
        let piece = Piece::around(self)?;
        let (floored, value) = piece.at(self).unwrap_or_default();
        Ok(StorageBound { s: piece.s, capacity: Capacity::new(self.m(), self.k(), piece.s), floored, value })
    }

    /// (k−1)·C(m,k−1), the most items with fewer than k copies, or `u64::MAX` if that is far past any n.
    pub(crate) fn saturation(self) -> u64 {
        binomial(self.m(), self.k() - 1).map_or(u64::MAX, |sets| sets * (self.k() as u64 - 1))
    }
}

/// Bound (1) over the values of n that share one s.
#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    s: usize,
    /// ⌊U(m,k,s−1)⌋ and ⌊U(m,k,s)⌋.
    after: u64,
    last: u64,
    /// ⌊(k−s)·U(m,k,s)⌋, which is at most n·m.
    scaled: u64,
}

impl Piece {
    pub(super) fn around(parameters: Parameters) -> Result<Self, OutOfRange> {
        let (n, k, m) = (parameters.n(), parameters.k(), parameters.m());
        let limit = parameters.saturation();
        if k == 1 {
            return Err(OutOfRange::SingleRead);
        } else if n > limit {
            return Err(OutOfRange::TooManyItems { n, limit });
        }
        // Floating point only says where to start: the comparisons that settle s are exact.
        let (mut s, mut estimate) = (1, m as f64);
        while s < k - 1 && estimate < n as f64 {
            estimate *= (m - s) as f64 / (k - 1 - s) as f64;
            s += 1;
        }
        let floor = |s, factor| match s {
            0 => 0,
            _ => Capacity::new(m, k, s).floor_times(factor).to_u64().unwrap_or(u64::MAX),
        };
        loop {
            let (after, scaled) = (floor(s - 1, 1), floor(s, k - s));
            let last = scaled / (k - s) as u64;
            match n {
                _ if n <= after => s -= 1,
                _ if n > last => s += 1,
                _ => return Ok(Self { s, after, last, scaled }),
            }
        }
    }

    /// The floored term and the bound, if n belongs to this piece.
    pub(super) fn at(self, parameters: Parameters) -> Option<(u64, u64)> {
        let ((n, k, m), s) = (parameters.wide(), self.s as u64);
        (self.after < n && n <= self.last).then(|| {
            let floored = (self.scaled - (k - s) * n) / (m - k + 1);
            (floored, n * s - floored)
        })
    }
}
