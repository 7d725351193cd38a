//! The degrees of the parts that are still open, and the fewest items that banning servers must cost.
//!
//! A server's *degree* is the number of its live items. Banned servers with S₁ live items in all, whose
//! pairs share S₂, cost at least 2(p·S₁ − S₂) / (p(p + 1)) items for any p ≥ 1, as in `counting`.
//! Two servers of one part share nothing, and any other two at most λ.

/// The most servers in a part, and the most items on a server.
pub const MOST: usize = 64;
/// The place of the server that an item has in a part where it has none.
pub const NOWHERE: u8 = u8::MAX;

/// The degrees of one part.
#[derive(Clone, Copy)]
pub struct Tally {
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

impl Tally {
    pub fn new(part: usize, sizes: &[usize]) -> Self {
        let mut tally = Self {
            part: part as u8,
            cap: sizes.len() as u8,
            degrees: [0; MOST],
            sorted: [0; MOST],
            at_most: [0; MOST],
        };
        for (place, &size) in sizes.iter().enumerate() {
            tally.degrees[place] = size as u8;
            tally.at_most[size..].iter_mut().for_each(|count| *count += 1);
        }
        for (rank, degree) in tally.sorted.iter_mut().enumerate() {
            *degree = tally.at_most.partition_point(|&count| usize::from(count) <= rank) as u8;
        }
        tally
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
pub struct Task {
    /// In the current part.
    pub here: usize,
    /// In the open parts.
    pub later: usize,
    /// The live items that they may cost.
    pub spare: i32,
}

impl Task {
    /// The most that the degrees of the bans `here` may sum to. It is negative if the task cannot be done.
    /// `least` is the least that they can sum to, and `shared` is λ.
    pub fn allowance(self, open: &[Tally], shared: i32, least: i32) -> i32 {
        let (here, later) = (self.here as i32, self.later as i32);
        let later_pairs = shared * later * (later - 1) / 2;
        // With p = 1, a later ban has at most λ items in common with each ban here, and never more than it has.
        let Some(first) = self.cheapest(open, shared, |degree| (degree - shared * here).max(0)) else { return -1 };
        let mut allowance = self.spare - (first.cost - later_pairs).max(0);
        let pairs = later_pairs + shared * here * later;
        let (mut p, mut picked) = (1, first);
        // The next p is better as long as p·S₁ < 2·S₂.
        while allowance >= least
            && p < 16
            && self.later > 0
            && open.len() + self.here.min(1) > 2
            && p * (least + picked.degrees) < 2 * (pairs - picked.apart)
        {
            p += 1;
            picked = self.cheapest(open, shared, |degree| p * degree).unwrap_or(first);
            allowance = allowance.min((p * (p + 1) / 2 * self.spare + pairs - picked.cost).div_euclid(p));
        }
        allowance
    }

    /// Picks the later bans so that their prices, and λ for each pair within a part, sum to the least.
    /// In each part the next ban costs more than the last, so the cheapest at each turn will do.
    fn cheapest(self, open: &[Tally], shared: i32, price: impl Fn(i32) -> i32) -> Option<Picked> {
        let mut picked = Picked::default();
        if let [only] = open {
            let degrees = only.sorted[..usize::from(only.cap)].get(..self.later)?;
            picked.cost = degrees.iter().map(|&degree| price(degree.into())).sum::<i32>()
                + shared * (self.later * self.later.saturating_sub(1) / 2) as i32;
            return Some(picked);
        }
        let key = |at: usize, rank: u8| {
            let tally = &open[at];
            let cost = price(tally.sorted[usize::from(rank) % MOST].into()) + shared * i32::from(rank);
            if rank < tally.cap { cost << 16 | (at as i32) << 8 | i32::from(rank) } else { i32::MAX }
        };
        let mut heads = [0; 130];
        let heads = &mut heads[..open.len()];
        heads.iter_mut().enumerate().for_each(|(at, head)| *head = key(at, 0));
        for _ in 0..self.later {
            let best = heads.iter().copied().min().filter(|&best| best < i32::MAX)?;
            let (at, rank) = (usize::from((best >> 8) as u8), best as u8);
            picked.cost += best >> 16;
            picked.degrees += i32::from(open[at].sorted[usize::from(rank)]);
            picked.apart += shared * i32::from(rank);
            heads[at] = key(at, rank + 1);
        }
        Some(picked)
    }
}

#[derive(Clone, Copy, Default)]
struct Picked {
    cost: i32,
    degrees: i32,
    /// λ for each pair within a part.
    apart: i32,
}
