//! Rows of cells, whatever syntax they came in.

use crate::{
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result},
        text::{
            cell::{Cell, Value},
            lines,
        },
    },
};

/// The most rows or columns in a table: a code's limit, and room for titles and names.
pub const MOST: usize = MAX_SIDE + 64;

/// The cells of one row.
#[derive(Default)]
pub struct Cells<'a>(pub Vec<Cell<'a>>);

impl<'a> Cells<'a> {
    /// Blanks past the limit are dropped, since a spreadsheet may pad every row with them.
    #[inline]
    pub fn push(&mut self, cell: Cell<'a>) -> Result<()> {
        if self.0.len() < MOST {
            self.0.push(cell);
        } else if cell.value != Value::Blank {
            return Err(Fault::too_many(cell.text, "entries in this row"));
        }
        Ok(())
    }

    /// The fast path for large inputs. Takes the numbers such as `12` or `1.00e+00` that open a row, as long as
    /// a digit follows the next gap, and returns the rest. A gap is `separator` with any spaces around it,
    /// or, if `spaces_suffice`, just spaces.
    pub fn push_numbers(&mut self, row: &'a str, separator: u8, spaces_suffice: bool) -> &'a str {
        let (bytes, mut start) = (row.as_bytes(), 0);
        while self.0.len() < MOST {
            // The usual entry of a matrix.
            if let [digit @ b'0'..=b'9', gap, b'0'..=b'9', ..] = bytes[start..]
                && gap == separator
            {
                self.0.push(Cell { text: &row[start..start + 1], value: Value::Number((digit - b'0').into()) });
                start += 2;
                continue;
            }
            let (mut end, mut number) = (start, 0);
            while let (digit @ b'0'..=b'9', 0..9) = (byte_at(bytes, end), end - start) {
                (end, number) = (end + 1, 10 * number + u32::from(digit - b'0'));
            }
            if end > start && byte_at(bytes, end) == b'.' {
                end = skip(bytes, end + 1, b'0');
                end += if let [b'e', b'+', b'0', b'0', ..] = bytes[end..] { 4 } else { 0 };
            }
            let mut next = skip(bytes, end, b' ');
            let separated = byte_at(bytes, next) == separator;
            if separated {
                next = skip(bytes, next + 1, b' ');
            }
            if end == start || !(separated || spaces_suffice && next > end) || !byte_at(bytes, next).is_ascii_digit() {
                break;
            }
            self.0.push(Cell { text: &row[start..end], value: Value::Number(number) });
            start = next;
        }
        &row[start..]
    }

    /// Takes each character of `word` as a cell.
    pub fn push_characters(&mut self, word: &'a str) -> Result<()> {
        let mut start = 0;
        for end in 1..word.len() + 1 {
            if word.is_char_boundary(end) {
                self.push(Cell::new(&word[start..end]))?;
                start = end;
            }
        }
        Ok(())
    }
}

/// Zero past the end.
#[inline(always)]
fn byte_at(bytes: &[u8], at: usize) -> u8 {
    if at < bytes.len() { bytes[at] } else { 0 }
}

/// The first place from `at` on that does not hold `byte`.
#[inline(always)]
fn skip(bytes: &[u8], mut at: usize, byte: u8) -> usize {
    while byte_at(bytes, at) == byte {
        at += 1;
    }
    at
}

/// How one kind of text writes a row.
pub trait Syntax {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()>;
    /// A cell as a name: without quotes and escapes.
    fn name(&self, cell: &str) -> String {
        cell.to_owned()
    }
}

/// Counts of what some cells hold.
#[derive(Clone, Copy, Default)]
pub struct CellCounts {
    pub words: usize,
    /// Cells that are neither words nor blank.
    pub values: usize,
    pub marks: usize,
    pub odd: usize,
    pub zeros: usize,
    pub ones: usize,
    pub max: u32,
}

impl CellCounts {
    #[inline(always)]
    fn add(&mut self, value: Value) {
        match value {
            Value::Blank => return,
            Value::Word => return self.words += 1,
            Value::Number(number) => {
                self.zeros += usize::from(number == 0);
                self.ones += usize::from(number == 1);
                self.max = self.max.max(number);
            }
            Value::Mark(_) => self.marks += 1,
            Value::Odd => self.odd += 1,
        }
        self.values += 1;
    }

    /// The cells of several rows, from column `left` on.
    pub fn of(rows: &[Row], left: usize) -> Self {
        rows.iter().map(|row| row.counts(left)).fold(Self::default(), |all, row| Self {
            words: all.words + row.words,
            values: all.values + row.values,
            marks: all.marks + row.marks,
            odd: all.odd + row.odd,
            zeros: all.zeros + row.zeros,
            ones: all.ones + row.ones,
            max: all.max.max(row.max),
        })
    }

    /// Whether every cell could be an entry of a 0/1 matrix.
    pub fn is_bits(self) -> bool {
        self.words + self.odd == 0 && self.max <= 1
    }

    /// How many servers the numbers imply: they count from 0 if they hold a 0.
    pub fn servers(self) -> usize {
        (self.max as usize).saturating_add(usize::from(self.zeros > 0))
    }

    /// No block has a mark, or lists a server twice.
    pub fn only_fits_matrix(self) -> bool {
        self.marks > 0 || self.zeros > 1 || self.ones > 1
    }
}

/// A row's text and a summary of it. Its cells are split again when needed, which keeps memory small.
pub struct Row<'a> {
    pub text: &'a str,
    /// The first cell that is not blank, and its column.
    pub first: Cell<'a>,
    pub start: usize,
    /// The column after the last cell that is not blank.
    pub end: usize,
    /// The number of cells, blank ones too.
    pub width: usize,
    /// The cells after `first`.
    pub rest: CellCounts,
    /// How many rows of blank cells lie just above.
    pub blanks_above: usize,
    /// False if it shares a line with the row before.
    pub starts_line: bool,
}

impl Row<'_> {
    /// Whether a colon follows the first cell.
    pub fn has_label(&self) -> bool {
        lines::label(self.text).0 == Some(self.first.text)
    }

    /// The cells from column `left` on, where at most `first` lies before it.
    pub fn counts(&self, left: usize) -> CellCounts {
        let mut counts = self.rest;
        if self.start >= left {
            counts.add(self.first.value);
        }
        counts
    }
}

pub struct Table<'a> {
    syntax: &'a dyn Syntax,
    pub rows: Vec<Row<'a>>,
    cells: Cells<'a>,
    /// How many rows of blank cells follow the last row.
    pub blanks: usize,
    /// The cells from this column on are dropped.
    columns: usize,
}

impl<'a> Table<'a> {
    pub fn new(syntax: &'a dyn Syntax) -> Self {
        Self { syntax, rows: Vec::new(), cells: Cells::default(), blanks: 0, columns: MOST }
    }

    /// Adds a row, unless it is blank.
    pub fn push(&mut self, text: &'a str) -> Result<()> {
        let row = self.summarise(text)?;
        if row.end > 0 {
            return self.add(row);
        }
        self.blanks += usize::from(self.cells.0.len() > 1);
        Ok(())
    }

    /// Adds a row, even an empty one.
    pub fn push_any(&mut self, text: &'a str, starts_line: bool) -> Result<()> {
        self.summarise(text).and_then(|row| self.add(Row { starts_line, ..row }))
    }

    fn add(&mut self, row: Row<'a>) -> Result<()> {
        if self.rows.len() == MOST {
            return Err(Fault::too_many(self.rows[MAX_SIDE].text, "rows"));
        }
        self.rows.push(row);
        self.blanks = 0;
        Ok(())
    }

    fn summarise(&mut self, text: &'a str) -> Result<Row<'a>> {
        self.cells.0.clear();
        self.syntax.split(text, &mut self.cells)?;
        self.cells.0.truncate(self.columns);
        let cells = &self.cells.0;
        let start = cells.iter().position(|cell| cell.value != Value::Blank).unwrap_or(0);
        let end = cells.iter().rposition(|cell| cell.value != Value::Blank).map_or(0, |last| last + 1);
        let mut rest = CellCounts::default();
        for cell in cells.get(start + 1..).unwrap_or_default() {
            rest.add(cell.value);
        }
        let first = cells.get(start).copied().unwrap_or(Cell::new(&text[..0]));
        Ok(Row { text, first, start, end, width: cells.len(), rest, blanks_above: self.blanks, starts_line: true })
    }

    pub fn cells(&self, row: &'a str) -> Result<Vec<Cell<'a>>> {
        let mut cells = Cells(Vec::with_capacity(MOST.min(row.len() + 1)));
        self.syntax.split(row, &mut cells)?;
        cells.0.truncate(self.columns);
        Ok(cells.0)
    }

    /// The name in one column of a row; empty if there is none.
    pub fn name(&self, cells: &[Cell], column: usize) -> String {
        cells.get(column).map(|cell| self.syntax.name(cell.text)).unwrap_or_default()
    }

    /// Drops every column from `columns` on.
    pub fn narrow(&mut self, columns: usize) -> Result<()> {
        self.columns = columns;
        for at in 0..self.rows.len() {
            let Row { text, blanks_above, .. } = self.rows[at];
            self.rows[at] = Row { blanks_above, ..self.summarise(text)? };
        }
        Ok(())
    }
}
