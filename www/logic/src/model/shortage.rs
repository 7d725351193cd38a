//! What a failing batch shows: some items, their too few servers, and what would mend it.

use super::Model;
use crate::state::Highlight;
use batch_codes::{ItemSet, ServerSet};

impl Model {
    /// The items and the servers to draw in red: a minimal shortage, or as much of it as the search on show has met.
    pub fn shortage(&self) -> Option<Highlight> {
        let whole = self.shown_verdict()?.violator.as_ref()?;
        let (Some(chain), step @ Some(_)) = (self.chain(), self.state.pointer.chain_step) else {
            return Some(Highlight { items: whole.items.clone(), servers: whole.servers.clone() });
        };
        let servers = ServerSet::of(self.code().m(), chain.until(step).iter().map(|hop| hop.to));
        let holders = self.verdict.reads().filter(|read| servers.contains(read.1)).map(|read| read.0);
        Some(Highlight { items: ItemSet::of(self.code().n(), holders.chain([chain.newcomer])), servers })
    }

    /// The fewest items that must go for the rest to be read. If that is one, any item of the shortage will do, and
    /// no other: the shortage is all that a search from the one unread item can reach.
    pub fn must_drop(&self) -> usize {
        self.batch().items.count() - self.verdict.reads().count()
    }
}
