//! Seeded exercises on small codes. Marking tests an answer against the question, so any right one passes.
//!
//! ```
//! use batch_codes::lesson::exercise::{Answer, Instance};
//!
//! let exercise = Instance::new("least-union".parse()?, 7);
//! assert!(exercise.mark(&exercise.solution).is_right());
//! assert_eq!(exercise.mark(&[Answer::Number(3)]).score, 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod count_rows;
mod drop_items;
mod first_eleven;
mod kind;
mod latin_square;
mod marking;
mod setting;

pub use first_eleven::{Exercise, Kind};
pub use kind::{ExerciseKind, UnknownKind};
pub use latin_square::Square;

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
///
/// In its texts, what stands between two `$` signs is a formula. There `frac[a][b]` is a fraction, `binom[a][b]` a
/// binomial coefficient, and `floor[a]` rounds down.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Instance {
    /// What it asks.
    pub kind: ExerciseKind,
    /// Which instance it is.
    pub seed: u32,
    /// Its labels do not give the answer away. For `count-rows` it is a code with the least storage, which does.
    pub code: Code,
    /// What `code` is, unless it was shuffled or damaged.
    pub construction: Option<Construction>,
    /// The task, for a screen.
    pub prompt: String,
    /// The task, for a worksheet. Print the matrix beside it if [`ExerciseKind::needs_matrix`].
    pub paper_prompt: String,
    /// The questions that follow the prompt, where it is answered in steps. Otherwise there are none.
    pub steps: Vec<String>,
    /// The items that the prompt names. In a Latin square, the cells that are filled in already.
    pub given: ItemSet,
    /// The servers that the prompt names.
    pub marked: ServerSet,
    /// How it is answered.
    pub form: Form,
    /// To be shown one at a time. Each gives away more.
    pub hints: Vec<String>,
    /// One right answer, or one for each step.
    pub solution: Vec<Answer>,
    /// The solution in words, complete without a figure. Where other answers are right too, it says which.
    pub written_answer: String,
}

impl Instance {
    /// One kind and seed give one exercise, on every platform and in every version.
    pub fn new(kind: ExerciseKind, seed: u32) -> Self {
        setting::set(kind, seed, setting::Formulas::MarkedUp)
    }

    /// Marks the answer, or the answers to the first steps. One of another form or size scores 0.
    ///
    /// `drop-items` takes the items that are dropped, and `latin-square` the design's matrix; see [`Square`].
    pub fn mark(&self, answers: &[Answer]) -> Mark {
        marking::mark(self, answers)
    }

    /// How many steps are answered rightly, up to the first that is not.
    pub fn steps_right(&self, answers: &[Answer]) -> usize {
        answers.iter().zip(&self.solution).take(self.steps.len()).take_while(|(given, right)| given == right).count()
    }
}
