//! The solver's copy of the matrix, by columns and by rows, without the servers that are off.

use super::{
    Work,
    bits::{self, Bits, TILE, Table, View},
    hall::Hall,
    proven::Found,
};
use crate::{Code, Item, ItemSet, Server, ServerSet, Violator};

/// A matrix with at most this many copies is also kept as lists. The constructions at q = 64 have half as many.
const MOST_LISTED: usize = 1 << 19;

/// The columns, as sets of servers, or the rows, as sets of items.
#[derive(Clone)]
pub struct Lines {
    sets: Table,
    pub sizes: Vec<usize>,
    starts: Vec<usize>,
    members: Vec<u16>,
}

impl Lines {
    fn new(count: usize, capacity: usize) -> Self {
        let mut starts = Vec::with_capacity(count + 1);
        starts.push(0);
        Self { sets: Table::new(count, capacity), sizes: Vec::with_capacity(count), starts, members: Vec::new() }
    }

    pub fn set(&self, line: usize) -> View<'_> {
        self.sets.line(line)
    }

    /// The members, ascending. Only for a matrix that [has lists](Matrix::has_lists).
    pub fn list(&self, line: usize) -> &[u16] {
        &self.members[self.starts[line]..self.starts[line + 1]]
    }

    /// Counts, and perhaps lists, the members of the next line.
    fn measure_next(&mut self, capacity: usize, copies: usize) -> Work {
        let set = self.sets.line(self.sizes.len());
        let size = if copies <= MOST_LISTED {
            let start = self.members.len();
            self.members.reserve_exact(copies - start);
            set.iter().for_each(|member| self.members.push(member as u16));
            self.starts.push(self.members.len());
            self.members.len() - start
        } else {
            set.count()
        };
        self.sizes.push(size);
        20 + 3 * bits::words(capacity) + 4 * size
    }
}

pub struct Matrix {
    pub n: usize,
    pub m: usize,
    pub hall: Hall,
    pub columns: Lines,
    pub rows: Lines,
    /// Copies on working servers.
    pub copies: usize,
    /// The servers that work and hold an item.
    pub used: Bits,
    /// No two servers share more items than this, and no two items more servers than that. Counting lowers them.
    pub most_shared: usize,
    pub most_shared_by_items: usize,
    /// Whether items and servers have changed places, in all but `hall`, `code` and `down`.
    pub is_transposed: bool,
    pub code: Code,
    pub down: ServerSet,
    /// The columns that are copied, and the tiles that are transposed.
    copied: usize,
    tiles: usize,
}

impl Matrix {
    pub fn new(code: &Code, down: &ServerSet, hall: Hall) -> Self {
        let (n, m) = (code.n(), code.m());
        Self {
            n,
            m,
            hall,
            columns: Lines::new(n, m),
            rows: Lines::new(m, n),
            copies: 0,
            used: Bits::empty(m),
            most_shared: n,
            most_shared_by_items: m,
            is_transposed: false,
            code: code.clone(),
            down: down.clone(),
            copied: 0,
            tiles: 0,
        }
    }

    /// A copy of a loaded matrix with items and servers exchanged, unless that would take more than a step.
    pub fn transposed(&self) -> Option<Self> {
        (self.n * self.m <= 1 << 21 && self.copies <= 1 << 16).then(|| Self {
            n: self.m,
            m: self.n,
            columns: self.rows.clone(),
            rows: self.columns.clone(),
            used: Bits::of(self.n, (0..self.n).filter(|&item| self.columns.sizes[item] > 0)),
            most_shared: self.most_shared_by_items,
            most_shared_by_items: self.most_shared,
            is_transposed: !self.is_transposed,
            code: self.code.clone(),
            down: self.down.clone(),
            ..*self
        })
    }

    pub fn has_lists(&self) -> bool {
        self.copies <= MOST_LISTED
    }

    /// A violator in the crate's own types.
    pub fn violator(&self, Found { items, servers }: &Found) -> Violator {
        Violator {
            items: ItemSet::of(self.n, items.iter().map(|&item| Item::from_index(item.into()))),
            servers: ServerSet::of(self.m, servers.view().iter().map(Server::from_index)),
        }
    }

    /// An item whose every copy may fail, if there is one.
    pub fn lost_item(&self) -> Option<Found> {
        let item = self.columns.sizes.iter().position(|&copies| copies <= self.hall.failures)?;
        Some(Found { items: vec![item as u16], servers: Bits::of(self.m, self.columns.set(item).iter()) })
    }

    /// Loads a little more. Returns `None` once all is loaded.
    pub fn load(&mut self) -> Option<Work> {
        if self.copied < self.n {
            Some(self.copy_column())
        } else if self.tiles < self.n.div_ceil(TILE) * self.m.div_ceil(TILE) {
            let (band, across) = (self.tiles / self.n.div_ceil(TILE), self.tiles % self.n.div_ceil(TILE));
            self.tiles += 1;
            let fresh_memory = if across == 0 { 400 * bits::words(self.n) } else { 0 };
            Some(600 + fresh_memory + 3 * self.rows.sets.transpose_tile(&self.columns.sets, band, across))
        } else if self.columns.sizes.len() < self.n {
            Some(self.columns.measure_next(self.m, self.copies))
        } else {
            (self.rows.sizes.len() < self.m).then(|| self.rows.measure_next(self.n, self.copies))
        }
    }

    fn copy_column(&mut self) -> Work {
        let column = self.columns.sets.push_working(self.code.column(Item::from_index(self.copied)), &self.down);
        self.used.union_with(column);
        self.copies += column.count();
        self.copied += 1;
        20 + 12 * bits::words(self.m)
    }
}
