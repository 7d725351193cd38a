//! U(m,k,s) = (k−1)·C(m,s)/C(k−1,s), the fraction behind both of the paper's bounds.
//!
//! Its terms have thousands of digits, but no prime factor above m. So it is reduced by counting
//! primes, and rounded down by dividing by one small factor after another.

use super::Natural;
use std::fmt;

/// U(m,k,s) in lowest terms: at most this many items can have s copies or fewer.
/// It displays as [`Self::exact_text`] where that is short, and as [`Self::decimal`] otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Capacity {
    numerator: Natural,
    /// The denominator is their product.
    divisors: Vec<u32>,
}

impl Capacity {
    /// Needs 1 ≤ s < k ≤ m.
    pub(super) fn new(m: usize, k: usize, s: usize) -> Self {
        // C(m,s)/C(k−1,s) is symmetric in s and m−k+1, so the shorter product will do.
        let (short, long) = (s.min(m - k + 1), s.max(m - k + 1));
        let mut exponents = vec![0i32; m + 1];
        exponents[k - 1] = 1;
        for i in 0..short {
            exponents[m - i] += 1;
            exponents[m - long - i] -= 1;
        }
        let (mut factors, mut divisors) = (Vec::new(), Vec::new());
        for base in (2..=m).rev() {
            let exponent = exponents[base];
            if exponent == 0 {
                continue;
            }
            if let Some(prime) = least_factor(base) {
                exponents[prime] += exponent;
                exponents[base / prime] += exponent;
            } else {
                let side = if exponent > 0 { &mut factors } else { &mut divisors };
                (0..exponent.abs()).for_each(|_| pack(side, base as u32));
            }
        }
        Self { numerator: product(&factors), divisors }
    }

    /// ⌊U⌋.
    pub fn floor(&self) -> Natural {
        self.floor_times(1)
    }

    pub fn is_whole(&self) -> bool {
        self.divisors.is_empty()
    }

    /// The numerator and the denominator, in lowest terms.
    pub fn fraction(&self) -> (Natural, Natural) {
        (self.numerator.clone(), product(&self.divisors))
    }

    /// “12” or “165/7”, if the numerator has at most 12 digits.
    pub fn exact_text(&self) -> Option<String> {
        let numerator = self.numerator.to_u64().filter(|&value| value < 1_000_000_000_000)?;
        Some(if self.is_whole() { numerator.to_string() } else { format!("{numerator}/{}", product(&self.divisors)) })
    }

    /// “12”, “7.5” or “23.571…”: cut after three places and never rounded up, so that the whole part is ⌊U⌋.
    /// Past 15 digits it reads like [`Natural::brief`].
    pub fn decimal(&self) -> String {
        let thousandths = self.floor_times(1000).to_u64().filter(|&value| value < 1_000_000_000_000_000_000);
        let Some(thousandths) = thousandths else { return self.floor().brief() };
        let mut text = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
        if matches!(self.divisors[..], [divisor] if 1000 % divisor == 0) || self.is_whole() {
            let zeros = text.bytes().rev().take_while(|&digit| digit == b'0').count();
            text.truncate(text.len() - zeros - usize::from(self.is_whole()));
        } else {
            text.push('…');
        }
        text
    }

    /// ⌊factor·U⌋, since ⌊⌊x/a⌋/b⌋ = ⌊x/ab⌋.
    pub(super) fn floor_times(&self, factor: u32) -> Natural {
        let mut value = self.numerator.clone();
        value.multiply(factor);
        self.divisors.iter().for_each(|&divisor| value.divide(divisor));
        value
    }
}

impl fmt::Display for Capacity {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.exact_text().unwrap_or_else(|| self.decimal()))
    }
}

/// The least prime factor of a composite number.
pub(super) fn least_factor(number: usize) -> Option<usize> {
    (2..number).take_while(|p| p * p <= number).find(|&p| number.is_multiple_of(p))
}

/// Adds a factor to a product that is kept as a list of words.
fn pack(words: &mut Vec<u32>, factor: u32) {
    match words.last_mut() {
        Some(last) if last.checked_mul(factor).is_some() => *last *= factor,
        _ => words.push(factor),
    }
}

fn product(factors: &[u32]) -> Natural {
    let mut value = Natural::new(1);
    factors.iter().for_each(|&factor| value.multiply(factor));
    value
}
