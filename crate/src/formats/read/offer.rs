//! Another way to read an input.

use super::{options::ReadOptions, read_as::ReadAs};
use crate::formats::terms::counted;
use std::fmt;

/// Options that were tried on an input, and the size of the code that they gave. A text that is empty is not set.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Offer {
    /// For [`ReadOptions::choice`].
    pub choice: Option<ReadAs>,
    /// For [`ReadOptions::item_column`].
    pub item_column: String,
    /// For [`ReadOptions::server_columns`].
    pub server_columns: String,
    /// For [`ReadOptions::sheet`].
    pub sheet: String,
    /// What it takes the input to be, in a few words.
    pub label: String,
    /// The number of items that it gives.
    pub items: usize,
    /// The number of servers that it gives.
    pub servers: usize,
}

impl Offer {
    /// The options that take it up.
    pub fn options(&self) -> ReadOptions<'_> {
        let options = ReadOptions::default().with_choice(self.choice).with_sheet(&self.sheet);
        options.with_item_column(&self.item_column).with_server_columns(&self.server_columns)
    }
}

/// Its label and its size, as in "Latin squares: 9 items on 9 servers".
impl fmt::Display for Offer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {} on {}", self.label, counted(self.items, "item"), counted(self.servers, "server"))
    }
}
