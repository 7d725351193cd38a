//! Plain text with a row on each line: CSV, TSV, Markdown tables, and cells between spaces or side by side.

use super::{
    fields::Fields,
    rows::{Cells, MOST, Syntax, Table},
};
use crate::formats::{
    read::{
        error::Result,
        read_as::ReadAs,
        text::{
            cell::{Cell, Value},
            lines, prompts,
        },
    },
    terms::CORNER,
};

/// How many lines, and about how many characters of each, are looked at to find the separator.
const SAMPLE: usize = 300;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Byte(u8),
    Spaces,
    /// Each character is a cell, as in `100100`.
    Nothing,
}

/// The way in which one text cuts its rows.
pub struct Delimited {
    separator: Separator,
    fields: Fields,
}

impl Delimited {
    /// Finds the separator. Also gives the text below Excel's line that names it.
    pub fn detect(text: &str, choice: Option<ReadAs>) -> (Self, &str) {
        let first = lines::content(text).next().unwrap_or(text);
        let (separator, rest) = match lines::from(text, first).trim_start_matches('"').as_bytes() {
            [b's', b'e', b'p', b'=', byte @ (b'\t' | b',' | b';' | b':' | b'|'), ..] => {
                (Separator::Byte(*byte), lines::after(text, first))
            }
            _ if first.strip_prefix(CORNER).is_some_and(|rest| rest.starts_with(',')) => (Separator::Byte(b','), text),
            _ => (Separator::detect(text, choice), text),
        };
        (Self::new(separator), rest)
    }

    pub fn is_spaced(&self) -> bool {
        !matches!(self.separator, Separator::Byte(_))
    }

    /// Whether each character is a cell.
    pub fn is_packed(&self) -> bool {
        self.separator == Separator::Nothing
    }

    pub fn describe(&self) -> &'static str {
        self.separator.describe()
    }

    /// For a table whose rows are equally wide: the separator that cuts most rows alike, so that another may stand
    /// inside a cell.
    pub fn of_columns(text: &str) -> (Self, &str) {
        let (detected, rest) = Self::detect(text, None);
        let sample: Vec<&str> = lines::content(text).take(30).map(opening).collect();
        let alike = |byte: u8| {
            let counts: Vec<usize> =
                sample.iter().map(|line| lines::unquoted(line).filter(|&other| other == byte).count()).collect();
            counts
                .iter()
                .filter(|&&count| count > 0)
                .map(|count| counts.iter().filter(|&other| other == count).count())
                .max()
        };
        let best = b"\t;|,"
            .iter()
            .rev()
            .copied()
            .max_by_key(|&byte| alike(byte))
            .filter(|&byte| 2 * alike(byte).unwrap_or(0) > sample.len());
        let separator = match (best, detected.separator) {
            (_, named) if rest.len() < text.len() => named,
            (Some(byte), _) => Separator::Byte(byte),
            (None, Separator::Byte(b'\t')) => Separator::Byte(b'\t'),
            (None, Separator::Byte(byte)) if sample.iter().take(2).all(|line| line.as_bytes().contains(&byte)) => {
                Separator::Byte(byte)
            }
            (None, _) => Separator::Spaces,
        };
        (Self::new(separator), rest)
    }

    fn new(separator: Separator) -> Self {
        Self { separator, fields: Fields::new(if let Separator::Byte(byte) = separator { byte } else { b',' }) }
    }

    /// The rows of the text, and the lines that are comments or were typed at a prompt.
    pub fn table<'a>(&'a self, mut text: &'a str) -> Result<(Table<'a>, SkippedLines)> {
        let (mut table, mut asides) = (Table::new(self), SkippedLines::default());
        while let Some(row) = self.next_row(&mut text, &mut asides)? {
            table.push(row)?;
        }
        Ok((table, asides))
    }

    /// Takes the next row off the text.
    pub fn next_row<'a>(&self, text: &mut &'a str, asides: &mut SkippedLines) -> Result<Option<&'a str>> {
        while !text.is_empty() {
            let mut row = lines::first(text);
            let line = row.trim();
            let is_row = !(line.is_empty() || lines::is_comment(line) || prompts::is_typed(line) || is_rule(line));
            asides.commands += usize::from(prompts::is_typed(line));
            asides.comments += usize::from(lines::is_comment(line) && !line.starts_with("```"));
            match self.separator {
                Separator::Byte(_) if is_row && row.contains('"') => row = self.fields.record(text)?,
                Separator::Byte(_) => {}
                _ => asides.comments += usize::from(is_row && (row.contains(" #") || row.contains("\t#"))),
            }
            *text = text.get(row.len() + 1..).unwrap_or_default();
            if is_row {
                return Ok(Some(row));
            }
        }
        Ok(None)
    }

    /// The cells of a row as they stand: no label is split off, and no cell is split further.
    pub fn columns<'a>(&self, mut row: &'a str) -> Result<Vec<&'a str>> {
        let Separator::Byte(separator) = self.separator else {
            let mut cells = Cells::default();
            split_words(row.trim(), false, &mut cells)?;
            return Ok(cells.0.iter().map(|cell| cell.text).collect());
        };
        row = without_edges(row, separator);
        let mut cells = Vec::new();
        while cells.len() < MOST {
            let length = self.fields.length(row)?;
            cells.push(row[..length].trim());
            let Some(rest) = row.get(length + 1..) else { break };
            row = rest;
        }
        Ok(cells)
    }
}

/// Counts of what stands between the rows.
#[derive(Default)]
pub struct SkippedLines {
    pub comments: usize,
    pub commands: usize,
}

/// The start of a long line, cut after a whole word where it has spaces.
fn opening(line: &str) -> &str {
    let Some((end, _)) = line.char_indices().nth(SAMPLE) else { return line };
    &line[..end + line[end..].bytes().take(SAMPLE).position(|byte| byte == b' ').unwrap_or(0)]
}

/// A line such as `|---|:-:|` or `=====`.
fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-=+|: ".contains(&byte))
        && ["--", "==", ":-", "|-"].iter().any(|rule| line.contains(rule))
}

impl Separator {
    /// The first of tab, semicolon, bar and comma that separates at least as many lines as the rest do.
    fn detect(text: &str, choice: Option<ReadAs>) -> Self {
        let has_content = |line: &&str| lines::content(line).next().is_some();
        let sample: Vec<&str> = lines::all(text).filter(has_content).take(SAMPLE).map(opening).collect();
        // R heads the columns of a matrix with [,1], [,2] and so on.
        if sample.iter().any(|line| line.trim_start().starts_with("[,1]")) {
            return Self::Spaces;
        }
        for byte in *b"\t;|," {
            let (mut with, mut without) = (0, 0);
            for line in &sample {
                let bare = line.trim();
                let other = bare.bytes().any(|other| other != byte && b" \t;,".contains(&other));
                // Tabs around a line are padding, unless nothing else separates its cells.
                let inner = if other && !line.contains("\t\t") { bare } else { line };
                let count = lines::unquoted(inner).filter(|&b| b == byte).take(3).count();
                let found = if byte == b'|' { count > 2 && bare.starts_with('|') } else { count > 0 };
                with += usize::from(found);
                without += usize::from(!found && other);
            }
            if with > 0 && with >= without {
                return Self::Byte(byte);
            }
        }
        let (mut runs, mut telling, mut numbers) = (0, false, 0);
        for line in &sample {
            let Some(last) = lines::words(line).last() else { continue };
            let whole = last.len() == line.trim().len();
            let number = matches!(Value::of(last), Value::Number(_));
            let is_bits = |word: &str| word.bytes().all(|byte| b"01".contains(&byte));
            let is_peer = |word: &&str| word.len() == last.len() && word.bytes().all(|byte| byte.is_ascii_digit());
            let bits = is_bits(last) && lines::words(line).skip(1).filter(is_peer).all(is_bits);
            // A minus sign before a number is its sign, and no entry of its own.
            let signed = Value::of(last) == Value::Odd && last.starts_with('-') && (!whole || last == "-1");
            let dots = !number && !signed && last.bytes().all(|byte| b"1.xX*-".contains(&byte));
            runs += usize::from((bits || dots) && last.len() > 1);
            numbers += usize::from(number && !(bits && last.len() > 1));
            telling |= last.len() > 1 && (dots || bits && (whole || last.len() > 4 || last.starts_with('0')));
        }
        if telling && runs > numbers && !choice.is_some_and(ReadAs::is_blocks) { Self::Nothing } else { Self::Spaces }
    }

    fn describe(self) -> &'static str {
        match self {
            Self::Byte(b',') => "CSV with commas",
            Self::Byte(b';') => "CSV with semicolons",
            Self::Byte(b'\t') => "text with tabs",
            Self::Byte(_) => "a table",
            Self::Spaces => "text with spaces",
            Self::Nothing => "text with a character for each entry",
        }
    }
}

/// Splits off a label such as `Block 1:` or `1.` before numbers.
fn take_label<'a>(row: &'a str, cells: &mut Cells<'a>) -> Result<&'a str> {
    let (label, rest) = list_number(row).map_or_else(|| lines::label(row), |(number, rest)| (Some(number), rest));
    label.map_or(Ok(()), |text| cells.push(Cell { text, value: Value::Word }))?;
    Ok(rest)
}

/// The number in `3. 1 4 7`, and the rest. Where other numbers have a point too, it is an entry.
fn list_number(row: &str) -> Option<(&str, &str)> {
    let row = row.trim_start();
    let (number, rest) = row.split_at(row.bytes().take_while(u8::is_ascii_digit).count());
    let rest = rest.strip_prefix(". ")?.trim_start();
    (!number.is_empty() && rest.starts_with(|c: char| c.is_ascii_digit()) && !rest.contains('.'))
        .then_some((number, rest))
}

/// A row of a Markdown table has bars at its ends too.
fn without_edges(row: &str, separator: u8) -> &str {
    let inner = row.trim().strip_prefix('|').unwrap_or(row);
    if separator == b'|' { inner.strip_suffix('|').unwrap_or(inner) } else { row }
}

fn split_at_byte<'a>(mut row: &'a str, separator: u8, fields: &Fields, cells: &mut Cells<'a>) -> Result<()> {
    row = without_edges(row, separator);
    // "B1: 1, 4, 7" and "B1: 1,4,7" have a label; in "Rack: A, 1, 0" the colon is part of a name.
    let first = &row[..fields.length(row)?];
    let spaced = first.len() == row.len() || row[first.len()..].starts_with(", ");
    let is_label = |(label, after): (&str, &str)| {
        let numbered = label.ends_with(|c: char| c.is_ascii_digit()) && after.starts_with(' ');
        (spaced || numbered) && Value::of(after.trim()) != Value::Word
    };
    if separator == b',' && (first.split_once(':').is_some_and(is_label) || list_number(row).is_some()) {
        row = take_label(row, cells)?;
    }
    loop {
        row = cells.push_numbers(row, separator, false);
        let length = fields.length(row)?;
        let cell = Cell::new(row[..length].trim());
        let is_number = |word| matches!(Value::of(word), Value::Number(_));
        if separator == b'\t'
            && cell.value == Value::Word
            && !cell.text.starts_with('#')
            && lines::words(cell.text).all(is_number)
        {
            split_at_spaces(cell.text, false, cells)?;
        } else {
            cells.push(cell)?;
        }
        match row.get(length + 1..) {
            Some(rest) => row = rest,
            None => return Ok(()),
        }
    }
}

fn split_at_spaces<'a>(row: &'a str, packed: bool, cells: &mut Cells<'a>) -> Result<()> {
    let rest = take_label(row, cells)?;
    split_words(rest, packed, cells)
}

fn split_words<'a>(row: &'a str, packed: bool, cells: &mut Cells<'a>) -> Result<()> {
    let is_gap = |c: char| c.is_whitespace() || c == '|';
    let length = if cells.0.is_empty() { row.trim().len() } else { 0 };
    let mut rest = row.trim_start_matches(is_gap);
    while !rest.is_empty() && !rest.starts_with('#') {
        if !packed {
            rest = cells.push_numbers(rest, b' ', true);
        }
        let quoted = rest.strip_prefix('"').and_then(|inside| inside.find('"')).map_or(0, |length| length + 2);
        // Bytes are quicker to pass than characters.
        let plain = quoted + rest[quoted..].bytes().take_while(u8::is_ascii_digit).count();
        let word;
        (word, rest) = rest.split_at(rest[plain..].find(is_gap).map_or(rest.len(), |length| plain + length));
        let entries = |word: &str| word.bytes().filter(|byte| byte.is_ascii_digit() || b".xX*-".contains(byte)).count();
        // A run with one wrong character is still a run, so that the error points at that character.
        if packed && entries(word) + usize::from(word.len() > 4 && word.len() == length) >= word.chars().count() {
            cells.push_characters(word)?;
        } else {
            cells.push(Cell::new(word))?;
        }
        rest = rest.trim_start_matches(is_gap);
    }
    Ok(())
}

impl Syntax for Delimited {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        match self.separator {
            Separator::Byte(separator) => split_at_byte(row, separator, &self.fields, cells),
            _ => split_at_spaces(row, self.is_packed(), cells),
        }
    }

    /// An apostrophe in front is how a spreadsheet is told that a cell is text.
    fn name(&self, cell: &str) -> String {
        let name = self.fields.unquote(cell);
        name.strip_prefix('\'').unwrap_or(&name).to_owned()
    }
}
