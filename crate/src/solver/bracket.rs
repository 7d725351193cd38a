//! What is proven so far. Every method reads it and adds to it.
//!
//! The *size* of a violator is its number of servers. A minimal one of size s has t·s + 1 items,
//! so k is t times the least size, or n if there is no violator.

use super::{Goal, Method, bits::Bits};
use crate::Violator;

pub struct Bracket {
    n: usize,
    reads: usize,
    /// For each size, whether it is known not to be the least.
    closed: Vec<bool>,
    /// No violator is smaller.
    floor: usize,
    /// The sizes from here on cannot change the answer.
    ceiling: usize,
    goal: Goal,
    pub best: Option<Violator>,
    /// Items that cannot all be read, and so contain a violator better than the best.
    pub lead: Option<Bits>,
    pub k_max: usize,
    pub method: Method,
    pub nodes: u64,
}

impl Bracket {
    pub fn new(n: usize, reads: usize, goal: Goal) -> Self {
        let ceiling = match goal {
            Goal::Exact => n,
            Goal::Decide(k) => n.min(k),
        }
        .div_ceil(reads);
        let closed = vec![false; n + 1];
        Self {
            n,
            reads,
            closed,
            floor: 0,
            ceiling,
            goal,
            best: None,
            lead: None,
            k_max: n,
            method: Method::Counting,
            nodes: 0,
        }
    }

    pub fn k_min(&self) -> usize {
        self.k_max.min(self.reads * self.floor)
    }

    /// The least size that a violator may have.
    #[inline(always)]
    pub fn floor(&self) -> usize {
        self.floor
    }

    /// The greatest size still worth looking for, unless settled.
    #[inline(always)]
    pub fn limit(&self) -> usize {
        self.ceiling.saturating_sub(1)
    }

    #[inline(always)]
    pub fn is_settled(&self) -> bool {
        self.floor >= self.ceiling || matches!(self.goal, Goal::Decide(k) if self.k_max < k)
    }

    /// Notes that a smallest violator, if there is any, does not have this size.
    pub fn close(&mut self, size: usize, method: Method) {
        if size < self.n {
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

    /// Whether a minimal violator of this size would be the best so far.
    pub fn is_improved_by(&self, size: usize) -> bool {
        self.reads * size < self.k_max
    }

    /// Takes a minimal violator that improves on the best.
    pub fn record(&mut self, violator: Violator, size: usize) {
        (self.best, self.k_max) = (Some(violator), self.reads * size);
        self.lower_ceiling(size);
    }

    fn lower_ceiling(&mut self, size: usize) {
        self.ceiling = self.ceiling.min(size);
        while self.ceiling > self.floor && self.closed[self.ceiling - 1] {
            self.ceiling -= 1;
        }
    }
}
