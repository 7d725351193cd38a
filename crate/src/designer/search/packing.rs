//! Greedy packings, for any size. A local rule on the items proves k, so nothing needs to be checked.

use super::{Record, Search, Work};
use crate::{
    designer::{Shape, draft::Draft, recipe::largest_overlap},
    rng::Rng,
};

/// An attempt ends when this many tries in a row fail to place an item.
const PATIENCE: usize = 200;

/// The most work that placing one item may take.
const DEAREST_ITEM: u64 = 300_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Rule {
    /// No two items share more than this many servers.
    Overlap(usize),
    /// Every cycle of items, each sharing a server with the next, has at least this many.
    Girth(usize),
}

impl Rule {
    /// The weakest rule that proves k for items with this many copies, at least 2.
    fn for_copies(copies: usize, k: usize) -> Self {
        match largest_overlap(copies, k) {
            // A violator in a graph has two cycles, and so at least 3g/2 edges.
            0 if copies == 2 => Self::Girth(2 * k / 3 + 1),
            // Moore's bound for the violator: it has more than 1 + (c−1) + … + (c−1)^(g−1) servers.
            0 => {
                let (mut girth, mut servers) = (1, 1);
                while servers + 1 < k {
                    (girth, servers) = (girth + 1, servers * (copies - 1) + 1);
                }
                Self::Girth(girth)
            }
            overlap => Self::Overlap(overlap),
        }
    }
}

/// Tries more and more copies of each item. Once all items fit, it tries again on fewer servers, since each
/// server that is spared takes an item with a single copy.
pub(super) struct Packing {
    rng: Rng,
    copies: usize,
    rule: Rule,
    draft: Draft,
    failures: usize,
    /// The items on each server.
    rows: Vec<Vec<u16>>,
    /// The servers in use, in the order of the last try.
    order: Vec<usize>,
    /// For each server, 0 if the new item may still use it. Under a girth rule, how far the ban reaches from it.
    banned: Vec<usize>,
    /// For each item, the servers that it shares with the new one.
    shared: Vec<u16>,
}

impl Packing {
    pub fn new(Shape { k, m, .. }: Shape) -> Self {
        Self {
            rng: Rng::new(1),
            copies: 2,
            rule: Rule::for_copies(2, k),
            draft: Draft::default(),
            failures: 0,
            rows: vec![Vec::new(); m],
            order: Vec::new(),
            banned: vec![0; m],
            shared: Vec::new(),
        }
    }

    /// Picks servers in random order, the less loaded first, and places the item if it finds enough.
    fn try_item(&mut self) -> Work {
        let (m, placed) = (self.order.len(), self.draft.len());
        self.banned.fill(0);
        self.shared.clear();
        self.shared.resize(placed, 0);
        let (mut chosen, mut work) = (Vec::new(), 100 + (m + placed) / 4);
        let average = placed * self.copies / m;
        for turn in 0..2 * m {
            if turn < m {
                self.order.swap(turn, turn + self.rng.below(m - turn));
            }
            let server = self.order[if turn < m { turn } else { turn - m }];
            work += 4;
            if self.banned[server] > 0 || turn < m && self.rows[server].len() > average {
                continue;
            }
            chosen.push(server);
            if chosen.len() == self.copies {
                chosen.iter().for_each(|&server| self.rows[server].push(placed as u16));
                self.draft.add(&chosen);
                self.failures = 0;
                return work;
            }
            work += match self.rule {
                Rule::Overlap(most) => self.ban_overlaps(server, most),
                Rule::Girth(girth) => self.ban_nearby(server, girth - 1),
            };
        }
        self.failures += 1;
        work
    }

    fn ban_overlaps(&mut self, server: usize, most: usize) -> Work {
        self.banned[server] = 1;
        let mut work = 0;
        for &item in &self.rows[server] {
            let shared = &mut self.shared[usize::from(item)];
            *shared += 1;
            if usize::from(*shared) == most {
                self.draft.item(item.into()).iter().for_each(|&other| self.banned[usize::from(other)] = 1);
                work += 10 + self.copies;
            }
        }
        work + self.rows[server].len()
    }

    /// Bans the servers that are fewer than `reach` items away.
    fn ban_nearby(&mut self, server: usize, reach: usize) -> Work {
        self.banned[server] = reach;
        let (mut queue, mut next, mut work) = (vec![server], 0, 50);
        while let Some(&from) = queue.get(next).filter(|&&from| self.banned[from] > 1) {
            next += 1;
            let left = self.banned[from] - 1;
            for &item in &self.rows[from] {
                work += 6 + 3 * self.copies;
                for &other in self.draft.item(item.into()) {
                    if self.banned[usize::from(other)] < left {
                        self.banned[usize::from(other)] = left;
                        queue.push(other.into());
                    }
                }
            }
        }
        work
    }

    /// Moves on to the next number of copies with a weaker rule, in longer strides while few items fit.
    fn weaken(&mut self, wanted: usize, k: usize) {
        if self.copies > 16 {
            self.copies += self.copies * (wanted / self.draft.len().max(1)).ilog2().min(8) as usize / 32;
        }
        let before = Rule::for_copies(self.copies, k);
        while self.copies < k && Rule::for_copies(self.copies, k) == before {
            self.copies += 1;
        }
        self.rule = Rule::for_copies(self.copies, k);
    }

    /// Starts an attempt on the most servers with which success would clearly beat the record.
    fn begin(&mut self, record: &Record) -> Option<()> {
        let (Shape { n, k, m }, copies) = (record.shape, self.copies);
        let goal = record.storage() - 1 - record.storage() / 100;
        let spared = (copies * n).saturating_sub(goal).div_ceil(copies - 1);
        if copies >= k || spared + k > m || (copies * copies) as u64 * n as u64 > DEAREST_ITEM * m as u64 {
            return None;
        }
        (self.order, self.draft, self.failures) = ((0..m - spared).collect(), Draft::default(), 0);
        self.rows.iter_mut().for_each(Vec::clear);
        Some(())
    }
}

impl Search for Packing {
    fn advance(&mut self, record: &mut Record) -> Option<Work> {
        let (Shape { n, k, m }, placed) = (record.shape, self.draft.len());
        let (used, wanted) = (self.order.len(), n - m + self.order.len());
        if used > 0 {
            let possible = self.copies * wanted + m - used >= record.lower_bound();
            if possible && placed < wanted && self.failures < PATIENCE.min(10 + placed) {
                return Some(self.try_item());
            }
            let method = match self.rule {
                Rule::Overlap(_) => "a greedy packing with small overlaps",
                Rule::Girth(_) => "a greedy packing without short cycles",
            };
            if placed < wanted {
                self.weaken(wanted, k);
            }
            (used..m).for_each(|server| self.draft.add(&[server]));
            record.offer(std::mem::take(&mut self.draft), method);
        }
        self.begin(record).map(|()| 100 + 10 * m)
    }
}

#[cfg(test)]
mod tests {
    use super::{PATIENCE, Packing, Rule, Shape};
    use crate::{
        Job, Reads, ServerSet,
        solver::{Goal, Solver},
    };

    #[test]
    fn a_full_packing_under_each_rule_serves_k() {
        let sparse = [(2, 5, 14), (2, 6, 24), (2, 8, 30), (2, 11, 40), (3, 12, 50)];
        for (copies, k, m) in sparse.into_iter().chain([(3, 8, 15), (4, 7, 12), (4, 14, 24), (5, 11, 16), (7, 12, 16)])
        {
            let mut packing = Packing::new(Shape { n: 8192, k, m });
            (packing.copies, packing.rule) = (copies, Rule::for_copies(copies, k));
            packing.order = (0..m).collect();
            while packing.failures < PATIENCE {
                packing.try_item();
            }
            let code = packing.draft.to_code(Shape { n: packing.draft.len(), k, m });
            let mut solver = Solver::new(&code, &ServerSet::empty(m), Reads::ONE, Goal::Decide(k));
            solver.finish();
            assert!(code.n() > m && solver.status().k_min >= k, "{copies} {k} {m}: {} items", code.n());
        }
    }
}
