//! A node of the search from below: the violators that use every *kept* server and no *banned* one.
//! The other servers are *free*, and the items that touch no banned server are *live*.

mod loads;
mod propagation;

use super::{Work, bits::Bits, matrix::Matrix};

/// One item, in shares.
const UNIT: i32 = 1 << 10;
/// The `open` count of an item that is not live.
const DEAD: u16 = u16::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Free,
    Kept,
    Banned,
}

/// The part of an item's unit that one free server carries.
#[derive(Clone, Copy)]
struct Share {
    server: u16,
    amount: i16,
}

#[derive(Clone, Copy)]
struct ItemState {
    /// Where its shares start.
    start: u16,
    /// How many of its servers are free. It has a share on each.
    open: u16,
    /// Whether all its servers are kept or about to be.
    forced: bool,
}

#[derive(Clone, Copy)]
struct ServerState {
    /// The sum of its shares, while it is free.
    load: i32,
    /// Its live items.
    degree: u16,
    /// Those that have no other free server, while it is free.
    own: u16,
    role: Role,
}

/// What a pass over a region found.
pub enum Finding {
    /// No smallest violator within the limit lies here.
    Empty,
    /// The kept servers hold too many items.
    Violator,
    /// Another pass is worth its cost.
    Unsettled,
    /// The region should be split on this server.
    Split(u16),
}

#[derive(Default)]
pub struct Region {
    /// The weight of this region in the progress.
    pub span: u32,
    shares: Vec<Share>,
    items: Vec<ItemState>,
    servers: Vec<ServerState>,
    /// Includes every live item with two or more free servers.
    movable: Vec<u16>,
    /// Includes every free server.
    free: Vec<u16>,
    /// Decisions whose consequences are still to be drawn.
    agenda: Vec<(u16, Role)>,
    kept: usize,
    /// A server with no more live items than this is in no smallest violator.
    idle: usize,
    /// Items that lie wholly on kept servers.
    inside: usize,
    /// By how much the last pass missed a proof that the region is empty.
    slack: Option<i64>,
    work: Work,
}

impl Region {
    /// Shares are numbered in 16 bits, which also keeps a pass within a step.
    pub const MOST_COPIES: usize = u16::MAX as usize;

    /// About the memory that a region takes.
    pub fn bytes(matrix: &Matrix) -> usize {
        4 * matrix.copies + 8 * matrix.n + 14 * matrix.m
    }

    /// The region of all violators.
    pub fn whole(matrix: &Matrix, span: u32) -> Self {
        let mut region = Self { span, idle: matrix.hall.idle(), ..Self::default() };
        let (mut shares, mut items, mut states) =
            (Vec::with_capacity(matrix.copies), Vec::with_capacity(matrix.n), Vec::with_capacity(matrix.m));
        for (server, &degree) in matrix.rows.sizes.iter().enumerate() {
            states.push(ServerState { load: 0, degree: degree as u16, own: 0, role: Role::Free });
            region.free.push(server as u16);
            if degree <= region.idle {
                region.agenda.push((server as u16, Role::Banned));
            }
        }
        for item in 0..matrix.n {
            let servers = matrix.columns.list(item);
            let (start, open) = (shares.len() as u16, servers.len() as u16);
            items.push(ItemState { start, open, forced: false });
            region.movable.push(item as u16);
            region.inside += usize::from(open == 0);
            for (place, &server) in servers.iter().enumerate() {
                // These quotients sum to exactly one unit.
                let amount = (UNIT + place as i32) / i32::from(open);
                shares.push(Share { server, amount: amount as i16 });
                let state = &mut states[usize::from(server)];
                state.load += amount;
                state.own += u16::from(open == 1);
            }
        }
        Self { shares, items, servers: states, ..region }
    }

    /// Bans `server` here, and makes `other` the part that keeps it.
    pub fn split(&mut self, server: u16, limit: usize, other: &mut Self) {
        other.shares.clone_from(&self.shares);
        other.items.clone_from(&self.items);
        other.servers.clone_from(&self.servers);
        other.movable.clone_from(&self.movable);
        other.free.clone_from(&self.free);
        (other.kept, other.idle, other.inside) = (self.kept, self.idle, self.inside);
        (other.slack, self.slack) = (None, None);
        other.agenda.clear();
        other.agenda.push((server, Role::Kept));
        self.agenda.push((server, Role::Banned));
        // The more room there is, the more of the work lies with the part that keeps the server.
        let weight = 3 * (limit - self.kept);
        other.span = self.span / (weight + self.free.len()) as u32 * weight as u32;
        self.span -= other.span;
    }

    pub fn rule_out(&mut self, server: u16) {
        self.agenda.push((server, Role::Banned));
    }

    /// The items that lie wholly on kept servers.
    pub fn inside(&self) -> Bits {
        Bits::of(self.items.len(), (0..self.items.len()).filter(|&item| self.items[item].open == 0))
    }

    /// Looks once more for violators on at most `limit` servers. `loads` is scratch space.
    pub fn pass(&mut self, matrix: &Matrix, limit: usize, loads: &mut Vec<i32>) -> (Finding, Work) {
        self.work = 50;
        (self.propagate(matrix, limit).unwrap_or_else(|| self.weigh(matrix, limit, loads)), self.work)
    }
}

impl ItemState {
    fn shares(self) -> std::ops::Range<usize> {
        usize::from(self.start)..usize::from(self.start) + usize::from(self.open)
    }
}
