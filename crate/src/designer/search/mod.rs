//! The searches, and how they share the work. They take turns, each with an allowance of its own.

mod checked;
mod exhaustive;
mod local;
mod packing;

use super::record::Record;
use crate::bounds::Published;

/// An estimate of effort, in units of about a nanosecond. It stands in for a clock, so that every run is the same.
type Work = usize;

const STEP: Work = 250_000;

trait Search {
    /// Does a small piece of work and returns its cost, or `None` if there is nothing more to try.
    fn advance(&mut self, record: &mut Record) -> Option<Work>;
}

struct Turn {
    search: Box<dyn Search + Send>,
    steps_left: usize,
}

pub(super) struct Schedule {
    /// The searches that have not stopped, the next one first.
    turns: Vec<Turn>,
    total_steps: usize,
}

impl Schedule {
    /// A code that meets a published value needs no search, but one that can prove the value afresh still runs.
    pub fn new(record: &Record, published: Option<Published>) -> Self {
        let mut schedule = Self { turns: Vec::new(), total_steps: 1 };
        let shape = record.shape;
        let settled = published.is_some_and(|published| published.value == record.storage() as u64);
        if record.is_optimal() || (settled && shape.m > exhaustive::MOST_SERVERS) {
            return schedule;
        }
        if shape.m <= exhaustive::MOST_SERVERS {
            schedule.add(Box::new(exhaustive::Exhaustive::new(shape)), if shape.m <= 8 { 24_000 } else { 6000 });
        } else {
            schedule.add(Box::new(packing::Packing::new(shape)), 6000);
        }
        if shape.m <= local::MOST_SERVERS {
            schedule.add(Box::new(local::Local::new(shape)), if shape.m <= 8 { 2000 } else { 8000 });
        } else if checked::suits(shape) {
            schedule.add(Box::new(checked::Checked::new(record)), 10_000);
        }
        schedule
    }

    fn add(&mut self, search: Box<dyn Search + Send>, steps: usize) {
        self.total_steps += steps;
        self.turns.push(Turn { search, steps_left: steps });
    }

    pub fn is_spent(&self) -> bool {
        self.turns.is_empty()
    }

    pub fn progress(&self) -> u32 {
        let left: usize = self.turns.iter().map(|turn| turn.steps_left).sum();
        (1000 * (self.total_steps - 1 - left) / self.total_steps) as u32
    }

    pub fn step(&mut self, record: &mut Record) {
        let mut turn = self.turns.remove(0);
        let mut work = 0;
        while work < STEP && !record.is_optimal() {
            let Some(cost) = turn.search.advance(record) else { return };
            work += cost;
        }
        turn.steps_left = turn.steps_left.saturating_sub((work / STEP).max(1));
        if turn.steps_left > 0 {
            self.turns.push(turn);
        }
    }
}
