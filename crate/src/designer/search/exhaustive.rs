//! Exhaustive search for a code that meets the lower bound. If there is none, the bound rises by one.
//!
//! A code serves k if every set S of fewer than k servers wholly contains at most |S| items. The search
//! picks the items with up to k−2 copies, smallest first. The rest need no search: items with k−1 copies
//! fill what room is left, and items with k copies always fit.

use super::{Record, Search, Work, symmetry::Renaming};
use crate::designer::{Shape, draft::Draft, subsets::count};

pub(super) const MOST_SERVERS: usize = 10;

pub(super) struct Exhaustive {
    shape: Shape,
    /// The number of servers of each set.
    sizes: Vec<u8>,
    /// For each set of fewer than k servers, how many more items fit inside it.
    room: Vec<u8>,
    /// For each size, the room of all sets of that size.
    total_room: [usize; MOST_SERVERS],
    /// `demand[i][j]` sets of size j contain a given set of size i.
    demand: [[usize; MOST_SERVERS]; MOST_SERVERS + 2],
    items: Vec<usize>,
    storage: usize,
    /// The sets that can take the next item, for one level of the search after another.
    candidates: Vec<usize>,
    levels: Vec<Level>,
}

/// The part of `candidates` that is still to be tried at one level.
#[derive(Clone, Copy)]
struct Level {
    next: usize,
    end: usize,
}

impl Exhaustive {
    pub fn new(record: &Record) -> Self {
        let shape @ Shape { k, m, .. } = record.shape;
        let sizes: Vec<u8> = (0..1usize << m).map(|set| set.count_ones() as u8).collect();
        let (mut total_room, mut demand) = ([0; MOST_SERVERS], [[0; MOST_SERVERS]; MOST_SERVERS + 2]);
        for j in 1..k {
            total_room[j] = j * count(m, j);
            (1..=j).for_each(|i| demand[i][j] = count(m - i, j - i));
        }
        let (items, candidates, levels) = Default::default();
        Self { shape, room: sizes.clone(), sizes, total_room, demand, items, storage: 0, candidates, levels }
    }

    fn size(&self, set: usize) -> usize {
        self.sizes[set].into()
    }

    fn start(&mut self) {
        self.candidates.clear();
        for size in 1..self.shape.k - 1 {
            let sets = (0..self.sizes.len()).rev().filter(|&set| usize::from(self.sizes[set]) == size);
            self.candidates.extend(sets);
        }
        self.levels.push(Level { next: 0, end: self.candidates.len() });
    }

    /// Visits the sets of fewer than k servers that contain the item.
    fn each_superset(&mut self, item: usize, mut visit: impl FnMut(usize, &mut u8)) -> Work {
        let (all, mut set) = (self.sizes.len() - 1, item);
        while set != all {
            if self.size(set) < self.shape.k {
                visit(set, &mut self.room[set]);
            }
            set = (set + 1) | item;
        }
        2 << (self.shape.m - self.size(item))
    }

    /// Adds an item, and a level with those of `candidates` that still fit.
    fn push(&mut self, item: usize, candidates: Level) -> Work {
        let (size, start) = (self.size(item), self.candidates.len());
        self.items.push(item);
        self.storage += size;
        (size..self.shape.k).for_each(|j| self.total_room[j] -= self.demand[size][j]);
        let mut full = Vec::new();
        let work = self.each_superset(item, |set, room| {
            *room -= 1;
            if *room == 0 {
                full.push(set);
            }
        });
        for at in candidates.next..candidates.end {
            let set = self.candidates[at];
            if full.iter().all(|&other| set & !other != 0) {
                self.candidates.push(set);
            }
        }
        self.levels.push(Level { next: start, end: self.candidates.len() });
        work + (candidates.end - candidates.next) * (2 + full.len())
    }

    fn pop(&mut self) -> Work {
        self.levels.pop();
        self.candidates.truncate(self.levels.last().map_or(0, |level| level.end));
        let Some(item) = self.items.pop() else { return 0 };
        let size = self.size(item);
        self.storage -= size;
        (size..self.shape.k).for_each(|j| self.total_room[j] += self.demand[size][j]);
        self.each_superset(item, |_, room| *room += 1)
    }

    /// Whether counting lets the remaining items have `copies` copies in all, the next one being `size`.
    /// Demand is convex in the size, so the others need least room when their sizes are nearly equal.
    fn counting_allows(&self, copies: usize, size: usize) -> bool {
        let (others, Some(copies)) = (self.shape.n - self.items.len() - 1, copies.checked_sub(size)) else {
            return false;
        };
        let low = copies.checked_div(others).unwrap_or(self.shape.k).min(self.shape.k);
        let high = (copies - low * others).min(others);
        let need =
            |j: usize| self.demand[size][j] + (others - high) * self.demand[low][j] + high * self.demand[low + 1][j];
        low >= size && (size..self.shape.k).rev().all(|j| need(j) <= self.total_room[j])
    }

    /// Whether enough of the smallest candidates can still be placed. See the note inside.
    fn smallest_fit(&self, copies: usize, level: Level) -> (bool, Work) {
        let (Shape { n, k, m }, all) = (self.shape, self.sizes.len() - 1);
        let size = self.size(self.candidates[level.next]);
        let left = n - self.items.len();
        let Some(needed) = (left * (size + 1)).checked_sub(copies).filter(|&needed| needed > 0) else {
            return (true, 0);
        };
        let sets = self.candidates[level.next..level.end].iter().take_while(|&&set| self.size(set) == size);
        let mut usable = [0u8; 1 << MOST_SERVERS];
        let (mut work, mut total, mut most) = (0, [0; MOST_SERVERS], 0);
        for &item in sets {
            let (mut set, mut times) = (item, u8::MAX);
            while set != all {
                times = times.min(self.room[set]);
                set = (set + 1) | item;
            }
            most += usize::from(times);
            set = item;
            while set != all {
                let gain = times.min(self.room[set] - usable[set]);
                usable[set] += gain;
                total[self.size(set)] += usize::from(gain);
                set = (set + 1) | item;
            }
            work += 4 << (m - size);
        }
        (most >= needed && (size..k).all(|j| needed * self.demand[size][j] <= total[j]), work)
    }

    /// The storage if the remaining items have k−1 copies where there is room, and k otherwise.
    fn completed_storage(&self) -> usize {
        let (Shape { n, k, .. }, placed) = (self.shape, self.items.len());
        self.storage + (n - placed) * k - self.total_room[k - 1].min(n - placed)
    }

    fn completed(&self) -> Draft {
        let mut items = self.items.clone();
        for set in (0..self.sizes.len()).filter(|&set| self.size(set) == self.shape.k - 1) {
            items.resize(self.shape.n.min(items.len() + usize::from(self.room[set])), set);
        }
        Draft::from_masks(&items)
    }
}

impl Search for Exhaustive {
    fn advance(&mut self, record: &mut Record) -> Option<Work> {
        let Some(&level) = self.levels.last() else {
            self.start();
            return Some(10 * self.sizes.len());
        };
        if self.completed_storage() < record.storage() {
            record.offer(self.completed(), "exhaustive search");
            return Some(10 * self.sizes.len());
        }
        if level.next == level.end || self.items.len() == self.shape.n {
            let work = 20 + self.pop();
            if self.levels.is_empty() {
                record.raise_lower_bound();
            }
            return Some(work);
        }
        let (depth, item) = (self.items.len(), self.candidates[level.next]);
        let (size, copies) = (self.size(item), record.lower_bound().saturating_sub(self.storage));
        let (fits, mut work) =
            if self.counting_allows(copies, size) { self.smallest_fit(copies, level) } else { (false, 0) };
        if !fits {
            let rest = &self.candidates[level.next..level.end];
            self.levels[depth].next += rest.iter().take_while(|&&set| self.size(set) == size).count();
            return Some(work + 60);
        }
        self.levels[depth].next += 1;
        self.items.push(item);
        let mut renaming = Renaming::new(&self.items, &self.sizes);
        let repeats = renaming.improves(self.shape.m);
        work += 60 + renaming.work;
        self.items.pop();
        Some(if repeats { work } else { work + self.push(item, level) })
    }
}
