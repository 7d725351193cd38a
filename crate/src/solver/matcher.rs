//! Matches a changing set of items, one alternating search at a time, until all have a server or
//! one search fails. The items and servers that a failed search met are a minimal violator.
//!
//! The method is that of [`crate::Matching`]. This one can pause at any point, and stops at the
//! first failure.

use super::{
    STEP, Work,
    bits::{self, Bits},
    bracket::Bracket,
    matrix::Matrix,
};
use crate::{Item, ItemSet, Server, ServerSet, Violator};

const NONE: u16 = u16::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Match {
    Unfinished,
    Complete,
    /// [`Matcher::met`] holds the servers of a minimal violator, which the bracket has been offered.
    Failed,
}

#[derive(Clone, Copy)]
struct Link {
    previous: u16,
    next: u16,
}

pub struct Matcher {
    /// The servers that the last search met.
    pub met: Bits,
    waiting: Bits,
    matched: Bits,
    /// Servers with a read to spare.
    spare: Bits,
    server_of: Box<[u16]>,
    load: Box<[u16]>,
    /// Each server's readers form a ring with the entry n + server.
    rings: Box<[Link]>,
    /// The item through which the search came to each server.
    via: Box<[u16]>,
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
            met: bits::empty(m),
            waiting: bits::empty(n),
            matched: bits::empty(n),
            spare: matrix.used.clone(),
            server_of: vec![NONE; n].into(),
            load: vec![0; m].into(),
            rings: (0..(n + m) as u16).map(|entry| Link { previous: entry, next: entry }).collect(),
            via: vec![NONE; m].into(),
            queue: Vec::new(),
            tried: 0,
            expanded: 0,
        }
    }

    /// Makes these the items to match, and keeps the reads that they have. No search may be under way.
    pub fn select(&mut self, items: &[u64]) -> Work {
        let mut work = 10 + 3 * items.len();
        for (at, &word) in items.iter().enumerate() {
            self.waiting[at] = word & !self.matched[at];
            for item in bits::in_word(at, self.matched[at] & !word) {
                self.release(item);
                work += 10;
            }
            self.matched[at] &= word;
        }
        work
    }

    /// Works toward a server for one more item.
    pub fn advance(&mut self, matrix: &Matrix, bracket: &mut Bracket) -> (Match, Work) {
        let mut work = 20 + matrix.rows.stride;
        if self.queue.is_empty() {
            let Some(root) = bits::first_common(&self.waiting, &self.waiting) else { return (Match::Complete, work) };
            self.queue.push(root as u16);
            self.met.fill(0);
            (self.tried, self.expanded) = (0, 0);
        }
        // Short columns are quicker to read as lists.
        let sparse = matrix.has_lists() && matrix.copies < matrix.n * matrix.columns.stride;
        let column_work = 10 + 2 * if sparse { matrix.copies / matrix.n } else { matrix.columns.stride };
        while work < STEP / 2 {
            work += column_work;
            if let Some(&item) = self.queue.get(self.tried) {
                self.tried += 1;
                if let Some(server) = self.spare_server(matrix, item.into(), sparse) {
                    self.shift(matrix, item.into(), server);
                    break;
                }
            } else if let Some(&item) = self.queue.get(self.expanded) {
                self.expanded += 1;
                self.expand(matrix, item, sparse);
                work += 4 * (self.queue.len() - self.tried);
            } else {
                let size = (self.queue.len() - 1) / matrix.reads;
                if bracket.is_improved_by(size) {
                    bracket.record(self.violator(matrix), size);
                }
                self.queue.clear();
                return (Match::Failed, work);
            }
        }
        (Match::Unfinished, work)
    }

    #[inline(always)]
    fn spare_server(&self, matrix: &Matrix, item: usize, sparse: bool) -> Option<usize> {
        if sparse {
            matrix.columns.list(item).iter().map(|&server| server.into()).find(|&at| bits::contains(&self.spare, at))
        } else {
            bits::first_common(matrix.columns.set(item), &self.spare)
        }
    }

    /// Queues the readers of the item's servers, which are all full.
    #[inline(always)]
    fn expand(&mut self, matrix: &Matrix, item: u16, sparse: bool) {
        if sparse {
            for &server in matrix.columns.list(item.into()) {
                if !bits::contains(&self.met, server.into()) {
                    self.meet(matrix.n, server.into(), item);
                }
            }
        } else {
            for (at, &column) in matrix.columns.set(item.into()).iter().enumerate() {
                for server in bits::in_word(at, column & !self.met[at]) {
                    self.meet(matrix.n, server, item);
                }
            }
        }
    }

    #[inline(always)]
    fn meet(&mut self, n: usize, server: usize, via: u16) {
        bits::insert(&mut self.met, server);
        self.via[server] = via;
        let mut reader = self.rings[n + server].next;
        while usize::from(reader) < n {
            self.queue.push(reader);
            reader = self.rings[usize::from(reader)].next;
        }
    }

    /// Moves `item` to a spare server, and each earlier item of the chain into the place left behind.
    /// That ends the search.
    fn shift(&mut self, matrix: &Matrix, mut item: usize, mut server: usize) {
        loop {
            let left = self.server_of[item];
            if left != NONE {
                self.release(item);
            }
            self.server_of[item] = server as u16;
            let next = std::mem::replace(&mut self.rings[matrix.n + server].next, item as u16);
            let previous = std::mem::replace(&mut self.rings[usize::from(next)].previous, item as u16);
            self.rings[item] = Link { previous, next };
            self.load[server] += 1;
            if usize::from(self.load[server]) == matrix.reads {
                bits::remove(&mut self.spare, server);
            }
            if left == NONE {
                bits::remove(&mut self.waiting, item);
                bits::insert(&mut self.matched, item);
                return self.queue.clear();
            }
            server = left.into();
            item = self.via[server].into();
        }
    }

    fn release(&mut self, item: usize) {
        let server = usize::from(std::mem::replace(&mut self.server_of[item], NONE));
        let Link { previous, next } = self.rings[item];
        self.rings[usize::from(previous)].next = next;
        self.rings[usize::from(next)].previous = previous;
        self.load[server] -= 1;
        bits::insert(&mut self.spare, server);
    }

    fn violator(&self, matrix: &Matrix) -> Violator {
        let (mut items, mut servers) = (ItemSet::empty(matrix.n), ServerSet::empty(matrix.m));
        self.queue.iter().for_each(|&item| items.insert(Item::from_index(item.into())));
        bits::for_each(&self.met, |server| servers.insert(Server::from_index(server)));
        Violator { items, servers }
    }
}
