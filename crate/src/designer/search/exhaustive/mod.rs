//! Exhaustive search for a code that meets the lower bound. If there is none, the bound rises by one.
//!
//! A code serves k if every set S of fewer than k servers wholly contains at most |S| items. The search
//! picks the items with up to k−2 copies, smallest first. The rest need no search: items with k−1 copies
//! fill what room is left, and items with k copies always fit.

mod counting;
mod room;
mod symmetry;

use super::{Record, Search, Work};
use crate::designer::{Shape, draft::Draft};
use counting::CountingTest;
use room::Room;
use symmetry::{Canonicity, Renaming};

pub(super) const MOST_SERVERS: usize = 10;

pub(super) struct Exhaustive {
    room: Room,
    /// Each item's servers, as a mask.
    items: Vec<usize>,
    storage: usize,
    /// The sets that can take the next item, for one level of the search after another.
    candidates: Vec<usize>,
    /// One more than there are items.
    levels: Vec<Level>,
    /// The sets that the last item filled.
    full: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Level {
    /// The part of `candidates` that is still to be tried.
    next: usize,
    end: usize,
    /// How the items so far stand among their renamings. It is only worked out if the level has any hope.
    canonicity: Option<Canonicity>,
    /// Whether the items of the smaller sizes have no symmetry, so that no renaming need be tried again.
    settled: bool,
}

impl Exhaustive {
    pub fn new(shape: Shape) -> Self {
        Self {
            room: Room::new(shape),
            items: Vec::new(),
            storage: 0,
            candidates: Vec::new(),
            levels: Vec::new(),
            full: Vec::new(),
        }
    }

    fn start(&mut self) {
        for size in 1..self.room.shape.k - 1 {
            self.candidates.extend((0..self.room.sizes.len()).rev().filter(|&set| self.room.size(set) == size));
        }
        self.levels.push(Level { next: 0, end: self.candidates.len(), canonicity: None, settled: false });
    }

    /// Adds the level's next candidate as an item, and a level with the candidates that still fit.
    fn push(&mut self, level: Level) -> Work {
        let (item, next) = (self.candidates[level.next], self.candidates.len());
        let larger = self.items.last().is_some_and(|&last| self.room.size(last) < self.room.size(item));
        let settled = level.settled || larger && level.canonicity == Some(Canonicity::Rigid);
        self.items.push(item);
        self.storage += self.room.size(item);
        self.full.clear();
        let work = self.room.take(item, &mut self.full);
        for at in level.next..level.end {
            let set = self.candidates[at];
            if self.full.iter().all(|&full| set & !full != 0) {
                self.candidates.push(set);
            }
        }
        self.levels.push(Level { next, end: self.candidates.len(), canonicity: None, settled });
        work + (level.end - level.next) * (2 + self.full.len())
    }

    fn pop(&mut self) -> Work {
        self.levels.pop();
        self.candidates.truncate(self.levels.last().map_or(0, |level| level.end));
        let Some(item) = self.items.pop() else { return 0 };
        self.storage -= self.room.size(item);
        self.room.give_back(item)
    }

    /// The storage if the remaining items have k−1 copies where there is room, and k otherwise.
    fn completed_storage(&self) -> usize {
        let (k, left) = (self.room.shape.k, self.room.shape.n - self.items.len());
        self.storage + left * k - self.room.total[k - 1].min(left)
    }

    fn completed(&self) -> Draft {
        let mut items = self.items.clone();
        for &top in &self.room.tops[0] {
            items.resize(self.room.shape.n.min(items.len() + usize::from(self.room.inside[top])), top);
        }
        Draft::from_masks(&items)
    }
}

impl Search for Exhaustive {
    fn advance(&mut self, record: &mut Record) -> Option<Work> {
        let (Shape { n, m, .. }, depth) = (self.room.shape, self.items.len());
        let Some(level) = self.levels.last().copied() else {
            self.start();
            return Some(10 << m);
        };
        if self.completed_storage() < record.storage() {
            record.offer(self.completed(), "exhaustive search");
            return Some(10 << m);
        }
        if level.next == level.end || depth == n || level.canonicity == Some(Canonicity::Repeat) {
            let work = 20 + self.pop();
            if self.levels.is_empty() {
                record.raise_lower_bound();
            }
            return Some(work);
        }
        let candidates = &self.candidates[level.next..level.end];
        let mut test = CountingTest::new(&self.room, candidates);
        let hopeful = test.allows(candidates, n - depth, record.lower_bound().saturating_sub(self.storage));
        let (mut work, level) = (test.work, &mut self.levels[depth]);
        if !hopeful {
            let size = self.room.size(candidates[0]);
            level.next += candidates.iter().take_while(|&&set| self.room.size(set) == size).count();
            return Some(work);
        }
        if level.canonicity.is_none() && !level.settled {
            let mut renaming = Renaming::new(&self.items, &self.room.sizes);
            level.canonicity = Some(renaming.canonicity(m));
            work += renaming.work;
        }
        let before = *level;
        level.next += 1;
        Some(if before.canonicity == Some(Canonicity::Repeat) { work } else { work + self.push(before) })
    }
}

#[cfg(test)]
mod tests {
    use super::{Exhaustive, Record, Search, Shape};
    use crate::{bounds::Parameters, designer::search::local::Local};

    /// Pruning that lost a code would prove a bound above what the local search reaches.
    #[test]
    fn alone_it_is_never_beaten_by_local_search() {
        for (k, m, most) in [(5, 6, 19), (5, 7, 34), (6, 7, 17), (5, 8, 20), (6, 8, 15), (7, 8, 13), (5, 9, 16)] {
            for n in m + 3..=most {
                let shape = Shape { n, k, m };
                let start = || Record::new(shape, Parameters::new(n as u64, k, m).unwrap().lower_bound());
                let (mut proven, mut exhaustive) = (start(), Exhaustive::new(shape));
                while !proven.is_optimal() {
                    exhaustive.advance(&mut proven);
                }
                let (mut found, mut local) = (start(), Local::new(shape));
                for _ in 0..200_000 {
                    local.advance(&mut found);
                }
                assert!(proven.storage() <= found.storage(), "{shape:?}");
            }
        }
    }
}
