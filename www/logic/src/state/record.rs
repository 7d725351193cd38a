//! The work on one exercise, short enough for a whole set to fit into a link.

use super::refusal::{Refusal, whole_number};
use std::fmt;

/// Written as `seed.best.hints.work`, or as `seed.best.hints-wrong-checked.work` once a wrong answer has been counted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    pub seed: u32,
    /// The best score, in percent.
    pub best: u8,
    pub hints: usize,
    /// The wrong answers that were counted against this instance.
    pub wrong: usize,
    /// A stamp of the last of those, which costs nothing a second time.
    pub checked: u16,
    /// What is typed, selected and clicked. The attempt writes and reads it.
    pub work: String,
}

impl Record {
    pub fn new(seed: u32) -> Self {
        Self { seed, ..Self::default() }
    }

    pub fn read(text: &str) -> Result<Self, Refusal> {
        let mut parts = text.splitn(4, '.');
        let [seed, best, help] = [(); 3].map(|()| parts.next().unwrap_or("0"));
        let mut help = help.splitn(3, '-');
        let [hints, wrong, checked] = [(); 3].map(|()| help.next().unwrap_or("0"));
        let [seed, best, hints, wrong, checked] =
            [seed, best, hints, wrong, checked].map(|part| whole_number("work", part));
        Ok(Self {
            seed: seed? as u32,
            best: best?.min(100) as u8,
            hints: hints?,
            wrong: wrong?,
            checked: checked? as u16,
            work: parts.next().unwrap_or_default().to_owned(),
        })
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::new(self.seed)
    }

    pub fn is_solved(&self) -> bool {
        self.best == 100
    }

    /// Whether the two differ in their scores at most.
    pub fn has_work_of(&self, other: &Self) -> bool {
        (self.seed, self.hints, self.wrong, &self.work) == (other.seed, other.hints, other.wrong, &other.work)
    }

    /// Keeps this work if there is any, the better score, the hints that were seen and the attempts that were used.
    pub fn merge(&mut self, saved: &Self) {
        if self.is_blank() {
            self.clone_from(saved);
        } else if self.seed == saved.seed {
            (self.hints, self.wrong) = (self.hints.max(saved.hints), self.wrong.max(saved.wrong));
        }
        self.best = self.best.max(saved.best);
    }
}

impl fmt::Display for Record {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Self { seed, best, hints, wrong, checked, work } = self;
        let hints = if *wrong > 0 { format!("{hints}-{wrong}-{checked}") } else { hints.to_string() };
        match work.as_str() {
            _ if self.is_blank() => write!(out, "{seed}"),
            "" => write!(out, "{seed}.{best}.{hints}"),
            _ => write!(out, "{seed}.{best}.{hints}.{work}"),
        }
    }
}
