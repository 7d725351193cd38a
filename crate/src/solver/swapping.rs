//! A local search for small violators. It proves nothing but the violators it finds.
//!
//! From all servers it drops the one that loses the fewest items, until the set is smaller than the
//! best violator. Then it swaps one server in and one out, and leaves each alone for a few turns.

use super::{Work, bits::Bits, matrix::Matrix, proven::ProvenBounds};
use crate::rng::Rng;

#[derive(Clone, Copy)]
struct ServerState {
    chosen: bool,
    /// The items that it holds whose other servers are all chosen.
    worth: u16,
    /// The turn from which it may move again.
    rested: u64,
}

/// The servers of an item that are not chosen.
#[derive(Clone, Copy)]
struct Missing {
    count: u16,
    /// Their exclusive or, which names the last one.
    xor: u16,
}

pub struct TabuSearch {
    servers: Vec<ServerState>,
    missing: Vec<Missing>,
    chosen: usize,
    /// Items that lie wholly on chosen servers.
    inside: usize,
    turn: u64,
    rng: Rng,
}

impl TabuSearch {
    pub fn new(matrix: &Matrix) -> Self {
        let state = |&degree| ServerState { chosen: true, worth: degree as u16, rested: 0 };
        let (servers, missing) = (matrix.rows.sizes.iter().map(state), Missing { count: 0, xor: 0 });
        let (chosen, inside) = (matrix.m, matrix.n);
        Self { servers: servers.collect(), missing: vec![missing; inside], chosen, inside, turn: 0, rng: Rng::new(0) }
    }

    /// Returns `None` if the matrix is too large for this search.
    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Option<Work> {
        if !matrix.has_lists() {
            return None;
        }
        let violates = matrix.hall.is_violated(self.inside, self.chosen) && proven.is_improved_by(self.chosen);
        let server = self.pick(self.chosen > proven.limit() || violates)?;
        let worth = usize::from(self.servers[server].worth);
        let work = 30 + 3 * matrix.m + 6 * matrix.rows.sizes[server];
        if violates && !matrix.hall.is_violated(self.inside - worth, self.chosen - 1) {
            proven.lead = Some(Bits::of(matrix.n, (0..matrix.n).filter(|&item| self.missing[item].count == 0)));
            return Some(work + 3 * matrix.n);
        }
        Some(work + self.flip(matrix, server))
    }

    /// The chosen server of least worth, or the other server of most. One that is resting comes last.
    fn pick(&mut self, chosen: bool) -> Option<usize> {
        let (mut best, mut best_key) = (None, 0);
        let (mut noise, order) = (self.rng.next_u64() as u32, if chosen { u16::MAX } else { 0 });
        for (server, state) in self.servers.iter().enumerate() {
            noise = noise.wrapping_mul(0x2c92_77b5).wrapping_add(0xac56_4b05);
            let rank = u64::from(state.rested <= self.turn) << 16 | u64::from(state.worth ^ order);
            let key = (rank << 32 | u64::from(noise | 1)) * u64::from(state.chosen == chosen);
            if key > best_key {
                (best, best_key) = (Some(server), key);
            }
        }
        best
    }

    fn flip(&mut self, matrix: &Matrix, server: usize) -> Work {
        self.turn += 1;
        let state = &mut self.servers[server];
        let (added, worth) = (!state.chosen, state.worth);
        (state.chosen, state.rested) = (added, self.turn + 1 + self.rng.below(if added { 6 } else { 20 }) as u64);
        let (change, mut work) = (if added { 1 } else { -1 }, 0);
        for &item in matrix.rows.list(server) {
            let missing = &mut self.missing[usize::from(item)];
            let before = *missing;
            *missing = Missing { count: before.count.wrapping_add_signed(-change), xor: before.xor ^ server as u16 };
            let others = if added { *missing } else { before };
            let affected = match others.count {
                0 => matrix.columns.list(item.into()),
                1 => std::slice::from_ref(&others.xor),
                _ => continue,
            };
            for &other in affected {
                let worth = &mut self.servers[usize::from(other)].worth;
                *worth = worth.wrapping_add_signed(change);
            }
            work += 2 * affected.len();
        }
        self.servers[server].worth = worth;
        self.chosen = self.chosen.wrapping_add_signed(change.into());
        self.inside = self.inside.wrapping_add_signed(isize::from(change) * worth as isize);
        work
    }
}
