//! Local search for small m, with a table of how many items lie wholly in each set of fewer than k servers.
//!
//! It keeps the storage just below the record and tries to relieve the overfull sets: it adds the copy that
//! relieves most, then drops the copy that harms least. Sets that stay overfull gain weight, which drives
//! the search out of local minima. On few servers every set soon has weight, so there the weights fade.

use super::{Record, Search, Work};
use crate::{
    designer::{
        Shape,
        draft::{Draft, bits},
    },
    rng::Rng,
};

pub(super) const MOST_SERVERS: usize = 20;

/// The copies that are compared before one is dropped.
const SAMPLES: usize = 24;

/// On up to `FADING_SERVERS` servers, the weights are halved after this many moves.
const HALF_LIFE: usize = 300;
const FADING_SERVERS: usize = 8;

pub(super) struct Local {
    shape: Shape,
    rng: Rng,
    /// Each item's servers, as a mask.
    items: Vec<usize>,
    storage: usize,
    /// For each set, the items inside it.
    load: Vec<u16>,
    /// For each set, how often it was found overfull.
    weight: Vec<u16>,
    /// The sets with more items than servers.
    overfull: Vec<usize>,
    /// The last copies added and dropped, as an item and a server's bit. They are not undone at once.
    added: (usize, usize),
    dropped: (usize, usize),
    /// The best copy to drop among those sampled so far, with its harm.
    choice: Option<(usize, usize, usize)>,
    sampled: usize,
    /// The copies added so far.
    moves: usize,
}

impl Local {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            rng: Rng::new(3),
            items: Vec::new(),
            storage: 0,
            load: Vec::new(),
            weight: Vec::new(),
            overfull: Vec::new(),
            added: (0, 0),
            dropped: (0, 0),
            choice: None,
            sampled: 0,
            moves: 0,
        }
    }

    /// The sets of fewer than k servers that contain `base` and miss `outside`.
    fn supersets(&self, base: usize, outside: usize) -> Supersets {
        let free = ((1 << self.shape.m) - 1) & !(base | outside);
        let limit = self.shape.k as u32 - 1;
        Supersets { next: (base.count_ones() <= limit).then_some(base), base, free, limit }
    }

    /// Counts one more item in each of the sets.
    fn fill(&mut self, sets: Supersets) -> Work {
        let mut work = 20;
        for (set, size) in sets {
            self.load[set] += 1;
            if self.load[set] == size + 1 {
                self.overfull.push(set);
            }
            work += 4;
        }
        work
    }

    fn place_random_item(&mut self, copies: usize) -> Work {
        let mask = self.rng.sample(self.shape.m, copies).iter().map(|server| 1 << server).sum();
        self.items.push(mask);
        self.storage += copies;
        200 + self.fill(self.supersets(mask, 0))
    }

    /// Picks an overfull set, and takes one item out of it with the copy that relieves most weight.
    fn add_copy(&mut self, set: usize) -> Work {
        let (mut best, mut work) = ((0, 0, 0), 3 * self.items.len());
        let recent = &self.overfull[self.overfull.len().saturating_sub(1000)..];
        for (item, &mask) in self.items.iter().enumerate().filter(|(_, mask)| **mask & !set == 0).take(64) {
            let (mut total, mut kept) = (1, [0; MOST_SERVERS]);
            for &other in recent.iter().filter(|&&other| mask & !other == 0) {
                let weight = 1 + usize::from(self.weight[other]);
                total += weight;
                bits(other & !set).for_each(|server| kept[server] += weight);
                work += 15;
            }
            work += 50 + 2 * recent.len();
            for server in bits(((1 << self.shape.m) - 1) & !set) {
                let relief = if (item, 1 << server) == self.dropped { 0 } else { total - kept[server] };
                let score = 1 + 16 * relief + self.rng.below(16);
                if score > best.0 {
                    best = (score, item, 1 << server);
                }
            }
        }
        let (_, item, bit) = best;
        for (relieved, _) in self.supersets(self.items[item], bit) {
            self.load[relieved] -= 1;
            work += 4;
        }
        self.items[item] |= bit;
        (self.storage, self.added) = (self.storage + 1, (item, bit));
        work + self.tidy()
    }

    /// Forgets the sets that are no longer overfull, and adds weight to the others.
    fn tidy(&mut self) -> Work {
        let work = 4 * self.overfull.len();
        self.moves += 1;
        if self.shape.m <= FADING_SERVERS && self.moves.is_multiple_of(HALF_LIFE) {
            self.weight.iter_mut().for_each(|weight| *weight /= 2);
        }
        self.overfull.retain(|&set| {
            let stays = u32::from(self.load[set]) > set.count_ones();
            self.weight[set] = self.weight[set].saturating_add(stays.into());
            stays
        });
        work
    }

    /// Weighs one more copy, and drops the least harmful once enough are weighed.
    fn sample_copy(&mut self) -> Work {
        let [a, b] = [(); 2].map(|()| self.rng.below(self.items.len()));
        let item = if self.items[a].count_ones() >= self.items[b].count_ones() { a } else { b };
        let mask = self.items[item];
        let bit = 1 << bits(mask).nth(self.rng.below(mask.count_ones() as usize)).unwrap_or(0);
        if mask == bit || (item, bit) == self.added && self.sampled > 0 {
            return 30;
        }
        let (least, mut harm, mut work) = (self.choice.map_or(usize::MAX, |choice| choice.0), 0, 60);
        for (set, size) in self.supersets(mask ^ bit, bit) {
            work += 4;
            if self.load[set] >= size {
                harm += 1 + usize::from(self.weight[set]);
                if harm >= least {
                    break;
                }
            }
        }
        if harm < least && (item, bit) != self.added {
            self.choice = Some((harm, item, bit));
        }
        self.sampled += 1;
        if self.choice.is_some_and(|choice| choice.0 == 0) {
            self.sampled = SAMPLES;
        }
        work
    }

    fn drop_copy(&mut self, item: usize, bit: usize) -> Work {
        self.items[item] ^= bit;
        (self.storage, self.dropped) = (self.storage - 1, (item, bit));
        (self.choice, self.sampled) = (None, 0);
        self.fill(self.supersets(self.items[item], bit))
    }
}

impl Search for Local {
    fn advance(&mut self, record: &mut Record) -> Option<Work> {
        let Shape { n, m, .. } = self.shape;
        if self.load.len() < 1 << m {
            let part = 1 << m.min(16);
            for table in [&mut self.load, &mut self.weight] {
                table.reserve_exact((1 << m) - table.len());
                table.resize(table.len() + part, 0);
            }
            return Some(4 * part);
        }
        Some(if self.items.len() < n {
            self.place_random_item(record.lower_bound().div_ceil(n) + 1)
        } else if let Some((_, item, bit)) = self.choice.filter(|_| self.sampled >= SAMPLES) {
            self.drop_copy(item, bit)
        } else if self.storage >= record.storage() {
            self.sample_copy()
        } else if self.overfull.is_empty() {
            record.offer(Draft::from_masks(&self.items), "local search");
            100 + 5 * self.storage
        } else {
            let set = self.overfull[self.rng.below(self.overfull.len())];
            self.add_copy(set)
        })
    }
}

/// Sets that lie between `base` and `base | free` and have at most `limit` members, each with its size.
struct Supersets {
    next: Option<usize>,
    base: usize,
    free: usize,
    limit: u32,
}

impl Iterator for Supersets {
    type Item = (usize, u16);

    fn next(&mut self) -> Option<(usize, u16)> {
        let set = self.next?;
        let (size, part) = (set.count_ones(), set & self.free);
        // Count upward through the free bits. From a full set, skip those that only add lower bits to it.
        let stride = if size < self.limit { 1 } else { part & part.wrapping_neg() };
        let part = (part | !self.free).wrapping_add(stride) & self.free;
        self.next = (part != 0).then_some(self.base | part);
        Some((set, size as u16))
    }
}
