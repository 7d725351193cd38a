//! Which random placements are on show. A placement's number is its seed.

use crate::state::{
    picture::{PictureSettings, Setting, ValueKind},
    refusal::{number_in, one_of},
};
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Draws {
    pub first: usize,
    pub count: usize,
    /// Whether every server gets equally many items, as nearly as can be.
    pub even_rows: bool,
}

impl Default for Draws {
    fn default() -> Self {
        Self { first: 1, count: 1, even_rows: false }
    }
}

impl PictureSettings for Draws {
    const FIELDS: &[Setting<Self>] = &[
        Setting {
            key: "draw",
            kind: ValueKind::Number,
            write: |draws| (draws.first > 1).then(|| draws.first.to_string()),
            read: |draws, text| number_in("draw", text, Self::NUMBERS).map(|first| draws.first = first),
        },
        Setting {
            key: "draws",
            kind: ValueKind::Number,
            write: |draws| (draws.count > 1).then(|| draws.count.to_string()),
            read: |draws, text| number_in("draws", text, Self::COUNTS).map(|count| draws.count = count),
        },
        Setting {
            key: "placement",
            kind: ValueKind::Text,
            write: |draws| draws.even_rows.then(|| "even".into()),
            read: |draws, text| {
                one_of("placement", text, &[false, true], |even| if even { "even" } else { "free" })
                    .map(|even| draws.even_rows = even)
            },
        },
    ];
}

impl Draws {
    const NUMBERS: RangeInclusive<usize> = 1..=1_000_000;
    const COUNTS: RangeInclusive<usize> = 1..=10_000;

    /// The number of the placement after these.
    pub fn next(self) -> usize {
        Some(self.first + self.count).filter(|next| Self::NUMBERS.contains(next)).unwrap_or(1)
    }
}
