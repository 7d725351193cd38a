//! The storage map with the source of every value: formulas, published values, and the table for m ≤ 8.

use super::{
    Coverage, Point,
    map::{Runs, sample},
};
use crate::bounds::{Formula, MAX_COMPUTED_SERVERS, ParameterError, Parameters, Tightness};

/// What is known about N(n,k,m), and from where.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Knowledge {
    /// A formula gives the value.
    Formula(Formula),
    /// [`Parameters::published`] gives the value.
    Published,
    /// [`Parameters::computed`] gives the value, or leaves it open.
    Computed(Tightness),
    /// A code of distance 4 meets bound (1) or is one above it.
    WithinOne,
    /// There are only bounds and constructions, which may still meet.
    BoundsOnly,
}

impl Knowledge {
    fn of(parameters: Parameters) -> Self {
        let computed = || parameters.computed().and_then(|_| parameters.tightness()).map(Self::Computed);
        match Coverage::of(parameters) {
            Coverage::Exact(formula) => Self::Formula(formula),
            _ if parameters.published().is_some() => Self::Published,
            // The table has the half of the range that this formula leaves.
            Coverage::WithinOne if parameters.m() <= MAX_COMPUTED_SERVERS => {
                computed().unwrap_or(Self::Formula(Formula::ConstantWeight))
            }
            Coverage::WithinOne => Self::WithinOne,
            Coverage::BoundsOnly => computed().unwrap_or(Self::BoundsOnly),
        }
    }

    /// Whether the value is known.
    pub fn is_exact(self) -> bool {
        !matches!(self, Self::Computed(Tightness::Open { .. }) | Self::WithinOne | Self::BoundsOnly)
    }

    /// A few words for a legend.
    pub fn label(self) -> String {
        match self {
            Self::Formula(formula) => Coverage::Exact(formula).label().to_owned(),
            Self::Published => "n = m+3, published".to_owned(),
            Self::Computed(Tightness::Tight) => "bound (1) is tight, computed here".to_owned(),
            Self::Computed(Tightness::Above(excess)) => format!("{excess} above bound (1), computed here"),
            Self::Computed(Tightness::Open { least, most }) => format!("open: {least} to {most} above bound (1)"),
            Self::WithinOne => Coverage::WithinOne.label().to_owned(),
            Self::BoundsOnly => "only bounds known".to_owned(),
        }
    }
}

/// The values of n from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KnownSpan {
    /// The least n.
    pub first: usize,
    /// The greatest n.
    pub last: usize,
    /// What is known there.
    pub knowledge: Knowledge,
}

/// A [`StorageMap`](super::StorageMap) whose spans also tell published and computed values from unknown ones.
/// [`Parameters::tightness`] compares any of its points with bound (1).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KnowledgeMap {
    /// They cover every n from k to the limit, in order.
    pub spans: Vec<KnownSpan>,
    /// Ascending in n. Both ends of every span are among them, and so is every n of [`Parameters::computed`].
    pub points: Vec<Point>,
}

impl KnowledgeMap {
    /// Takes the arguments of [`StorageMap::new`](super::StorageMap::new).
    pub fn new(k: usize, m: usize, limit: usize, samples: usize) -> Result<Self, ParameterError> {
        let runs = Runs::new(k, m, limit, Knowledge::of)?;
        let points = sample(&runs, samples, |knowledge| matches!(knowledge, Knowledge::Computed(_)))?;
        let spans = runs.runs.into_iter().map(|(first, last, knowledge)| KnownSpan { first, last, knowledge });
        Ok(Self { spans: spans.collect(), points })
    }
}
