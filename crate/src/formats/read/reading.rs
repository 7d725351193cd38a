//! The ways to understand rows of cells.

use super::lines;
use crate::code::excerpt;
use std::str::FromStr;

/// What the rows of an input mean, for when the text does not tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// Each row is a server, with 0 or 1 for each item.
    Matrix,
    /// Like [`Self::Matrix`], and a row of empty cells is a server that stores nothing.
    MatrixWithBlankRows,
    /// Each row is an item, and lists its servers counted from 0.
    BlocksFromZero,
    BlocksFromOne,
    /// Each row is an item, and lists its servers by name.
    BlocksOfNames,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "There is no reading “{0}”. Choose matrix, matrix-with-blank-rows, blocks-from-0, blocks-from-1 or blocks-of-names."
)]
pub struct UnknownReading(String);

impl Reading {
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

    pub(super) fn is_blocks(self) -> bool {
        !matches!(self, Self::Matrix | Self::MatrixWithBlankRows)
    }
}

impl FromStr for Reading {
    type Err = UnknownReading;

    fn from_str(name: &str) -> Result<Self, UnknownReading> {
        let known = Self::ALL.into_iter().find(|reading| reading.name().eq_ignore_ascii_case(name.trim()));
        known.ok_or_else(|| UnknownReading(excerpt(name)))
    }
}

/// The reading and the number of servers in a first line such as `# matrix` or `# blocks-from-1 on 9 servers`.
pub fn declared(text: &str) -> (Option<Reading>, Option<&str>) {
    let first = lines::opening(text);
    let comment = first.and_then(|line| line.strip_prefix('#')).unwrap_or_default();
    let (name, rest) = comment.split_once(" on ").unwrap_or((comment, ""));
    let reading = name.parse().ok();
    (reading, reading.and(lines::words(rest).next()))
}
