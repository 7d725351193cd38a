//! Values of N(m+3,k,m) that were published after the paper.
//!
//! They are quoted from the abstract by Jia, Zhang and Yuan (2016). Each lies above every bound that
//! [`Parameters::lower_bound`] can name.

use super::Parameters;
use std::fmt;

/// N(n,k,m) from a source later than the paper, which no [`Formula`](super::Formula) covers.
/// It displays as a noun phrase, as in “it meets …”.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Published {
    /// N(n,k,m).
    pub value: u64,
    /// The result as it was published, such as “N(m+3,5,m) = m+11 for m ≥ 7”.
    pub statement: &'static str,
    /// Its authors and year.
    pub source: &'static str,
}

impl fmt::Display for Published {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "the value {}, published by {}", self.statement, self.source)
    }
}

impl Parameters {
    /// N(n,k,m) where [`Self::exact`] has no formula, but a later publication has the value.
    pub fn published(self) -> Option<Published> {
        let (n, k, m) = self.wide();
        let (value, statement) = match (n.checked_sub(m)?, k, m) {
            (3, 5, 6) => (18, "N(9,5,6) = 18"),
            (3, 5, 7..) => (m + 11, "N(m+3,5,m) = m+11 for m ≥ 7"),
            (3, 6, 7) => (21, "N(10,6,7) = 21"),
            (3, 6, 8..) => (m + 13, "N(m+3,6,m) = m+13 for m ≥ 8"),
            _ => return None,
        };
        Some(Published { value, statement, source: "Jia, Zhang and Yuan (2016)" })
    }

    /// N(n,k,m), from [`Self::exact`] or [`Self::published`].
    pub fn least_storage(self) -> Option<u64> {
        self.exact().map(|exact| exact.value).or(self.published().map(|published| published.value))
    }
}
