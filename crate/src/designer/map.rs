//! Storage against n for one k and m, from formulas and constructions alone.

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
    /// No formula covers the range. [`Parameters::published`] may still have the value for its first n.
    BoundsOnly,
}

impl Coverage {
    fn of(parameters: Parameters) -> Self {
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
            Self::BoundsOnly => "only bounds known",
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
    /// The storage of the best construction. A search may do better.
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
        let start = Parameters::new(k.max(1) as u64, k, m)?;
        let limit = limit.clamp(k, MAX_SIDE);
        let mut spans: Vec<Span> = Vec::new();
        for n in k..=limit {
            let coverage = Coverage::of(start.with_n(n as u64)?);
            match spans.last_mut() {
                Some(span) if span.coverage == coverage => span.last = n,
                _ => spans.push(Span { first: n, last: n, coverage }),
            }
        }
        let stride = (limit - k + 1).div_ceil(samples.max(1));
        let (mut curve, mut points) = (LowerCurve::default(), Vec::new());
        for span in &spans {
            for n in span.first..=span.last {
                if n == span.first || n == span.last || (n - k).is_multiple_of(stride) {
                    let parameters = start.with_n(n as u64)?;
                    let published = parameters.published().map(|published| published.value);
                    let lower_bound = published.unwrap_or_else(|| curve.lower_bound(parameters).value) as usize;
                    points.push(Point {
                        n,
                        lower_bound,
                        storage: Plan::best(Shape { n, k, m }, lower_bound).storage(),
                    });
                }
            }
        }
        Ok(Self { spans, points })
    }
}
