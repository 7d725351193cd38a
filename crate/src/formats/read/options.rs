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
    /// The column of a table that names the items: its heading, or its number from 1. Several, with commas between
    /// them, make one name. If it is empty, each row is an item.
    pub item_column: &'a str,
    /// The columns that name the servers, with commas between them. A cell may list several servers.
    pub server_columns: &'a str,
    /// The sheet of a workbook, where several hold data.
    pub sheet: &'a str,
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

    /// Sets [`Self::item_column`].
    pub fn with_item_column(self, item_column: &'a str) -> Self {
        Self { item_column, ..self }
    }

    /// Sets [`Self::server_columns`].
    pub fn with_server_columns(self, server_columns: &'a str) -> Self {
        Self { server_columns, ..self }
    }

    /// Sets [`Self::sheet`].
    pub fn with_sheet(self, sheet: &'a str) -> Self {
        Self { sheet, ..self }
    }

    pub(super) fn has_columns(self) -> bool {
        !(self.item_column.is_empty() && self.server_columns.is_empty())
    }
}
