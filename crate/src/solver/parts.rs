//! Sorts the servers into *parts*: two are in one part if they share items with exactly the same
//! servers. They then share none with each other. The parts of a transversal design are its groups.
//!
//! The definition uses no numbering, so every symmetry of the matrix maps parts to parts.

use super::{
    Work,
    bits::{self, Bits},
    matrix::Matrix,
};

/// As many as a transversal design of order 64 can have. More are of no use.
pub const MOST_PARTS: usize = 65;

/// The parts of the servers that hold an item.
#[derive(Default)]
pub struct Parts {
    /// The servers of each part, ascending.
    pub members: Vec<Vec<u16>>,
    /// For each server so far, its part and its place among the members.
    pub places: Vec<(u16, u16)>,
    /// For each part, the servers that it shares items with.
    neighbours: Vec<Bits>,
}

impl Parts {
    /// Places one more server. Returns `None` once all are placed, or there are too many parts.
    pub fn advance(&mut self, matrix: &Matrix) -> Option<Work> {
        let server = self.places.len();
        if server == matrix.m || self.members.len() > MOST_PARTS {
            return None;
        }
        if !matrix.used.contains(server) {
            self.places.push((u16::MAX, 0));
            return Some(10);
        }
        let (items, mut neighbours) = (matrix.rows.list(server), Bits::empty(matrix.m));
        items.iter().for_each(|&item| neighbours.union_with(matrix.columns.set(usize::from(item))));
        neighbours.remove(server);
        let part = self.neighbours.iter().position(|known| *known == neighbours).unwrap_or(self.members.len());
        if part == self.members.len() {
            self.neighbours.push(neighbours);
            self.members.push(Vec::new());
        }
        self.places.push((part as u16, self.members[part].len() as u16));
        self.members[part].push(server as u16);
        Some(100 + items.len() * (4 + bits::words(matrix.m)) + 5 * self.members.len())
    }

    /// Whether every server is placed, in few enough parts.
    pub fn is_complete(&self, matrix: &Matrix) -> bool {
        self.places.len() == matrix.m && self.members.len() <= MOST_PARTS
    }

    /// Whether two servers are known to be in one part.
    pub fn joins(&self, a: u16, b: u16) -> bool {
        let part = |server: u16| self.places.get(usize::from(server)).map(|place| place.0);
        part(a).is_some() && part(a) == part(b)
    }
}
