//! The best code and the best lower bound so far, which all the searches share.

use super::{Design, Proof, Shape, draft::Draft, recipe::Plan};
use crate::{Code, bounds::LowerBound};

pub(super) struct Record {
    pub shape: Shape,
    storage: usize,
    source: Source,
    lower_bound: usize,
    /// Why `lower_bound` holds.
    proof: Proof,
}

enum Source {
    Plan(Plan),
    Draft(Draft, &'static str),
    Code(Code, &'static str),
}

impl Record {
    pub fn new(shape: Shape, lower: LowerBound) -> Self {
        let plan = Plan::best(shape, lower.value as usize);
        let (storage, source) = (plan.storage(), Source::Plan(plan));
        Self { shape, storage, source, lower_bound: lower.value as usize, proof: lower.argument.into() }
    }

    pub fn storage(&self) -> usize {
        self.storage
    }

    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    pub fn is_optimal(&self) -> bool {
        self.storage == self.lower_bound
    }

    pub fn proof(&self) -> Option<Proof> {
        self.is_optimal().then_some(self.proof)
    }

    /// Keeps a valid draft if it is better.
    pub fn offer(&mut self, draft: Draft, method: &'static str) {
        let storage = draft.storage(self.shape);
        if storage < self.storage {
            (self.storage, self.source) = (storage, Source::Draft(draft, method));
        }
    }

    /// Keeps a valid code if it is better.
    pub fn offer_code(&mut self, code: &Code, method: &'static str) {
        let storage = code.storage();
        if storage < self.storage {
            (self.storage, self.source) = (storage, Source::Code(code.clone(), method));
        }
    }

    /// An exhaustive search has shown that no code meets the lower bound.
    pub fn raise_lower_bound(&mut self) {
        (self.lower_bound, self.proof) = (self.lower_bound + 1, Proof::Search);
    }

    pub fn design(&self) -> Design {
        let (code, method) = match &self.source {
            Source::Plan(plan) => (plan.build(), plan.method()),
            Source::Draft(draft, method) => (draft.to_code(self.shape), (*method).to_owned()),
            Source::Code(code, method) => (code.clone(), (*method).to_owned()),
        };
        Design { code, storage: self.storage, lower_bound: self.lower_bound, method, proof: self.proof() }
    }
}
