//! The ways to understand rows of cells.

use crate::code::excerpt;
use std::str::FromStr;

/// What the rows of an input mean, for when the text does not tell. [`ReadAs`](super::ReadAs) has these and more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// Each row is a server, with 0 or 1 for each item.
    Matrix,
    /// Like [`Self::Matrix`], and a row of empty cells is a server that stores nothing.
    MatrixWithBlankRows,
    /// Each row is an item, and lists its servers counted from 0.
    BlocksFromZero,
    /// Each row is an item, and lists its servers counted from 1.
    BlocksFromOne,
    /// Each row is an item, and lists its servers by name.
    BlocksOfNames,
}

/// A name that no [`Reading`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "There is no reading “{0}”. Choose matrix, matrix-with-blank-rows, blocks-from-0, blocks-from-1 or blocks-of-names."
)]
pub struct UnknownReading(String);

impl Reading {
    /// Every reading.
    pub const ALL: [Self; 5] =
        [Self::Matrix, Self::MatrixWithBlankRows, Self::BlocksFromZero, Self::BlocksFromOne, Self::BlocksOfNames];

    /// The public name, as in commands and scripts.
    pub fn name(self) -> &'static str {
        ["matrix", "matrix-with-blank-rows", "blocks-from-0", "blocks-from-1", "blocks-of-names"][self as usize]
    }

    /// For a button or a menu.
    pub fn label(self) -> &'static str {
        [
            "A 0/1 matrix, a server a row",
            "A 0/1 matrix whose blank rows are empty servers",
            "Blocks, with servers counted from 0",
            "Blocks, with servers counted from 1",
            "Blocks, with servers by name",
        ][self as usize]
    }
}

impl FromStr for Reading {
    type Err = UnknownReading;

    fn from_str(name: &str) -> Result<Self, UnknownReading> {
        let known = Self::ALL.into_iter().find(|reading| reading.name().eq_ignore_ascii_case(name.trim()));
        known.ok_or_else(|| UnknownReading(excerpt(name)))
    }
}
