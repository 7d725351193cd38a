//! How many requests for each item go to each server: a sparse table, linked by item and by server.

use super::{bits::Bits, matrix::Matrix};

/// The end of a list.
const END: u32 = u32::MAX;

/// The requests for one item that go to one server.
#[derive(Clone, Copy)]
struct Entry {
    item: u16,
    server: u16,
    amount: u32,
    next_of_item: u32,
    next_of_server: u32,
    previous_of_server: u32,
}

pub struct Flow {
    entries: Vec<Entry>,
    /// Places in `entries` that can be used again.
    vacant: Vec<u32>,
    first_of_item: Vec<u32>,
    first_of_server: Vec<u32>,
    /// The reads that each server has left.
    room: Vec<u32>,
    /// The servers that have any.
    spare: Bits,
}

impl Flow {
    pub fn new(matrix: &Matrix) -> Self {
        Self {
            entries: Vec::with_capacity(matrix.n),
            vacant: Vec::new(),
            first_of_item: vec![END; matrix.n],
            first_of_server: vec![END; matrix.m],
            room: vec![matrix.hall.reads as u32; matrix.m],
            spare: matrix.used.clone(),
        }
    }

    pub fn spare(&self) -> &Bits {
        &self.spare
    }

    pub fn room(&self, server: usize) -> u32 {
        self.room[server]
    }

    /// The items that a server delivers.
    pub fn readers(&self, server: usize) -> impl Iterator<Item = u16> {
        let entry = |at: u32| self.entries.get(at as usize);
        std::iter::successors(entry(self.first_of_server[server]), move |last| entry(last.next_of_server))
            .map(|entry| entry.item)
    }

    pub fn amount(&self, item: usize, server: usize) -> u32 {
        self.entries.get(self.find(item, server).1 as usize).map_or(0, |entry| entry.amount)
    }

    /// Sends more requests to a server that has room for them.
    pub fn add(&mut self, item: usize, server: usize, amount: u32) {
        self.room[server] -= amount;
        if self.room[server] == 0 {
            self.spare.remove(server);
        }
        let (_, found) = self.find(item, server);
        if let Some(entry) = self.entries.get_mut(found as usize) {
            entry.amount += amount;
            return;
        }
        let at = self.vacant.pop().unwrap_or(self.entries.len() as u32);
        let entry = Entry {
            item: item as u16,
            server: server as u16,
            amount,
            next_of_item: std::mem::replace(&mut self.first_of_item[item], at),
            next_of_server: std::mem::replace(&mut self.first_of_server[server], at),
            previous_of_server: END,
        };
        if let Some(next) = self.entries.get_mut(entry.next_of_server as usize) {
            next.previous_of_server = at;
        }
        match self.entries.get_mut(at as usize) {
            Some(place) => *place = entry,
            None => self.entries.push(entry),
        }
    }

    /// Takes back requests that the server has from this item.
    pub fn take(&mut self, item: usize, server: usize, amount: u32) {
        self.room[server] += amount;
        self.spare.insert(server);
        let (before, at) = self.find(item, server);
        self.entries[at as usize].amount -= amount;
        let entry = self.entries[at as usize];
        if entry.amount > 0 {
            return;
        }
        match self.entries.get_mut(before as usize) {
            Some(before) => before.next_of_item = entry.next_of_item,
            None => self.first_of_item[item] = entry.next_of_item,
        }
        match self.entries.get_mut(entry.previous_of_server as usize) {
            Some(previous) => previous.next_of_server = entry.next_of_server,
            None => self.first_of_server[server] = entry.next_of_server,
        }
        if let Some(next) = self.entries.get_mut(entry.next_of_server as usize) {
            next.previous_of_server = entry.previous_of_server;
        }
        self.vacant.push(at);
    }

    /// Takes back up to `most` of an item's requests, from any servers.
    pub fn release(&mut self, item: usize, mut most: u32) {
        while most > 0
            && let Some(&Entry { server, amount, .. }) = self.entries.get(self.first_of_item[item] as usize)
        {
            self.take(item, server.into(), amount.min(most));
            most -= amount.min(most);
        }
    }

    /// The places of the entry before this one in the item's list, and of this one.
    fn find(&self, item: usize, server: usize) -> (u32, u32) {
        let (mut before, mut at) = (END, self.first_of_item[item]);
        while let Some(entry) = self.entries.get(at as usize).filter(|entry| usize::from(entry.server) != server) {
            (before, at) = (at, entry.next_of_item);
        }
        (before, at)
    }
}
