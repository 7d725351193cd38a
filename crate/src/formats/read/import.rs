//! The result of reading.

use super::error::Result;
use crate::{Code, Layout};

/// What a matrix means, in the first note.
pub const MATRIX: &str = "a 0/1 matrix with a row for each server";

/// A code, and how its text was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Import {
    /// The code, with the names, classes and groups that the text gives.
    pub code: Code,
    /// Whole sentences. The first names the format; the others tell what was skipped or assumed.
    pub notes: Vec<String>,
}

impl Import {
    /// `source` names the syntax, and `meaning` what it was taken to say.
    pub(super) fn new(code: Code, source: &str, meaning: &str) -> Self {
        Self { code, notes: vec![format!("Read as {source}: {meaning}.")] }
    }

    pub(super) fn is_matrix(&self) -> bool {
        self.notes[0].contains(MATRIX)
    }

    pub(super) fn noting(mut self, notes: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.notes.extend(notes.into_iter().map(Into::into));
        self
    }

    pub(super) fn labelled(self, change: impl FnOnce(&mut Layout)) -> Result<Self> {
        let mut layout = self.code.layout().clone();
        change(&mut layout);
        Ok(Self { code: self.code.with_layout(layout)?, notes: self.notes })
    }
}
