//! What follows from keeping or banning a server.
//!
//! Each server of a smallest violator holds more than t/r of its items, or the other items would be a
//! smaller one. So a server with no more live items is banned, and a kept one with just enough needs them all.

use super::{DEAD, Finding, Region, Role, ServerState};
use crate::solver::{STEP, matrix::Matrix};

impl Region {
    /// Works through the agenda. Returns `None` if that is done and decides nothing.
    pub(super) fn propagate(&mut self, matrix: &Matrix, limit: usize) -> Option<Finding> {
        while self.kept <= limit {
            if self.work > STEP / 2 {
                return Some(Finding::Unsettled);
            }
            let Some((server, role)) = self.agenda.pop() else {
                return match matrix.hall.is_violated(self.inside, self.kept) {
                    true => Some(Finding::Violator),
                    false => (self.kept == limit).then_some(Finding::Empty),
                };
            };
            let consistent = match std::mem::replace(&mut self.servers[usize::from(server)].role, role) {
                Role::Free if role == Role::Kept => self.keep(matrix, server),
                Role::Free => self.ban(matrix, server),
                earlier => earlier == role,
            };
            if !consistent {
                break;
            }
        }
        Some(Finding::Empty)
    }

    /// Hands each of the server's shares to another free server of the same item.
    fn keep(&mut self, matrix: &Matrix, server: u16) -> bool {
        self.kept += 1;
        for &item in matrix.rows.list(server.into()) {
            let state = &mut self.items[usize::from(item)];
            if state.open == DEAD {
                self.work += 4;
                continue;
            }
            let shares = &mut self.shares[state.shares()];
            state.open -= 1;
            let (last, mut at) = (shares.len() - 1, 0);
            while shares[at].server != server {
                at += 1;
            }
            self.work += 12 + at;
            let amount = shares[at].amount;
            shares[at] = shares[last];
            if last == 0 {
                self.inside += 1;
            } else {
                shares[0].amount += amount;
                let heir = &mut self.servers[usize::from(shares[0].server)];
                heir.load += i32::from(amount);
                heir.own += u16::from(last == 1);
            }
        }
        self.check_degree(matrix, server)
    }

    fn ban(&mut self, matrix: &Matrix, server: u16) -> bool {
        for &item in matrix.rows.list(server.into()) {
            let state = self.items[usize::from(item)];
            self.work += 4;
            if state.open == DEAD {
                continue;
            }
            self.items[usize::from(item)].open = DEAD;
            for share in &self.shares[state.shares()] {
                self.servers[usize::from(share.server)].load -= i32::from(share.amount);
            }
            for &other in matrix.columns.list(item.into()) {
                self.work += 6;
                let degree = &mut self.servers[usize::from(other)].degree;
                *degree -= 1;
                if usize::from(*degree) <= self.idle + 1 && !self.check_degree(matrix, other) {
                    return false;
                }
            }
        }
        true
    }

    /// Returns false if the server is kept and has too few live items.
    fn check_degree(&mut self, matrix: &Matrix, server: u16) -> bool {
        let ServerState { degree, role, .. } = self.servers[usize::from(server)];
        match role {
            Role::Free if usize::from(degree) == self.idle => self.agenda.push((server, Role::Banned)),
            Role::Kept if usize::from(degree) <= self.idle => return false,
            Role::Kept if usize::from(degree) == self.idle + 1 => {
                for &item in matrix.rows.list(server.into()) {
                    let state = &mut self.items[usize::from(item)];
                    self.work += 8;
                    if state.open != DEAD && !std::mem::replace(&mut state.forced, true) {
                        for share in &self.shares[state.shares()] {
                            self.agenda.push((share.server, Role::Kept));
                        }
                    }
                }
            }
            _ => {}
        }
        true
    }
}
