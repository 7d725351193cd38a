//! Symmetries of the matrix: permutations of the servers that map the columns onto the columns.
//!
//! [`finder`] looks for a few that generate the rest, and verifies each. [`Group`] lists their products.
//! The searches are right with any list of true symmetries, so both may stop early.

mod colouring;
mod finder;
mod group;

pub use finder::Finder;
pub use group::{Group, Lister};

/// For each server, the server that it goes to.
type Permutation = Vec<u16>;
