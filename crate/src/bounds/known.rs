//! The exact values of N(n,k,m) that the paper lists, cites or proves.

use super::{Parameters, binomial};

/// A published value of N(n,k,m) for a range of the parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Formula {
    /// n ≤ m. The paper's table has n = m; spare servers change nothing.
    OneEach,
    /// m = k.
    FewestServers,
    /// n = m+1.
    OneExtra,
    /// n = m+2.
    TwoExtra,
    /// n ≥ (k−1)·C(m,k−1).
    Saturated,
    /// C(m,k−2) ≤ n ≤ (k−1)·C(m,k−1).
    Dense,
    /// k = 1.
    K1,
    /// k = 2.
    K2,
    /// k = 3.
    K3,
    /// k = 4.
    K4,
    /// The values of n a little below C(m,k−2) at which a code of distance 4 meets bound (1).
    ConstantWeight,
    /// Construction I.
    Transversal,
}

/// N(n,k,m) and the result that gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exact {
    /// The least storage.
    pub value: u64,
    /// Where it comes from.
    pub formula: Formula,
}

const PATERSON: &str = "Paterson, Stinson and Wei";
const TRIVIAL: &str = "Ishai, Kushilevitz, Ostrovsky and Sahai; Paterson, Stinson and Wei";
const SMALL_K: &str = "Paterson, Stinson and Wei; Bujtás and Tuza";

/// The range, the value and the source of each formula.
const TEXT: [[&str; 3]; 12] = [
    ["n ≤ m", "n", TRIVIAL],
    ["m = k", "kn − k(k−1)", TRIVIAL],
    ["n = m+1", "m + k", PATERSON],
    [
        "n = m+2",
        "m + k − 2 + ⌈2√(k+1)⌉ if m−k+1 ≥ ⌈√(k+1)⌉, else 2m − 1 + ⌈(k+1)/(m−k+1)⌉",
        "Brualdi, Kiernan, Meyer and Schroeder; Bujtás and Tuza",
    ],
    ["n ≥ (k−1)·C(m,k−1)", "kn − (k−1)·C(m,k−1)", PATERSON],
    [
        "C(m,k−2) ≤ n ≤ (k−1)·C(m,k−1)",
        "n(k−1) − ⌊((k−1)·C(m,k−1) − n)/(m−k+1)⌋",
        "Ruj and Roy; Bhattacharya, Ruj and Roy; Bujtás and Tuza",
    ],
    ["k = 1", "n", "one copy of each item"],
    ["k = 2", "2n − m", SMALL_K],
    ["k = 3", "2n − m + ⌊(n−3)/(m−2)⌋ if n ≤ m²−m, else 3n − m² + m", SMALL_K],
    [
        "k = 4",
        "2n − m + ⌈(1 + √(8n−8m+1))/2⌉ up to n ≈ (m²+6m)/8, then 2n − m + ⌈(5 + √(8n−16m+25))/2⌉ up to C(m,2)",
        SMALL_K,
    ],
    ["half of the n a little below C(m,k−2)", "n(k−2) − 2⌊(C(m,k−2) − n)/(m−k+1)⌋", "Bhattacharya, Ruj and Roy"],
    ["n = q²+q−1, k = q²−q−1, m = q²−q", "q³ − q", "Silberstein and Gál, Construction I"],
];

impl Formula {
    /// The rows of the paper's table, in its order.
    pub const TABLE: [Self; 6] =
        [Self::OneEach, Self::FewestServers, Self::OneExtra, Self::TwoExtra, Self::Saturated, Self::Dense];
    /// The values for k ≤ 4, which the paper cites without printing them.
    pub const SMALL_K: [Self; 4] = [Self::K1, Self::K2, Self::K3, Self::K4];
    /// Where a construction meets bound (1) for n below C(m,k−2).
    pub const TIGHT: [Self; 2] = [Self::ConstantWeight, Self::Transversal];

    /// [`Self::TABLE`], [`Self::SMALL_K`] and [`Self::TIGHT`].
    pub fn all() -> impl Iterator<Item = Self> {
        [&Self::TABLE[..], &Self::SMALL_K, &Self::TIGHT].into_iter().flatten().copied()
    }

    /// Where it applies, such as “n = m+1”.
    pub fn range(self) -> &'static str {
        TEXT[self as usize][0]
    }

    /// Its value in symbols, such as “m + k”.
    pub fn expression(self) -> &'static str {
        TEXT[self as usize][1]
    }

    /// Its authors, as the paper cites them.
    pub fn source(self) -> &'static str {
        TEXT[self as usize][2]
    }

    /// N(n,k,m), or `None` outside this formula's range.
    pub fn value(self, parameters: Parameters) -> Option<u64> {
        let (n, k, m) = parameters.wide();
        let spare = m - k + 1;
        let smaller_sets = || binomial(parameters.m(), parameters.k().checked_sub(2)?);
        match self {
            Self::OneEach => (n <= m).then_some(n),
            Self::K1 => (k == 1).then_some(n),
            _ if n < m => None,
            Self::FewestServers => (m == k).then(|| k * (n - k + 1)),
            Self::OneExtra => (n == m + 1).then_some(m + k),
            Self::TwoExtra => (n == m + 2).then(|| two_extra(k, m)),
            Self::Saturated => n.checked_sub(parameters.saturation()).map(|rest| (k - 1) * n + rest),
            Self::Dense if smaller_sets()? <= n => Some(n * (k - 1) - parameters.saturation().checked_sub(n)? / spare),
            Self::K2 => (k == 2).then(|| 2 * n - m),
            Self::K3 if k == 3 && n <= m * m - m => Some(2 * n - m + (n - 3) / (m - 2)),
            Self::K3 if k == 3 => Some(3 * n + m - m * m),
            Self::K4 if k == 4 && n < m * (m - 1) / 2 => Some(sparse_k4(n, m)),
            Self::K4 if k == 4 => Self::Dense.value(parameters).or_else(|| Self::Saturated.value(parameters)),
            Self::ConstantWeight => {
                let missing = parameters.constant_weight_shortfall()?;
                (2 * (missing % spare) < spare).then(|| n * (k - 2) - missing / spare * 2)
            }
            Self::Transversal => {
                let q = (n - m).div_ceil(2);
                (k + 1 == m && (3..=m).contains(&q) && m == q * q - q && n == m + 2 * q - 1 && is_prime_power(q))
                    .then(|| q * q * q - q)
            }
            _ => None,
        }
    }
}

impl Parameters {
    /// N(n,k,m) from the first formula that covers these parameters.
    pub fn exact(self) -> Option<Exact> {
        Formula::all().find_map(|formula| Some(Exact { value: formula.value(self)?, formula }))
    }

    /// C(m,k−2) − n, if the ⌈C(m,k−3)/m⌉ words that a code of distance 4 is sure to have make up for it.
    pub(crate) fn constant_weight_shortfall(self) -> Option<u64> {
        let (n, k, m) = self.wide();
        let missing = binomial(self.m(), self.k().checked_sub(5)? + 3)?.checked_sub(n)?;
        (missing / (m - k + 1) <= binomial(self.m(), self.k() - 3)?.div_ceil(m)).then_some(missing)
    }
}

/// N(m+2,k,m).
pub(super) fn two_extra(k: u64, m: u64) -> u64 {
    match m - k + 1 {
        spare if spare >= ceil_sqrt(k + 1) => m + k - 2 + ceil_sqrt(4 * (k + 1)),
        spare => 2 * m - 1 + (k + 1).div_ceil(spare),
    }
}

/// N(n,4,m) for m ≤ n < C(m,2).
fn sparse_k4(n: u64, m: u64) -> u64 {
    let odd = m % 2 == 1;
    if n == m {
        n
    } else if 8 * n <= m * m + if odd { 4 * m + 3 } else { 6 * m } {
        2 * n - m + (1 + ceil_sqrt(8 * (n - m) + 1)).div_ceil(2)
    } else if odd && 8 * n == m * m + 4 * m + 11 {
        2 * n - (m - 1) / 2
    } else {
        2 * n - m + (5 + ceil_sqrt(8 * n + 25 - 16 * m)).div_ceil(2)
    }
}

/// ⌈√x⌉ for x ≥ 1.
fn ceil_sqrt(x: u64) -> u64 {
    (x - 1).isqrt() + 1
}

pub(super) fn is_prime_power(q: u64) -> bool {
    (2..=q).find(|&p| q.is_multiple_of(p)).is_some_and(|prime| prime.pow(q.ilog(prime)) == q)
}
