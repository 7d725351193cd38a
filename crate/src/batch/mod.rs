//! Can these items be read at once? A maximum matching of items to servers decides, and yields
//! the evidence either way.
//!
//! Each new item is placed by one breadth-first search for a chain of moves that ends at a free server. A search
//! that fails has met a minimal [`Violator`]. One search costs at most n·m/64 word operations.
//!
//! ```
//! use batch_codes::{Batch, Code, Matching, ranges};
//!
//! let code = Code::from_numbers(2, &[vec![1, 2], vec![1], vec![2]])?;
//! let mut matching = Matching::new(&code);
//! matching.update(&code, &Batch::of(&code, ranges::parse("1", 3)?));
//!
//! // Item 2 needs server 1, so item 1 moves to server 2.
//! let (verdict, trace) = matching.update_traced(&code, &Batch::of(&code, ranges::parse("1,2", 3)?));
//! let moves = trace.chains[0].moves.iter().map(|step| (step.item.number(), step.to.number()));
//! assert!(verdict.served() && moves.eq([(2, 1), (1, 2)]));
//!
//! let verdict = matching.update(&code, &Batch::of(&code, ranges::parse("1-3", 3)?));
//! assert_eq!(verdict.violator.map(|short| (short.items.count(), short.servers.count())), Some((3, 2)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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

/// A value that is not a number of [`Reads`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Reads per server must be a whole number from 1 to {MAX_SIDE}; “{0}” is not.")]
pub struct ReadsError(String);

impl Reads {
    /// One read from each server, as in the paper.
    pub const ONE: Self = Self(1);

    /// Fails for 0, and above [`MAX_SIDE`].
    pub fn new(t: usize) -> Result<Self, ReadsError> {
        if (1..=MAX_SIDE).contains(&t) { Ok(Self(t)) } else { Err(ReadsError(t.to_string())) }
    }

    /// t, as a number.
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
    /// The items to read.
    pub items: ItemSet,
    /// Servers that are switched off.
    pub down: ServerSet,
    /// How many items one server can deliver.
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
