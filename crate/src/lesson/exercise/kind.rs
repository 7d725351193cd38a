//! The kinds of exercise, and their public names.

use super::TEXT;
use crate::{code::excerpt, lesson::say};
use std::str::FromStr;

/// The position of a kind goes into its seed, and stored links rely on that: add new kinds at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    CountUnion,
    AssignBatch,
    SmallestFailingBatch,
    HiddenShortage,
    LeastUnion,
    LineThroughPoints,
    ParallelLine,
    CompleteClass,
    RepairDesign,
    /// Bound (2), on the items of a uniform code.
    ComputeBound,
    /// Bound (1), on storage.
    StorageBound,
}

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
        [
            "count-union",
            "assign-batch",
            "smallest-failing-batch",
            "hidden-shortage",
            "least-union",
            "line-through-points",
            "parallel-line",
            "complete-class",
            "repair-design",
            "compute-bound",
            "storage-bound",
        ][self as usize]
    }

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
