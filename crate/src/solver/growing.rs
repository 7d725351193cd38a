//! The search from below, which is quick when a violator is small or the matrix is sparse.
//!
//! It splits a [`Region`] on one server, kept first and then banned, until every part is proven empty.

use super::{
    Method, Work,
    matrix::Matrix,
    orbits::Orbits,
    proven::ProvenBounds,
    region::{Finding, Region},
    symmetry::Group,
};

/// The memory for the regions of one search.
const MOST_BYTES: usize = 24 << 20;
const WHOLE_SPAN: u32 = 1000 << 20;

/// The sizes that one round covers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    /// All that are open, so one round settles k.
    Full,
    /// Only the least that are open, so each round raises `k_min`.
    Rising,
}

pub struct SearchFromBelow {
    reach: Reach,
    /// The greatest size that this round covers.
    limit: usize,
    /// The first `depth` regions are still to be searched. The others only lend their memory.
    stack: Vec<Region>,
    depth: usize,
    done: u32,
    loads: Vec<i32>,
    orbits: Orbits,
}

impl SearchFromBelow {
    pub fn new(reach: Reach) -> Self {
        Self {
            reach,
            limit: 0,
            stack: vec![Region::default()],
            depth: 0,
            done: 0,
            loads: Vec::new(),
            orbits: Orbits::default(),
        }
    }

    /// The part of this round that is done, in thousandths.
    pub fn progress(&self) -> usize {
        (self.done / (WHOLE_SPAN / 1000)) as usize
    }

    /// Returns `None` if the matrix is too large, or the tree too deep, for this search.
    pub fn advance(&mut self, matrix: &Matrix, group: &Group, proven: &mut ProvenBounds) -> Option<Work> {
        if self.depth == 0 {
            return self.start_round(matrix, proven);
        }
        if self.stack.len() == self.depth && self.depth * Region::bytes(matrix) < MOST_BYTES {
            self.stack.push(Region::default());
        }
        self.limit = self.limit.min(proven.limit());
        let (region, spare) = self.stack[self.depth - 1..].split_first_mut()?;
        let (finding, mut work) = region.pass(matrix, self.limit, &mut self.loads);
        match (finding, spare) {
            (Finding::Unsettled, _) => {}
            (Finding::Violator, _) => proven.lead = Some(region.inside()),
            (Finding::Split(server), [child, ..]) => {
                region.split(server, self.limit, child);
                self.orbits.keep(server);
                self.depth += 1;
                proven.nodes += 2;
                return Some(work + Region::bytes(matrix) / 8);
            }
            (Finding::Split(_), []) => return None,
            (Finding::Empty, _) => {
                self.done += region.span;
                self.depth -= 1;
                if let Some(parent) = self.stack[..self.depth].last_mut() {
                    work += self.orbits.leave(group, matrix.m, |image| parent.rule_out(image));
                }
            }
        }
        if self.depth == 0 {
            proven.close_up_to(self.limit, Method::Search);
        }
        Some(work)
    }

    fn start_round(&mut self, matrix: &Matrix, proven: &ProvenBounds) -> Option<Work> {
        if matrix.copies > Region::MOST_COPIES {
            return None;
        }
        self.limit = if self.reach == Reach::Full { proven.limit() } else { proven.floor() + proven.floor() / 16 };
        self.stack[0] = Region::whole(matrix, WHOLE_SPAN);
        (self.depth, self.done) = (1, 0);
        Some(1000 + Region::bytes(matrix))
    }
}
