//! A table with a row for each copy: an item, and a server that stores it.

use super::{
    hints::Hints,
    roles::{self, Roles},
};
use crate::formats::read::{
    error::{Fault, Result},
    import::Import,
    read_as::ReadAs,
    table::{
        frame::Frame,
        rows::{CellCounts, Row, Table},
    },
    text::cell::Cell,
};
use std::collections::HashSet;

pub fn recognise<'a>(table: &Table<'a>, frame: &Frame<'a>, hints: Hints<'a>, source: &str) -> Option<Result<Import>> {
    if !hints.allow(ReadAs::ItemServerPairs) || frame.declared {
        return None;
    }
    let is_pair = |row: &Row| (row.start, row.end) == (0, 2);
    let header = table.rows.iter().take(8).enumerate().filter(|(_, row)| is_pair(row));
    let header = header.into_iter().find_map(|(at, row)| Some((at, item_column(table, row)?)));
    let (top, items) = header.map_or((frame.top, 0), |(at, items)| (at + 1, items));
    let rows = &table.rows[top..];
    if rows.is_empty() || !rows.iter().all(is_pair) {
        return (!hints.are_open()).then(|| Err(Fault::new("Each row must hold one item and one server.".to_owned())));
    }
    if header.is_none() && hints.are_open() {
        let names: HashSet<&str> = rows.iter().map(|row| row.first.text).collect();
        let evidence = "the names repeat, so each row could be one copy of an item, or an item of its own";
        let repeats = frame.named && names.len() < rows.len() && CellCounts::of(rows, 1).max > 1;
        return repeats.then(|| Err(Fault::doubt(rows[0].text, evidence, ReadAs::ItemServerPairs)));
    }
    let note = (top > 0).then_some("Skipped the header, and any text above it.");
    let cells = rows.iter().map(|row| Ok(table.cells(row.text)?.iter().map(|cell| cell.text).collect()));
    let import = roles::read(cells, &Roles::pair(items), &|cell| table.name(&[Cell::new(cell)], 0), None, source);
    Some(import.map(|import| import.noting(note)))
}

/// The column of the items, if this row heads one of items and one of servers.
fn item_column<'a>(table: &Table<'a>, row: &Row<'a>) -> Option<usize> {
    let cells = table.cells(row.text).ok()?;
    (0..2).find(|&column| {
        roles::heads_items(&table.name(&cells, column)) && roles::heads_servers(&table.name(&cells, 1 - column))
    })
}
