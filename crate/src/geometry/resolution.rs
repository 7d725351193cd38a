//! Splits the blocks of a TD into parallel classes, by backtracking within a bound on the work.
//!
//! A class opens with the first unused block. It grows at the uncovered point that has the fewest
//! blocks left to cover it. With q groups every choice is forced, and with q−1 a wrong one soon
//! shows. With few groups this is the search for an orthogonal mate of a Latin square, which is hard.

use super::{Resolvable, STEP_WORK, set_work};
use crate::{Code, Item, ItemSet, Server, ServerSet};

/// Only so many points compete for the fewest blocks. It is more than the largest group.
const WATCHED: usize = 128;
/// The work allowed beyond a few passes over the blocks: some tenths of a second.
const SPARE_WORK: u64 = 100_000_000;

#[derive(Clone, Debug)]
pub(super) struct Resolution {
    q: usize,
    /// The points of the TD, group by group. The code may have others.
    points: Vec<Server>,
    inside: ServerSet,
    rows: Vec<ItemSet>,
    unused: ItemSet,
    /// Each run of q is a class.
    pub chosen: Vec<Item>,
    /// After each choice, the unused blocks that miss its class so far.
    fitting: Vec<ItemSet>,
    /// The choice just taken back. Only later blocks are tried in its place.
    undone: Option<Item>,
    choices_left: u64,
    choices_a_step: usize,
}

impl Resolution {
    pub fn new(q: usize, points: Vec<Server>, blocks: ItemSet, rows: Vec<ItemSet>) -> Self {
        let work = (points.len().min(WATCHED) + 2 * q + 16) * set_work(blocks.capacity());
        Self {
            q,
            inside: ServerSet::of(rows.len(), points.iter().copied()),
            points,
            rows,
            unused: blocks,
            chosen: Vec::new(),
            fitting: Vec::new(),
            undone: None,
            choices_left: SPARE_WORK / work as u64 + (8 * q * q) as u64,
            choices_a_step: STEP_WORK / work + 1,
        }
    }

    /// A slice of the search, and the answer once there is one.
    pub fn step(&mut self, code: &Code) -> Option<Resolvable> {
        for _ in 0..self.choices_a_step {
            if self.unused.is_empty() {
                return Some(Resolvable::Yes);
            }
            if self.choices_left == 0 {
                return Some(Resolvable::Unknown);
            }
            self.choices_left -= 1;
            if self.extend(code).is_none() {
                let Some(last) = self.chosen.pop() else { return Some(Resolvable::No) };
                self.fitting.pop();
                self.unused.insert(last);
                self.undone = Some(last);
            }
        }
        None
    }

    fn extend(&mut self, code: &Code) -> Option<()> {
        let class = &self.chosen[self.chosen.len() / self.q * self.q..];
        let undone = self.undone.take();
        let (block, mut fitting) = if class.is_empty() {
            (self.unused.iter().next().filter(|_| undone.is_none())?, self.unused.clone())
        } else {
            let fitting = self.fitting.last()?;
            let mut covered = ServerSet::empty(code.m());
            class.iter().for_each(|&block| covered.union_with(code.column(block)));
            let open = self.points.iter().take(WATCHED).filter(|&&point| !covered.contains(point));
            let row = open.map(|point| &self.rows[point.index()]).min_by_key(|row| row.common(fitting))?;
            (row.iter().find(|&block| Some(block) > undone && fitting.contains(block))?, fitting.clone())
        };
        for point in code.column(block).iter().filter(|&point| self.inside.contains(point)) {
            fitting.subtract(&self.rows[point.index()]);
        }
        self.unused.remove(block);
        self.chosen.push(block);
        self.fitting.push(fitting);
        Some(())
    }
}
