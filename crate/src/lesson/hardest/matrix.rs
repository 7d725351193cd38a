//! A code seen from both sides, so that one rule serves for items and for servers.

use crate::{
    Code, Item, ItemSet, Server, ServerSet,
    code::{Index, Set},
};

/// The work of one scan over a set, the same on every platform.
pub(super) fn scan_work<T: Index>(set: &Set<T>) -> usize {
    set.capacity() / 64 + 8
}

/// The code by columns and by rows, with the size of each.
#[derive(Clone, Debug, Default)]
pub(super) struct Matrix {
    columns: Vec<ServerSet>,
    pub weights: Vec<usize>,
    rows: Vec<ItemSet>,
    loads: Vec<usize>,
}

/// A matrix as sets, named by `A`, of members `B`: either its columns or its rows.
#[derive(Clone, Copy)]
pub(super) struct Incidence<'a, A, B> {
    pub sets: &'a [Set<B>],
    pub sizes: &'a [usize],
    /// The sets that hold each member, and their number.
    pub holders: &'a [Set<A>],
    pub degrees: &'a [usize],
}

impl Matrix {
    /// Adds one empty row, or copies one column. Returns the work done, or `None` once all are there.
    pub fn load(&mut self, code: &Code) -> Option<usize> {
        if self.rows.len() < code.m() {
            self.rows.push(ItemSet::empty(code.n()));
            self.loads.push(0);
            return self.rows.last().map(scan_work);
        }
        let item = (self.columns.len() < code.n()).then(|| Item::from_index(self.columns.len()))?;
        let column = code.column(item);
        for server in column.iter() {
            self.rows[server.index()].insert(item);
            self.loads[server.index()] += 1;
        }
        let weight = column.count();
        self.columns.push(column.clone());
        self.weights.push(weight);
        Some(3 * scan_work(column) + 4 * weight)
    }

    pub fn by_columns(&self) -> Incidence<'_, Item, Server> {
        Incidence { sets: &self.columns, sizes: &self.weights, holders: &self.rows, degrees: &self.loads }
    }

    pub fn by_rows(&self) -> Incidence<'_, Server, Item> {
        Incidence { sets: &self.rows, sizes: &self.loads, holders: &self.columns, degrees: &self.weights }
    }
}
