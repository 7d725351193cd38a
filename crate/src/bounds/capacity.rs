//! U(m,k,s) = (k−1)·C(m,s)/C(k−1,s), the fraction behind both of the paper's bounds. Its terms can have thousands
//! of digits.

use super::{Natural, natural::large_binomial};
use num_bigint::BigUint;
use num_rational::Ratio;
use num_traits::Zero;
use std::fmt;

/// U(m,k,s) in lowest terms: at most this many items can have s copies or fewer.
/// It displays as [`Self::exact_text`] where that is short, and as [`Self::decimal`] otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Capacity(Ratio<BigUint>);

impl Capacity {
    /// Needs 1 ≤ s < k ≤ m.
    pub(super) fn new(m: usize, k: usize, s: usize) -> Self {
        // C(m,s)/C(k−1,s) is symmetric in s and m−k+1, and the smaller one gives the smaller terms.
        let (short, long) = (s.min(m - k + 1), s.max(m - k + 1));
        Self(Ratio::new(large_binomial(m, short) * (k - 1), large_binomial(m - long, short)))
    }

    /// ⌊U⌋.
    pub fn floor(&self) -> Natural {
        Natural(self.0.to_integer())
    }

    /// Whether U is a whole number.
    pub fn is_whole(&self) -> bool {
        self.0.is_integer()
    }

    /// The numerator and the denominator, in lowest terms.
    pub fn fraction(&self) -> (Natural, Natural) {
        (Natural(self.0.numer().clone()), Natural(self.0.denom().clone()))
    }

    /// “12” or “165/7”, if the numerator has at most 12 digits.
    pub fn exact_text(&self) -> Option<String> {
        (*self.0.numer() < BigUint::from(10u64.pow(12))).then(|| self.0.to_string())
    }

    /// “12”, “7.5” or “23.571…”: cut after three places and never rounded up, so that the whole part is ⌊U⌋.
    /// Past 15 digits it reads like [`Natural::brief`].
    pub fn decimal(&self) -> String {
        let Some(thousandths) = self.floor_times(1000).to_u64().filter(|&value| value < 10u64.pow(18)) else {
            return self.floor().brief();
        };
        let text = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
        let is_exact = (BigUint::from(1000u32) % self.0.denom()).is_zero();
        if is_exact { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text + "…" }
    }

    /// ⌊factor·U⌋.
    pub(super) fn floor_times(&self, factor: usize) -> Natural {
        Natural(self.0.numer() * factor / self.0.denom())
    }
}

impl fmt::Display for Capacity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.exact_text().unwrap_or_else(|| self.decimal()))
    }
}
