//! The answer of `explain`.

use super::{ReadJson, ViolatorJson, numbers};
use crate::{
    Item, Server,
    lesson::short_proof::{OffCase, Pattern, ShortProof},
};
use serde::Serialize;

/// One case of a short proof.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ExplainReport {
    /// The k that the proof gives.
    pub k: usize,
    /// k+1 items that cannot be read.
    pub violator: ViolatorJson,
    /// The servers that are switched off.
    pub off: Vec<usize>,
    /// `pinwheel`, `fans` or `even-out`.
    pub pattern: &'static str,
    /// The argument in words.
    pub text: String,
    /// A read for each item that misses the servers.
    pub assignment: Vec<ReadJson>,
    /// The copies that evening out ignores.
    pub crossed_out: Vec<ReadJson>,
}

impl ExplainReport {
    /// The report on one of the proof's cases.
    pub fn new(proof: &ShortProof, case: &OffCase) -> Self {
        let pairs = |pairs: &[(Item, Server)]| {
            pairs.iter().map(|(item, server)| ReadJson { item: item.number(), server: server.number() }).collect()
        };
        let (pattern, crossed_out) = match &case.pattern {
            Pattern::Pinwheel(_) => ("pinwheel", Vec::new()),
            Pattern::Fans(_) => ("fans", Vec::new()),
            Pattern::EvenOut(even_out) => ("even-out", pairs(&even_out.crossed_out)),
        };
        Self {
            k: proof.k(),
            violator: (&proof.failing_batch()).into(),
            off: numbers(&case.off),
            pattern,
            text: format!("{} {}", proof.claim(), proof.reason(case)),
            assignment: pairs(&case.reads),
            crossed_out,
        }
    }
}
