//! Matches a changing set of items, one alternating search at a time, until all have a server or
//! one search fails. The items and servers that a failed search met are a minimal violator.
//!
//! The method is that of [`crate::Matching`]. This one can pause between searches, stops at the
//! first failure and allocates nothing.

use super::{Work, bits, bracket::Bracket, matrix::Matrix};
use crate::{Item, ItemSet, Server, ServerSet, Violator};

const NONE: u16 = u16::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Match {
    Unfinished,
    Complete,
    /// [`Matcher::met`] holds the servers of a minimal violator, which the bracket has been offered.
    Failed,
}

pub struct Matcher {
    /// The servers that the last search met.
    pub met: Vec<u64>,
    waiting: Vec<u64>,
    matched: Vec<u64>,
    /// Servers with a read to spare.
    spare: Vec<u64>,
    server_of: Vec<u16>,
    load: Vec<u16>,
    /// Each server's readers, as a linked list.
    first_reader: Vec<u16>,
    next_reader: Vec<u16>,
    /// The item through which the search came to each server.
    via: Vec<u16>,
    queue: Vec<u16>,
}

impl Matcher {
    pub fn new(matrix: &Matrix) -> Self {
        let Matrix { n, m, .. } = *matrix;
        Self {
            met: bits::empty(m),
            waiting: bits::empty(n),
            matched: bits::empty(n),
            spare: matrix.used.clone(),
            server_of: vec![NONE; n],
            load: vec![0; m],
            first_reader: vec![NONE; m],
            next_reader: vec![NONE; n],
            via: vec![NONE; m],
            queue: Vec::new(),
        }
    }

    /// Makes these the items to match, and keeps the reads that they have.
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

    /// Looks for a server for one more item.
    pub fn advance(&mut self, matrix: &Matrix, bracket: &mut Bracket) -> (Match, Work) {
        let Some(root) = bits::first_common(&self.waiting, &self.waiting) else { return (Match::Complete, 10) };
        let end = self.search(matrix, root);
        let work = 20 + matrix.rows.stride + self.queue.len() * (8 + 2 * matrix.columns.stride);
        let Some((item, server)) = end else {
            let size = (self.queue.len() - 1) / matrix.reads;
            if bracket.is_improved_by(size) {
                bracket.record(self.violator(matrix), size);
            }
            return (Match::Failed, work);
        };
        bits::remove(&mut self.waiting, root);
        bits::insert(&mut self.matched, root);
        self.shift(matrix.reads, item, server);
        (Match::Unfinished, work)
    }

    /// Finds an item that `root` can displace, through a chain of others, onto a spare server.
    fn search(&mut self, matrix: &Matrix, root: usize) -> Option<(usize, usize)> {
        self.queue.clear();
        self.queue.push(root as u16);
        if let Some(server) = bits::first_common(matrix.columns.set(root), &self.spare) {
            return Some((root, server));
        }
        self.met.fill(0);
        let mut next = 0;
        while let Some(&item) = self.queue.get(next) {
            next += 1;
            for (at, (&column, met)) in matrix.columns.set(item.into()).iter().zip(&mut self.met).enumerate() {
                for server in bits::in_word(at, column & !*met) {
                    self.via[server] = item;
                    let mut reader = self.first_reader[server];
                    while reader != NONE {
                        if let Some(spare) = bits::first_common(matrix.columns.set(reader.into()), &self.spare) {
                            return Some((reader.into(), spare));
                        }
                        self.queue.push(reader);
                        reader = self.next_reader[usize::from(reader)];
                    }
                }
                *met |= column;
            }
        }
        None
    }

    /// Moves `item` to a spare server, and each earlier item of the chain into the place left behind.
    fn shift(&mut self, reads: usize, mut item: usize, mut server: usize) {
        loop {
            let left = self.server_of[item];
            if left != NONE {
                self.release(item);
            }
            self.server_of[item] = server as u16;
            self.next_reader[item] = std::mem::replace(&mut self.first_reader[server], item as u16);
            self.load[server] += 1;
            if usize::from(self.load[server]) == reads {
                bits::remove(&mut self.spare, server);
            }
            if left == NONE {
                return;
            }
            server = left.into();
            item = self.via[server].into();
        }
    }

    fn release(&mut self, item: usize) {
        let server = usize::from(std::mem::replace(&mut self.server_of[item], NONE));
        let after = self.next_reader[item];
        let mut link = &mut self.first_reader[server];
        while usize::from(*link) != item {
            let reader = usize::from(*link);
            link = &mut self.next_reader[reader];
        }
        *link = after;
        self.load[server] -= 1;
        bits::insert(&mut self.spare, server);
    }

    fn violator(&self, matrix: &Matrix) -> Violator {
        let (mut items, mut servers) = (ItemSet::empty(matrix.n), ServerSet::empty(matrix.m));
        self.queue.iter().for_each(|&item| items.insert(Item::from_index(item.into())));
        bits::for_each(&self.met, &mut |server| servers.insert(Server::from_index(server)));
        Violator { items, servers }
    }
}
