//! A maximum matching that follows a changing batch.
//!
//! A new item takes a free server if it has one. Otherwise a breadth-first search looks for a
//! chain of reads that can each move to another copy:
//!
//! ```text
//! new item ── server 1 ══ item 4 ── server 7 (free)      ══ is a read
//! new item ══ server 1 ── item 4 ══ server 7
//! ```
//!
//! If there is no chain, every server that the search met is full of items that it also met. With
//! the new item these are t·s + 1 items on s servers, and any one of them could be left out
//! instead, so they are a minimal violator. One search costs at most n·m/word-size steps.

use super::{Batch, Chain, DeadEnd, Move, Outcome, Trace, Try, Verdict, Violator};
use crate::{Code, Item, ItemSet, Server, ServerSet};

/// The reads of a batch, kept from one update to the next so that as few as possible change.
#[derive(Clone, Debug)]
pub struct Matching {
    server_of: Vec<Option<Server>>,
    readers: Vec<Vec<Item>>,
}

/// What the searches of one update share.
struct Search<'a> {
    code: &'a Code,
    reads: usize,
    /// Working servers with a read to spare.
    free: ServerSet,
    /// Working servers, less those that a failed search met: no later chain can pass through them.
    open: ServerSet,
    /// The item through which the current search came to each server.
    via: Vec<Item>,
}

impl Matching {
    /// A matching with no reads.
    pub fn new(code: &Code) -> Self {
        Self { server_of: vec![None; code.n()], readers: vec![Vec::new(); code.m()] }
    }

    /// A matching that starts from these reads. One without a copy behind it, or a second one for an item, is left
    /// out. The next update keeps the earliest reads of a server that has too many.
    pub fn with_reads(code: &Code, reads: impl IntoIterator<Item = (Item, Server)>) -> Self {
        let mut matching = Self::new(code);
        for (item, server) in reads {
            if code.stores(item, server) && matching.server_of(item).is_none() {
                matching.server_of[item.index()] = Some(server);
                matching.readers[server.index()].push(item);
            }
        }
        matching
    }

    /// The server that delivers an item.
    pub fn server_of(&self, item: Item) -> Option<Server> {
        *self.server_of.get(item.index())?
    }

    /// Keeps every read that is still possible and places the other items. The code may have changed too.
    pub fn update(&mut self, code: &Code, batch: &Batch) -> Verdict {
        self.update_traced(code, batch).0
    }

    /// Does what [`Self::update`] does, and also tells how.
    pub fn update_traced(&mut self, code: &Code, batch: &Batch) -> (Verdict, Trace) {
        if (self.server_of.len(), self.readers.len()) != (code.n(), code.m()) {
            *self = Self::new(code);
        }
        let reads = batch.reads.get();
        let down = ServerSet::of(code.m(), batch.down.iter());
        let working = down.complement();
        let free = self.drop_stale_reads(code, batch);
        let mut search = Search { code, reads, free, open: working.clone(), via: vec![Item::from_index(0); code.m()] };
        let (mut chains, mut waiting) = (Vec::new(), Vec::new());
        for item in batch.items.iter() {
            if self.server_of(item).is_none() {
                match self.place(&mut search, item) {
                    Ok(chain) => chains.push(chain),
                    Err(_) => waiting.push(item),
                }
            }
        }

        // An item with few copies tends to give the violator that is easiest to see.
        let dead_end = waiting.into_iter().min_by_key(|&item| code.column(item).common(&working)).and_then(|item| {
            search.open = working;
            let tried = self.place(&mut search, item).err()?;
            let attempt = |server: Server| Try {
                item: search.via[server.index()],
                server,
                holders: self.readers[server.index()].clone(),
            };
            Some(DeadEnd { item, tries: tried.into_iter().map(attempt).collect() })
        });
        let violator = dead_end.as_ref().map(|DeadEnd { item, tries }| {
            let holders = tries.iter().flat_map(|attempt| attempt.holders.iter().copied());
            Violator {
                items: ItemSet::of(code.n().max(item.number()), holders.chain([*item])),
                servers: ServerSet::of(code.m(), tries.iter().map(|attempt| attempt.server)),
            }
        });
        let union = code.union(&batch.items).without(&down);
        let outcome = match violator {
            None => Outcome::Served,
            Some(_) if union.count() * reads < batch.items.count() => Outcome::UnionTooSmall,
            Some(_) => Outcome::HiddenShortage,
        };
        (Verdict { outcome, union, assignment: self.server_of.clone(), violator }, Trace { chains, dead_end })
    }

    /// Returns the servers that then have a read to spare.
    fn drop_stale_reads(&mut self, code: &Code, batch: &Batch) -> ServerSet {
        let mut free = ServerSet::empty(code.m());
        for (server, readers) in code.servers().zip(&mut self.readers) {
            let mut room = if batch.down.contains(server) { 0 } else { batch.reads.get() };
            readers.retain(|&item| {
                let stays = room > 0 && batch.items.contains(item) && code.stores(item, server);
                if stays {
                    room -= 1;
                } else {
                    self.server_of[item.index()] = None;
                }
                stays
            });
            free.set(server, room > 0);
        }
        free
    }

    /// Gives `root` a server, or returns the servers that its search tried, in order.
    fn place(&mut self, search: &mut Search, root: Item) -> Result<Chain, Vec<Server>> {
        let mut met = vec![root];
        let mut passed = Vec::new();
        let mut spare = search.code.column(root).first_common(&search.free).map(|server| (root, server));
        let mut next = 0;
        while let (None, Some(&item)) = (spare, met.get(next)) {
            next += 1;
            let mut ahead = search.code.column(item).clone();
            ahead.intersect_with(&search.open);
            for server in ahead.iter() {
                search.open.remove(server);
                search.via[server.index()] = item;
                passed.push(server);
                let readers = &self.readers[server.index()];
                met.extend(readers);
                spare = readers
                    .iter()
                    .find_map(|&other| Some((other, search.code.column(other).first_common(&search.free)?)));
                if spare.is_some() {
                    break;
                }
            }
        }
        let Some((item, server)) = spare else { return Err(passed) };
        passed.into_iter().for_each(|server| search.open.insert(server));
        Ok(Chain { item: root, moves: self.shift(search, item, server) })
    }

    /// Moves `item` to a free server, and each earlier item of the chain into the place left behind.
    /// Returns the moves from the start of the chain.
    fn shift(&mut self, search: &mut Search, mut item: Item, mut server: Server) -> Vec<Move> {
        search.free.set(server, self.readers[server.index()].len() + 1 < search.reads);
        let mut moves = Vec::new();
        loop {
            self.readers[server.index()].push(item);
            let from = self.server_of[item.index()].replace(server);
            moves.push(Move { item, from, to: server });
            let Some(left) = from else { break };
            self.readers[left.index()].retain(|&other| other != item);
            (item, server) = (search.via[left.index()], left);
        }
        moves.reverse();
        moves
    }
}
