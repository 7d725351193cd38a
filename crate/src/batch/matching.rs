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

use super::{Batch, Outcome, Verdict, Violator};
use crate::{Code, Item, ItemSet, Server, ServerSet};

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
    pub fn new(code: &Code) -> Self {
        Self { server_of: vec![None; code.n()], readers: vec![Vec::new(); code.m()] }
    }

    /// Keeps every read that is still possible and places the other items. The code may have changed too.
    pub fn update(&mut self, code: &Code, batch: &Batch) -> Verdict {
        if (self.server_of.len(), self.readers.len()) != (code.n(), code.m()) {
            *self = Self::new(code);
        }
        let reads = batch.reads.get();
        let working = batch.down.complement();
        let free = self.drop_stale_reads(code, batch);
        let mut search = Search { code, reads, free, open: working.clone(), via: vec![Item::from_index(0); code.m()] };
        let mut waiting = Vec::new();
        for item in batch.items.iter() {
            if self.server_of[item.index()].is_none() && self.place(&mut search, item).is_err() {
                waiting.push(item);
            }
        }

        // An item with few copies tends to give the violator that is easiest to see.
        let violator = waiting.into_iter().min_by_key(|&item| code.column(item).common(&working)).and_then(|item| {
            search.open = working.clone();
            let items = ItemSet::of(code.n(), self.place(&mut search, item).err()?);
            Some(Violator { items, servers: working.without(&search.open) })
        });
        let union = code.union(&batch.items).without(&batch.down);
        let outcome = match violator {
            None => Outcome::Served,
            Some(_) if union.count() * reads < batch.items.count() => Outcome::UnionTooSmall,
            Some(_) => Outcome::HiddenShortage,
        };
        Verdict { outcome, union, assignment: self.server_of.clone(), violator }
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

    /// Gives `root` a server, or returns the items that its search met.
    fn place(&mut self, search: &mut Search, root: Item) -> Result<(), Vec<Item>> {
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
        let (item, server) = spare.ok_or(met)?;
        passed.into_iter().for_each(|server| search.open.insert(server));
        self.shift(search, item, server);
        Ok(())
    }

    /// Moves `item` to a free server, and each earlier item of the chain into the place left behind.
    fn shift(&mut self, search: &mut Search, mut item: Item, mut server: Server) {
        search.free.set(server, self.readers[server.index()].len() + 1 < search.reads);
        loop {
            self.readers[server.index()].push(item);
            let Some(left) = self.server_of[item.index()].replace(server) else { return };
            self.readers[left.index()].retain(|&other| other != item);
            (item, server) = (search.via[left.index()], left);
        }
    }
}
