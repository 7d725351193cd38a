//! N(n,k,m) for m ≤ 8 where no formula gives it, as the designer's searches left it.
//!
//! `examples/small_table.rs` writes `computed.txt`, and beside the designer a code for each of its lines.

use super::Parameters;

/// The table has every n and k without a formula, up to this many servers.
pub const MAX_COMPUTED_SERVERS: usize = 8;

const TABLE: &str = include_str!("computed.txt");

/// What the searches found: `lower_bound` ≤ N(n,k,m) ≤ `storage`. It is computed here, with no claim that it is new.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Computed {
    /// A bound, or a finished exhaustive search, rules out any less.
    pub lower_bound: u64,
    /// The storage of a stored code, which the [`Designer`](crate::designer::Designer) hands over.
    pub storage: u64,
}

/// How N(n,k,m) stands to bound (1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tightness {
    /// A code meets the bound.
    Tight,
    /// The least storage is above the bound by exactly this much.
    Above(u64),
    /// The least storage is not known.
    Open {
        /// It is above the bound by at least this much, which may be 0.
        least: u64,
        /// A code is above the bound by this much.
        most: u64,
    },
}

impl Parameters {
    /// The table's entry. There is one wherever m ≤ [`MAX_COMPUTED_SERVERS`] and [`Self::exact`] has no formula.
    pub fn computed(self) -> Option<Computed> {
        let (lower_bound, storage) = self.entry_in(TABLE)?.split_once(' ')?;
        Some(Computed { lower_bound: lower_bound.parse().ok()?, storage: storage.parse().ok()? })
    }

    /// N(n,k,m), from [`Self::least_storage`] or from a search that settled it.
    pub fn known_storage(self) -> Option<u64> {
        let settled = || self.computed().filter(|found| found.lower_bound == found.storage);
        self.least_storage().or_else(|| Some(settled()?.storage))
    }

    /// Whether bound (1) is attained. It is `None` outside the bound's range, and where neither
    /// [`Self::known_storage`] nor [`Self::computed`] has an answer, which needs m > [`MAX_COMPUTED_SERVERS`].
    pub fn tightness(self) -> Option<Tightness> {
        let known = self.known_storage().map(|value| Computed { lower_bound: value, storage: value });
        let (found, bound) = (known.or_else(|| self.computed())?, self.storage_bound().ok()?.value);
        Some(match (found.lower_bound - bound, found.storage - bound) {
            (_, 0) => Tightness::Tight,
            (least, most) if least == most => Tightness::Above(most),
            (least, most) => Tightness::Open { least, most },
        })
    }

    /// The rest of the line that starts with this n, k and m.
    pub(crate) fn entry_in(self, table: &'static str) -> Option<&'static str> {
        if self.m() > MAX_COMPUTED_SERVERS || self.exact().is_some() {
            return None;
        }
        let key = format!("{} {} {} ", self.n(), self.k(), self.m());
        table.lines().find_map(|line| line.strip_prefix(&key))
    }
}
