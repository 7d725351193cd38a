//! The answer for one batch, with its evidence.

use crate::{Code, Item, ItemSet, Reads, Server, ServerSet};

/// The three states of a selection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// Every item has a server.
    Served,
    /// All the servers reached cannot deliver as many items as were asked for.
    UnionTooSmall,
    /// The union is large enough, yet a subset of the items is short of servers.
    HiddenShortage,
}

/// Items that break Hall's condition: there are more than t for each working server they reach.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violator {
    /// The items that are short of servers.
    pub items: ItemSet,
    /// Exactly the working servers that hold one of the items.
    pub servers: ServerSet,
}

impl Violator {
    /// Recounts the evidence on the matrix.
    pub fn holds(&self, code: &Code, down: &ServerSet, reads: Reads) -> bool {
        code.union(&self.items).without(down) == self.servers && self.items.count() > reads.get() * self.servers.count()
    }
}

/// Whether a batch can be read, with the reads and, if it cannot, the items to blame.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    /// Which of the three states the batch is in.
    pub outcome: Outcome,
    /// The working servers that hold a selected item.
    pub union: ServerSet,
    /// For each item of the code, the server that delivers it. As many items as possible have one.
    pub assignment: Vec<Option<Server>>,
    /// Unless served: a violator none of whose proper subsets is one.
    pub violator: Option<Violator>,
}

impl Verdict {
    /// Whether every item has a server.
    pub fn served(&self) -> bool {
        self.outcome == Outcome::Served
    }

    /// The reads, by ascending item.
    pub fn reads(&self) -> impl Iterator<Item = (Item, Server)> {
        self.assignment.iter().enumerate().filter_map(|(item, server)| Some((Item::from_index(item), (*server)?)))
    }
}
