//! The band: a code with k = m and the least storage, for any n ≥ m, with no geometry in it.
//!
//! The items stand in a circle. Server i holds the n−m+1 items from ⌊i·n/m⌋ on, counting both from 0. Any t servers
//! start at different items, so together they hold at least n−m+t, and at most m−t items are left for the other m−t
//! servers. That is Hall's condition. Building takes n·m/64 word operations.
//!
//! ```
//! use batch_codes::builtin::Band;
//!
//! // The numbers of an affine plane of order 6, which does not exist.
//! let code = Band::new(42, 36)?.build();
//! assert_eq!((code.storage(), code.uniformity()), (252, Some(6)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::{Code, Server, ServerSet, code::CodeError};

/// Why there is no such [`Band`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BandError {
    /// No code has so many, or so few, items or servers.
    #[error(transparent)]
    Size(#[from] CodeError),
    /// n < m.
    #[error("The band needs at least as many items as servers; n = {n} is less than m = {m}.")]
    TooFewItems {
        /// The number of items.
        n: usize,
        /// The number of servers.
        m: usize,
    },
}

/// A band, with a size that it accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Band {
    n: usize,
    m: usize,
}

impl Band {
    /// The band with the numbers of the affine plane of order 3.
    pub const EXAMPLE: Self = Self { n: 12, m: 9 };

    /// Checks that n ≥ m, and that both fit in a code.
    pub fn new(n: usize, m: usize) -> Result<Self, BandError> {
        Code::check_size(n, m)?;
        if n < m { Err(BandError::TooFewItems { n, m }) } else { Ok(Self { n, m }) }
    }

    /// The number of items.
    pub fn n(self) -> usize {
        self.n
    }

    /// The number of servers, which is also its k.
    pub fn m(self) -> usize {
        self.m
    }

    /// The matrix. It has no classes and no groups.
    pub fn build(self) -> Code {
        let Self { n, m } = self;
        let mut starting_at = vec![None; n];
        (0..m).for_each(|server| starting_at[server * n / m] = Some(Server::from_index(server)));
        // An item is on the servers that start at it, or at one of the n−m items before it.
        let mut column = ServerSet::of(m, starting_at[m..].iter().flatten().copied());
        let mut columns = Vec::with_capacity(n);
        for item in 0..n {
            starting_at[item].into_iter().for_each(|server| column.insert(server));
            columns.push(column.clone());
            starting_at[(item + m) % n].into_iter().for_each(|server| column.remove(server));
        }
        Code::from_columns(m, columns).expect("the size was checked")
    }
}
