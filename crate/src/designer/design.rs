//! What the designer hands over.

use crate::{
    Code,
    bounds::{Argument, Formula},
};
use std::fmt;

/// A code for given n, k and m, and what is proven about its storage.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Design {
    /// It has the n and m asked for, and serves batches of k or more.
    pub code: Code,
    /// Its number of copies.
    pub storage: usize,
    /// No code has less storage than this.
    pub lower_bound: usize,
    /// How it was built, as a short phrase such as “local search”.
    pub method: String,
    /// Why the storage is least. `None` means unproven, not that a better code exists.
    /// [`Designer::why_optimal`](super::Designer::why_optimal) knows further reasons.
    pub proof: Option<Proof>,
}

/// Why no code has less storage. It displays as a clause, such as “it meets bound (1)”.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    /// The code meets a lower bound. The argument is never [`Argument::Formula`].
    Bound(Argument),
    /// The code meets a known exact value.
    Formula(Formula),
    /// An exhaustive search ruled out every smaller storage.
    Search,
}

impl From<Argument> for Proof {
    fn from(argument: Argument) -> Self {
        match argument {
            Argument::Formula(formula) => Self::Formula(formula),
            _ => Self::Bound(argument),
        }
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Bound(argument) => write!(f, "it meets {}", argument.phrase()),
            Self::Formula(formula) => write!(f, "it meets {}", Argument::Formula(formula).phrase()),
            Self::Search => f.write_str("a finished search, computed here, found no code with less storage"),
        }
    }
}
