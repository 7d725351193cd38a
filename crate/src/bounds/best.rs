//! The best lower bound on N(n,k,m) that this crate knows, whatever its source.

use super::{Argument, LowerBound, LowerCurve, Parameters, Published};
use std::fmt;

/// A lower bound on N(n,k,m), and why it holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BestBound {
    /// No code has less storage than this.
    pub value: u64,
    /// The first source, in the order of [`BoundSource`], that gives this value.
    pub source: BoundSource,
}

/// Where a [`BestBound`] comes from. It displays as a noun phrase, as in “it meets …”.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BoundSource {
    /// [`Parameters::lower_bound`].
    Argument(Argument),
    /// [`Parameters::published`].
    Published(Published),
    /// [`Parameters::row_count`].
    Rows,
    /// With Construction I's n, k and m at q = 6, only a TD(5,6) could meet bound (1), and there is none.
    NoTransversalDesign,
    /// [`Parameters::computed`].
    Computed,
}

impl fmt::Display for BoundSource {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Argument(argument) => f.write_str(&argument.phrase()),
            Self::Published(published) => published.fmt(f),
            Self::Rows => f.write_str("the count of what the rows must hold"),
            Self::NoTransversalDesign => f.write_str("bound (1) plus one, as only a TD(5,6) could meet it"),
            Self::Computed => f.write_str("the bound of a finished search, computed here"),
        }
    }
}

impl Parameters {
    /// The best lower bound on the storage that this crate knows.
    pub fn best_bound(self) -> BestBound {
        LowerCurve::default().best_bound(self)
    }

    /// The value of [`Self::best_bound`].
    pub fn best_lower_bound(self) -> u64 {
        self.best_bound().value
    }
}

impl LowerCurve {
    /// The same as [`Parameters::best_bound`].
    pub fn best_bound(&mut self, parameters: Parameters) -> BestBound {
        let LowerBound { value, argument } = self.lower_bound(parameters);
        let others = [
            parameters.published().map(|published| (published.value, BoundSource::Published(published))),
            parameters.row_count().map(|count| (count.storage, BoundSource::Rows)),
            // Tarry showed that no two Latin squares of side 6 are orthogonal, and this design would be three.
            (parameters.wide() == (41, 29, 30)).then_some((value + 1, BoundSource::NoTransversalDesign)),
            parameters.computed().map(|computed| (computed.lower_bound, BoundSource::Computed)),
        ];
        let mut best = BestBound { value, source: BoundSource::Argument(argument) };
        for (value, source) in others.into_iter().flatten() {
            if value > best.value {
                best = BestBound { value, source };
            }
        }
        best
    }
}
