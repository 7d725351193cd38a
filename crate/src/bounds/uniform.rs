//! Bound (2) of the paper, due to Paterson, Stinson and Wei, and what else is known about uniform codes.

use super::{Capacity, Natural, OutOfRange, Parameters};

/// Bound (2): n(m,c,k) ≤ U(m,k,c).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UniformBound {
    /// The copies of each item.
    pub c: usize,
    /// U(m,k,c).
    pub capacity: Capacity,
    /// ⌊U(m,k,c)⌋.
    pub value: Natural,
}

impl Parameters {
    /// Bound (2), for codes with c copies of every item. It does not depend on n.
    pub fn uniform_bound(self, c: usize) -> Result<UniformBound, OutOfRange> {
        let (k, m) = (self.k(), self.m());
        match c {
            0 => Err(OutOfRange::NoCopies),
            _ if c > m => Err(OutOfRange::CopiesOverServers { c, m }),
            _ if c >= k => Err(OutOfRange::EnoughCopies { c, k }),
            _ => {
                let capacity = Capacity::new(m, k, c);
                Ok(UniformBound { c, value: capacity.floor(), capacity })
            }
        }
    }
}

/// How n(m,c,k) grows with m when c and k are fixed. In the text, `^(…)` is an exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Asymptotic {
    /// The c and k to which it applies.
    pub range: &'static str,
    /// The order of growth, such as “Θ(m^(3/2))”.
    pub growth: &'static str,
    /// Its authors, as the paper cites them.
    pub source: &'static str,
}

const BALACHANDRAN: &str = "Balachandran and Bhattacharya";

/// The results that the paper's introduction quotes.
pub const ASYMPTOTICS: [Asymptotic; 8] = [
    Asymptotic { range: "any c and k", growth: "Ω(m^(ck/(k−1) − 1))", source: "Paterson, Stinson and Wei" },
    Asymptotic { range: "c = 2, k ≥ 4", growth: "O(m^(1 + 1/⌊k/4⌋))", source: BALACHANDRAN },
    Asymptotic { range: "c = 2, k = 6, 7, 8", growth: "Θ(m^(3/2))", source: BALACHANDRAN },
    Asymptotic { range: "c = 2, k = 9, 10, 11", growth: "Θ(m^(4/3))", source: BALACHANDRAN },
    Asymptotic { range: "c = 2, k = 15, 16, 17", growth: "Θ(m^(6/5))", source: BALACHANDRAN },
    Asymptotic { range: "k ≥ 7, 3 ≤ c ≤ k − 1 − ⌈log k⌉", growth: "o(m^(c))", source: BALACHANDRAN },
    Asymptotic { range: "k ≥ 6, k − ⌈log k⌉ ≤ c ≤ k − 1", growth: "Θ(m^(c))", source: BALACHANDRAN },
    Asymptotic { range: "c ≤ k/2 − 1", growth: "O(m^(c − 1 + 1/⌊k/(c+1)⌋))", source: "Bujtás and Tuza" },
];
