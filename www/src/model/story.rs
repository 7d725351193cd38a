//! How the matching made room for an item, or why it could not: its own search, step by step.

use batch_codes::{Item, Server, Verdict, batch::Trace};

/// An item reaching for a server.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hop {
    pub item: Item,
    /// Where it was read before. The newcomer was read nowhere.
    pub from: Option<Server>,
    pub to: Server,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Story {
    pub newcomer: Item,
    /// The augmenting path, in which each item takes the server that the next one leaves. In a
    /// stuck story, the servers that were tried and found taken: nothing moves.
    pub hops: Vec<Hop>,
    pub stuck: bool,
    /// Whether one click caused it, so that it should play by itself.
    pub fresh: bool,
}

impl Story {
    pub fn of(trace: &Trace, verdict: &Verdict, fresh: bool) -> Option<Self> {
        let chain = trace.chains.last().filter(|chain| fresh || chain.moves.len() > 1);
        match (chain, &trace.dead_end) {
            (Some(chain), dead_end) if fresh || dead_end.is_none() => {
                let hops = chain.moves.iter().map(|step| Hop { item: step.item, from: step.from, to: step.to });
                Some(Self { newcomer: chain.item, hops: hops.collect(), stuck: false, fresh })
            }
            (_, Some(end)) => {
                let hop = |item: Item, to| Hop { item, from: verdict.assignment[item.index()], to };
                let hops = end.tries.iter().map(|attempt| hop(attempt.item, attempt.server));
                Some(Self { newcomer: end.item, hops: hops.collect(), stuck: true, fresh })
            }
            _ => None,
        }
    }

    /// How many hops show while the reader is not stepping. A long search that nobody watched would be a tangle.
    pub fn at_rest(&self) -> usize {
        if self.stuck && !self.fresh && self.hops.len() > 4 { 0 } else { self.hops.len() }
    }

    /// Whether there is more to it than taking a free server.
    pub fn has_steps(&self) -> bool {
        self.hops.len() > usize::from(!self.stuck)
    }
}
