//! Transversal designs and planes: building them, checking their axioms, and finding them in a matrix.

mod axioms;
mod projective;
mod recognition;
mod recognizer;
mod resolution;
mod shape;
mod transversal;

pub use axioms::{Axiom, AxiomCheck, Fault};
pub use recognition::{Recognition, Resolvable};
pub use recognizer::Recognizer;
pub use shape::{Shape, ShapeKind};
pub use transversal::TransversalDesign;

use crate::text::Catalog;

const TEXT: Catalog = Catalog(include_str!("geometry.txt"));

/// The work in one step of a job, counted in operations on 64 bits.
const STEP_WORK: usize = 200_000;

/// The work of one operation on a set of this capacity, the same on every platform.
fn set_work(capacity: usize) -> usize {
    capacity / 64 + 4
}
