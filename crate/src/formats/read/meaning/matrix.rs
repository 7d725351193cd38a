//! Rows as servers, with a 0 or a 1 for each item.

use crate::{
    Code, Layout, Server, ServerSet,
    code::MAX_SIDE,
    formats::{
        read::{
            error::{Fault, Result},
            read_as::ReadAs,
            table::{
                frame::{Frame, kept_names},
                rows::{Row, Table},
            },
            text::{
                cell::{Cell, Value},
                lines,
            },
        },
        terms::counted,
    },
};

struct Column {
    servers: ServerSet,
    /// How many of its cells are not blank.
    filled: usize,
}

/// How the entries so far are written.
#[derive(Default)]
struct EntryStyles {
    zeros_written: bool,
    marks: bool,
    dashes: usize,
}

impl EntryStyles {
    /// Enters one row. A browser optimises wasm between calls, so this is not inlined into the loop over rows.
    #[inline(never)]
    fn store(&mut self, cells: &[Cell], server: Server, columns: &mut [Column]) -> Result<()> {
        for (column, cell) in columns.iter_mut().zip(cells) {
            match cell.value {
                Value::Blank => continue,
                Value::Mark(true) => self.marks = true,
                Value::Mark(false) => self.dashes += 1,
                _ => {}
            }
            if cell.bit()? {
                column.servers.insert(server);
            } else {
                self.zeros_written = true;
            }
            column.filled += 1;
        }
        Ok(())
    }
}

pub fn read<'a>(table: &Table<'a>, frame: &Frame<'a>, choice: Option<ReadAs>, notes: &mut Vec<String>) -> Result<Code> {
    let rows = &table.rows[frame.top..];
    let keep_blank_rows = choice == Some(ReadAs::MatrixWithBlankRows);
    let blank_rows = table.blanks + rows.iter().map(|row| row.blanks_above).sum::<usize>();
    let m = rows.len() + if keep_blank_rows { blank_rows } else { 0 };
    Code::check_size(1, m)?;
    let mut columns = Vec::new();
    columns.resize_with(frame.right.saturating_sub(frame.left), || Column { servers: ServerSet::empty(m), filled: 0 });
    let (mut server_names, mut lengths) = (vec![String::new(); m], Vec::new());
    let (mut server, mut seen) = (0, EntryStyles::default());
    for row in rows {
        server += if keep_blank_rows { row.blanks_above } else { 0 };
        let cells = table.cells(row.text)?;
        if frame.named {
            server_names[server] = table.name(&cells, frame.left - 1);
        }
        seen.store(cells.get(frame.left..).unwrap_or_default(), Server::from_index(server), &mut columns)?;
        lengths.push(cells.len().min(frame.right).saturating_sub(frame.left));
        server += 1;
    }
    let EntryStyles { zeros_written, marks, dashes } = seen;
    if choice.is_none() && dashes > 0 && !frame.header.is_empty() {
        check_units(table, frame, dashes)?;
    }
    if zeros_written {
        check_lengths(rows, &lengths)?;
    } else if let (None, false, Some(row)) = (choice, frame.named, rows[1..].iter().find(|row| row.blanks_above > 0)) {
        let cause = "This is ambiguous: the blank row above could be a gap, or a server that stores nothing.";
        return Err(Fault::at(row.text, cause).offering(&[ReadAs::Matrix, ReadAs::MatrixWithBlankRows]));
    }

    // Where blank means 0, only a header tells a gap between columns from an item with no copy.
    let unheaded = !zeros_written && frame.header.is_empty();
    let width = columns.len() + frame.empty_margins(table);
    let (mut kept, mut item_names, mut blanks) = (Vec::new(), Vec::new(), false);
    for (column, at) in columns.into_iter().zip(frame.left..) {
        let name = table.name(&frame.header, at);
        if column.filled > 0 || unheaded || !zeros_written && !name.is_empty() {
            blanks |= column.filled < rows.len();
            kept.push(column.servers);
            item_names.push(name);
        }
    }
    if kept.len() > MAX_SIDE {
        return Err(Fault::too_many(rows[0].text, "columns"));
    }
    let skipped_rows = if keep_blank_rows { 0 } else { blank_rows };
    for (count, noun) in [(width.saturating_sub(kept.len()), "empty column"), (skipped_rows, "blank row")] {
        if count > 0 {
            notes.push(format!("Skipped {}.", counted(count, noun)));
        }
    }
    let facts = [
        (marks, "Marks such as x or true count as 1."),
        (blanks, "Blank cells count as 0."),
        (!frame.header.is_empty(), "The header names the items."),
        (frame.named, "The first column names the servers."),
    ];
    notes.extend(facts.iter().filter(|fact| fact.0).map(|fact| fact.1.to_owned()));
    let [item_names, server_names] = [item_names, server_names].map(|names| kept_names(names, frame.declared));
    Ok(Code::from_columns(m, kept)?.with_layout(Layout { item_names, server_names, ..Layout::default() })?)
}

/// Blames the first row that differs from most, or else from the first.
fn check_lengths(rows: &[Row], lengths: &[usize]) -> Result<()> {
    let middle = lengths[lengths.len() / 2];
    let is_usual = 2 * lengths.iter().filter(|&&length| length == middle).count() > lengths.len();
    let expected = if is_usual { middle } else { lengths[0] };
    let Some((row, &length)) = rows.iter().zip(lengths).find(|(_, length)| **length != expected) else { return Ok(()) };
    let cause = format!("This row has {}, but the others have {expected}.", counted(length, "column"));
    Err(Fault::at(lines::end(row.text), &cause))
}

/// Dashes right under the header, and nowhere else, are likelier a row of units than a server.
fn check_units<'a>(table: &Table<'a>, frame: &Frame, dashes: usize) -> Result<()> {
    let [first, _, ..] = &table.rows[frame.top..] else { return Ok(()) };
    let here = table.cells(first.text)?.iter().skip(frame.left).filter(|cell| cell.value == Value::Mark(false)).count();
    if here == dashes && here == first.counts(frame.left).values {
        let cause = "This is ambiguous: the row could be part of the header, or a server that stores nothing. \
                     If it is no server, delete it.";
        return Err(Fault::at(first.text, cause).offering(&[ReadAs::Matrix]));
    }
    Ok(())
}
