//! The searches, and how they share the work. They take turns, each with an allowance of its own.

mod checked;
mod exhaustive;
mod local;
mod packing;

use super::record::Record;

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
    /// No code has less storage than this, though the record may not have proven it.
    known_bound: usize,
}

impl Schedule {
    /// `effort` multiplies each search's allowance.
    pub fn new(record: &Record, known_bound: usize, effort: usize) -> Self {
        let mut schedule = Self { turns: Vec::new(), total_steps: 1, known_bound };
        let shape = record.shape;
        if record.is_optimal() {
            return schedule;
        }
        if shape.m <= exhaustive::MOST_SERVERS {
            schedule
                .add(Box::new(exhaustive::Exhaustive::new(shape)), effort * if shape.m <= 8 { 24_000 } else { 6000 });
        } else {
            schedule.add(Box::new(packing::Packing::new(shape)), effort * 6000);
        }
        if shape.m <= local::MOST_SERVERS {
            schedule.add(Box::new(local::Local::new(shape)), effort * 8000);
        } else if checked::suits(shape) {
            schedule.add(Box::new(checked::Checked::new(record)), effort * 10_000);
        }
        schedule
    }

    fn add(&mut self, search: Box<dyn Search + Send>, steps: usize) {
        self.total_steps += steps;
        self.turns.push(Turn { search, steps_left: steps });
    }

    /// Whether the allowance is spent, or the known bound is met and too large for the exhaustive search to prove.
    pub fn is_over(&self, record: &Record) -> bool {
        self.turns.is_empty() || (record.storage() == self.known_bound && record.shape.m > exhaustive::MOST_SERVERS)
    }

    pub fn progress(&self) -> u32 {
        let left: usize = self.turns.iter().map(|turn| turn.steps_left).sum();
        (1000 * (self.total_steps - 1 - left) as u64 / self.total_steps as u64) as u32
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
