//! The range n < C(m,k−2) − (m−k+1)·A(m,4,k−3), in which the paper first shows bound (1) to be tight.

use super::{Parameters, binomial};

/// A(m,4,w), the size of the largest binary code of length m, weight w and distance 4, is not known
/// in general. So the end of the range is given between two limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NewRange {
    /// The least and the most that C(m,k−2) − (m−k+1)·A(m,4,k−3) can be, or `None` if it is far past any n.
    pub end: Option<(u64, u64)>,
    /// Whether n is below the end, or `None` if that depends on A.
    pub contains_n: Option<bool>,
}

impl NewRange {
    /// The range in symbols.
    pub const TEXT: &str = "n < C(m,k−2) − (m−k+1)·A(m,4,k−3)";
}

impl Parameters {
    /// `None` for k ≤ 4, where every value was known before.
    pub fn new_range(self) -> Option<NewRange> {
        let (n, k, m) = self.wide();
        if k < 5 {
            return None;
        }
        // Each word lies in m−k+3 sets of its own, so the end is at least 2·C(m,k−2)/(m−k+3).
        // That equals 2·C(m,k−3)/(k−2), and is past every n where a binomial is too large to hold.
        let (Some(sets), Some(words)) = (binomial(self.m(), self.k() - 2), binomial(self.m(), self.k() - 3)) else {
            return Some(NewRange { end: None, contains_n: Some(true) });
        };
        let spare = m - k + 1;
        let most_words = johnson(m, k - 3).min(johnson(m, spare + 2)).min(sets / (spare + 2));
        let (least, most) = (sets - spare * most_words, sets - spare * words.div_ceil(m));
        Some(NewRange { end: Some((least, most)), contains_n: (n < least || n >= most).then_some(n < least) })
    }
}

/// Johnson's bound A(m,4,w) ≤ ⌊m/w · A(m−1,4,w−1)⌋, which is at most C(m,w).
fn johnson(m: u64, weight: u64) -> u64 {
    (2..=weight).fold(1, |words, w| words * (m - weight + w) / w)
}
