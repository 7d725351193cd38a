//! What the long computations have found about the current code so far, as plain data.

use batch_codes::{
    bounds::Assessment,
    geometry::{Axiom, Recognition},
    lesson::least_union::LeastUnions,
    solver::Status,
};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Search {
    pub status: Status,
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

#[derive(Clone, Debug, PartialEq)]
pub struct Findings {
    /// k with every server on and one read each: the code's own promise.
    pub plain: Search,
    /// k with servers off or more reads, while that is what the reader has set.
    pub conditional: Option<Search>,
    pub assessment: Finding<Assessment>,
    pub recognition: Finding<Recognition>,
    pub axioms: Finding<Axioms>,
    pub least_unions: Finding<LeastUnions>,
}

impl Findings {
    /// The search under the reader's own conditions.
    pub fn current(&self) -> &Search {
        self.conditional.as_ref().unwrap_or(&self.plain)
    }
}
