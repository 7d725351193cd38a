//! The bounds that prune a region.
//!
//! Give each free server a *load*, such that added servers complete no more items than they carry
//! load. With room for b more servers, and any price p ≥ c = t/r,
//!
//! ```text
//! the rise in (items − c·servers)  ≤  b(p − c) + Σ max(0, load − p) over the free servers
//! ```
//!
//! Two kinds of load are used.
//!
//! - *Shares.* Each live item divides one unit among its free servers. Any division will do, and
//!   levelling the loads tightens the bound toward that of the linear relaxation.
//! - *Pairs.* If two servers share at most λ items, the load is the items that lack only this
//!   server, and λ/2 for each of the b − 1 others. This is the better one when b is small.

use super::{DEAD, Finding, Region, Role, UNIT};
use crate::solver::{hall::Hall, matrix::Matrix};

impl Region {
    /// Tests the bounds. The kept servers are fewer than `limit`, and are no violator.
    pub(super) fn weigh(&mut self, matrix: &Matrix, limit: usize, loads: &mut Vec<i32>) -> Finding {
        let room = limit - self.kept;
        let from_pairs = matrix.most_shared * (room - 1);
        if from_pairs.saturating_mul(self.free.len()) < 2 * self.movable.len() {
            self.gather_loads(loads, Some(from_pairs as i32 * (UNIT / 2)));
            if self.test(loads, matrix.hall, room) < 0 {
                return Finding::Empty;
            } else if !self.agenda.is_empty() {
                return Finding::Unsettled;
            }
        }
        self.level();
        self.gather_loads(loads, None);
        let slack = self.test(loads, matrix.hall, room);
        if slack < 0 || self.free.is_empty() {
            return Finding::Empty;
        }
        let closing_in = slack < UNIT.into() && self.slack.is_none_or(|before| before - slack > slack / 2);
        self.slack = Some(slack);
        if closing_in || !self.agenda.is_empty() { Finding::Unsettled } else { Finding::Split(self.busiest()) }
    }

    /// Returns the slack: the bound on the rise, less the rise that a violator needs. Also decides
    /// each server whose load is further than that from the price.
    fn test(&mut self, loads: &[i32], hall: Hall, room: usize) -> i64 {
        let Hall { reads, failures, repeats } = hall;
        // The cost of a server is rounded down, which favours a violator. The rise is a whole number of shares.
        let (price, rise) = greatest_rise(loads, reads as i32 * UNIT / repeats as i32, room);
        let requests = reads as i64 * (self.kept as i64 - failures as i64) + 1 - (repeats * self.inside) as i64;
        let slack = i64::from(rise) - (requests * i64::from(UNIT) + repeats as i64 - 1).div_euclid(repeats as i64);
        if slack >= 0 {
            for (at, &load) in loads.iter().enumerate() {
                if i64::from((load - price).abs()) > slack {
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
    fn level(&mut self) {
        let Self { items, servers, movable, .. } = self;
        keep_if(movable, |item| (2..DEAD).contains(&items[usize::from(item)].open));
        for &item in movable.iter() {
            let shares = &mut self.shares[items[usize::from(item)].shares()];
            // A load and its place in one key, so that the loop needs no branch.
            let (mut high, mut low) = (0, i64::MAX);
            for (at, share) in shares.iter().enumerate() {
                let key = i64::from(servers[usize::from(share.server)].load) << 16 | at as i64;
                low = low.min(key);
                high = high.max(key & -i64::from(share.amount > 0));
            }
            let (from, to) = (usize::from(high as u16), usize::from(low as u16));
            // Moving more than half of the difference levels the whole region sooner.
            let amount = i32::from(shares[from].amount).min((((high >> 16) - (low >> 16)) as i32 * 3) >> 2);
            shares[from].amount -= amount as i16;
            shares[to].amount += amount as i16;
            servers[usize::from(shares[from].server)].load -= amount;
            servers[usize::from(shares[to].server)].load += amount;
            self.work += 10 + 2 * shares.len();
        }
    }

    /// Leaves exactly the free servers in `free`, and their loads in `loads`: by pairs, if their part is given.
    fn gather_loads(&mut self, loads: &mut Vec<i32>, from_pairs: Option<i32>) {
        let Self { servers, free, .. } = self;
        keep_if(free, |server| servers[usize::from(server)].role == Role::Free);
        let states = free.iter().map(|&server| &servers[usize::from(server)]);
        loads.clear();
        loads.extend(states.map(|state| from_pairs.map_or(state.load, |load| load + i32::from(state.own) * UNIT)));
        self.work += 14 * loads.len();
    }
}

/// As `Vec::retain`, without a branch, which the processor would often guess wrong.
fn keep_if(list: &mut Vec<u16>, test: impl Fn(u16) -> bool) {
    let mut count = 0;
    for at in 0..list.len() {
        let member = list[at];
        list[count] = member;
        count += usize::from(test(member));
    }
    list.truncate(count);
}

/// The price and the bound that it gives. The best price has `room` loads above it.
fn greatest_rise(loads: &[i32], cost: i32, room: usize) -> (i32, i32) {
    let (mut low, mut high) = (cost, loads.iter().fold(0, |high, &load| load.max(high)));
    while high - low > UNIT / 64 && loads.len() > room {
        let middle = (low + high) / 2;
        let above = loads.iter().map(|&load| u32::from(load > middle)).sum::<u32>() as usize;
        low = if above >= room { middle } else { low };
        high = if above <= room { middle } else { high };
    }
    (low, (low - cost) * room as i32 + loads.iter().map(|&load| (load - low).max(0)).sum::<i32>())
}
