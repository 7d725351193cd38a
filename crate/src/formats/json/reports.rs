//! The answers of `check`, `verify`, `bounds` and `design`.

use super::{ClassJson, CodeJson, GroupJson, numbers};
use crate::{
    Batch, Code, Outcome, Reads, Verdict, Violator,
    bounds::{OutOfRange, Parameters},
    designer::{Design, Designer},
    solver::{FailingCase, Promise, Solver, Status},
};
use serde::Serialize;

/// Whether one batch can be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct CheckReport {
    /// The selected items.
    pub items: Vec<usize>,
    /// The working servers that hold one of them.
    pub union_size: usize,
    /// Whether they can be read at once.
    pub served: bool,
    /// `served`, `union-too-small` or `hidden-shortage`.
    pub outcome: &'static str,
    /// A read for as many of the items as possible.
    pub assignment: Vec<ReadJson>,
    /// Unless served: a minimal subset that is short of servers.
    pub violator: Option<ViolatorJson>,
}

/// One item, read from one server.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct ReadJson {
    /// The item's number.
    pub item: usize,
    /// The server's number.
    pub server: usize,
}

/// Items that reach too few servers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ViolatorJson {
    /// The items' numbers, ascending.
    pub items: Vec<usize>,
    /// The working servers that hold one of them.
    pub servers: Vec<usize>,
}

impl From<&Violator> for ViolatorJson {
    fn from(violator: &Violator) -> Self {
        Self { items: numbers(&violator.items), servers: numbers(&violator.servers) }
    }
}

impl CheckReport {
    /// The report on a batch that got this verdict.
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

/// What is proven about a code's k.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct VerifyReport {
    /// The number of items.
    pub n: usize,
    /// The number of servers.
    pub m: usize,
    /// The number of stored copies.
    pub storage: usize,
    /// How many items one server delivers.
    pub reads: usize,
    /// `None` while `k_min` and `k_max` differ.
    pub k: Option<usize>,
    /// k is at least this.
    pub k_min: usize,
    /// k is at most this.
    pub k_max: usize,
    /// Whether k is at least the claimed one. `None` if there is no claim, or it is undecided.
    pub claim_holds: Option<bool>,
    /// The smallest failing batch found, of `k_max` + 1 items.
    pub violator: Option<ViolatorJson>,
}

impl VerifyReport {
    /// The report on a solver's status, and on the claim that k is at least `claim`.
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

/// The keys of [`VerifyReport`] and more, for k under failures and repeated requests.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PromiseReport {
    /// The bounds on k, which count requests.
    #[serde(flatten)]
    pub verify: VerifyReport,
    /// How many servers may fail.
    pub failures: usize,
    /// How often a batch may ask for one item.
    pub repeats: usize,
    /// The smallest failing batch found, of `k_max` + 1 requests.
    pub failing_case: Option<FailingCaseJson>,
}

impl PromiseReport {
    /// Adds to `verify` the promise that `solver` was given, and its evidence.
    pub fn new(verify: VerifyReport, promise: Promise, solver: &Solver) -> Self {
        let failing_case = solver.failing_case().as_ref().map(FailingCaseJson::from);
        Self { verify, failures: promise.failures(), repeats: promise.repeats(), failing_case }
    }
}

/// A batch that cannot be read while some servers are down.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct FailingCaseJson {
    /// The items that are asked for, ascending.
    pub items: Vec<usize>,
    /// How often each is asked for.
    pub times: Vec<usize>,
    /// Every server that is down: those switched off, and those that fail.
    pub down: Vec<usize>,
    /// The working servers that hold one of the items.
    pub servers: Vec<usize>,
}

impl From<&FailingCase> for FailingCaseJson {
    fn from(case: &FailingCase) -> Self {
        let FailingCase { items, times, down, servers } = case;
        Self { items: numbers(items), times: times.clone(), down: numbers(down), servers: numbers(servers) }
    }
}

/// The bounds for n items on m servers with batches of k.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct BoundsReport {
    /// The number of items.
    pub n: u64,
    /// The size of a batch.
    pub k: usize,
    /// The number of servers.
    pub m: usize,
    /// The best lower bound on the storage that this crate knows.
    pub lower_bound: u64,
    /// N(n,k,m), where a formula or a publication gives it.
    pub exact: Option<u64>,
    /// Bound (1), inside its range.
    pub counting_bound: Option<u64>,
    /// The s of bound (1).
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
            lower_bound: parameters.best_lower_bound(),
            exact: parameters.least_storage(),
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
    /// The name and version of the format.
    pub format: String,
    /// The number of servers.
    pub servers: usize,
    /// The servers of each item.
    pub items: Vec<Vec<usize>>,
    /// Named sets of items.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub classes: Vec<ClassJson>,
    /// Named sets of servers.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<GroupJson>,
    /// The number of stored copies.
    pub storage: usize,
    /// No code for these parameters stores fewer.
    pub lower_bound: usize,
    /// True, or `None` where unproven. Never false.
    pub optimal: Option<bool>,
    /// Why it is optimal, as a clause.
    pub proof: Option<String>,
    /// How it was built.
    pub method: String,
}

impl DesignReport {
    /// The report on a designer's best code. Unlike [`Self::new`], it knows every bound.
    pub fn of(designer: &Designer) -> Self {
        let proof = designer.why_optimal();
        let (lower_bound, optimal) = (designer.best_lower_bound(), proof.is_some().then_some(true));
        Self { lower_bound, optimal, proof, ..Self::new(&designer.best()) }
    }

    /// The report on a design.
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
