//! Which random placements are on show. A placement's number is its seed.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Draws {
    pub first: usize,
    pub count: usize,
}

impl Default for Draws {
    fn default() -> Self {
        Self { first: 1, count: 1 }
    }
}

impl Draws {
    pub const NUMBERS: RangeInclusive<usize> = 1..=1_000_000;
    pub const COUNTS: RangeInclusive<usize> = 1..=10_000;

    /// The number of the placement after these.
    pub fn next(self) -> usize {
        Some(self.first + self.count).filter(|next| Self::NUMBERS.contains(next)).unwrap_or(1)
    }
}
