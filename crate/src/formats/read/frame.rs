//! Finds the data in a table that a person laid out: below titles and a header, beside names and remarks.

use super::{
    Reading,
    cell::{Cell, Value},
    error::{Fault, Result},
    table::{Row, Table},
};
use crate::formats::{CORNER, counted};

/// Headings of a column that numbers the rows.
const INDEX_HEADINGS: [&str; 9] = ["server", "item", "block", "line", "point", "row", "id", "index", "#"];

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

    pub fn find(table: &Table<'a>, reading: Option<Reading>) -> Result<Self> {
        let mut frame = Self::whole(table);
        let rows = &table.rows[..];
        if rows.is_empty() || reading == Some(Reading::BlocksOfNames) {
            return Ok(frame);
        }
        if let Some(at) = rows.iter().take(8).position(|row| row.first.text.trim_matches('"') == CORNER) {
            (frame.top, frame.left, frame.named, frame.declared) = (at + 1, rows[at].start + 1, true, true);
            frame.header = table.cells(rows[at].text)?;
            frame.skip_remarks(table)?;
            return Ok(frame);
        }
        frame.find_top(rows)?;
        let blocks = reading.is_some_and(Reading::is_blocks);
        let mut skipped = frame.top;
        if !frame.take_numbered_header(table, blocks)? {
            skipped -= usize::from(frame.take_header(table)?);
        }
        if skipped > 0 {
            frame.notes.push(format!("Skipped {} of text above the data.", counted(skipped, "line")));
        }
        if reading.is_none() {
            frame.skip_size_line(rows);
        }
        frame.find_row_names(table, blocks);
        frame.skip_remarks(table)?;
        Ok(frame)
    }

    /// Finds the first row of data, the columns that the data spans, and whether its rows start with words.
    fn find_top(&mut self, rows: &[Row]) -> Result<()> {
        let Some(last) = rows.iter().rfind(|row| row.tally(0).values > 0) else {
            let cause = "No cell here is a single number, so this is neither a 0/1 matrix nor a list of numbered blocks, with one row a line.";
            return Err(Fault::at(rows[0].text, cause).offering(&[Reading::BlocksOfNames]));
        };
        let with_values = rows.iter().filter(|row| row.tally(0).values > row.rest.words);
        let votes: isize = with_values.map(|row| if row.first.value == Value::Word { 1 } else { -1 }).sum();
        self.named = votes > 0 || votes == 0 && last.first.value == Value::Word;
        let is_data = |row: &Row| {
            let all = row.tally(0);
            let words = if self.named { row.rest.words } else { all.words };
            all.values > words
                || all.values > 0 && all.values == words && (row.end == last.end || self.named && all.marks > 0)
        };
        // Details such as "Rows,12" look like data, but stand above the header.
        let details = rows.iter().take_while(|row| {
            row.first.value == Value::Word && row.rest.marks == 0 && row.rest.values <= 1 || row.tally(0).values == 0
        });
        let header = details
            .enumerate()
            .filter(|(_, row)| row.rest.values == 0 && row.rest.words > 1 && row.end >= last.end && last.end > 2)
            .last();
        let from = header.map_or(0, |(at, _)| at);
        self.top = (from..rows.len()).find(|&at| is_data(&rows[at])).unwrap_or(0);
        self.span(rows);
        Ok(())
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
        let is_row = |row: &Row| self.named && row.start + 1 == self.left || row.tally(0).values > 0;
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

    /// Skips a first line that gives the size of what follows, such as `9 12`.
    fn skip_size_line(&mut self, rows: &[Row]) {
        let [head, body @ ..] = &rows[self.top..] else { return };
        let (Value::Number(a), 2, true) = (head.first.value, head.end, body.iter().all(|row| row.end > 2)) else {
            return;
        };
        let size = [a as usize, head.rest.max as usize];
        let tallies = body.iter().map(|row| row.tally(0));
        let other = match tallies.clone().map(|tally| tally.max).max() {
            None => return,
            Some(0 | 1) => body[0].end,
            Some(max) => (max as usize).saturating_add(usize::from(tallies.clone().any(|tally| tally.zeros > 0))),
        };
        if size == [body.len(), other] || size == [other, body.len()] {
            self.top += 1;
            self.notes.push(format!("The line “{} {}” was taken for the size, not for a row.", size[0], size[1]));
        }
    }

    /// Finds names that are not words: under an empty corner cell, or numbers that count the rows.
    fn find_row_names(&mut self, table: &Table<'a>, blocks: bool) {
        let body = &table.rows[self.top..];
        if self.named || body.iter().any(|row| row.start != self.left) {
            return;
        }
        let corner = self.header.get(self.left);
        let heading = table.name(&self.header, self.left);
        let headed = INDEX_HEADINGS.iter().any(|known| known.eq_ignore_ascii_case(&heading));
        let beside_bits = !blocks
            && self.right > self.left + 3
            && is_bits(body, true)
            && body.iter().any(|row| row.first.value.bit().is_none());
        self.named = corner.is_some_and(|cell| cell.value == Value::Blank)
            || (headed || beside_bits && body.len() > 2) && is_index(body)
            || headed && beside_bits;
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
fn is_index(rows: &[Row]) -> bool {
    (0..2).any(|base| rows.iter().zip(base..).all(|(row, number)| row.first.value == Value::Number(number)))
}

/// Whether the rows hold no number above 1, and could not be blocks.
fn is_bits(rows: &[Row], skip_first: bool) -> bool {
    let mut tallies = rows.iter().map(|row| if skip_first { row.rest } else { row.tally(0) });
    tallies.clone().all(|tally| tally.max <= 1) && tallies.any(|tally| tally.only_fits_matrix())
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
