//! Storage against n for one k and m, with no search.

use super::{Shape, recipe::Plan};
use crate::{
    bounds::{Formula, LowerCurve, ParameterError, Parameters},
    code::MAX_SIDE,
};

/// What is published about N(n,k,m) over a range of n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coverage {
    /// A formula gives the value.
    Exact(Formula),
    /// A code of distance 4 meets bound (1) or is one above it.
    WithinOne,
    /// No formula covers the range. [`KnowledgeMap`](super::KnowledgeMap) tells where the value is known all the same.
    BoundsOnly,
}

impl Coverage {
    pub(super) fn of(parameters: Parameters) -> Self {
        match parameters.exact().map(|exact| exact.formula) {
            Some(formula) if formula != Formula::ConstantWeight => Self::Exact(formula),
            _ if parameters.constant_weight_shortfall().is_some() => Self::WithinOne,
            _ => Self::BoundsOnly,
        }
    }

    /// A few words for a legend.
    pub fn label(self) -> &'static str {
        match self {
            Self::Exact(Formula::Transversal) => "Construction I",
            Self::Exact(formula) => formula.range(),
            Self::WithinOne => "bound (1), or one above",
            Self::BoundsOnly => "no formula",
        }
    }
}

/// The values of n from `first` to `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The least n.
    pub first: usize,
    /// The greatest n.
    pub last: usize,
    /// What is known there.
    pub coverage: Coverage,
}

/// What is known about the least storage at one n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    /// The number of items.
    pub n: usize,
    /// No code has less storage than this.
    pub lower_bound: usize,
    /// The storage of the best construction or stored code. A search may do better.
    pub storage: usize,
}

impl Point {
    /// Whether the construction meets the bound.
    pub fn is_exact(self) -> bool {
        self.storage == self.lower_bound
    }
}

/// The least storage against n, for one k and m.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StorageMap {
    /// They cover every n from k to the limit, in order.
    pub spans: Vec<Span>,
    /// Ascending in n. Both ends of every span are among them.
    pub points: Vec<Point>,
}

impl StorageMap {
    /// The map from n = k up to `limit`, which is clamped to between k and the largest n of a code.
    /// Beside the ends of the spans it has at most `samples` points, evenly spaced.
    pub fn new(k: usize, m: usize, limit: usize, samples: usize) -> Result<Self, ParameterError> {
        let runs = Runs::new(k, m, limit, Coverage::of)?;
        let points = sample(&runs, samples, |_| false)?;
        let spans = runs.runs.into_iter().map(|(first, last, coverage)| Span { first, last, coverage });
        Ok(Self { spans: spans.collect(), points })
    }
}

/// The values of n from k to a limit, cut wherever their label changes.
pub(super) struct Runs<Label> {
    start: Parameters,
    limit: usize,
    /// The first n, the last n and the label of each run.
    pub runs: Vec<(usize, usize, Label)>,
}

impl<Label: PartialEq> Runs<Label> {
    pub fn new(k: usize, m: usize, limit: usize, label: fn(Parameters) -> Label) -> Result<Self, ParameterError> {
        let start = Parameters::new(k.max(1) as u64, k, m)?;
        let limit = limit.clamp(k, MAX_SIDE);
        let mut runs = Vec::new();
        for n in k..=limit {
            let label = label(start.with_n(n as u64)?);
            match runs.last_mut() {
                Some((_, last, before)) if *before == label => *last = n,
                _ => runs.push((n, n, label)),
            }
        }
        Ok(Self { start, limit, runs })
    }
}

/// The ends of each run, at most `samples` evenly spaced points, and all of each run that is wanted `in_full`.
pub(super) fn sample<Label>(
    Runs { start, limit, runs }: &Runs<Label>,
    samples: usize,
    in_full: fn(&Label) -> bool,
) -> Result<Vec<Point>, ParameterError> {
    let (k, m) = (start.k(), start.m());
    let stride = (limit - k + 1).div_ceil(samples.max(1));
    let (mut curve, mut points) = (LowerCurve::default(), Vec::new());
    for &(first, last, ref label) in runs {
        for n in (first..=last).filter(|&n| n == first || n == last || (n - k).is_multiple_of(stride) || in_full(label))
        {
            let parameters = start.with_n(n as u64)?;
            let lower_bound = curve.best_bound(parameters).value as usize;
            let constructed = || Plan::best(Shape { n, k, m }, lower_bound).storage();
            let storage = parameters.computed().map_or_else(constructed, |computed| computed.storage as usize);
            points.push(Point { n, lower_bound, storage });
        }
    }
    Ok(points)
}
