//! Transversal designs and planes: building them, checking their axioms, and finding them in a matrix.
//!
//! [`AxiomCheck`] tests a [`Shape`] in about q³ operations on rows or columns. [`Recognizer`] takes the one shape
//! that the size allows, checks it, and then searches for parallel classes.
//!
//! ```
//! use batch_codes::geometry::{Recognizer, ShapeKind};
//! use batch_codes::{Code, Job};
//!
//! let lines = [[1, 2, 4], [2, 3, 5], [3, 4, 6], [4, 5, 7], [5, 6, 1], [6, 7, 2], [7, 1, 3]];
//! let mut recognizer = Recognizer::new(&Code::from_numbers(7, &lines.map(Vec::from))?);
//! recognizer.finish();
//! let fano = recognizer.recognition().map(|found| (found.shape.kind, found.shape.q));
//! assert_eq!(fano, Some((ShapeKind::ProjectivePlane, 2)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
