//! Seeded exercises on small codes. Marking tests an answer against the question, so any right one passes.
//!
//! ```
//! use batch_codes::lesson::exercise::{Answer, Exercise};
//!
//! let exercise = Exercise::new("least-union".parse()?, 7);
//! assert!(exercise.mark(&exercise.solution()).is_right());
//! assert_eq!(exercise.mark(&Answer::Number(3)).score, 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod kind;
mod marking;
mod setting;

pub use kind::{Kind, UnknownKind};

use crate::{Code, Construction, Item, ItemSet, Server, ServerSet, text::Catalog};

const TEXT: Catalog = Catalog(include_str!("exercise.txt"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Select columns.
    Items,
    /// Click one copy of each given item.
    Reads,
    /// Toggle cells.
    Matrix,
    Number,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Items(ItemSet),
    Reads(Vec<(Item, Server)>),
    /// Its labels are ignored.
    Matrix(Code),
    Number(u64),
}

impl Answer {
    pub fn form(&self) -> Form {
        match self {
            Self::Items(_) => Form::Items,
            Self::Reads(_) => Form::Reads,
            Self::Matrix(_) => Form::Matrix,
            Self::Number(_) => Form::Number,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    /// In percent, and 100 only for a right answer.
    pub score: u8,
    pub feedback: String,
    /// What the feedback points at.
    pub items: ItemSet,
    pub servers: ServerSet,
}

impl Mark {
    pub fn is_right(&self) -> bool {
        self.score == 100
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub kind: Kind,
    pub seed: u32,
    /// Its labels do not give the answer away.
    pub code: Code,
    /// What `code` is, unless it was shuffled or damaged.
    pub construction: Option<Construction>,
    pub prompt: String,
    /// The items that the prompt names.
    pub given: ItemSet,
    /// The servers that the prompt names.
    pub marked: ServerSet,
    pub form: Form,
    /// To be shown one at a time. Each gives away more.
    pub hints: Vec<String>,
    solution: Answer,
}

impl Exercise {
    /// One kind and seed give one exercise, on every platform and in every version.
    pub fn new(kind: Kind, seed: u32) -> Self {
        setting::set(kind, seed)
    }

    /// One of the right answers.
    pub fn solution(&self) -> Answer {
        self.solution.clone()
    }

    pub fn mark(&self, answer: &Answer) -> Mark {
        marking::mark(self, answer)
    }
}
