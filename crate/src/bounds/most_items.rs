//! n(m,c,k), the most items of a uniform code: the best bound from above, and the best construction from below.

use super::{Natural, OutOfRange, Parameters, RowCount, UniformBound, known::is_prime_power};
use std::fmt;

/// An upper bound on n(m,c,k), and why it holds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MostItems {
    /// No code with c copies of each item has more items than this.
    pub value: Natural,
    /// The first source, in the order of [`ItemsSource`], that gives this value.
    pub source: ItemsSource,
    /// Where counting rows gives this value: the count for one item more, whose storage c copies each cannot reach.
    pub one_more: Option<RowCount>,
}

/// Where a bound on the items comes from. It displays as a noun phrase, as in “it meets …”.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ItemsSource {
    /// Bound (2).
    UniformBound,
    /// [`Parameters::uniform_row_count`].
    Rows,
    /// n(m,2,5) = ⌊m²/4⌋, of Balachandran and Bhattacharya.
    Bipartite,
}

impl fmt::Display for ItemsSource {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::UniformBound => "bound (2)",
            Self::Rows => "the count of what the rows must hold",
            Self::Bipartite => "the known value n(m,2,5) = ⌊m²/4⌋",
        })
    }
}

/// The items of a uniform code against everything that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UniformStanding {
    /// No code with this m, c and k has more items.
    Optimal(MostItems),
    /// A known code with this m, c and k has more items.
    NotOptimal {
        /// How many it has.
        items: Natural,
        /// Its name, as a noun phrase such as “Construction IV”.
        construction: &'static str,
    },
    /// It is below a bound that perhaps no code attains, so it may still be optimal.
    BelowBound(MostItems),
}

impl Parameters {
    /// The best proven bound on the items of a code with c copies of each. It does not depend on n.
    pub fn most_items(self, c: usize) -> Result<MostItems, OutOfRange> {
        Ok(self.sharpened(&self.uniform_bound(c)?))
    }

    /// [`Self::most_items`], given bound (2), which can take milliseconds.
    pub(super) fn sharpened(self, bound: &UniformBound) -> MostItems {
        let ((_, k, m), c) = (self.wide(), bound.c);
        let mut best = (bound.value.clone(), ItemsSource::UniformBound);
        let others = [
            (self.most_items_by_rows(c), ItemsSource::Rows),
            (((c, k) == (2, 5)).then_some(m * m / 4), ItemsSource::Bipartite),
        ];
        for (value, source) in others {
            if let Some(value) = value.filter(|&value| best.0.0 > value.into()) {
                best = (Natural(value.into()), source);
            }
        }
        let one_more = best.0.to_u64().and_then(|most| self.with_n(most.checked_add(1)?).ok()?.uniform_row_count(c));
        let one_more = one_more.filter(|count| count.storage > count.parameters.n() * c as u64);
        MostItems { value: best.0, source: best.1, one_more }
    }

    /// How a code with these parameters and the bound's c stands, if such a code exists.
    pub(super) fn uniform_standing(self, bound: &UniformBound) -> UniformStanding {
        let most = self.sharpened(bound);
        let (items, construction) = self.largest_construction(bound.c, &most);
        if most.value.to_u64() == Some(self.n()) {
            UniformStanding::Optimal(most)
        } else if items.0 > self.n().into() {
            UniformStanding::NotOptimal { items, construction }
        } else {
            UniformStanding::BelowBound(most)
        }
    }

    /// The items and the name of the largest uniform code that a construction gives, for 1 ≤ c < k.
    fn largest_construction(self, c: usize, most: &MostItems) -> (Natural, &'static str) {
        let ((_, k, m), c) = (self.wide(), c as u64);
        let q = c + 1;
        if c + 1 == k {
            (most.value.clone(), "the code with k−1 items on each set of k−1 servers")
        } else if c + 2 == k {
            (most.value.clone(), "the code with one item on each set of k−2 servers")
        } else if (c, k) == (2, 5) {
            (most.value.clone(), "the complete bipartite graph")
        } else if k + 1 == m && m == q * q - q && is_prime_power(q) {
            (Natural((q * q + q - 3).into()), "Construction IV")
        } else {
            // With this many items the band has at most c copies of each, and it serves batches of m.
            (Natural((m * (m - 1) / (m - c)).into()), "a band filled up to c copies of each item")
        }
    }
}
