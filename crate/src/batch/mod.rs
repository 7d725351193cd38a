//! Can these items be read at once? A maximum matching of items to servers decides, and yields
//! the evidence either way.

mod first_free;
mod matching;
mod trace;
mod verdict;

pub use first_free::FirstFree;
pub use matching::Matching;
pub use trace::{Chain, DeadEnd, Move, Trace, Try};
pub use verdict::{Outcome, Verdict, Violator};

use crate::{
    Code, ItemSet, ServerSet,
    code::{MAX_SIDE, excerpt},
};

/// t, the number of items that one server can deliver at once: from 1 to [`MAX_SIDE`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reads(usize);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Reads per server must be a whole number from 1 to {MAX_SIDE}; “{0}” is not.")]
pub struct ReadsError(String);

impl Reads {
    pub const ONE: Self = Self(1);

    pub fn new(t: usize) -> Result<Self, ReadsError> {
        if (1..=MAX_SIDE).contains(&t) { Ok(Self(t)) } else { Err(ReadsError(t.to_string())) }
    }

    pub fn get(self) -> usize {
        self.0
    }
}

impl std::str::FromStr for Reads {
    type Err = ReadsError;

    fn from_str(text: &str) -> Result<Self, ReadsError> {
        text.trim().parse().map_err(|_| ReadsError(excerpt(text))).and_then(Self::new)
    }
}

/// A request to one code. The sets' capacities are normally that code's n and m. An item that the code does not have
/// is stored nowhere, so it cannot be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Batch {
    pub items: ItemSet,
    /// Servers that are switched off.
    pub down: ServerSet,
    pub reads: Reads,
}

impl Batch {
    /// No item, every server on, one read each.
    pub fn new(code: &Code) -> Self {
        Self::of(code, ItemSet::empty(code.n()))
    }

    /// These items, every server on, one read each.
    pub fn of(code: &Code, items: ItemSet) -> Self {
        Self { items, down: ServerSet::empty(code.m()), reads: Reads::ONE }
    }

    /// Checks from scratch. [`Matching`] follows a batch as it changes.
    pub fn check(&self, code: &Code) -> Verdict {
        Matching::new(code).update(code, self)
    }
}
