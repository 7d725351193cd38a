//! The degrees of the parts that are still open, and the fewest items that banning servers must cost.
//!
//! A server's *degree* is the number of its live items. Banned servers with S₁ live items in all, whose
//! pairs share S₂, cost at least 2(p·S₁ − S₂) / (p(p + 1)) items for any p ≥ 1, as in `counting`.
//! Two servers of one part share nothing, and any other two at most λ.

use crate::solver::parts::MOST_PARTS;

/// The most servers in a part, and the most items on a server.
pub const MOST: usize = 64;
/// The place of the server that an item has in a part where it has none.
pub const NOWHERE: u8 = u8::MAX;

/// The degrees of one part.
#[derive(Clone, Copy)]
pub struct PartDegrees {
    pub part: u8,
    /// The most servers that may be banned here.
    pub cap: u8,
    /// By place in the part.
    pub degrees: [u8; MOST],
    /// The same, ascending.
    sorted: [u8; MOST],
    /// For each number, how many degrees are at most that.
    at_most: [u8; MOST],
}

impl PartDegrees {
    pub fn new(part: usize, sizes: &[usize]) -> Self {
        let mut new = Self {
            part: part as u8,
            cap: sizes.len() as u8,
            degrees: [0; MOST],
            sorted: [0; MOST],
            at_most: [0; MOST],
        };
        for (place, &size) in sizes.iter().enumerate() {
            new.degrees[place] = size as u8;
            new.at_most[size..].iter_mut().for_each(|count| *count += 1);
        }
        for (rank, degree) in new.sorted.iter_mut().enumerate() {
            *degree = new.at_most.partition_point(|&count| usize::from(count) <= rank) as u8;
        }
        new
    }

    /// Takes one item from the server at this place. The first sorted degree that equals its own falls with it.
    pub fn lower(&mut self, place: u8) {
        let Some(degree) = self.degrees.get_mut(usize::from(place)) else { return };
        *degree -= 1;
        let smaller = &mut self.at_most[usize::from(*degree)];
        self.sorted[usize::from(*smaller)] = *degree;
        *smaller += 1;
    }

    /// The places of the first `size` servers, by ascending degree.
    pub fn order(&self, size: usize, order: &mut Vec<u8>) {
        let mut starts = [0; MOST + 1];
        starts[1..].copy_from_slice(&self.at_most);
        order.resize(size, 0);
        for (place, &degree) in (0..).zip(&self.degrees[..size]) {
            let start = &mut starts[usize::from(degree)];
            order[usize::from(*start)] = place;
            *start += 1;
        }
    }
}

/// The bans that are still to be made.
#[derive(Clone, Copy, Default)]
pub struct BansLeft {
    /// In the current part.
    pub here: usize,
    /// In the open parts.
    pub later: usize,
    /// The live items that they may cost.
    pub spare: i32,
}

impl BansLeft {
    /// The most that the degrees of the bans `here` may sum to, if the later bans are as cheap as can be.
    /// `least` is the least that they can sum to, and `shared` is λ.
    pub fn allowance(self, open: &[PartDegrees], shared: i32, least: i32) -> Option<i32> {
        let (here, later) = (self.here as i32, self.later as i32);
        let later_pairs = shared * later * (later - 1) / 2;
        // With p = 1, a later ban has at most λ items in common with each ban here, and never more than it has.
        let beyond_here = |degree: u8| (i32::from(degree) - shared * here).max(0);
        if let [last] = open {
            let degrees = last.sorted[..usize::from(last.cap)].get(..self.later)?;
            let allowance = self.spare - degrees.iter().copied().map(beyond_here).sum::<i32>();
            return (allowance >= least).then_some(allowance);
        }
        let picked = self.cheapest(open, shared, beyond_here)?;
        let mut allowance = self.spare - (picked.cost - later_pairs).max(0);
        // For these bans the best p is the least with p·S₁ ≥ 2·S₂.
        let pairs = later_pairs + shared * here * later;
        let (s1, s2) = (least + picked.degrees, pairs - picked.apart);
        if allowance >= least && 0 < s1 && s1 < 2 * s2 {
            let p = (1 + (2 * s2 - 1) / s1).min(MOST as i32);
            let cost = self.cheapest(open, shared, |degree| p * i32::from(degree))?.cost;
            allowance = allowance.min((p * (p + 1) / 2 * self.spare + pairs - cost).div_euclid(p));
        }
        (allowance >= least).then_some(allowance)
    }

    /// Picks the later bans so that their prices, and λ for each pair within a part, sum to the least.
    /// In each part the next ban costs no less than the last, so the cheapest at each turn will do.
    fn cheapest(self, open: &[PartDegrees], shared: i32, price: impl Fn(u8) -> i32) -> Option<Picked> {
        // The cost of a part's next ban, the part, and the bans that it has, in one number to compare.
        let offer = |at: u8, rank: u8| {
            let part = &open[usize::from(at)];
            let cost = price(part.sorted[usize::from(rank) % MOST]) + shared * i32::from(rank);
            if rank < part.cap { cost << 16 | i32::from(at) << 8 | i32::from(rank) } else { i32::MAX }
        };
        let mut offers = [0; MOST_PARTS];
        let offers = &mut offers[..open.len()];
        offers.iter_mut().zip(0..).for_each(|(first, at)| *first = offer(at, 0));
        let mut picked = Picked::default();
        for _ in 0..self.later {
            let best = offers.iter().fold(i32::MAX, |best, &offer| best.min(offer));
            if best == i32::MAX {
                return None;
            }
            let (at, rank) = ((best >> 8) as u8, best as u8);
            picked.cost += best >> 16;
            picked.degrees += i32::from(open[usize::from(at)].sorted[usize::from(rank)]);
            picked.apart += shared * i32::from(rank);
            offers[usize::from(at)] = offer(at, rank + 1);
        }
        Some(picked)
    }
}

#[derive(Default)]
struct Picked {
    cost: i32,
    degrees: i32,
    /// λ for each pair within a part.
    apart: i32,
}
