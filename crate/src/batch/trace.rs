//! How a matching came to its verdict, step by step.

use crate::{Item, Server};

/// What one update of a [`Matching`](super::Matching) did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trace {
    /// A chain for each item that got a server, in the order in which they were made.
    pub chains: Vec<Chain>,
    /// Unless the batch is served: the failed search that gave the verdict's violator.
    pub dead_end: Option<DeadEnd>,
}

/// An augmenting path: an item gets a server, and others move along to make room.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Chain {
    /// The item that had no server.
    pub item: Item,
    /// First that item's move. Each later move leaves the server that the one before takes, and the last takes a
    /// server with a read to spare. With one move, nothing had to make room.
    pub moves: Vec<Move>,
}

/// An item takes a server.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Move {
    /// The item that moves.
    pub item: Item,
    /// The server that it leaves, if it had one.
    pub from: Option<Server>,
    /// The server that it takes.
    pub to: Server,
}

/// A search that found no chain. The stuck item and the holders are the violator's items, and the servers that
/// were tried are the violator's servers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeadEnd {
    /// The item that is stuck. Where several are, it is the first of those with the fewest working copies.
    pub item: Item,
    /// In the order of the search. No server is tried twice. An item with no working copy has nothing to try.
    pub tries: Vec<Try>,
}

/// An item asks for a server, and finds it full.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Try {
    /// The stuck item, or a holder from an earlier try that looks for another place.
    pub item: Item,
    /// A working server with a copy of it.
    pub server: Server,
    /// The items that the server delivers: one for each read that it has.
    pub holders: Vec<Item>,
}
