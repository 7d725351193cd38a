//! Whole numbers of any size.

use num_bigint::BigUint;
use num_traits::{CheckedSub, ToPrimitive};
use std::fmt;

/// A whole number of any size. It displays in full, in decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Natural(pub(super) BigUint);

impl Natural {
    /// The value, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.0.to_u64()
    }

    /// In full up to 15 digits, otherwise cut to four, as in “about 1.234 × 10^56”.
    pub fn brief(&self) -> String {
        let digits = self.to_string();
        match digits.len() {
            ..=15 => digits,
            length => format!("about {}.{} × 10^{}", &digits[..1], &digits[1..4], length - 1),
        }
    }

    /// The difference, or 0 if `amount` is larger.
    pub(super) fn minus(&self, amount: u64) -> Self {
        Self(self.0.checked_sub(&amount.into()).unwrap_or_default())
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// C(m, r), or `None` if it is 2⁵¹ or more, which is far past any n.
pub fn binomial(m: usize, r: usize) -> Option<u64> {
    let Some(rest) = m.checked_sub(r) else { return Some(0) };
    (0..r.min(rest) as u64)
        .try_fold(1u64, |value, i| Some(value.checked_mul(m as u64 - i)? / (i + 1)).filter(|&next| next < 1 << 51))
}

/// C(m, r) for r ≤ m, however large.
pub(super) fn large_binomial(m: usize, r: usize) -> BigUint {
    (0..r.min(m - r)).fold(1u8.into(), |value: BigUint, i| value * (m - i) / (i + 1))
}
