//! Rows as a rectangle of a few different symbols, which is what Latin squares and orthogonal arrays are.

use crate::{
    Code, Group, Layout, Server, ServerSet,
    code::MAX_SIDE,
    formats::read::{
        error::{Result, quote},
        table::{
            frame::Frame,
            rows::{CellCounts, Table},
        },
        text::{
            cell::{Value, sort_key},
            lines,
        },
    },
};
use std::collections::HashMap;

/// The frames in which a grid may lie: the one that was found, and those that its cells could not show.
pub fn frames<'a>(table: &Table<'a>, found: &Frame<'a>) -> Result<Vec<Frame<'a>>> {
    let mut frames = vec![found.clone()];
    let [first, .., last] = found.rows(table) else { return Ok(frames) };
    let sizes = [found.rows(table).len() - 1, last.end - last.start].map(Some);
    if first.end <= 5 && table.cells(first.text)?.iter().any(|cell| sizes.contains(&cell.value.number())) {
        let mut below = Frame { top: found.top + 1, right: last.end, ..found.clone() };
        below.notes.push(format!("The line {} was taken for the size, not for a row.", quote(first.text.trim())));
        frames.push(below);
    }
    // Symbols that are words look like a title or a header.
    let all = CellCounts::of(&table.rows, 0);
    if all.words > 8 * all.values {
        let top = table.rows.iter().take_while(|row| row.end != last.end).count();
        let words =
            Frame { top, right: last.end, notes: Vec::from_iter(lines::title_note(top)), ..Frame::whole(table) };
        let headed = Frame { top: top + 1, header: table.cells(table.rows[top].text)?, ..words.clone() };
        frames.extend([words, headed]);
    }
    Ok(frames)
}

/// Each entry is the rank of its symbol, in sorted order.
pub struct Grid {
    pub rows: Vec<Vec<u8>>,
    /// How many entries each cell gave.
    pub per_cell: usize,
}

impl Grid {
    /// An entry for each cell. `None` if the rows are ragged, or hold more than 256 symbols.
    pub fn of_cells<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Option<Self> {
        Self::new(table, frame, false)
    }

    /// An entry for each character, if all cells have the same number of them, and several.
    pub fn of_characters<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Option<Self> {
        Self::new(table, frame, true)
    }

    /// An entry for each character if a row is one word, and otherwise for each cell.
    pub fn of_entries<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Option<Self> {
        let packed = (frame.right == frame.left + 1).then(|| Self::of_characters(table, frame));
        packed.flatten().or_else(|| Self::of_cells(table, frame))
    }

    fn new<'a>(table: &Table<'a>, frame: &Frame<'a>, characters: bool) -> Option<Self> {
        let data = frame.rows(table);
        let per_cell = if characters { frame.cells(table, data.first()?).ok()?.first()?.text.len() } else { 1 };
        if frame.left >= frame.right
            || data.is_empty()
            || characters && !(2..=MAX_SIDE).contains(&per_cell)
            || data.iter().any(|row| row.end < frame.right)
        {
            return None;
        }
        let (mut seen, mut rows) = (HashMap::new(), Vec::new());
        for row in data {
            let mut entries = Vec::new();
            for cell in frame.cells(table, row).ok()? {
                let is_run =
                    || cell.text.len() == per_cell && cell.text.bytes().all(|byte| byte.is_ascii_alphanumeric());
                if cell.value == Value::Blank || characters && !is_run() {
                    return None;
                }
                for at in 0..per_cell {
                    let next = seen.len();
                    let symbol = if characters { &cell.text[at..=at] } else { cell.text.trim_matches('"') };
                    entries.push(u8::try_from(*seen.entry(symbol).or_insert(next)).ok()?);
                }
            }
            // No code has more items or more groups.
            rows.push(Some(entries).filter(|entries| entries.len() <= MAX_SIDE)?);
        }
        let keys: Vec<_> = seen.iter().map(|(symbol, &entry)| (sort_key(symbol, false), entry)).collect();
        let mut ranks = [0; 256];
        keys.iter().for_each(|key| ranks[key.1] = keys.iter().filter(|&other| other < key).count() as u8);
        rows.iter_mut().flatten().for_each(|entry| *entry = ranks[usize::from(*entry)]);
        Some(Self { rows, per_cell })
    }

    pub fn columns(&self) -> Vec<Vec<u8>> {
        (0..self.rows[0].len()).map(|at| self.rows.iter().map(|row| row[at]).collect()).collect()
    }
}

/// The different entries, in order.
pub fn levels(entries: &[u8]) -> Vec<u8> {
    let mut seen = [false; 256];
    entries.iter().for_each(|&entry| seen[usize::from(entry)] = true);
    (0..=u8::MAX).filter(|&level| seen[usize::from(level)]).collect()
}

/// The code with a group for each factor, a server for each of its levels, and an item for each position.
pub fn code_of_factors(factors: &[Vec<u8>], name: impl Fn(usize) -> String) -> Result<Code> {
    let (n, m) = (factors[0].len(), factors.iter().map(|factor| levels(factor).len()).sum());
    Code::check_size(n, m)?;
    let (mut columns, mut groups, mut first) = (vec![ServerSet::empty(m); n], Vec::new(), 0);
    for factor in factors {
        let levels = levels(factor);
        for (column, entry) in columns.iter_mut().zip(factor) {
            column.insert(Server::from_index(first + levels.partition_point(|level| level < entry)));
        }
        let servers = (first..first + levels.len()).map(Server::from_index).collect();
        groups.push(Group { name: name(groups.len()), servers });
        first += levels.len();
    }
    Ok(Code::from_columns(m, columns)?.with_layout(Layout { groups, ..Layout::default() })?)
}
