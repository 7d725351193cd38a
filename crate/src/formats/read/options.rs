//! What a caller knows about an input.

use super::read_as::ReadAs;

/// What is known about an input beside its bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions<'a> {
    /// Settles what the text leaves open.
    pub choice: Option<ReadAs>,
    /// The name or path of the file, or nothing. The extensions `hgr`, `oa` and `alist` tell the format.
    pub file_name: &'a str,
}

impl<'a> ReadOptions<'a> {
    /// Sets [`Self::choice`].
    pub fn with_choice(self, choice: impl Into<Option<ReadAs>>) -> Self {
        Self { choice: choice.into(), ..self }
    }

    /// Sets [`Self::file_name`].
    pub fn with_file_name(self, file_name: &'a str) -> Self {
        Self { file_name, ..self }
    }
}
