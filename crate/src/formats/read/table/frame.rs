//! Finds the data in a table that a person laid out: below titles and a header, beside names and remarks.

use super::rows::{Row, Table};
use crate::formats::{
    read::{
        error::Result,
        read_as::ReadAs,
        text::{
            cell::{Cell, Value},
            lines,
        },
    },
    terms::{CORNER, counted},
};
use std::collections::HashSet;

/// Headings of a column that numbers the rows.
const INDEX_HEADINGS: [&str; 2] = ["server", "point"];

/// Headings of a column that names the rows, even if its numbers skip some.
const ID_HEADINGS: [&str; 10] = ["item", "block", "line", "row", "id", "index", "#", "run", "no.", "nr"];

#[derive(Clone)]
pub struct Frame<'a> {
    /// The first row of data.
    pub top: usize,
    /// The columns of data are `left..right`.
    pub left: usize,
    pub right: usize,
    /// Whether the column before `left` names the rows.
    pub named: bool,
    /// Empty, or a cell for each column.
    pub header: Vec<Cell<'a>>,
    /// Whether the corner cell declares a matrix with names, so that nothing is to be inferred.
    pub declared: bool,
    pub notes: Vec<String>,
}

impl<'a> Frame<'a> {
    /// Every cell is data.
    pub fn whole(table: &Table) -> Self {
        let right = table.rows.iter().map(|row| row.end).max().unwrap_or(0);
        Self { top: 0, left: 0, right, named: false, header: Vec::new(), declared: false, notes: Vec::new() }
    }

    pub fn find(table: &Table<'a>, choice: Option<ReadAs>) -> Result<Self> {
        let mut frame = Self::whole(table);
        let rows = &table.rows[..];
        if choice == Some(ReadAs::BlocksOfNames) {
            frame.named = rows.iter().all(Row::has_label);
            frame.left = usize::from(frame.named);
            return Ok(frame);
        }
        if let Some(at) = rows.iter().take(8).position(|row| row.first.text.trim_matches('"') == CORNER) {
            (frame.top, frame.left, frame.named, frame.declared) = (at + 1, rows[at].start + 1, true, true);
            frame.header = table.cells(rows[at].text)?;
            frame.notes.extend(lines::title_note(at));
            frame.skip_remarks(table)?;
            return Ok(frame);
        }
        if rows.iter().all(|row| row.counts(0).values == 0) {
            return Ok(frame);
        }
        frame.find_top(rows);
        let blocks = choice.is_some_and(ReadAs::is_blocks);
        let mut skipped = frame.top;
        if !frame.take_numbered_header(table, blocks)? {
            skipped -= usize::from(frame.take_header(table)?);
        }
        frame.notes.extend(lines::title_note(skipped));
        frame.find_row_names(table, blocks);
        frame.skip_remarks(table)?;
        Ok(frame)
    }

    /// The rows of data.
    pub fn rows<'t>(&self, table: &'t Table<'a>) -> &'t [Row<'a>] {
        &table.rows[self.top..]
    }

    /// The cells of a row that are data.
    pub fn cells(&self, table: &Table<'a>, row: &Row<'a>) -> Result<Vec<Cell<'a>>> {
        let mut cells = table.cells(row.text)?;
        cells.truncate(self.right);
        cells.drain(..self.left.min(cells.len()));
        Ok(cells)
    }

    /// How many columns with nothing in them lie left and right of the data.
    pub fn empty_margins(&self, table: &Table<'a>) -> usize {
        let most = |side: fn(&Row) -> usize| self.rows(table).iter().map(side).max().unwrap_or(0);
        let left = self.left.saturating_sub(usize::from(self.named));
        left + most(|row| row.width).saturating_sub(most(|row| row.end).max(self.right))
    }

    /// Finds the first row of data, the columns that the data spans, and whether its rows start with words.
    fn find_top(&mut self, rows: &[Row]) {
        let Some(last) = rows.iter().rfind(|row| row.counts(0).values > 0) else { return };
        let with_values = rows.iter().filter(|row| row.counts(0).values > row.rest.words);
        let votes: isize = with_values.map(|row| if row.first.value == Value::Word { 1 } else { -1 }).sum();
        self.named = votes > 0 || votes == 0 && last.first.value == Value::Word;
        let is_data = |row: &Row| {
            let all = row.counts(0);
            let words = if self.named { row.rest.words } else { all.words };
            all.values > words
                || all.values > 0 && all.values == words && (row.end == last.end || self.named && all.marks > 0)
        };
        // Details such as "Rows,12" look like data, but stand above the header.
        let details = rows.iter().take_while(|row| {
            row.first.value == Value::Word && row.rest.marks == 0 && row.rest.values <= 1 || row.counts(0).values == 0
        });
        let header = details
            .enumerate()
            .filter(|(_, row)| row.rest.values == 0 && row.rest.words > 1 && row.end >= last.end && last.end > 2)
            .last();
        let from = header.map_or(0, |(at, _)| at);
        self.top = (from..rows.len()).find(|&at| is_data(&rows[at])).unwrap_or(0);
        self.span(rows);
    }

    fn span(&mut self, rows: &[Row]) {
        let data = rows[self.top..].iter();
        self.left = data.clone().map(|row| row.start).min().unwrap_or(0) + usize::from(self.named);
        self.right = data.map(|row| row.end).max().unwrap_or(0);
    }

    /// Takes a first row such as `,0,1,2` or `server,101,102`, which would otherwise pass for data.
    fn take_numbered_header(&mut self, table: &Table<'a>, blocks: bool) -> Result<bool> {
        let [head, body @ ..] = &table.rows[self.top..] else { return Ok(false) };
        let cells = table.cells(head.text)?;
        let numbers = &cells[head.start + usize::from(head.first.value == Value::Word)..head.end];
        let ascends =
            |pair: &[Cell]| matches!((pair[0].value, pair[1].value), (Value::Number(a), Value::Number(b)) if a < b);
        let Some(second) = body.first().filter(|_| numbers.len() > 1 && numbers.windows(2).all(ascends)) else {
            return Ok(false);
        };
        let indexed = is_index(body);
        let bits = !blocks && numbers.len() > 2 && is_bits(body, indexed);
        let corner = head.start > second.start && (indexed && body.len() > 2 || self.named);
        let shifted = body.iter().all(|row| row.end == head.end + 1) && (indexed || self.named);
        if !(corner || bits && (shifted || body.iter().all(|row| row.end <= head.end))) {
            return Ok(false);
        }
        self.top += 1;
        self.set_header(table, cells, shifted)?;
        Ok(true)
    }

    /// Takes the line above the data that best names its columns, if one does.
    fn take_header(&mut self, table: &Table<'a>) -> Result<bool> {
        let rows = &table.rows;
        let (mut best, width) = (None, table.cells(rows[self.top].text)?.len().max(self.right));
        let mut most = self.right.saturating_sub(self.left) / 2 + 1;
        for (at, row) in
            rows[..self.top].iter().enumerate().filter(|(_, row)| row.end + 1 >= self.right && row.end > self.left)
        {
            let cells = table.cells(row.text)?;
            let distinct = 1 + cells[row.start..row.end]
                .windows(2)
                .filter(|pair| pair[0].text != pair[1].text && !pair[1].text.is_empty())
                .count();
            if distinct >= most && cells.len() <= width {
                (best, most) = (Some((at, cells)), distinct + 1);
            }
        }
        let Some((at, cells)) = best else { return Ok(false) };
        // R and pandas leave out the corner cell.
        let short = cells.len() + 1 == self.right;
        let body = &rows[self.top..];
        if short
            && !self.named
            && !(is_index(body)
                && (is_bits(body, true) || rows[at].text.starts_with('"') && body[0].text.starts_with('"')))
        {
            return Ok(false);
        }
        // Below the header, whatever has a name or a value is a row, even if it is empty or mistyped.
        let is_row = |row: &Row| self.named && row.start + 1 == self.left || row.counts(0).values > 0;
        self.top = (at + 1..self.top).find(|&row| is_row(&rows[row])).unwrap_or(self.top);
        self.set_header(table, cells, short)?;
        Ok(true)
    }

    fn set_header(&mut self, table: &Table<'a>, mut cells: Vec<Cell<'a>>, short: bool) -> Result<()> {
        if short {
            cells.insert(0, Cell::new(""));
        }
        self.span(&table.rows);
        let named = |cell: &Cell| cell.value != Value::Blank;
        if !self.named {
            self.left = self.left.min(cells.iter().position(named).unwrap_or(0));
        }
        self.right = self.right.max(cells.iter().rposition(named).map_or(0, |last| last + 1));
        self.header = cells;
        Ok(())
    }

    /// Finds names that are not words: under an empty corner cell, or numbers that count the rows.
    fn find_row_names(&mut self, table: &Table<'a>, blocks: bool) {
        let body = &table.rows[self.top..];
        if self.named || body.iter().any(|row| row.start != self.left) {
            return;
        }
        let corner = self.header.get(self.left);
        let heading = table.name(&self.header, self.left);
        let among = |headings: &[&str]| headings.iter().any(|known| known.eq_ignore_ascii_case(&heading));
        let headed = among(&INDEX_HEADINGS) || among(&ID_HEADINGS);
        let identifies = among(&ID_HEADINGS)
            && body.len() > 2
            && heading != table.name(&self.header, self.left + 1)
            && body.iter().map(|row| row.first.text).collect::<HashSet<_>>().len() == body.len();
        let beside_bits = !blocks
            && self.right > self.left + 3
            && is_bits(body, true)
            && body.iter().any(|row| row.first.value.bit().is_none());
        self.named = corner.is_some_and(|cell| cell.value == Value::Blank)
            || (headed || beside_bits && body.len() > 2) && is_index(body)
            || headed && beside_bits
            || identifies;
        self.left += usize::from(self.named);
    }

    /// Leaves out last columns that have a heading, and words but no values.
    fn skip_remarks(&mut self, table: &Table<'a>) -> Result<()> {
        let body = &table.rows[self.top..];
        if self.header.is_empty() || 2 * body.iter().filter(|row| row.rest.words > 0).count() <= body.len() {
            return Ok(());
        }
        let mut right = self.left + 1;
        for row in body {
            let last =
                table.cells(row.text)?.iter().rposition(|cell| !matches!(cell.value, Value::Word | Value::Blank));
            right = right.max(last.map_or(0, |last| last + 1));
        }
        if right < self.right && right > self.left + 1 {
            self.notes.push(format!("Skipped {} of text beside the data.", counted(self.right - right, "column")));
            self.right = right;
        }
        Ok(())
    }
}

/// Whether the rows start with consecutive numbers from 0 or 1.
pub fn is_index(rows: &[Row]) -> bool {
    (0..2).any(|base| rows.iter().zip(base..).all(|(row, number)| row.first.value == Value::Number(number)))
}

/// Whether the rows hold no number above 1, and could not be blocks.
fn is_bits(rows: &[Row], skip_first: bool) -> bool {
    let mut tallies = rows.iter().map(|row| if skip_first { row.rest } else { row.counts(0) });
    tallies.clone().all(|counts| counts.max <= 1) && tallies.any(|counts| counts.only_fits_matrix())
}

/// The names, or none if they are all empty, or only count from 1 and are not `declared` to be names.
pub fn kept_names(names: Vec<String>, declared: bool) -> Vec<String> {
    let counts = |(name, number): (&String, usize)| name.trim_matches(['[', ',', ']']) == number.to_string();
    if names.iter().all(String::is_empty) || !declared && names.iter().zip(1..).all(counts) {
        Vec::new()
    } else {
        names
    }
}
