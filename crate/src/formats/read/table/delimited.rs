//! Plain text with a row on each line: CSV, TSV, Markdown tables, and cells between spaces or side by side.

use super::{
    fields::Fields,
    rows::{Cells, Syntax, Table},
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
        let fields = Fields::new(if let Separator::Byte(byte) = separator { byte } else { b',' });
        (Self { separator, fields }, rest)
    }

    /// Whether each character is a cell.
    pub fn is_packed(&self) -> bool {
        self.separator == Separator::Nothing
    }

    pub fn describe(&self) -> &'static str {
        self.separator.describe()
    }

    /// The rows of the text, and the lines that are comments or were typed at a prompt.
    pub fn table<'a>(&'a self, mut text: &'a str) -> Result<(Table<'a>, SkippedLines)> {
        let (mut table, mut asides) = (Table::new(self), SkippedLines::default());
        while !text.is_empty() {
            let mut row = lines::first(text);
            let line = row.trim();
            if lines::is_comment(line) {
                asides.comments += usize::from(!line.starts_with("```"));
            } else if prompts::is_typed(line) {
                asides.commands += 1;
            } else if !line.is_empty() && !is_rule(line) {
                match self.separator {
                    Separator::Byte(_) if row.contains('"') => row = self.fields.record(text)?,
                    Separator::Byte(_) => {}
                    _ => asides.comments += usize::from(row.contains(" #") || row.contains("\t#")),
                }
                table.push(row)?;
            }
            text = text.get(row.len() + 1..).unwrap_or_default();
        }
        Ok((table, asides))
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
            let dots = !number && last.bytes().all(|byte| b"1.xX*-".contains(&byte));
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

fn split_at_byte<'a>(mut row: &'a str, separator: u8, fields: &Fields, cells: &mut Cells<'a>) -> Result<()> {
    if separator == b'|' {
        row = row.trim().strip_prefix('|').unwrap_or(row);
        row = row.strip_suffix('|').unwrap_or(row);
    }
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
    let is_gap = |c: char| c.is_whitespace() || c == '|';
    let length = row.trim().len();
    let mut rest = take_label(row, cells)?.trim_start_matches(is_gap);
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
