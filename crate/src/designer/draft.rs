//! Items as lists of servers, before they become a code.

use super::Shape;
use crate::{Code, Server, ServerSet};

/// The first items of a code. Those that are missing go on k servers each, where no batch can block them.
#[derive(Clone, Debug, Default)]
pub(super) struct Draft {
    servers: Vec<u16>,
    /// Where each item's servers end.
    ends: Vec<usize>,
}

impl Draft {
    pub fn from_masks(masks: &[usize]) -> Self {
        let mut draft = Self::default();
        masks.iter().for_each(|&mask| draft.push(bits(mask)));
        draft
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn item(&self, index: usize) -> &[u16] {
        &self.servers[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    pub fn push(&mut self, servers: impl IntoIterator<Item = usize>) {
        self.servers.extend(servers.into_iter().map(|server| server as u16));
        self.ends.push(self.servers.len());
    }

    pub fn add(&mut self, servers: &[usize]) {
        self.push(servers.iter().copied());
    }

    /// Keeps the first `count` items.
    pub fn truncate(&mut self, count: usize) {
        self.ends.truncate(count);
        self.servers.truncate(self.ends.last().copied().unwrap_or(0));
    }

    /// The storage once the missing items are added.
    pub fn storage(&self, shape: Shape) -> usize {
        self.servers.len() + (shape.n - self.len()) * shape.k
    }

    pub fn to_code(&self, Shape { n, k, m }: Shape) -> Code {
        let server = |&index: &u16| Server::from_index(index.into());
        let (mut columns, mut column, mut before) = (Vec::new(), ServerSet::empty(m), &[][..]);
        for item in (0..self.len()).map(|index| self.item(index)) {
            // A band has millions of copies, but each of its items is the one before, moved on by a server.
            match (before, item) {
                ([first, kept @ ..], [same @ .., last]) if kept == same => {
                    column.remove(server(first));
                    column.insert(server(last));
                }
                _ => column = ServerSet::of(m, item.iter().map(server)),
            }
            columns.push(column.clone());
            before = item;
        }
        // The missing items take turns on the runs of k servers, to spread the load.
        let mut run = ServerSet::of(m, (0..k).map(Server::from_index));
        for first in 0..n - self.len() {
            columns.push(run.clone());
            run.remove(Server::from_index(first % m));
            run.insert(Server::from_index((first + k) % m));
        }
        Code::from_columns(m, columns).expect("a shape fits in a code")
    }
}

/// The positions of the ones, ascending.
pub(super) fn bits(mut mask: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(bit)
    })
}
