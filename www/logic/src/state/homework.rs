//! Exercises that were set, and how far the reader has come with each.

use super::{
    record::Record,
    refusal::{Problems, Refusal, step_number, whole_number},
    settings::{Settings, comma_list},
};
use crate::text::fill;
use batch_codes::lesson::exercise::ExerciseKind;
use std::fmt;

/// An exercise as its author names it: `count-union`, or `count-union:7` for one instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Task {
    pub kind: ExerciseKind,
    /// Without one, each reader gets an instance of their own.
    pub seed: Option<u32>,
}

impl Task {
    /// This many fit into SCORM's 4096 characters, whatever work is done on them.
    pub const MOST: usize = 30;

    pub fn read(text: &str) -> Result<Self, Refusal> {
        let (name, seed) = text.split_once(':').map_or((text, None), |(name, seed)| (name, Some(seed)));
        let seed = seed.map(|seed| whole_number("seed", seed)).transpose()?;
        Ok(Self { kind: name.parse()?, seed: seed.map(|seed| seed as u32) })
    }

    /// The good entries of a value of `exercises`.
    pub fn read_list(text: &str, problems: &mut Problems) -> Vec<Self> {
        let entries: Vec<_> = text.split(',').flat_map(str::split_whitespace).collect();
        if entries.len() > Self::MOST {
            let message = fill("set.too-many", &[("count", &entries.len()), ("most", &Self::MOST)]);
            problems.check::<()>(Err(Refusal(message)));
        }
        entries.iter().take(Self::MOST).filter_map(|entry| problems.check(Self::read(entry))).collect()
    }
}

impl fmt::Display for Task {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.kind.name())?;
        self.seed.map_or(Ok(()), |seed| write!(out, ":{seed}"))
    }
}

/// What `exercises` or `exercise` asks for. It outlives a visit to another part of the explorer.
#[derive(Clone, Debug, PartialEq)]
pub struct Homework {
    /// There is at least one.
    pub tasks: Vec<Task>,
    /// One for each task.
    pub records: Vec<Record>,
    /// The task that is on screen, or was last.
    pub open: usize,
    pub on_screen: bool,
    /// Whether it came from `exercises`.
    pub is_set: bool,
}

impl Homework {
    pub fn single(task: Task, seed: u32) -> Self {
        Self { tasks: vec![task], records: vec![Record::new(seed)], open: 0, on_screen: true, is_set: false }
    }

    /// The set that the settings name, with the work that they hold.
    pub fn read_set(settings: &Settings, problems: &mut Problems, mut fresh_seed: impl FnMut() -> u32) -> Option<Self> {
        let mut tasks = Task::read_list(settings.get("exercises")?, problems);
        if tasks.is_empty() {
            return None;
        }
        let common_seed = problems.check(settings.number("seed")).flatten().map(|seed| seed as u32);
        let mut work = settings.get("work").unwrap_or_default().split_terminator(',');
        let mut records = Vec::new();
        for task in &mut tasks {
            task.seed = task.seed.or(common_seed);
            let saved = work.next().and_then(|text| problems.check(Record::read(text)));
            records.push(saved.unwrap_or_else(|| Record::new(task.seed.unwrap_or_else(&mut fresh_seed))));
        }
        let open = settings.get("open").and_then(|text| problems.check(step_number("open", text, tasks.len())));
        Some(Self { tasks, records, open: open.unwrap_or(0), on_screen: true, is_set: true })
    }

    pub fn write_set(&self) -> Settings {
        let (mut settings, percent) = (Settings::default(), self.percent());
        settings.set("exercises", comma_list(&self.tasks));
        settings.put("open", (self.open > 0).then_some(self.open + 1));
        settings.set("work", comma_list(&self.records));
        settings.put("score", (percent > 0).then_some(percent));
        settings
    }

    fn points(&self) -> usize {
        self.records.iter().map(|record| usize::from(record.best)).sum()
    }

    /// The mean of the best scores, from 0 to 1. It is exactly 1 only when all are right.
    pub fn mark(&self) -> f64 {
        self.points() as f64 / (100 * self.records.len()) as f64
    }

    /// The mark, rounded down.
    pub fn percent(&self) -> usize {
        self.points() / self.records.len()
    }

    pub fn solved(&self) -> usize {
        self.records.iter().filter(|record| record.is_solved()).count()
    }

    /// The next task after the open one that is not solved, going round.
    pub fn next_unsolved(&self) -> Option<usize> {
        let count = self.tasks.len();
        (1..count).map(|step| (self.open + step) % count).find(|&at| !self.records[at].is_solved())
    }

    /// Takes in what was saved for the same tasks, wherever in its list they stood.
    pub fn merge(&mut self, saved: &Self) {
        if self.tasks == saved.tasks && self.open == 0 && self.records.iter().all(Record::is_blank) {
            self.open = saved.open;
        }
        let mut unused: Vec<_> = saved.tasks.iter().zip(&saved.records).collect();
        for (task, record) in self.tasks.iter().zip(&mut self.records) {
            if let Some(at) = unused.iter().position(|entry| entry.0 == task) {
                record.merge(unused.remove(at).1);
            }
        }
    }
}
