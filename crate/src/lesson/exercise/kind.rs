//! The kinds of exercise, and their public names.

use super::TEXT;
use crate::{code::excerpt, lesson::say};
use std::str::FromStr;

/// What an exercise asks.
///
/// The position of a kind goes into its seed, and stored links rely on that: add new kinds at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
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
}

/// A name that is not that of a [`Kind`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("There is no exercise “{0}”. Choose one of: {names}.", names = Kind::ALL.map(Kind::name).join(", "))]
pub struct UnknownKind(String);

impl Kind {
    /// In an order fit for teaching.
    pub const ALL: [Self; 11] = [
        Self::CountUnion,
        Self::AssignBatch,
        Self::SmallestFailingBatch,
        Self::HiddenShortage,
        Self::LeastUnion,
        Self::LineThroughPoints,
        Self::ParallelLine,
        Self::CompleteClass,
        Self::RepairDesign,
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
        }
    }

    /// Whether the task is about the matrix. The two bounds need only its size, which their prompts give.
    pub fn needs_matrix(self) -> bool {
        !matches!(self, Self::ComputeBound | Self::StorageBound)
    }

    /// A few words for a heading.
    pub fn title(self) -> String {
        say(TEXT, self.name(), "title", &[])
    }
}

impl FromStr for Kind {
    type Err = UnknownKind;

    fn from_str(name: &str) -> Result<Self, UnknownKind> {
        let name = name.trim();
        let known = Self::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| UnknownKind(excerpt(name)))
    }
}
