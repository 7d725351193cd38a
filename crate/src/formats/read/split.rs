//! The start of a table as it is split into columns, for a person to say what each holds.

use super::{table::records::Records, text::cell::Value};

/// A wider table shows only this many columns.
const MOST_COLUMNS: usize = 40;

/// The first rows of a table. Its columns are those that [`ReadOptions`](super::ReadOptions) can name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SplitTable {
    /// One for each column, or none if the first row does not look like a header.
    pub headings: Vec<String>,
    /// The rows below that.
    pub rows: Vec<Vec<String>>,
}

impl SplitTable {
    /// `None` unless most rows have several cells.
    pub(super) fn of(text: &str, most_rows: usize) -> Option<Self> {
        let records = Records::find(text);
        let names =
            |row: Vec<&str>| row.into_iter().take(MOST_COLUMNS).map(|cell| records.name(cell)).collect::<Vec<_>>();
        let top = records.rows().next()?.ok()?;
        let rows = records.rows().map_while(Result::ok).take(most_rows + 1);
        let mut rows: Vec<Vec<String>> = rows.map(|row| names(records.aligned(row, &top))).collect();
        // A title is narrower than the table.
        let filled = |row: &Vec<String>| row.iter().filter(|cell| !cell.is_empty()).count();
        rows.drain(..rows.iter().position(|row| filled(row) > 1)?);
        let is_word = |cell: &String| matches!(Value::of(cell), Value::Word | Value::Blank | Value::Mark(_));
        let recurs = |cell: &String| !cell.is_empty() && rows[1..].iter().flatten().any(|other| other == cell);
        // "Block 1: A" is a label with its data.
        let is_heading = |cell: &String| is_word(cell) && !recurs(cell) && !cell.contains(": ");
        let has_header = records.has_keys() || rows.len() > 1 && rows[0].iter().all(is_heading);
        Some(Self { headings: if has_header { rows.remove(0) } else { Vec::new() }, rows })
    }

    /// What names a column in the options: its heading if that is a plain word of its own, and else its number.
    pub(super) fn column_name(&self, column: usize) -> String {
        let is_plain = |heading: &&String| {
            heading.starts_with(char::is_alphabetic)
                && heading.chars().all(|c| c.is_alphanumeric() || "_-".contains(c))
                && self.headings.iter().filter(|other| other.eq_ignore_ascii_case(heading)).count() == 1
        };
        self.headings.get(column).filter(is_plain).cloned().unwrap_or_else(|| (column + 1).to_string())
    }
}
