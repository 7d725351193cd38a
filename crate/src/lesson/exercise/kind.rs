//! The kinds of exercise, and their public names.

use super::TEXT;
use crate::{code::excerpt, lesson::say};
use std::str::FromStr;

/// What an exercise asks. Later releases may add kinds.
///
/// The position of a kind goes into its seed, and stored links rely on that: add new kinds at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExerciseKind {
    /// Count the servers that some items reach.
    CountUnion,
    /// Give each item of a batch its own server.
    AssignBatch,
    /// Find k + 1 items that cannot be read.
    SmallestFailingBatch,
    /// Find a batch that fails although its union is large enough.
    HiddenShortage,
    /// Find r items with the least union.
    LeastUnion,
    /// Find the line through two points.
    LineThroughPoints,
    /// Find the parallel through a point.
    ParallelLine,
    /// Complete a parallel class among shuffled columns.
    CompleteClass,
    /// Put back copies that have slipped.
    RepairDesign,
    /// Bound (2), on the items of a uniform code.
    ComputeBound,
    /// Bound (1), on storage.
    StorageBound,
    /// Drop the fewest items that make a batch readable.
    DropItems,
    /// Complete a Latin square, and so a transversal design.
    LatinSquare,
    /// Find the least storage for k = m or k = m−1 by counting rows, in steps.
    CountRows,
}

/// A name that is not that of a kind of exercise.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("There is no exercise “{name}”. Choose one of: {}.", known.join(", "))]
pub struct UnknownKind {
    name: String,
    known: Vec<&'static str>,
}

impl ExerciseKind {
    /// In an order fit for teaching.
    pub const ALL: &[Self] = &[
        Self::CountUnion,
        Self::AssignBatch,
        Self::SmallestFailingBatch,
        Self::HiddenShortage,
        Self::DropItems,
        Self::LeastUnion,
        Self::LineThroughPoints,
        Self::ParallelLine,
        Self::CompleteClass,
        Self::LatinSquare,
        Self::RepairDesign,
        Self::CountRows,
        Self::ComputeBound,
        Self::StorageBound,
    ];

    /// The public name, as in links and attributes.
    pub fn name(self) -> &'static str {
        match self {
            Self::CountUnion => "count-union",
            Self::AssignBatch => "assign-batch",
            Self::SmallestFailingBatch => "smallest-failing-batch",
            Self::HiddenShortage => "hidden-shortage",
            Self::LeastUnion => "least-union",
            Self::LineThroughPoints => "line-through-points",
            Self::ParallelLine => "parallel-line",
            Self::CompleteClass => "complete-class",
            Self::RepairDesign => "repair-design",
            Self::ComputeBound => "compute-bound",
            Self::StorageBound => "storage-bound",
            Self::DropItems => "drop-items",
            Self::LatinSquare => "latin-square",
            Self::CountRows => "count-rows",
        }
    }

    /// Whether the task on paper needs the matrix beside it. The bounds need only its size, which their prompts give,
    /// and a Latin square is printed as a square.
    pub fn needs_matrix(self) -> bool {
        !matches!(self, Self::ComputeBound | Self::StorageBound | Self::CountRows | Self::LatinSquare)
    }

    /// A few words for a heading.
    pub fn title(self) -> String {
        say(TEXT, self.name(), "title", &[])
    }
}

impl FromStr for ExerciseKind {
    type Err = UnknownKind;

    fn from_str(name: &str) -> Result<Self, UnknownKind> {
        find(name, Self::ALL, Self::name)
    }
}

/// The one of `kinds` that has this name.
pub(super) fn find<K: Copy>(name: &str, kinds: &[K], name_of: fn(K) -> &'static str) -> Result<K, UnknownKind> {
    let known: Vec<_> = kinds.iter().copied().map(name_of).collect();
    match known.iter().position(|known| known.eq_ignore_ascii_case(name.trim())) {
        Some(at) => Ok(kinds[at]),
        None => Err(UnknownKind { name: excerpt(name.trim()), known }),
    }
}
