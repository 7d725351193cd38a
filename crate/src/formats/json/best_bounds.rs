//! The whole answer of `bounds`.

use super::BoundsReport;
use crate::bounds::{OutOfRange, Parameters};
use serde::Serialize;

/// The keys of [`BoundsReport`], and what goes beyond the paper.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct BestBoundsReport {
    /// The lower bound, the known value and the paper's two bounds.
    #[serde(flatten)]
    pub bounds: BoundsReport,
    /// The bound on the storage from counting rows, for k = m and k = m−1.
    pub row_bound: Option<u64>,
    /// The storage of the table's code, where m ≤ 8 and no formula applies. It is least if it equals `lower_bound`.
    pub computed_storage: Option<u64>,
    /// The best proven bound on the items, present if c is given. It is null if c ≥ k, and from 2⁵³ on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub most_items: Option<Option<u64>>,
}

impl BestBoundsReport {
    /// Fails if no item can have c copies.
    pub fn new(parameters: Parameters, c: Option<usize>) -> Result<Self, OutOfRange> {
        Ok(Self {
            bounds: BoundsReport::new(parameters, c)?,
            row_bound: parameters.row_count().map(|count| count.storage),
            computed_storage: parameters.computed().map(|computed| computed.storage),
            most_items: c.map(|c| parameters.most_items(c).ok()?.value.to_u64().filter(|&value| value < 1 << 53)),
        })
    }
}
