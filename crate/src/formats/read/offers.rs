//! Which of the choices that might settle a question are worth offering.

use super::read_as::ReadAs;
use crate::{Code, ItemSet, Server};

/// Tries each choice, and keeps those that give a sensible code.
pub fn sensible(choices: &[ReadAs], attempt: impl Fn(ReadAs) -> Option<Code>) -> Vec<ReadAs> {
    let mut offers: Vec<Offer> =
        choices.iter().filter_map(|&choice| Some(Offer::new(choice, &attempt(choice)?))).collect();
    offers.retain(|offer| !offer.is_prose());
    if !offers.iter().all(Offer::is_mostly_idle) {
        offers.retain(|offer| !offer.is_mostly_idle());
    }
    // Counting from 0 would only put an empty server in front.
    let from_one = offers.iter().find(|offer| offer.choice == ReadAs::BlocksFromOne && offer.uses_first);
    if let Some(servers) = from_one.map(|offer| offer.servers) {
        offers.retain(|offer| offer.choice != ReadAs::BlocksFromZero || offer.servers == servers);
    }
    offers.iter().map(|offer| offer.choice).collect()
}

struct Offer {
    choice: ReadAs,
    servers: usize,
    /// The servers that store something.
    used: usize,
    uses_first: bool,
    copies: usize,
}

impl Offer {
    fn new(choice: ReadAs, code: &Code) -> Self {
        let used = code.union(&ItemSet::full(code.n()));
        Self {
            choice,
            servers: code.m(),
            used: used.count(),
            uses_first: used.contains(Server::from_index(0)),
            copies: code.storage(),
        }
    }

    /// Any words can be read as names, but the blocks of a code share theirs.
    fn is_prose(&self) -> bool {
        matches!(self.choice, ReadAs::BlocksOfNames | ReadAs::PackedBlocks | ReadAs::BlocksInColumns)
            && 4 * self.copies < 5 * self.servers
    }

    fn is_mostly_idle(&self) -> bool {
        matches!(self.choice, ReadAs::BlocksFromZero | ReadAs::BlocksFromOne) && 10 * self.used < self.servers
    }
}
