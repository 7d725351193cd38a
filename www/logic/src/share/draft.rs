//! A set of exercises while a lecturer puts it together.

use crate::state::{State, homework::Task};
use batch_codes::{lesson::exercise::ExerciseKind, rng::Rng};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// It stays with the entry when that moves.
    pub id: usize,
    pub kind: ExerciseKind,
    /// A personal entry keeps one too, so that a worksheet and its key agree.
    pub seed: u32,
    pub personal: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    pub entries: Vec<Entry>,
    /// Whether each student gets other instances. A set that was opened may have a few fixed ones all the same.
    pub personal: bool,
    /// The wrong answers allowed on one instance. `None` for no limit.
    pub attempts: Option<usize>,
}

impl Draft {
    /// The set or the exercise on screen.
    pub fn of(state: &State) -> Self {
        let mut draft = Self { attempts: state.view.attempts, ..Self::default() };
        if let Some(set) = state.open_set() {
            for (id, (task, record)) in set.tasks.iter().zip(&set.records).enumerate() {
                let (seed, personal) = (task.seed.unwrap_or(record.seed), task.seed.is_none());
                draft.entries.push(Entry { id, kind: task.kind, seed, personal });
                draft.personal |= personal;
            }
        } else if let Some(exercise) = state.attempt.as_ref().map(|attempt| &attempt.exercise) {
            draft.entries.push(Entry { id: 0, kind: exercise.kind, seed: exercise.seed, personal: false });
        }
        draft
    }

    pub fn is_full(&self) -> bool {
        self.entries.len() >= Task::MOST
    }

    /// Adds an instance that is drawn with `chance`.
    pub fn add(&mut self, kind: ExerciseKind, chance: u64) {
        let id = self.entries.iter().map(|entry| entry.id + 1).max().unwrap_or(0);
        let seed = 1 + Rng::new(chance).below(9999) as u32;
        self.entries.push(Entry { id, kind, seed, personal: self.personal });
    }

    pub fn with_personal(mut self, personal: bool) -> Self {
        self.entries.iter_mut().for_each(|entry| entry.personal = personal);
        Self { personal, ..self }
    }

    pub fn tasks(&self) -> Vec<Task> {
        self.entries
            .iter()
            .map(|entry| Task { kind: entry.kind, seed: (!entry.personal).then_some(entry.seed) })
            .collect()
    }

    /// The instances on one version of the worksheet, counted from 0.
    pub fn version(&self, version: u32) -> impl Iterator<Item = (ExerciseKind, u32)> {
        let seed = move |entry: &Entry| entry.seed.wrapping_add(if entry.personal { version } else { 0 });
        self.entries.iter().map(move |entry| (entry.kind, seed(entry)))
    }
}
