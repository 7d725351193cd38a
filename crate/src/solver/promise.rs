//! What a code is asked to withstand, and the evidence where it does not.

use crate::{
    Code, Item, ItemSet, Reads, ServerSet,
    code::{MAX_SIDE, excerpt},
};

/// Any k requests can be served, with at most `repeats` of them for one item, whichever `failures`
/// servers are down. The default is the plain batch code: no failure, and each item asked for once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Promise {
    failures: usize,
    repeats: usize,
}

/// A number that a [`Promise`] cannot take, as it was written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PromiseError {
    /// The number of servers that may fail.
    #[error("Failures must be a whole number of servers from 0 to {MAX_SIDE}; “{0}” is not.")]
    Failures(String),
    /// The number of requests for one item.
    #[error("Repeats must be a whole number of requests from 1 to {MAX_SIDE}; “{0}” is not.")]
    Repeats(String),
}

impl Promise {
    /// No failure, and each item asked for once.
    pub const PLAIN: Self = Self { failures: 0, repeats: 1 };

    /// Takes `failures` from 0 and `repeats` from 1, each up to [`MAX_SIDE`].
    pub fn new(failures: usize, repeats: usize) -> Result<Self, PromiseError> {
        if failures > MAX_SIDE {
            Err(PromiseError::Failures(failures.to_string()))
        } else if !(1..=MAX_SIDE).contains(&repeats) {
            Err(PromiseError::Repeats(repeats.to_string()))
        } else {
            Ok(Self { failures, repeats })
        }
    }

    /// As [`Self::new`], from what a user typed.
    pub fn parse(failures: &str, repeats: &str) -> Result<Self, PromiseError> {
        Self::new(
            failures.trim().parse().map_err(|_| PromiseError::Failures(excerpt(failures)))?,
            repeats.trim().parse().map_err(|_| PromiseError::Repeats(excerpt(repeats)))?,
        )
    }

    /// f: how many servers may fail, beside those that are known to be down.
    pub fn failures(self) -> usize {
        self.failures
    }

    /// r: how often one batch may ask for an item.
    pub fn repeats(self) -> usize {
        self.repeats
    }
}

impl Default for Promise {
    fn default() -> Self {
        Self::PLAIN
    }
}

/// A batch and an outage that a [`Promise`] allows, with more requests than the servers can deliver.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FailingCase {
    /// The items that are asked for.
    pub items: ItemSet,
    /// How often each is asked for, by ascending item.
    pub times: Vec<usize>,
    /// Every server that is down: those known to be, and those that fail.
    pub down: ServerSet,
    /// Exactly the working servers that hold one of the items.
    pub servers: ServerSet,
}

impl FailingCase {
    /// Each item, with how often it is asked for.
    pub fn requests(&self) -> impl Iterator<Item = (Item, usize)> {
        self.items.iter().zip(self.times.iter().copied())
    }

    /// The number of requests.
    pub fn size(&self) -> usize {
        self.times.iter().fold(0, |sum, &times| sum.saturating_add(times))
    }

    /// Recounts on the matrix that the promise allows this case, and that it cannot be served.
    /// `down` are the servers that were known to be down.
    pub fn holds(&self, code: &Code, down: &ServerSet, reads: Reads, promise: Promise) -> bool {
        let allowed = (self.items.capacity(), self.down.capacity()) == (code.n(), code.m())
            && self.times.len() == self.items.count()
            && self.times.iter().all(|times| (1..=promise.repeats).contains(times))
            && down.iter().all(|server| server.index() >= code.m() || self.down.contains(server))
            && self.down.iter().filter(|&server| !down.contains(server)).count() <= promise.failures;
        allowed
            && code.union(&self.items).without(&self.down) == self.servers
            && self.size() > reads.get() * self.servers.count()
    }
}
