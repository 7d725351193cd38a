//! The answers of `check`, `verify`, `bounds` and `design`.

use super::{ClassJson, CodeJson, GroupJson, numbers};
use crate::{
    Batch, Code, Outcome, Reads, Verdict, Violator,
    bounds::{OutOfRange, Parameters},
    designer::Design,
    solver::Status,
};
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

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct VerifyReport {
    pub n: usize,
    pub m: usize,
    pub storage: usize,
    pub reads: usize,
    /// `None` while `k_min` and `k_max` differ.
    pub k: Option<usize>,
    pub k_min: usize,
    pub k_max: usize,
    /// Whether k is at least the claimed one. `None` if there is no claim, or it is undecided.
    pub claim_holds: Option<bool>,
    /// The smallest failing batch found, of `k_max` + 1 items.
    pub violator: Option<ViolatorJson>,
}

impl VerifyReport {
    pub fn new(code: &Code, reads: Reads, claim: Option<usize>, status: &Status) -> Self {
        let &Status { k_min, k_max, .. } = status;
        Self {
            n: code.n(),
            m: code.m(),
            storage: code.storage(),
            reads: reads.get(),
            k: status.k(),
            k_min,
            k_max,
            claim_holds: claim.filter(|&k| k <= k_min || k > k_max).map(|k| k <= k_min),
            violator: status.violator.as_ref().map(ViolatorJson::from),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct BoundsReport {
    pub n: u64,
    pub k: usize,
    pub m: usize,
    /// The best known lower bound on the storage.
    pub lower_bound: u64,
    /// N(n,k,m), where a formula gives it.
    pub exact: Option<u64>,
    /// Bound (1) and its s, inside their range.
    pub counting_bound: Option<u64>,
    pub s: Option<usize>,
    /// Bound (2), present if c is given. It is null if c ≥ k, and from 2⁵³ on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uniform_bound: Option<Option<u64>>,
    /// Bound (2) in decimal digits, however large it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uniform_bound_digits: Option<String>,
}

impl BoundsReport {
    /// Fails if no item can have c copies.
    pub fn new(parameters: Parameters, c: Option<usize>) -> Result<Self, OutOfRange> {
        let uniform = match c.map(|c| parameters.uniform_bound(c)) {
            None | Some(Err(OutOfRange::EnoughCopies { .. })) => None,
            Some(bound) => Some(bound?.value),
        };
        let counting = parameters.storage_bound().ok();
        Ok(Self {
            n: parameters.n(),
            k: parameters.k(),
            m: parameters.m(),
            lower_bound: parameters.lower_bound().value,
            exact: parameters.exact().map(|exact| exact.value),
            counting_bound: counting.as_ref().map(|bound| bound.value),
            s: counting.map(|bound| bound.s),
            uniform_bound: c.map(|_| uniform.as_ref()?.to_u64().filter(|&value| value < 1 << 53)),
            uniform_bound_digits: uniform.map(|value| value.to_string()),
        })
    }
}

/// The keys of [`CodeJson`] and more, so that it reads as a code.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct DesignReport {
    pub format: String,
    pub servers: usize,
    pub items: Vec<Vec<usize>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub classes: Vec<ClassJson>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<GroupJson>,
    pub storage: usize,
    pub lower_bound: usize,
    /// True, or `None` where unproven. Never false.
    pub optimal: Option<bool>,
    /// Why it is optimal, as a clause.
    pub proof: Option<String>,
    pub method: String,
}

impl DesignReport {
    pub fn new(design: &Design) -> Self {
        let CodeJson { format, servers, items, classes, groups, .. } = CodeJson::from(&design.code);
        Self {
            format,
            servers,
            items,
            classes,
            groups,
            storage: design.storage,
            lower_bound: design.lower_bound,
            optimal: design.proof.map(|_| true),
            proof: design.proof.map(|proof| proof.to_string()),
            method: design.method.clone(),
        }
    }
}
