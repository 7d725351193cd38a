//! Whether counting leaves any hope of placing the remaining items.
//!
//! It looks for a profile, the number of items of each size, that passes two tests. The sets of each size
//! must have room for it in all. And for each server, whole numbers of the items must fit in the sets of k−1
//! servers that miss that server, and the room that they waste there must add up to what the profile wastes.

use super::{
    MOST_SERVERS, Work,
    room::{BySize, Room},
};
use crate::designer::{Shape, draft::bits};

/// The most work that one test may take. Past it the answer is yes, which costs time but loses no code.
const ALLOWANCE: Work = 20_000;

/// What the candidates of the least size offer around one server.
#[derive(Clone, Copy, Default)]
struct RoomAtServer {
    /// The room in the sets of k−1 servers that miss it, and how much of that those candidates can use.
    room: usize,
    usable: usize,
    /// The most items of the least size that can be on it.
    most_on: usize,
}

/// The extremes over the ways in which the items can miss one server.
struct Extremes {
    fewest: BySize,
    most: BySize,
    least_waste: usize,
    most_waste: usize,
}

pub(super) struct CountingTest<'a> {
    room: &'a Room,
    /// The size of the next item. No later one is smaller.
    least: usize,
    /// The most items of each size.
    limit: BySize,
    around: [RoomAtServer; MOST_SERVERS],
    profile: BySize,
    /// The room in the sets of k−1 servers that the profile leaves unused.
    slack: usize,
    pub work: Work,
}

impl<'a> CountingTest<'a> {
    /// `candidates` are the sets that can still take an item, ascending in size. There is at least one.
    pub fn new(room: &'a Room, candidates: &[usize]) -> Self {
        let (least, limit) = (room.size(candidates[0]), [usize::MAX; MOST_SERVERS + 2]);
        Self { room, least, limit, around: Default::default(), profile: BySize::default(), slack: 0, work: 30 }
    }

    /// Whether `items` items with exactly `copies` copies in all might fit, the first of them a candidate.
    pub fn allows(&mut self, candidates: &[usize], items: usize, copies: usize) -> bool {
        let mut need = BySize::default();
        self.add_demand(&mut need, self.least, 1);
        let rest = copies.checked_sub(self.least).filter(|&rest| rest >= (items - 1) * self.least);
        rest.is_some_and(|rest| self.has_room(need, items - 1, rest)) && {
            self.survey(candidates);
            self.extend(self.least, items, copies, BySize::default())
        }
    }

    fn survey(&mut self, candidates: &[usize]) {
        let (room, Shape { k, m, .. }) = (self.room, self.room.shape);
        let (mut usable, mut most) = ([0u8; 1 << MOST_SERVERS], 0);
        for &set in candidates.iter().take_while(|&&set| room.size(set) == self.least) {
            let times = room.tops[set].iter().fold(room.inside[set], |times, &top| times.min(room.inside[top]));
            room.tops[set].iter().for_each(|&top| usable[top] = usable[top].saturating_add(times));
            bits(set).for_each(|server| self.around[server].most_on += usize::from(times));
            most += usize::from(times);
            self.work += 10 + 2 * room.tops[set].len();
        }
        let mut all_usable = 0;
        for &top in &room.tops[0] {
            let (left, usable) = (usize::from(room.inside[top]), usize::from(usable[top].min(room.inside[top])));
            all_usable += usable;
            for server in bits(((1 << m) - 1) & !top) {
                self.around[server].room += left;
                self.around[server].usable += usable;
            }
        }
        self.work += 6 * room.tops[0].len();
        self.limit[self.least] = most.min(all_usable / room.demand[self.least][k - 1]);
    }

    fn add_demand(&self, need: &mut BySize, size: usize, items: usize) {
        (size..self.room.shape.k).for_each(|j| need[j] += items * self.room.demand[size][j]);
    }

    /// Whether there is room for `need` and for `items` more items with `copies` copies in all.
    /// Demand is convex in the size, so they need least when their sizes are nearly equal.
    fn has_room(&self, mut need: BySize, items: usize, copies: usize) -> bool {
        if let Some(low) = copies.checked_div(items).filter(|&low| low < self.room.shape.k) {
            self.add_demand(&mut need, low, items - copies % items);
            self.add_demand(&mut need, low + 1, copies % items);
        }
        need.iter().zip(&self.room.total).all(|(need, room)| need <= room)
    }

    /// Tries each number of items of this size, the fewest first, and goes on to the larger sizes.
    fn extend(&mut self, size: usize, items: usize, copies: usize, need: BySize) -> bool {
        let k = self.room.shape.k;
        if items == 0 || size == k {
            self.profile[size..].fill(0);
            self.slack = self.room.total[k - 1] - need[k - 1];
            return copies == items * k && self.suits_each_server();
        }
        let fewest = (items * (size + 1)).saturating_sub(copies).max(usize::from(size == self.least));
        for number in fewest..=items.min(self.limit[size]) {
            let (mut need, items, copies) = (need, items - number, copies - number * size);
            self.add_demand(&mut need, size, number);
            self.work += 40;
            // More of this size make the sizes less equal still.
            if copies > items * k || !self.has_room(need, items, copies) {
                break;
            }
            self.profile[size] = number;
            if self.work > ALLOWANCE || self.extend(size + 1, items, copies, need) {
                return true;
            }
        }
        false
    }

    fn suits_each_server(&mut self) -> bool {
        let Shape { k, m, .. } = self.room.shape;
        let mut sum = Extremes { fewest: BySize::default(), most: BySize::default(), least_waste: 0, most_waste: 0 };
        for server in 0..m {
            let mut found =
                Extremes { fewest: self.profile, most: BySize::default(), least_waste: usize::MAX, most_waste: 0 };
            self.split(self.around[server], self.least, self.around[server].room, &mut found);
            if self.work > ALLOWANCE || found.least_waste == usize::MAX {
                return self.work > ALLOWANCE;
            }
            sum.least_waste += found.least_waste;
            sum.most_waste += found.most_waste;
            for size in self.least..k {
                sum.fewest[size] += found.fewest[size];
                sum.most[size] += found.most[size];
            }
        }
        // An item of size i misses m−i servers, and a set of k−1 servers misses m−k+1.
        (sum.least_waste..=sum.most_waste).contains(&((m - k + 1) * self.slack))
            && (self.least..k).all(|i| (sum.fewest[i]..=sum.most[i]).contains(&((m - i) * self.profile[i])))
    }

    /// Tries each number of items of this size and up that miss one server and fit in `left`.
    /// Returns whether any choice wastes little enough.
    fn split(&mut self, around: RoomAtServer, size: usize, left: usize, found: &mut Extremes) -> bool {
        let k = self.room.shape.k;
        self.work += 8;
        let Some(size) = (size..k).find(|&size| self.profile[size] > 0) else {
            if left <= self.slack {
                found.least_waste = found.least_waste.min(left);
                found.most_waste = found.most_waste.max(left);
            }
            return left <= self.slack;
        };
        // The sets that contain the item and miss the server.
        let demand = self.room.demand[size][k - 1] - self.room.demand[size + 1][k - 1];
        let (fewest, usable) = match self.profile[size] {
            all if size == self.least => (all.saturating_sub(around.most_on), around.usable),
            _ => (0, left),
        };
        let mut any = false;
        for number in (fewest..=self.profile[size].min(usable / demand)).rev() {
            if self.work > ALLOWANCE {
                break;
            } else if self.split(around, size + 1, left - number * demand, found) {
                found.fewest[size] = found.fewest[size].min(number);
                found.most[size] = found.most[size].max(number);
                any = true;
            } else if self.profile[size + 1..].iter().all(|&larger| larger == 0) {
                break;
            }
        }
        any
    }
}
