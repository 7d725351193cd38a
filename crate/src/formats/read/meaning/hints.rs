//! What the text around the rows says about them.

use crate::formats::read::{
    read_as::ReadAs,
    table::rows::{CellCounts, Table},
};

#[derive(Clone, Copy, Default)]
pub struct Hints<'a> {
    pub choice: Option<ReadAs>,
    /// Rows of nothing but 0 and 1 are a matrix.
    pub matrix: bool,
    /// The rows are blocks, even if `choice` is open.
    pub blocks: bool,
    /// Blocks that hold no 0 count from 1.
    pub from_one: bool,
    /// Rows with more words than numbers are blocks of names.
    pub names: bool,
    pub servers: Option<usize>,
    /// A row that lists every server.
    pub points: Option<&'a str>,
}

impl Hints<'_> {
    /// Says what the entries are, unless that is settled.
    pub fn suggest(&mut self, choice: ReadAs) {
        self.choice = self.plain_choice().or(Some(choice));
    }

    /// For blocks in which a single letter makes all members names, as in `09ab`.
    pub fn naming_words_in(mut self, table: &Table) -> Self {
        let all = CellCounts::of(&table.rows, 0);
        if all.words + all.marks > 0 {
            self.suggest(ReadAs::BlocksOfNames);
        }
        self
    }

    pub fn plain_choice(&self) -> Option<ReadAs> {
        self.choice.filter(|choice| choice.is_plain())
    }

    /// Whether nothing but the rows themselves tells what they mean.
    pub fn are_open(&self) -> bool {
        self.choice.is_none() && !self.blocks
    }

    /// Whether this choice was made, or may be inferred.
    pub fn allow(&self, choice: ReadAs) -> bool {
        self.are_open() || self.choice == Some(choice)
    }
}
