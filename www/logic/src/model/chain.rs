//! How the matching made room for an item, or why it could not: its own search, step by step.

use batch_codes::{Item, Server, Verdict, batch::Trace};

/// More arrows than this cannot be told apart.
const MOST_ARROWS: usize = 12;
/// An item reaching for a server.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hop {
    /// Its place in the chain, from 1.
    pub number: usize,
    pub item: Item,
    /// Where it was read before. The newcomer was read nowhere.
    pub from: Option<Server>,
    pub to: Server,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MoveChain {
    pub newcomer: Item,
    /// The augmenting path, in which each item takes the server that the next one leaves. In a
    /// stuck chain, the servers that were tried and found taken: nothing moves.
    pub hops: Vec<Hop>,
    pub stuck: bool,
    /// Whether one click caused it, so that it should play by itself.
    pub fresh: bool,
}

impl MoveChain {
    pub fn of(trace: &Trace, verdict: &Verdict, fresh: bool) -> Option<Self> {
        let chain = trace.chains.last().filter(|chain| fresh || chain.moves.len() > 1);
        match (chain, &trace.dead_end) {
            (Some(chain), None) => {
                let hops = (1..).zip(&chain.moves).map(|(number, step)| Hop {
                    number,
                    item: step.item,
                    from: step.from,
                    to: step.to,
                });
                Some(Self { newcomer: chain.item, hops: hops.collect(), stuck: false, fresh })
            }
            (_, Some(end)) => {
                let hop = |number, item: Item, to| Hop { number, item, from: verdict.assignment[item.index()], to };
                let hops = (1..).zip(&end.tries).map(|(number, attempt)| hop(number, attempt.item, attempt.server));
                Some(Self { newcomer: end.item, hops: hops.collect(), stuck: true, fresh })
            }
            _ => None,
        }
    }

    /// The hops up to the reader's step, or all.
    pub fn until(&self, step: Option<usize>) -> &[Hop] {
        step.and_then(|step| self.hops.get(..step)).unwrap_or(&self.hops)
    }

    /// Those of them that are drawn as arrows. A failed search shows only on request, one try at a time.
    pub fn arrows(&self, step: Option<usize>) -> &[Hop] {
        let hops = self.until(step);
        let most = if self.stuck { usize::from(step.is_some()) } else { MOST_ARROWS };
        &hops[hops.len().saturating_sub(most)..]
    }

    /// Whether there is more to it than taking a free server.
    pub fn has_steps(&self) -> bool {
        self.hops.len() > usize::from(!self.stuck)
    }
}
