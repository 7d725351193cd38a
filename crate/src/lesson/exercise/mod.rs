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

/// How an exercise is answered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Select columns.
    Items,
    /// Click one copy of each given item.
    Reads,
    /// Toggle cells.
    Matrix,
    /// Give a whole number.
    Number,
}

/// An answer, in one of the [`Form`]s.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// The chosen items.
    Items(ItemSet),
    /// The chosen copies.
    Reads(Vec<(Item, Server)>),
    /// Its labels are ignored.
    Matrix(Code),
    /// A count, or the value of a bound.
    Number(u64),
}

impl Answer {
    /// Its form.
    pub fn form(&self) -> Form {
        match self {
            Self::Items(_) => Form::Items,
            Self::Reads(_) => Form::Reads,
            Self::Matrix(_) => Form::Matrix,
            Self::Number(_) => Form::Number,
        }
    }
}

/// The verdict on an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mark {
    /// In percent, and 100 only for a right answer.
    pub score: u8,
    /// A sentence or two for the student.
    pub feedback: String,
    /// The items that the feedback points at.
    pub items: ItemSet,
    /// The servers that it points at.
    pub servers: ServerSet,
}

impl Mark {
    /// Whether it has the full score.
    pub fn is_right(&self) -> bool {
        self.score == 100
    }
}

/// One instance of a kind of exercise.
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
    solution: Answer,
    paper_prompt: String,
    written_answer: String,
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

    /// The task, for a worksheet. Print the matrix beside it if [`Kind::needs_matrix`].
    pub fn paper_prompt(&self) -> &str {
        &self.paper_prompt
    }

    /// [`Self::solution`] in words, complete without a figure. Where other answers are right too, it says which.
    pub fn written_answer(&self) -> &str {
        &self.written_answer
    }

    /// Marks an answer. One of another form or size scores 0.
    pub fn mark(&self, answer: &Answer) -> Mark {
        marking::mark(self, answer)
    }
}
