//! What the explorer teaches: the proofs on a given selection, the worst case for each batch size, and exercises.
//!
//! The words are in text files beside the code, and every number in them is counted on a matrix.
//!
//! ```
//! use batch_codes::lesson::proof::Fact;
//!
//! let shown = Fact::RemoveAPoint.illustration();
//! let plane = shown.construction.build();
//! assert_eq!((shown.selection.count(), plane.union(&shown.selection).count()), (8, 8));
//! ```

pub mod chance;
pub mod comparison;
pub mod exercise;
pub mod hardest;
pub mod least_union;
pub mod proof;
pub mod short_proof;

use crate::{Construction, Family, PrimePower, text::Catalog};
use std::fmt::Display;

/// A construction with the small parameters that the lessons write out.
fn small(family: Family, q: usize, groups: Option<usize>) -> Construction {
    let construction = PrimePower::new(q).ok().and_then(|q| Construction::new(family, q, groups).ok());
    construction.expect("the lessons name only constructions that exist")
}

/// Fills the entry `{stem}.{part}` with numbers.
fn say(catalog: Catalog, stem: &str, part: &str, numbers: &[(&str, usize)]) -> String {
    let values: Vec<(&str, &dyn Display)> = numbers.iter().map(|(name, value)| (*name, value as _)).collect();
    catalog.fill(&format!("{stem}.{part}"), &values)
}
