//! Counting rows: what one server, or two, must hold when k = m or k = m−1.
//!
//! At most k−1 items may miss a set of m−k+1 servers, since k such items would share the other k−1. So every such
//! set holds at least n−k+1 items. The count turns that into a bound on the storage, in constant time.
//!
//! ```
//! use batch_codes::bounds::Parameters;
//!
//! // Construction I at q = 4: any 2 servers hold 9 items, and that takes 60 copies.
//! let count = Parameters::new(19, 11, 12)?.row_count().expect("k = m−1");
//! assert_eq!((count.servers, count.items, count.storage), (2, 9, 60));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::Parameters;
use crate::{Code, ItemSet, Server, ServerSet};

/// A lower bound on the storage, from what the rows must hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowCount {
    /// The n, k and m that it is about.
    pub parameters: Parameters,
    /// The copies of each item, if the count is about uniform codes only.
    pub copies: Option<usize>,
    /// m−k+1, which is 1 or 2.
    pub servers: usize,
    /// Any `servers` servers together hold at least this many different items: n−k+1.
    pub items: u64,
    /// Every code falls under one of these.
    pub cases: Vec<RowCase>,
    /// The least storage of any case. No code has less.
    pub storage: u64,
}

/// One case of a [`RowCount`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowCase {
    /// How many items the server with the fewest holds.
    pub lightest: LightestRow,
    /// A code in this case has at least this many copies.
    pub storage: u64,
}

/// How many items the server with the fewest holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LightestRow {
    /// This many or more, and so does every server.
    AtLeast(u64),
    /// This many, which is half of what two servers need. Two such servers share no item, so there are few of them.
    Half(u64),
    /// This many or fewer. Every other server must make up the rest with items that this one lacks.
    AtMost(u64),
}

/// The rows of an actual code, to set beside a [`RowCount`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RowLoads {
    /// The number of items on each server.
    pub loads: Vec<usize>,
    /// The first server with the fewest items. For k = m−1, also the one that adds the fewest to it.
    pub servers: ServerSet,
    /// The items that those servers hold. There are at least [`RowCount::items`] if the code serves k.
    pub items: ItemSet,
}

impl Parameters {
    /// The count for any code. It is `None` unless k = m, or k = m−1 ≥ 2.
    pub fn row_count(self) -> Option<RowCount> {
        RowCount::new(self, None)
    }

    /// The count for codes with c copies of each item, where 1 ≤ c < k. There is no such code if its storage is
    /// above n·c.
    pub fn uniform_row_count(self, c: usize) -> Option<RowCount> {
        RowCount::new(self, Some(c))
    }

    /// The most items with c copies each that the count allows at this k and m.
    pub(super) fn most_items_by_rows(self, c: usize) -> Option<u64> {
        let servers = self.uniform_row_count(c)?.servers;
        let (m, copies) = (self.m() as u64, c as u64);
        // The items that miss one server: fewer than k, or what this same count allows on the other m−1 servers.
        let missing = if servers == 1 { m - 1 } else { (m - 1) * (m - 2) / (m - 1 - copies) };
        // Each item misses m−c servers. Only the case `Half` can rule out this many items, or a few less.
        let most = m * missing / (m - copies);
        let fits = |&n: &u64| {
            let count = self.with_n(n).ok().and_then(|parameters| parameters.uniform_row_count(c));
            count.is_none_or(|count| count.storage <= n * copies)
        };
        (m..=most).rev().find(fits)
    }
}

impl RowCount {
    fn new(parameters: Parameters, copies: Option<usize>) -> Option<Self> {
        let (n, k, m) = parameters.wide();
        if copies.is_some_and(|c| c == 0 || c >= parameters.k()) {
            return None;
        }
        let items = n - k + 1;
        let cases = match m - k {
            0 => vec![RowCase { lightest: LightestRow::AtLeast(items), storage: m * items }],
            1 if k >= 2 => cases_for_two(n, m, copies.map(|c| c as u64)),
            _ => return None,
        };
        let storage = cases.iter().map(|case| case.storage).min()?;
        Some(Self { parameters, copies, servers: parameters.m() - parameters.k() + 1, items, cases, storage })
    }

    /// Counts the same on a matrix, in time linear in its size.
    pub fn loads(&self, code: &Code) -> RowLoads {
        let rows = code.rows();
        let loads: Vec<usize> = rows.iter().map(ItemSet::count).collect();
        let (mut servers, mut items) = (ServerSet::empty(code.m()), ItemSet::empty(code.n()));
        for _ in 0..self.servers {
            let added = |server: &Server| loads[server.index()] - rows[server.index()].common(&items);
            if let Some(server) = servers.complement().iter().min_by_key(added) {
                servers.insert(server);
                items.union_with(&rows[server.index()]);
            }
        }
        RowLoads { loads, servers, items }
    }

    /// The argument in words: what the rows must hold, then a sentence for each case.
    pub fn sentences(&self) -> Vec<String> {
        let ((n, k, m), items) = (self.parameters.wide(), self.items);
        let (missed, holders) =
            if self.servers == 1 { ("a server", "every server holds") } else { ("two servers", "any two hold") };
        let need = format!("At most {} of the {n} items may miss {missed}, so {holders} at least {items}.", k - 1);
        let case = |&RowCase { lightest, storage }: &RowCase| match lightest {
            LightestRow::AtLeast(load) => {
                format!("With {load} or more on each of the {m} servers, the storage is at least {storage}.")
            }
            LightestRow::Half(load) => format!(
                "If the fewest on a server is {load}, servers with just {load} share no item, and the storage is at \
                 least {storage}."
            ),
            LightestRow::AtMost(load) => format!(
                "If a server holds {load} or fewer, each other needs {} that it lacks, and the storage is at least \
                 {storage}.",
                items - load
            ),
        };
        [need].into_iter().chain(self.cases.iter().map(case)).collect()
    }
}

/// The cases for k = m−1, split where a heavier lightest row stops saving copies.
fn cases_for_two(n: u64, m: u64, copies: Option<u64>) -> Vec<RowCase> {
    let need = n + 2 - m;
    // The items of one server have `each` copies, less `spared` in all: only one of them can have a single copy.
    let (each, spared) = copies.map_or((2, 1), |c| (c, 0));
    // The copies of the lightest server's items, and what the other servers need besides. It falls as `load` rises.
    let uneven = |load: u64| (each * load).saturating_sub(spared) + (m - 1) * (need - load);
    let at_least = |load| RowCase { lightest: LightestRow::AtLeast(load), storage: m * load };
    let at_most = |load| RowCase { lightest: LightestRow::AtMost(load), storage: uneven(load) };
    // The least load with m·load ≥ uneven(load).
    let split = ((m - 1) * need - spared).div_ceil(2 * m - 1 - each);
    let half = need / 2;
    if need % 2 == 1 || split > half + 1 {
        return vec![at_least(split), at_most(split - 1)];
    }
    let storage = uneven(half).max(m * (half + 1) - m.min(n / half));
    vec![at_least(half + 1), RowCase { lightest: LightestRow::Half(half), storage }, at_most(half - 1)]
}
