//! [`Kind`] and [`Exercise`]: the first eleven kinds, with one answer each and their formulas in plain text.
//!
//! Programs match on [`Kind`] exhaustively, so it cannot grow. Both types hand their work to [`Instance`].

use super::{
    Answer, ExerciseKind, Form, Instance, Mark, UnknownKind, kind,
    setting::{self, Formulas},
};
use crate::{Code, Construction, ItemSet, ServerSet};
use std::str::FromStr;

/// The first eleven values of [`ExerciseKind`], which has them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Count the servers that some items reach.
    CountUnion,
    /// Give each item of a batch its own server.
    AssignBatch,
    /// Find k + 1 items that cannot be read.
    SmallestFailingBatch,
    /// Find a batch that fails although its union is large enough.
    HiddenShortage,
    /// Find r items with the least union.
    LeastUnion,
    /// Find the line through two points.
    LineThroughPoints,
    /// Find the parallel through a point.
    ParallelLine,
    /// Complete a parallel class among shuffled columns.
    CompleteClass,
    /// Put back copies that have slipped.
    RepairDesign,
    /// Bound (2), on the items of a uniform code.
    ComputeBound,
    /// Bound (1), on storage.
    StorageBound,
}

impl From<Kind> for ExerciseKind {
    fn from(kind: Kind) -> Self {
        match kind {
            Kind::CountUnion => Self::CountUnion,
            Kind::AssignBatch => Self::AssignBatch,
            Kind::SmallestFailingBatch => Self::SmallestFailingBatch,
            Kind::HiddenShortage => Self::HiddenShortage,
            Kind::LeastUnion => Self::LeastUnion,
            Kind::LineThroughPoints => Self::LineThroughPoints,
            Kind::ParallelLine => Self::ParallelLine,
            Kind::CompleteClass => Self::CompleteClass,
            Kind::RepairDesign => Self::RepairDesign,
            Kind::ComputeBound => Self::ComputeBound,
            Kind::StorageBound => Self::StorageBound,
        }
    }
}

impl Kind {
    /// In an order fit for teaching.
    pub const ALL: [Self; 11] = [
        Self::CountUnion,
        Self::AssignBatch,
        Self::SmallestFailingBatch,
        Self::HiddenShortage,
        Self::LeastUnion,
        Self::LineThroughPoints,
        Self::ParallelLine,
        Self::CompleteClass,
        Self::RepairDesign,
        Self::ComputeBound,
        Self::StorageBound,
    ];

    /// The public name, as in links and attributes.
    pub fn name(self) -> &'static str {
        ExerciseKind::from(self).name()
    }

    /// Whether the task is about the matrix. The two bounds need only its size, which their prompts give.
    pub fn needs_matrix(self) -> bool {
        ExerciseKind::from(self).needs_matrix()
    }

    /// A few words for a heading.
    pub fn title(self) -> String {
        ExerciseKind::from(self).title()
    }
}

impl FromStr for Kind {
    type Err = UnknownKind;

    fn from_str(name: &str) -> Result<Self, UnknownKind> {
        kind::find(name, &Self::ALL, Self::name)
    }
}

/// An [`Instance`] of a [`Kind`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    /// What it asks.
    pub kind: Kind,
    /// Which instance it is.
    pub seed: u32,
    /// Its labels do not give the answer away.
    pub code: Code,
    /// What `code` is, unless it was shuffled or damaged.
    pub construction: Option<Construction>,
    /// The task, for a screen.
    pub prompt: String,
    /// The items that the prompt names.
    pub given: ItemSet,
    /// The servers that the prompt names.
    pub marked: ServerSet,
    /// How it is answered.
    pub form: Form,
    /// To be shown one at a time. Each gives away more.
    pub hints: Vec<String>,
    instance: Instance,
}

impl Exercise {
    /// One kind and seed give one exercise, on every platform and in every version.
    pub fn new(kind: Kind, seed: u32) -> Self {
        let instance = setting::set(kind.into(), seed, Formulas::Plain);
        let Instance { code, construction, prompt, given, marked, form, hints, .. } = instance.clone();
        Self { kind, seed, code, construction, prompt, given, marked, form, hints, instance }
    }

    /// One of the right answers.
    pub fn solution(&self) -> Answer {
        self.instance.solution[0].clone()
    }

    /// The task, for a worksheet. Print the matrix beside it if [`Kind::needs_matrix`].
    pub fn paper_prompt(&self) -> &str {
        &self.instance.paper_prompt
    }

    /// [`Self::solution`] in words, complete without a figure. Where other answers are right too, it says which.
    pub fn written_answer(&self) -> &str {
        &self.instance.written_answer
    }

    /// Marks an answer. One of another form or size scores 0.
    pub fn mark(&self, answer: &Answer) -> Mark {
        // The public fields may have been changed.
        let Self { kind, code, given, marked, form, instance, .. } = self.clone();
        Instance { kind: kind.into(), code, given, marked, form, ..instance }.mark(std::slice::from_ref(answer))
    }
}
