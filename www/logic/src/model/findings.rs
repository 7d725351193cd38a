//! What the long computations have found about the current code so far, as plain data.

use batch_codes::{
    bounds::Assessment,
    geometry::{Axiom, Recognition},
    lesson::{hardest::HardestBatches, short_proof::ShortProof},
    solver::{FailingCase, Promise, Status},
};
use std::{any::Any, rc::Rc};

#[derive(Clone, Debug, PartialEq)]
pub struct Search {
    pub status: Status,
    /// The smallest one found.
    pub case: Option<FailingCase>,
    /// Milliseconds of work.
    pub spent: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Finding<T> {
    #[default]
    Unasked,
    Pending,
    Found(Rc<T>),
    /// The code has no such thing, or is too large for it.
    Absent,
}

impl<T> Finding<T> {
    pub fn of(result: Option<T>) -> Self {
        result.map_or(Self::Absent, |found| Self::Found(Rc::new(found)))
    }

    pub fn get(&self) -> Option<&Rc<T>> {
        if let Self::Found(found) = self { Some(found) } else { None }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axioms {
    /// The design that they belong to.
    pub title: String,
    pub list: Vec<Axiom>,
}

/// The hardest batch of each size so far. Entry r − 1 of each list is about r items.
#[derive(Clone, Debug)]
pub struct Hardest {
    pub sizes: Vec<usize>,
    pub proven: Vec<bool>,
    pub batches: HardestBatches,
}

impl PartialEq for Hardest {
    fn eq(&self, other: &Self) -> bool {
        (&self.sizes, &self.proven) == (&other.sizes, &other.proven)
    }
}

/// What is proven about k under one promise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stress {
    pub promise: Promise,
    pub least: usize,
    pub most: usize,
}

#[derive(Clone, Debug)]
pub struct Findings {
    /// k with every server on and one read each: the code's own promise.
    pub plain: Search,
    /// k with servers off, more reads, failures or repeats, while that is what the reader has set.
    pub conditional: Option<Search>,
    pub assessment: Finding<Assessment>,
    pub recognition: Finding<Recognition>,
    pub axioms: Finding<Axioms>,
    pub short_proof: Finding<ShortProof>,
    /// What the job of the picture on show has found.
    pub(super) picture: Option<Rc<dyn Any>>,
    pub hardest: Finding<Hardest>,
    /// k for a few numbers of failures and of repeats, as far as they have been tried.
    pub stress: Option<Vec<Stress>>,
}

impl Findings {
    /// What the job of the picture on show has found, if it is a `T`.
    pub fn of_picture<T: Any>(&self) -> Option<&T> {
        self.picture.as_ref()?.downcast_ref()
    }

    /// The search under the reader's own conditions.
    pub fn current(&self) -> &Search {
        self.conditional.as_ref().unwrap_or(&self.plain)
    }
}
