//! The answers to the question of how an input is meant.

use super::Reading;
use crate::code::excerpt;
use std::str::FromStr;

/// How an input is meant, for when its text does not tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Choice {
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

/// A name that no [`Choice`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("There is no reading “{0}”. Choose one of {names}.", names = Choice::names())]
pub struct UnknownChoice(String);

impl Choice {
    /// Every choice.
    pub const ALL: &[Self] =
        &[Self::Matrix, Self::MatrixWithBlankRows, Self::BlocksFromZero, Self::BlocksFromOne, Self::BlocksOfNames];

    /// The public name, as in commands and scripts.
    pub fn name(self) -> &'static str {
        Reading::ALL[self as usize].name()
    }

    /// For a button or a menu.
    pub fn label(self) -> &'static str {
        Reading::ALL[self as usize].label()
    }

    /// The same as a [`Reading`], if it is one.
    pub fn reading(self) -> Option<Reading> {
        Reading::ALL.into_iter().find(|&reading| Self::from(reading) == self)
    }

    fn names() -> String {
        Self::ALL.iter().map(|choice| choice.name()).collect::<Vec<_>>().join(", ")
    }
}

impl From<Reading> for Choice {
    fn from(reading: Reading) -> Self {
        Self::ALL[reading as usize]
    }
}

impl FromStr for Choice {
    type Err = UnknownChoice;

    fn from_str(name: &str) -> Result<Self, UnknownChoice> {
        let known = Self::ALL.iter().find(|choice| choice.name().eq_ignore_ascii_case(name.trim()));
        known.copied().ok_or_else(|| UnknownChoice(excerpt(name)))
    }
}
