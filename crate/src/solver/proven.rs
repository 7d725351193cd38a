//! What is proven so far. Every method reads it and adds to it.
//!
//! k is the [capacity](Hall::capacity) of the least size that a violator has, or r·n if there is none.
//! All sizes up to f give k = 0, so they count as f.

use super::{Goal, Method, bits::Bits, hall::Hall, matrix::Matrix};

/// A violator, with all its working servers and no more items than it needs.
pub struct Found {
    pub items: Vec<u16>,
    pub servers: Bits,
}

pub struct ProvenBounds {
    hall: Hall,
    /// For each size up to m + 1, whether it is known not to be the least. The last stays open.
    closed: Vec<bool>,
    /// No violator is smaller.
    floor: usize,
    /// The sizes from here on cannot change the answer.
    ceiling: usize,
    pub goal: Goal,
    /// The smallest violator so far.
    pub best: Option<Found>,
    /// Items that cannot all be read, and so contain a violator better than the best.
    pub lead: Option<Bits>,
    pub k_max: usize,
    pub method: Method,
    pub nodes: u64,
}

impl ProvenBounds {
    pub fn new(matrix: &Matrix, goal: Goal) -> Self {
        let Matrix { n, m, hall, .. } = *matrix;
        let k_max = hall.repeats * n;
        let wanted = match goal {
            Goal::Exact => k_max,
            Goal::Decide(k) => k_max.min(k),
        };
        Self {
            hall,
            closed: vec![false; m + 2],
            floor: hall.failures,
            ceiling: (hall.failures + wanted.div_ceil(hall.reads)).min(m + 1),
            goal,
            best: None,
            lead: None,
            k_max,
            method: Method::Counting,
            nodes: 0,
        }
    }

    pub fn k_min(&self) -> usize {
        self.k_max.min(self.hall.capacity(self.floor))
    }

    /// The least size that a violator may have.
    pub fn floor(&self) -> usize {
        self.floor
    }

    /// The greatest size still worth looking for, unless settled.
    pub fn limit(&self) -> usize {
        self.ceiling.saturating_sub(1)
    }

    pub fn is_settled(&self) -> bool {
        self.floor >= self.ceiling || matches!(self.goal, Goal::Decide(k) if self.k_max < k)
    }

    /// Notes that a smallest violator, if there is any, does not have this size.
    pub fn close(&mut self, size: usize, method: Method) {
        if size + 1 < self.closed.len() {
            self.closed[size] = true;
        }
        while self.closed[self.floor] && self.k_min() < self.k_max {
            (self.floor, self.method) = (self.floor + 1, method);
        }
        self.lower_ceiling(self.ceiling);
    }

    /// Notes that every violator is larger than `size`.
    pub fn close_up_to(&mut self, size: usize, method: Method) {
        (self.floor..=size).for_each(|size| self.close(size, method));
    }

    /// Whether a violator of this size would be the best so far.
    pub fn is_improved_by(&self, size: usize) -> bool {
        self.hall.capacity(size) < self.k_max
    }

    /// Takes a violator that improves on the best.
    pub fn record(&mut self, violator: Found) {
        let size = violator.servers.count().max(self.hall.failures);
        (self.best, self.k_max) = (Some(violator), self.hall.capacity(size));
        self.lower_ceiling(size);
    }

    fn lower_ceiling(&mut self, size: usize) {
        self.ceiling = self.ceiling.min(size);
        while self.ceiling > self.floor && self.closed[self.ceiling - 1] {
            self.ceiling -= 1;
        }
    }
}
