//! The bounds that prune a region.
//!
//! Give each free server a *load*, such that added servers complete no more items than they carry
//! load. With room for b more servers, and any price p ≥ t,
//!
//! ```text
//! the rise in (items − t·servers)  ≤  b(p − t) + Σ max(0, load − p) over the free servers
//! ```
//!
//! Two kinds of load are used.
//!
//! - *Shares.* Each live item divides one unit among its free servers. Any division will do, and
//!   levelling the loads tightens the bound toward that of the linear relaxation.
//! - *Pairs.* If two servers share at most λ items, the load is the items that lack only this
//!   server, and λ/2 for each of the b − 1 others. This is the better one when b is small.

use super::{DEAD, Finding, Region, Role, UNIT};
use crate::solver::matrix::Matrix;

impl Region {
    /// Tests the bounds. The kept servers are fewer than `limit`, and are no violator.
    pub(super) fn weigh(&mut self, matrix: &Matrix, limit: usize, loads: &mut Vec<i32>) -> Finding {
        let room = limit - self.kept;
        let from_pairs = matrix.most_shared * (room - 1);
        if from_pairs.saturating_mul(self.free.len()) < 2 * self.movable.len() {
            self.gather_loads(loads, Some(from_pairs as i32 * (UNIT / 2)));
            if self.test(loads, matrix.reads, room) < 0 {
                return Finding::Empty;
            } else if !self.agenda.is_empty() {
                return Finding::Unsettled;
            }
        }
        self.level();
        self.gather_loads(loads, None);
        let slack = self.test(loads, matrix.reads, room);
        if slack < 0 {
            return Finding::Empty;
        }
        let closing_in = slack < UNIT && self.slack.is_none_or(|before| before - slack > slack / 2);
        self.slack = Some(slack);
        if closing_in || !self.agenda.is_empty() { Finding::Unsettled } else { Finding::Split(self.busiest()) }
    }

    /// Returns the slack: the bound on the rise, less the rise that a violator needs. Also decides
    /// each server whose load is further than that from the price.
    fn test(&mut self, loads: &[i32], reads: usize, room: usize) -> i32 {
        let (price, rise) = greatest_rise(loads, reads as i32 * UNIT, room);
        let slack = rise - (reads * self.kept + 1 - self.inside) as i32 * UNIT;
        if slack >= 0 {
            for (at, &load) in loads.iter().enumerate() {
                if (load - price).abs() > slack {
                    self.agenda.push((self.free[at], if load > price { Role::Kept } else { Role::Banned }));
                }
            }
        }
        slack
    }

    /// The first free server that has the most live items in common with other free servers.
    fn busiest(&self) -> u16 {
        let mut best = 0;
        for &server in &self.free {
            let state = &self.servers[usize::from(server)];
            best = best.max(u32::from(state.degree - state.own) << 16 | u32::from(!server));
        }
        !(best as u16)
    }

    /// Lets each item move some of its unit from its fullest server to its emptiest.
    #[inline(never)]
    fn level(&mut self) {
        let (items, servers, movable) = (&self.items[..], &mut self.servers[..], &mut self.movable[..]);
        let mut count = 0;
        for at in 0..movable.len() {
            movable[count] = movable[at];
            count += usize::from((2..DEAD).contains(&items[usize::from(movable[at])].open));
        }
        let (all_shares, mut work) = (&mut self.shares[..], 0);
        for &item in &movable[..count] {
            let shares = &mut all_shares[items[usize::from(item)].shares()];
            // A load and its place in one key, so that the loop needs no branch.
            let (mut high, mut low) = (0, i64::MAX);
            for at in 0..shares.len() {
                let key = i64::from(servers[usize::from(shares[at].server)].load) << 16 | at as i64;
                low = if key < low { key } else { low };
                let giver = key & -i64::from(shares[at].amount > 0);
                high = if giver > high { giver } else { high };
            }
            let (from, to) = (usize::from(high as u16), usize::from(low as u16));
            // Moving more than half of the difference levels the whole region sooner.
            let amount = i32::from(shares[from].amount).min((((high >> 16) - (low >> 16)) as i32 * 3) >> 2);
            shares[from].amount -= amount as i16;
            shares[to].amount += amount as i16;
            servers[usize::from(shares[from].server)].load -= amount;
            servers[usize::from(shares[to].server)].load += amount;
            work += 10 + 2 * shares.len();
        }
        self.movable.truncate(count);
        self.work += work;
    }

    /// Leaves exactly the free servers in `free`, and their loads in `loads`: by pairs, if their part is given.
    fn gather_loads(&mut self, loads: &mut Vec<i32>, from_pairs: Option<i32>) {
        loads.resize(self.free.len(), 0);
        let (servers, free, gathered, mut count) = (&self.servers[..], &mut self.free[..], &mut loads[..], 0);
        for at in 0..free.len() {
            let state = &servers[usize::from(free[at])];
            free[count] = free[at];
            gathered[count] = from_pairs.map_or(state.load, |load| load + i32::from(state.own) * UNIT);
            count += usize::from(state.role == Role::Free);
        }
        self.free.truncate(count);
        loads.truncate(count);
        self.work += 14 * count;
    }
}

/// The price and the bound that it gives. The best price has `room` loads above it.
#[inline(never)]
fn greatest_rise(loads: &[i32], reads: i32, room: usize) -> (i32, i32) {
    let (mut low, mut high) = (reads, loads.iter().fold(0, |high, &load| load.max(high)));
    while high - low > UNIT / 64 && loads.len() > room {
        let middle = (low + high) / 2;
        let above = loads.iter().map(|&load| u32::from(load > middle)).sum::<u32>() as usize;
        low = if above >= room { middle } else { low };
        high = if above <= room { middle } else { high };
    }
    (low, (low - reads) * room as i32 + loads.iter().map(|&load| (load - low).max(0)).sum::<i32>())
}
