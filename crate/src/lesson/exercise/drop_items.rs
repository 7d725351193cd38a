//! `drop-items`: a batch that is several servers short, with some items that are not to blame.

use super::{Answer, Instance, Mark, setting::Draft};
use crate::{Batch, Item, ItemSet, Server, ServerSet, ranges};

impl Draft {
    /// The code has two groups. Eight or nine of the batch lie on three servers of each, and the rest reach further.
    pub(super) fn drop_items(&mut self) -> Option<Answer> {
        let mut crowded = ServerSet::empty(self.code.m());
        for group in &self.code.layout().groups {
            self.rng.sample(self.q, 3).into_iter().for_each(|at| crowded.insert(group.servers[at]));
        }
        let (inside, count) = (self.code.avoiding(&crowded.complement()), 8 + self.rng.below(2));
        self.given = self.some_of(&inside, count);
        let others = self.some_of(&inside.complement(), self.q - 2);
        self.given.union_with(&others);

        let verdict = Batch::of(&self.code, self.given.clone()).check(&self.code);
        let dropped = self.given.without(&ItemSet::of(self.code.n(), verdict.reads().map(|read| read.0)));
        let reads: Vec<String> = verdict.reads().map(|(item, server)| format!("{item} → {server}")).collect();
        let (items, servers) = self.worst_shortage(&dropped, &verdict.assignment);
        self.note("count", dropped.count());
        self.note("crowd", items.count());
        self.note("room", servers.count());
        self.values.push(("crowded", ranges::describe(&servers, 16)));
        self.values.push(("reads", reads.join(", ")));
        Some(Answer::Items(dropped))
    }

    /// The unread items, their servers, the items read there, and so on. They outnumber those servers by all the
    /// unread items, which proves that no fewer can be dropped.
    fn worst_shortage(&self, unread: &ItemSet, assignment: &[Option<Server>]) -> (ItemSet, ServerSet) {
        let mut items = unread.clone();
        loop {
            let servers = self.code.union(&items);
            let is_read_there = |item: &Item| assignment[item.index()].is_some_and(|at| servers.contains(at));
            let holders = ItemSet::of(self.code.n(), self.code.items().filter(is_read_there));
            if holders.is_subset(&items) {
                return (items, servers);
            }
            items.union_with(&holders);
        }
    }
}

impl Instance {
    pub(super) fn dropped(&self, dropped: &ItemSet, fewest: usize) -> Mark {
        if let Some(item) = dropped.without(&self.given).iter().next() {
            return self.wrong_at(0, "not-asked", &[item], None);
        }
        let kept = self.given.without(dropped);
        match Batch::of(&self.code, kept.clone()).check(&self.code).violator {
            Some(short) => {
                let numbers = [("short", short.items.count()), ("union", short.servers.count())];
                Mark { items: short.items, servers: short.servers, ..self.wrong(0, "still-short", &numbers) }
            }
            None if dropped.count() > fewest => self.wrong(50 / (dropped.count() - fewest), "dropped-more", &[]),
            None => self.right(&[("count", fewest), ("kept", kept.count())]),
        }
    }
}
