//! Each set of m−k+1 servers in turn, with reads for the items that miss it.

use super::{limits::case_count, text};
use crate::{Batch, Code, Matching, Server, ServerSet};

/// The most items that join the matching at once, so that a large case is spread over several steps.
const ITEMS_AT_ONCE: usize = 32;

pub(super) struct Cases {
    /// The indices of the servers that the next case switches off, ascending.
    off: Vec<usize>,
    written: u64,
    total: u64,
    /// The items that the matching has. Most of one case's items are in the next too, and keep their servers.
    batch: Batch,
    matching: Matching,
}

impl Cases {
    /// The code must serve batches of k, and [`super::check_size`] must allow it.
    pub fn new(code: &Code, k: usize) -> Self {
        let (off, total) = ((0..code.m() + 1 - k).collect(), case_count(code.m(), k).unwrap_or(0));
        Self { off, written: 0, total, batch: Batch::new(code), matching: Matching::new(code) }
    }

    pub fn is_finished(&self) -> bool {
        self.written == self.total
    }

    pub fn progress(&self) -> u32 {
        (1000 * self.written / self.total.max(1)) as u32
    }

    /// Matches some more items of the next case, and writes it once all have a server. Returns the work done.
    pub fn advance(&mut self, code: &Code, out: &mut String) -> usize {
        let off = ServerSet::of(code.m(), self.off.iter().copied().map(Server::from_index));
        let wanted = code.avoiding(&off);
        self.batch.items.intersect_with(&wanted);
        wanted.without(&self.batch.items).iter().take(ITEMS_AT_ONCE).for_each(|item| self.batch.items.insert(item));
        let verdict = self.matching.update(code, &self.batch);
        assert!(verdict.served(), "fewer than k servers hold fewer than k items, and the solver proved k");
        if self.batch.items == wanted {
            text::case(out, self.written == 0, &off, verdict.reads());
            self.written += 1;
            self.next_set(code.m());
        }
        code.n() * (2 + code.m() / 256) + code.m() + 100
    }

    /// Moves on in lexicographic order.
    fn next_set(&mut self, m: usize) {
        let size = self.off.len();
        if let Some(at) = (0..size).rfind(|&at| self.off[at] + size < m + at) {
            let first = self.off[at] + 1;
            self.off[at..].iter_mut().zip(first..).for_each(|(server, next)| *server = next);
        }
    }
}
