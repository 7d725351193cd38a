//! The search from above, which is quick when a violator can avoid only a few servers.
//!
//! A node has *banned* and *kept* servers, and its *live* items touch no banned one. If they can all
//! be matched, the node is done. Otherwise the matching yields a violator, and a smaller one must
//! avoid one of its servers s₁, s₂, … that are not kept. Child i bans sᵢ and keeps s₁ … sᵢ₋₁.

use super::{
    Method, Work,
    bits::{self, Bits},
    matcher::{Match, Matcher},
    matrix::Matrix,
    proven::ProvenBounds,
};

#[derive(Clone)]
struct Node {
    live: Bits,
    kept: Bits,
    /// The servers whose children are still to come.
    choices: Bits,
    live_count: usize,
    kept_count: usize,
}

pub struct SearchFromAbove {
    matcher: Matcher,
    /// The nodes from the root to `depth`. Later entries only lend their memory.
    path: Vec<Node>,
    depth: usize,
    /// Whether the last node is still being matched.
    matching: bool,
    servers: usize,
}

impl SearchFromAbove {
    pub fn new(matrix: &Matrix) -> Self {
        let live = Bits::of(matrix.n, 0..matrix.n);
        let mut matcher = Matcher::new(matrix);
        matcher.select(&live);
        let none = Bits::empty(matrix.m);
        let root = Node { live, kept: none.clone(), choices: none, live_count: matrix.n, kept_count: 0 };
        Self { matcher, path: vec![root], depth: 0, matching: true, servers: matrix.used.count() }
    }

    /// The servers that work and hold an item.
    pub fn servers(&self) -> usize {
        self.servers
    }

    /// The part of the tree that is done, in thousandths, going by the root's children alone.
    pub fn progress(&self) -> usize {
        let root = &self.path[0];
        let done = root.kept_count - usize::from(self.depth > 0);
        let left = 1000 - 1000 * done / (root.kept_count + root.choices.count() + 1);
        1000 - left * left / 1000
    }

    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Work {
        if !self.matching {
            return self.next_child(matrix, proven);
        }
        let (outcome, work) = self.matcher.advance(matrix, proven);
        let node = &mut self.path[self.depth];
        match outcome {
            Match::Unfinished => return work,
            Match::Complete if self.depth == 0 => proven.close_up_to(matrix.m, Method::Matching),
            Match::Complete => self.depth -= 1,
            Match::Failed => node.choices.assign_difference(&self.matcher.met, node.kept.view()),
        }
        proven.nodes += 1;
        self.matching = false;
        work
    }

    fn next_child(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Work {
        let work = 20 + bits::words(matrix.m) + 2 * bits::words(matrix.n);
        if self.path.len() == self.depth + 1 {
            self.path.push(self.path[0].clone());
        }
        let [node, child, ..] = &mut self.path[self.depth..] else { return work };
        let has_room = node.kept_count <= proven.limit() && self.servers > self.depth + proven.floor();
        let Some(server) = node.choices.first().filter(|_| has_room) else {
            match self.depth {
                0 => proven.close_up_to(proven.limit(), Method::Search),
                _ => self.depth -= 1,
            }
            return work;
        };
        let row = matrix.rows.set(server);
        child.live_count = node.live_count - row.common(&node.live);
        self.matching = matrix.hall.is_violated(child.live_count, proven.floor().max(node.kept_count));
        if self.matching {
            child.live.assign_difference(&node.live, row);
            child.kept.assign(&node.kept);
            child.kept_count = node.kept_count;
            self.depth += 1;
        }
        node.choices.remove(server);
        node.kept.insert(server);
        node.kept_count += 1;
        work + if self.matching { self.matcher.select(&child.live) } else { 0 }
    }
}
