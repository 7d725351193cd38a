//! The answers of `check`, `verify`, `bounds` and `design`.

use super::numbers;
use crate::{Batch, Outcome, Verdict, Violator};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct CheckReport {
    /// The selected items.
    pub items: Vec<usize>,
    pub union_size: usize,
    pub served: bool,
    /// `served`, `union-too-small` or `hidden-shortage`.
    pub outcome: &'static str,
    /// A read for as many of the items as possible.
    pub assignment: Vec<ReadJson>,
    pub violator: Option<ViolatorJson>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct ReadJson {
    pub item: usize,
    pub server: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ViolatorJson {
    pub items: Vec<usize>,
    pub servers: Vec<usize>,
}

impl From<&Violator> for ViolatorJson {
    fn from(violator: &Violator) -> Self {
        Self { items: numbers(&violator.items), servers: numbers(&violator.servers) }
    }
}

impl CheckReport {
    pub fn new(batch: &Batch, verdict: &Verdict) -> Self {
        let reads = verdict.reads().map(|(item, server)| ReadJson { item: item.number(), server: server.number() });
        Self {
            items: numbers(&batch.items),
            union_size: verdict.union.count(),
            served: verdict.served(),
            outcome: match verdict.outcome {
                Outcome::Served => "served",
                Outcome::UnionTooSmall => "union-too-small",
                Outcome::HiddenShortage => "hidden-shortage",
            },
            assignment: reads.collect(),
            violator: verdict.violator.as_ref().map(ViolatorJson::from),
        }
    }
}
