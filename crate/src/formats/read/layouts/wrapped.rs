//! Rows of numbers that run over several lines, as in the catalogues of large planes.

use super::input::Input;
use crate::formats::read::{
    error::{Fault, Result},
    import::Import,
    meaning::{self, hints::Hints},
    read_as::ReadAs,
    table::{
        members::Numbers,
        rows::{CellCounts, MOST, Table},
    },
    text::{cell::Value, lines},
};
use std::collections::HashSet;

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    if !input.allows_blocks_in(ReadAs::WrappedLines) && input.choice != Some(ReadAs::Matrix) {
        return None;
    }

    let (text, title) = lines::below_title(input.text, Numbers::fill)?;
    let (rows, marked) = by_marks(text).map(|rows| (rows, true)).or_else(|| Some((by_count(text)?, false)))?;
    if !lines::content(text).all(Numbers::fill) {
        return None;
    }
    let mut table = Table::new(&Numbers);
    rows.iter().try_for_each(|row| table.push(row)).ok()?;
    let left = usize::from(table.rows.iter().any(|row| row.first.value == Value::Word));
    let is_matrix = CellCounts::of(&table.rows, left).is_bits();
    // The first row may give the size, and so be shorter.
    let body = &table.rows[usize::from(table.rows[0].end <= 3 && !is_wrapped(rows[0]))..];
    let even = body.len() > 1 && body.iter().all(|row| row.end == body[0].end);
    let mut counts = lines::content(text).map(|line| Numbers::words(line).count());
    let lines_differ = counts.next().is_some_and(|first| counts.any(|count| count != first));
    let certain = marked && even && (lines_differ || body.len() > 2 && !is_matrix);
    if input.choice != Some(ReadAs::WrappedLines) {
        // Otherwise the indentation is only untidy.
        let plausible = if is_matrix { certain } else { (even || lines_differ) && are_mostly_blocks(&rows) };
        if !plausible || !certain && input.choice.is_some() {
            return None;
        }
        if !certain {
            let evidence = "a line here could go on with the block above it, or be a block of its own";
            let place = rows.iter().find_map(|row| lines::content(row).nth(1))?;
            return Some(Err(Fault::doubt(place, evidence, ReadAs::WrappedLines)));
        }
    }
    let joined = rows.iter().filter(|row| is_wrapped(row)).count();
    let note = format!("Joined the lines of each row that runs over several: {joined} of {}.", rows.len());
    let import = meaning::read_laid_out(table, Hints { matrix: is_matrix, ..input.hints() }, "text with wrapped lines");
    Some(import.map(|import| import.noting(title).noting([note])))
}

fn is_wrapped(row: &str) -> bool {
    lines::content(row).nth(1).is_some()
}

/// Whether the joined rows repeat no number, but for a slip now and then.
fn are_mostly_blocks(rows: &[&str]) -> bool {
    let repeats = |row: &&&str| {
        let mut seen = HashSet::new();
        !lines::content(row).flat_map(Numbers::words).all(|word| seen.insert(word))
    };
    let joined = rows.iter().filter(|row| is_wrapped(row));
    5 * joined.clone().filter(repeats).count() < joined.count()
}

/// A line goes on with the row above if it is indented, or if the line above ends with a backslash.
fn by_marks(text: &str) -> Option<Vec<&str>> {
    let indent = |line: &str| lines::offset(text, line) - lines::start_of_line(text, line);
    let first = lines::content(text).next()?;
    // Numbers that are aligned on the right start in different columns, but end in the same one.
    let edge = |line: &str| indent(line) + line.find([' ', '\t', ',', ';']).unwrap_or(line.len());
    let (margin, first_edge) = (indent(first), edge(first));
    let ends = |line| edge(line) == first_edge || edge(line) > first_edge && indent(line) > margin;
    let aligned = lines::content(text).all(ends);
    if aligned && lines::content(text).all(|line| edge(line) == first_edge && !line.ends_with('\\')) {
        return None;
    }
    // A continuation may end there by chance, but is then shorter than a row.
    let count = |line| Numbers::words(line).count();
    let first_count = count(first);
    let (mut rows, mut any): (Vec<&str>, _) = (Vec::new(), false);
    for line in lines::content(text) {
        let indented = indent(line) > margin && !(aligned && edge(line) == first_edge && count(line) >= first_count);
        let full = rows.len() == MOST;
        match rows.last_mut() {
            Some(row) if indented || row.ends_with('\\') => (*row, any) = (lines::span(text, row, line), true),
            _ if full => return None,
            _ => rows.push(line),
        }
    }
    any.then_some(rows)
}

/// Without marks, the sign is that every few lines add up to the same count, and the last of them is short.
fn by_count(text: &str) -> Option<Vec<&str>> {
    let counted = lines::content(text).map(|line| (line, Numbers::words(line).count()));
    let opening: Vec<usize> = counted.clone().take(8).map(|(_, count)| count).collect();
    (2..=opening.len()).filter(|&lines| opening[0] > 2 && opening[lines - 1] < opening[0]).find_map(|lines| {
        let size: usize = opening[..lines].iter().sum();
        let (mut rows, mut open) = (Vec::new(), None);
        for (line, count) in counted.clone() {
            let (start, first, before) = open.take().unwrap_or((line, count, 0));
            if before + count < size {
                open = Some((start, first, before + count));
            } else if before + count == size && count < first && rows.len() < MOST {
                rows.push(lines::span(text, start, line));
            } else {
                return None;
            }
        }
        (open.is_none() && rows.len() > 3).then_some(rows)
    })
}
