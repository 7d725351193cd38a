//! A table with a row for each copy: an item, and a server that stores it.

use super::{hints::Hints, plain};
use crate::{
    Code, Layout, ServerSet,
    formats::read::{
        error::{Fault, Result},
        import::Import,
        read_as::ReadAs,
        table::{
            frame::{Frame, kept_names},
            rows::{CellCounts, Row, Table},
        },
    },
};
use std::collections::{HashMap, HashSet};

const ITEMS: [&str; 6] = ["item", "block", "line", "edge", "file", "partition"];
const SERVERS: [&str; 7] = ["server", "point", "node", "vertex", "host", "disk", "broker"];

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
    Some(read(table, top, items, source).map(|import| import.noting(note)))
}

/// The column of the items, if this row heads one of items and one of servers.
fn item_column<'a>(table: &Table<'a>, row: &Row<'a>) -> Option<usize> {
    let cells = table.cells(row.text).ok()?;
    let heads = |column, nouns: &[&str]| {
        let heading = table.name(&cells, column).to_ascii_lowercase();
        nouns.contains(&heading.trim_end_matches("id").trim_end_matches(['_', ' ']))
    };
    (0..2).find(|&column| heads(column, &ITEMS) && heads(1 - column, &SERVERS))
}

/// Reads the column of servers as blocks of one server each, then unites the blocks of each item.
fn read<'a>(table: &Table<'a>, top: usize, items: usize, source: &str) -> Result<Import> {
    let mut servers = table.emptied();
    let (mut names, mut numbers, mut owners) = (Vec::new(), HashMap::new(), Vec::new());
    for row in &table.rows[top..] {
        let cells = table.cells(row.text)?;
        servers.push_any(cells[1 - items].text, true)?;
        owners.push(*numbers.entry(table.name(&cells, items)).or_insert_with_key(|name| {
            names.push(name.clone());
            names.len() - 1
        }));
    }
    let counts = CellCounts::of(&servers.rows, 0);
    let numbered = counts.words == 0 && counts.zeros + counts.ones > 0;
    let hints = Hints { choice: (!numbered).then_some(ReadAs::BlocksOfNames), blocks: true, ..Hints::default() };
    let copies = plain::read(&servers, &Frame::whole(&servers), hints, source)?.code;
    let mut columns = vec![ServerSet::empty(copies.m()); names.len()];
    copies.items().zip(owners).for_each(|(copy, item)| columns[item].union_with(copies.column(copy)));
    let layout = Layout { item_names: kept_names(names, false), ..copies.layout().clone() };
    let code = Code::from_columns(copies.m(), columns)?.with_layout(layout)?;
    let repeats = (code.storage() < copies.storage()).then_some("Rows that come twice count once.");
    Ok(Import::new(code, source, "a row for each copy, with its item and its server").noting(repeats))
}
