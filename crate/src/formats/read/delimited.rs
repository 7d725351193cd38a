//! Plain text with a row on each line: CSV, TSV, Markdown tables, and cells between spaces or side by side.

use super::{
    Import, Reading,
    cell::{Cell, Value},
    error::{Fault, Result},
    frame::Frame,
    lines,
    table::{Cells, Hints, Syntax, Table},
};
use crate::formats::CORNER;

/// How many lines, and about how many characters of each, are looked at to find the separator.
const SAMPLE: usize = 300;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Byte(u8),
    Spaces,
    /// Each character is a cell, as in `100100`.
    Nothing,
}

pub fn read(text: &str, reading: Option<Reading>, servers: Option<&str>) -> Result<Import> {
    let (separator, mut rest) = match lines::content(text)
        .next()
        .map(|line| (line, lines::from(text, line).trim_start_matches('"').as_bytes()))
    {
        // Excel's way to name the separator.
        Some((line, [b's', b'e', b'p', b'=', byte @ (b'\t' | b',' | b';' | b':' | b'|'), ..])) => {
            (Separator::Byte(*byte), lines::after(text, line))
        }
        Some((line, _)) if line.strip_prefix(CORNER).is_some_and(|rest| rest.starts_with(',')) => {
            (Separator::Byte(b','), text)
        }
        _ => (Separator::detect(text, reading), text),
    };
    let mut table = Table::new(&separator);
    while !rest.is_empty() {
        let mut row = lines::first(rest);
        let line = row.trim();
        if !(line.is_empty() || lines::is_comment(line) || lines::is_prompt(line) || is_rule(line)) {
            row = separator.row(rest)?;
            table.push(row)?;
        }
        rest = rest.get(row.len() + 1..).unwrap_or_default();
    }
    let servers = servers.map(|count| Cell::new(count).size("server")).transpose()?;
    let hints = Hints { reading, servers, matrix: separator == Separator::Nothing, ..Hints::default() };
    table.read(Frame::find(&table, reading)?, hints, separator.describe())
}

/// The start of a long line, cut after a whole word where it has spaces.
fn opening(line: &str) -> &str {
    let Some((end, _)) = line.char_indices().nth(SAMPLE) else { return line };
    &line[..end + line[end..].bytes().take(SAMPLE).position(|byte| byte == b' ').unwrap_or(0)]
}

/// A line such as `|---|:-:|` or `=====`.
fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-=+|: ".contains(&byte))
        && ["--", "==", ":-", "|-"].iter().any(|rule| lines::has(line, rule))
}

impl Separator {
    /// The first of tab, semicolon, bar and comma that separates at least as many lines as the rest do.
    fn detect(text: &str, reading: Option<Reading>) -> Self {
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
                let inner = if other && !lines::has(line, "\t\t") { bare } else { line };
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
            let bits = last.bytes().all(|byte| b"01".contains(&byte));
            let dots = !number && last.bytes().all(|byte| b"1.xX*-".contains(&byte));
            runs += usize::from((bits || dots) && last.len() > 1);
            numbers += usize::from(number && !(bits && last.len() > 1));
            telling |= last.len() > 1 && (dots || bits && (whole || last.len() > 4 || last.starts_with('0')));
        }
        if telling && runs > numbers && !reading.is_some_and(Reading::is_blocks) { Self::Nothing } else { Self::Spaces }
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

    /// The first row of the text. A quoted cell may run over several lines.
    fn row(self, text: &str) -> Result<&str> {
        let line = lines::first(text);
        let (Self::Byte(byte), true) = (self, line.contains('"')) else { return Ok(line) };
        let mut end = cell_length(text, byte)?;
        while text.as_bytes().get(end) == Some(&byte) {
            end += 1 + cell_length(&text[end + 1..], byte)?;
        }
        Ok(&text[..end])
    }
}

/// Up to the separator or the line end that closes the first cell.
#[inline]
fn cell_length(text: &str, separator: u8) -> Result<usize> {
    let bytes = text.as_bytes();
    let mut at = bytes.iter().take_while(|&&byte| byte == b' ').count();
    let start = at;
    while bytes.get(at) == Some(&b'"') {
        let inside = bytes[at + 1..].iter().position(|&byte| byte == b'"');
        at += 2 + inside.ok_or_else(|| Fault::at(&text[start..], "This quotation mark is never closed."))?;
    }
    Ok(at + bytes[at..].iter().take_while(|&&byte| byte != separator && !lines::is_line_end(byte)).count())
}

/// Splits off a label such as `Block 1:` before numbers.
fn take_label<'a>(row: &'a str, cells: &mut Cells<'a>) -> Result<&'a str> {
    match row.split_once(':') {
        Some((label, rest)) if !label.contains([',', '"', '#']) && !label.trim().is_empty() => {
            cells.push(Cell { text: label.trim(), value: Value::Word })?;
            Ok(rest)
        }
        _ => Ok(row),
    }
}

fn split_at_byte<'a>(mut row: &'a str, separator: u8, cells: &mut Cells<'a>) -> Result<()> {
    if separator == b'|' {
        row = row.trim().strip_prefix('|').unwrap_or(row);
    }
    // "B1: 1, 4, 7" has a label; in "Rack: A, 1, 0" the colon is part of a name.
    let first = &row[..cell_length(row, separator)?];
    if separator == b','
        && (first.len() == row.len() || row[first.len()..].starts_with(", "))
        && first.split_once(':').is_some_and(|(_, after)| Value::of(after.trim()) != Value::Word)
    {
        row = take_label(row, cells)?;
    }
    loop {
        row = cells.push_numbers(row, separator, false);
        let length = cell_length(row, separator)?;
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

impl Syntax for Separator {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        match *self {
            Self::Byte(separator) => split_at_byte(row, separator, cells),
            _ => split_at_spaces(row, *self == Self::Nothing, cells),
        }
    }

    /// An apostrophe in front is how a spreadsheet is told that a cell is text.
    fn name(&self, cell: &str) -> String {
        let inside = cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"'));
        let name = inside.unwrap_or(cell);
        let name = name.strip_prefix('\'').unwrap_or(name);
        if inside.is_some() { name.replace("\"\"", "\"") } else { name.to_owned() }
    }
}
