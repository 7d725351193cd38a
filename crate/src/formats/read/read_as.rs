//! The answers to the question of how an input is meant.

use super::reading::Reading;
use crate::code::excerpt;
use std::str::FromStr;

/// How an input is meant, for when its text does not tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadAs {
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
    /// A row may go on in the lines below it.
    WrappedLines,
    /// The first line gives the size of what follows, and is no row.
    SizeFirst,
    /// The first line lists every server, and is no block.
    PointsFirst,
    /// The first number of each row counts the rows or their entries, and is no server.
    NumberedRows,
    /// The last row or the last column adds up the others, and is skipped.
    WithoutTotals,
    /// Each word, such as `124` or `ADG`, is an item, and each of its characters a server.
    PackedBlocks,
    /// A line holds several blocks, with bars, semicolons or the like between them.
    SeveralPerLine,
    /// Each column is an item, and lists its servers.
    BlocksInColumns,
    /// Each outer list, line or paragraph is a class of blocks.
    ParallelClasses,
    /// Each row is one copy: an item, then a server that stores it.
    ItemServerPairs,
    /// Each cell is an item, stored on a server for its row, its column and its symbol in each square.
    LatinSquares,
    /// Each row is an item, stored on a server for its level in each column.
    OrthogonalArray,
    /// A line with the size, a line for each edge, and any weights. Edges are items.
    Hmetis,
    /// Blank lines part several matrices, and only the first is read.
    FirstMatrix,
    /// The same, and only the last is read.
    LastMatrix,
}

/// A name that no [`ReadAs`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("There is no reading “{0}”. Choose one of {names}.", names = ReadAs::names())]
pub struct UnknownReadAs(String);

impl ReadAs {
    /// Every choice.
    pub const ALL: &[Self] = &[
        Self::Matrix,
        Self::MatrixWithBlankRows,
        Self::BlocksFromZero,
        Self::BlocksFromOne,
        Self::BlocksOfNames,
        Self::WrappedLines,
        Self::SizeFirst,
        Self::PointsFirst,
        Self::NumberedRows,
        Self::WithoutTotals,
        Self::PackedBlocks,
        Self::SeveralPerLine,
        Self::BlocksInColumns,
        Self::ParallelClasses,
        Self::ItemServerPairs,
        Self::LatinSquares,
        Self::OrthogonalArray,
        Self::Hmetis,
        Self::FirstMatrix,
        Self::LastMatrix,
    ];

    /// The public name, as in commands and scripts.
    pub fn name(self) -> &'static str {
        self.words().0
    }

    /// For a button or a menu.
    pub fn label(self) -> &'static str {
        self.words().1
    }

    /// The same as a [`Reading`], if it is one.
    pub fn reading(self) -> Option<Reading> {
        Reading::ALL.into_iter().find(|&reading| Self::from(reading) == self)
    }

    /// Whether it takes the rows as they stand, and only says what their entries are.
    pub(super) fn is_plain(self) -> bool {
        self.reading().is_some()
    }

    pub(super) fn is_matrix(self) -> bool {
        matches!(self, Self::Matrix | Self::MatrixWithBlankRows)
    }

    pub(super) fn is_blocks(self) -> bool {
        matches!(self, Self::BlocksFromZero | Self::BlocksFromOne | Self::BlocksOfNames)
    }

    fn words(self) -> (&'static str, &'static str) {
        let of = |reading: Reading| (reading.name(), reading.label());
        match self {
            Self::Matrix => of(Reading::Matrix),
            Self::MatrixWithBlankRows => of(Reading::MatrixWithBlankRows),
            Self::BlocksFromZero => of(Reading::BlocksFromZero),
            Self::BlocksFromOne => of(Reading::BlocksFromOne),
            Self::BlocksOfNames => of(Reading::BlocksOfNames),
            Self::WrappedLines => ("wrapped-lines", "Rows that run over several lines"),
            Self::SizeFirst => ("size-first", "The first line gives the size"),
            Self::PointsFirst => ("points-first", "The first line lists all servers"),
            Self::NumberedRows => ("numbered-rows", "Each block starts with its number or size"),
            Self::WithoutTotals => ("without-totals", "The last row or column holds sums"),
            Self::PackedBlocks => ("packed-blocks", "Blocks with one character for each server"),
            Self::SeveralPerLine => ("several-per-line", "Several blocks on each line"),
            Self::BlocksInColumns => ("blocks-in-columns", "Blocks written downwards, an item a column"),
            Self::ParallelClasses => ("parallel-classes", "Classes of blocks"),
            Self::ItemServerPairs => ("item-server-pairs", "An item and a server on each row"),
            Self::LatinSquares => ("latin-squares", "Latin squares"),
            Self::OrthogonalArray => ("orthogonal-array", "An array of levels, an item a row"),
            Self::Hmetis => ("hmetis", "A hypergraph in the hMETIS format"),
            Self::FirstMatrix => ("first-matrix", "Only the matrix above the first blank line"),
            Self::LastMatrix => ("last-matrix", "Only the matrix below the last blank line"),
        }
    }

    fn names() -> String {
        Self::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>().join(", ")
    }
}

impl From<Reading> for ReadAs {
    fn from(reading: Reading) -> Self {
        match reading {
            Reading::Matrix => Self::Matrix,
            Reading::MatrixWithBlankRows => Self::MatrixWithBlankRows,
            Reading::BlocksFromZero => Self::BlocksFromZero,
            Reading::BlocksFromOne => Self::BlocksFromOne,
            Reading::BlocksOfNames => Self::BlocksOfNames,
        }
    }
}

impl FromStr for ReadAs {
    type Err = UnknownReadAs;

    fn from_str(name: &str) -> Result<Self, UnknownReadAs> {
        let known = Self::ALL.iter().find(|choice| choice.name().eq_ignore_ascii_case(name.trim()));
        known.copied().ok_or_else(|| UnknownReadAs(excerpt(name)))
    }
}
