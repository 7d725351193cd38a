//! n, k and m for which a code exists.

use crate::code::MAX_SIDE;

/// The most items for which bounds are computed. Every storage then stays below 2⁵³, so JSON holds it exactly.
pub const MAX_ITEMS: u64 = 1_000_000_000_000;

/// Why n, k and m are refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ParameterError {
    /// n = 0.
    #[error("n must be at least 1: a code needs an item to store.")]
    NoItems,
    /// k = 0.
    #[error("k must be at least 1: a batch needs an item to read.")]
    NoBatch,
    /// m = 0.
    #[error("m must be at least 1: a code needs a server.")]
    NoServers,
    /// k > m.
    #[error("k = {k} is more than m = {m}: each item of a batch needs a server of its own.")]
    BatchOverServers {
        /// The batch size.
        k: usize,
        /// The number of servers.
        m: usize,
    },
    /// k > n.
    #[error("k = {k} is more than n = {n}: a batch consists of different items.")]
    BatchOverItems {
        /// The batch size.
        k: usize,
        /// The number of items.
        n: u64,
    },
    /// n is above the limit for bounds, or for building a code.
    #[error("n = {n} items are too many: the limit is {limit}.")]
    TooManyItems {
        /// The number of items.
        n: u64,
        /// The most that it may be.
        limit: u64,
    },
    /// m is above [`MAX_SIDE`].
    #[error("m = {m} servers are too many: the limit is {MAX_SIDE}.")]
    TooManyServers {
        /// The number of servers.
        m: usize,
    },
}

/// n items on m servers, any k of which must be readable at once: 1 ≤ k ≤ n and k ≤ m.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parameters {
    n: u64,
    k: usize,
    m: usize,
}

impl Parameters {
    /// Checks that a code exists, and that n and m are within the limits.
    pub fn new(n: u64, k: usize, m: usize) -> Result<Self, ParameterError> {
        Err(match () {
            _ if n == 0 => ParameterError::NoItems,
            _ if k == 0 => ParameterError::NoBatch,
            _ if m == 0 => ParameterError::NoServers,
            _ if k > m => ParameterError::BatchOverServers { k, m },
            _ if k as u64 > n => ParameterError::BatchOverItems { k, n },
            _ if n > MAX_ITEMS => ParameterError::TooManyItems { n, limit: MAX_ITEMS },
            _ if m > MAX_SIDE => ParameterError::TooManyServers { m },
            _ => return Ok(Self { n, k, m }),
        })
    }

    /// The number of items.
    pub fn n(self) -> u64 {
        self.n
    }

    /// The batch size.
    pub fn k(self) -> usize {
        self.k
    }

    /// The number of servers.
    pub fn m(self) -> usize {
        self.m
    }

    /// The same k and m with another n.
    pub fn with_n(self, n: u64) -> Result<Self, ParameterError> {
        Self::new(n, self.k, self.m)
    }

    /// kn, the storage when every item has k copies. No code needs more.
    pub fn full_replication(self) -> u64 {
        self.k as u64 * self.n
    }

    /// n, k and m in one type, for arithmetic.
    pub(super) fn wide(self) -> (u64, u64, u64) {
        (self.n, self.k as u64, self.m as u64)
    }
}
