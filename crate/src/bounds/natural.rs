//! Whole numbers of any size, with the few operations that the bounds need.

use std::fmt;

const BASE: u64 = 1_000_000_000;

/// A whole number of any size. It displays in full, in decimal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Natural {
    /// Digits in base 10⁹, least significant first, with no leading zero.
    limbs: Vec<u32>,
}

impl Natural {
    pub(super) fn new(value: u64) -> Self {
        let mut number = Self { limbs: Vec::new() };
        number.extend(value);
        number
    }

    /// The value, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.limbs.iter().rev().try_fold(0u64, |high, &limb| high.checked_mul(BASE)?.checked_add(limb.into()))
    }

    /// In full up to 15 digits, otherwise cut to four, as in “about 1.234 × 10^56”.
    pub fn brief(&self) -> String {
        let digits = self.to_string();
        match digits.len() {
            ..=15 => digits,
            length => format!("about {}.{} × 10^{}", &digits[..1], &digits[1..4], length - 1),
        }
    }

    /// `factor` is not 0.
    pub(super) fn multiply(&mut self, factor: u32) {
        let mut carry = 0;
        for limb in &mut self.limbs {
            carry += u64::from(*limb) * u64::from(factor);
            (*limb, carry) = ((carry % BASE) as u32, carry / BASE);
        }
        self.extend(carry);
    }

    /// Rounds down. `divisor` is not 0.
    pub(super) fn divide(&mut self, divisor: u32) {
        let (divisor, mut rest) = (u64::from(divisor), 0);
        for limb in self.limbs.iter_mut().rev() {
            rest = rest * BASE + u64::from(*limb);
            (*limb, rest) = ((rest / divisor) as u32, rest % divisor);
        }
        self.trim();
    }

    /// The difference, or 0 if `amount` is larger.
    pub(super) fn minus(&self, mut amount: u64) -> Self {
        let mut rest = self.clone();
        for limb in &mut rest.limbs {
            let padded = u64::from(*limb) + BASE - amount % BASE;
            (*limb, amount) = ((padded % BASE) as u32, amount / BASE + u64::from(padded < BASE));
        }
        rest.trim();
        if amount == 0 { rest } else { Self::new(0) }
    }

    fn extend(&mut self, mut high: u64) {
        while high > 0 {
            self.limbs.push((high % BASE) as u32);
            high /= BASE;
        }
    }

    fn trim(&mut self) {
        while self.limbs.pop_if(|limb| *limb == 0).is_some() {}
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut limbs = self.limbs.iter().rev();
        write!(f, "{}", limbs.next().unwrap_or(&0))?;
        limbs.try_for_each(|limb| write!(f, "{limb:09}"))
    }
}

/// C(m, r), or `None` if it is 2⁵¹ or more, which is far past any n.
pub fn binomial(m: usize, r: usize) -> Option<u64> {
    let Some(rest) = m.checked_sub(r) else { return Some(0) };
    (0..r.min(rest) as u64)
        .try_fold(1u64, |value, i| Some(value.checked_mul(m as u64 - i)? / (i + 1)).filter(|&next| next < 1 << 51))
}

#[cfg(test)]
mod tests {
    use super::Natural;
    use crate::rng::Rng;

    #[test]
    fn arithmetic_agrees_with_machine_integers() {
        let mut rng = Rng::new(1);
        for _ in 0..5000 {
            let mut any = || rng.next_u64() >> rng.below(64);
            let (start, factor, divisor, amount) = (any(), (any() as u32).max(1), (any() as u32).max(1), any());
            let mut number = Natural::new(start);
            number.multiply(factor);
            number.divide(divisor);
            let number = number.minus(amount);
            let expected = (u128::from(start) * u128::from(factor) / u128::from(divisor)).saturating_sub(amount.into());
            assert_eq!(number.to_string(), expected.to_string());
            assert_eq!(number.to_u64(), expected.try_into().ok());
        }
    }
}
