//! Rows of numbers in paragraphs, or under headings such as `Class 2`: parallel classes, or Latin squares.

use super::input::Input;
use crate::formats::read::{
    error::Result,
    import::Import,
    meaning::{self, classes::Sections, hints::Hints, latin},
    read_as::ReadAs,
    table::{
        frame::Frame,
        members::Numbers,
        rows::{CellCounts, Table},
    },
    text::lines,
};
use crate::formats::terms::counted;

const SOURCE: &str = "text in sections";

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    if !input.allows_blocks_in(ReadAs::ParallelClasses) && !input.allows(ReadAs::LatinSquares) {
        return None;
    }
    let is_row = |line: &str| line.starts_with(|c: char| c.is_ascii_digit());
    // Most texts have no gap between their rows, and need no closer look.
    let mut kinds = lines::all(input.text).map(|line| is_row(line.trim_start()));
    if !(kinds.any(|row| row) && kinds.any(|row| !row) && kinds.any(|row| row)) {
        return None;
    }
    let (mut table, mut sections, mut heading, mut headings) = (Table::new(&Numbers), Sections::default(), Some(""), 0);
    for line in lines::all(input.text).map(str::trim) {
        if is_row(line) && Numbers::fill(line) && !line.contains(':') {
            heading.take().into_iter().for_each(|name| sections.start(name, &table));
            table.push(line).ok()?;
        } else if !line.contains(char::is_alphanumeric) && line != "-" || line.starts_with("```") {
            heading = heading.or(Some(""));
        } else if is_heading(line)
            || table.rows.is_empty() && line.starts_with(char::is_alphabetic)
            || lines::is_comment(line)
        {
            (heading, headings) = (Some(line.trim_matches(['#', '%', ':', '=', ' '])), headings + 1);
        } else {
            return None;
        }
    }
    if sections.0.len() < 2 || ends_with_words(input.text) || CellCounts::of(&table.rows, 0).is_bits() {
        return None;
    }
    let skipped = |count: usize| (count > 0).then(|| format!("Skipped {} of text.", counted(count, "line")));
    if input.allows(ReadAs::LatinSquares)
        && let Some(squares) = latin::recognise(&table, &Frame::whole(&table), SOURCE)
    {
        return Some(squares.map(|import| import.noting(skipped(headings))));
    }
    if input.choice != Some(ReadAs::ParallelClasses) && !sections.are_classes(&table).ok()?
        || input.choice == Some(ReadAs::LatinSquares)
        || input.servers.is_some()
    {
        return None;
    }
    let titles = headings - sections.0.iter().filter(|(name, _)| !name.is_empty()).count();
    let import = meaning::read_whole(&table, Hints { blocks: true, ..input.hints() }, SOURCE);
    Some(import.and_then(|import| sections.band(import.noting(skipped(titles)))))
}

/// Such a line heads nothing.
fn ends_with_words(text: &str) -> bool {
    lines::content(text).last().is_some_and(|line| line.starts_with(char::is_alphabetic))
}

/// A few words, and perhaps one number after them.
fn is_heading(line: &str) -> bool {
    let numbers = line.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
    line.starts_with(char::is_alphabetic)
        && line.len() <= 40
        && numbers.count() <= 1
        && !line.contains([',', ';', '\t'])
}
