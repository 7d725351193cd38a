//! Finds servers for a changing set of items, one alternating search at a time, until all are served
//! or a search meets a violator.
//!
//! The method is that of [`crate::Matching`], with r requests for each item. To allow for f failures,
//! an item joins by asking for t·f reads more, and gives them back once it has them. It gets them
//! exactly if it forms no violator with the items that joined before it.

use super::{
    STEP, Work,
    bits::{self, Bits},
    flow::Flow,
    matrix::Matrix,
    proven::{Found, ProvenBounds},
};

const UNMET: u16 = u16::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Match {
    Unfinished,
    Complete,
    /// [`Matcher::met`] holds the servers of a violator, which has been offered to the proven bounds.
    Failed,
}

pub struct Matcher {
    flow: Flow,
    waiting: Bits,
    joined: Bits,
    /// The reads that the first waiting item has so far.
    granted: u32,
    /// The servers that the last search met.
    pub met: Bits,
    met_count: usize,
    /// The item through which the search came to each server.
    via_item: Vec<u16>,
    /// The server through which it came to each item of the queue.
    via_server: Vec<u16>,
    /// The items that the search has met, from its root on. Empty between searches.
    queue: Vec<u16>,
    /// How many of them are known to have no spare server.
    tried: usize,
    /// How many of them have had their servers met.
    expanded: usize,
}

impl Matcher {
    pub fn new(matrix: &Matrix) -> Self {
        let Matrix { n, m, .. } = *matrix;
        Self {
            flow: Flow::new(matrix),
            waiting: Bits::empty(n),
            joined: Bits::empty(n),
            granted: 0,
            met: Bits::empty(m),
            met_count: 0,
            via_item: vec![UNMET; m],
            via_server: vec![UNMET; n],
            queue: Vec::with_capacity(n),
            tried: 0,
            expanded: 0,
        }
    }

    /// Makes these the items to serve, and keeps the reads that they have. No item may be joining.
    pub fn select(&mut self, items: &Bits) -> Work {
        let mut work = 10 + 3 * bits::words(self.via_server.len());
        self.joined.restrict(items, |item| {
            self.flow.release(item, u32::MAX);
            work += 10;
        });
        self.waiting.assign_difference(items, self.joined.view());
        work
    }

    /// Works toward more reads for one item.
    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> (Match, Work) {
        // Adding a read walks past those that the item has.
        let mut work = 20 + bits::words(matrix.n) + 2 * matrix.m.min(self.granted as usize);
        if self.queue.is_empty() {
            let Some(root) = self.waiting.first() else { return (Match::Complete, work) };
            self.queue.push(root as u16);
            self.via_server[root] = 0;
            self.met.clear();
            (self.tried, self.expanded, self.met_count) = (0, 0, 0);
        }
        // Short columns are quicker to read as lists.
        let sparse = matrix.has_lists() && matrix.copies < matrix.n * bits::words(matrix.m);
        let column_work = 10 + 2 * if sparse { matrix.copies / matrix.n } else { bits::words(matrix.m) };
        while work < STEP / 2 {
            work += column_work;
            if let Some(&item) = self.queue.get(self.tried) {
                self.tried += 1;
                if let Some(server) = self.spare_server(matrix, item.into(), sparse) {
                    self.augment(matrix, item.into(), server);
                    break;
                }
                continue;
            }
            // The queue cannot run out: its items fill every server met and want more, which is a violation.
            let met_before = self.met_count;
            self.expand(matrix, self.queue[self.expanded], sparse);
            self.expanded += 1;
            work += 4 * (self.queue.len() - self.tried).max(self.met_count - met_before);
            if matrix.hall.is_violated(self.expanded, self.met_count) {
                if proven.is_improved_by(self.met_count) {
                    proven.record(Found { items: self.queue[..self.expanded].to_vec(), servers: self.met.clone() });
                }
                self.flow.release(self.queue[0].into(), std::mem::take(&mut self.granted));
                self.end_search();
                return (Match::Failed, work);
            }
        }
        (Match::Unfinished, work)
    }

    fn spare_server(&self, matrix: &Matrix, item: usize, sparse: bool) -> Option<usize> {
        let spare = self.flow.spare();
        if sparse {
            matrix.columns.list(item).iter().map(|&server| server.into()).find(|&server| spare.contains(server))
        } else {
            matrix.columns.set(item).first_common(spare)
        }
    }

    /// Queues the readers of the item's servers, which are all full.
    fn expand(&mut self, matrix: &Matrix, item: u16, sparse: bool) {
        let mut meet = |server: usize| {
            self.met_count += 1;
            self.via_item[server] = item;
            for reader in self.flow.readers(server) {
                let via = &mut self.via_server[usize::from(reader)];
                if *via == UNMET {
                    *via = server as u16;
                    self.queue.push(reader);
                }
            }
        };
        if sparse {
            for server in matrix.columns.list(item.into()).iter().map(|&server| server.into()) {
                if !self.met.contains(server) {
                    self.met.insert(server);
                    meet(server);
                }
            }
        } else {
            self.met.absorb(matrix.columns.set(usize::from(item)), meet);
        }
    }

    /// Moves requests of `last` to a spare server, and as many of each earlier item of the chain into
    /// the room left behind. That ends the search.
    fn augment(&mut self, matrix: &Matrix, last: usize, mut server: usize) {
        let root = usize::from(self.queue[0]);
        let reserve = (matrix.hall.reads * matrix.hall.failures) as u32;
        let wanted = matrix.hall.repeats as u32 + reserve;
        let (mut amount, mut item) = (self.flow.room(server).min(wanted - self.granted), last);
        while item != root && amount > 1 {
            let left = usize::from(self.via_server[item]);
            amount = amount.min(self.flow.amount(item, left));
            item = self.via_item[left].into();
        }
        item = last;
        while item != root {
            let left = usize::from(self.via_server[item]);
            self.flow.take(item, left, amount);
            self.flow.add(item, server, amount);
            (item, server) = (self.via_item[left].into(), left);
        }
        self.flow.add(root, server, amount);
        self.granted += amount;
        if self.granted == wanted {
            self.flow.release(root, reserve);
            self.waiting.remove(root);
            self.joined.insert(root);
            self.granted = 0;
        }
        self.end_search();
    }

    fn end_search(&mut self) {
        for item in self.queue.drain(..) {
            self.via_server[usize::from(item)] = UNMET;
        }
    }
}
