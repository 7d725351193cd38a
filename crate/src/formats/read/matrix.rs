//! Rows as servers, with a 0 or a 1 for each item.

use super::{
    Reading,
    cell::Value,
    error::{Fault, Result},
    frame::{Frame, kept_names},
    lines,
    table::Table,
};
use crate::{Code, Layout, Server, ServerSet, code::MAX_SIDE, formats::counted};

struct Column {
    servers: ServerSet,
    /// How many of its cells are not blank.
    filled: usize,
}

pub fn read<'a>(
    table: &Table<'a>,
    frame: &Frame<'a>,
    reading: Option<Reading>,
    notes: &mut Vec<String>,
) -> Result<Code> {
    let rows = &table.rows[frame.top..];
    let keep_blank_rows = reading == Some(Reading::MatrixWithBlankRows);
    let blank_rows: usize = rows.iter().map(|row| row.blanks_above).sum();
    let m = rows.len() + if keep_blank_rows { blank_rows } else { 0 };
    Code::check_size(1, m)?;
    let mut columns = Vec::new();
    columns.resize_with(frame.right.saturating_sub(frame.left), || Column { servers: ServerSet::empty(m), filled: 0 });
    let mut server_names = Vec::new();
    let (mut zeros_written, mut marks) = (false, false);
    let mut lengths = Vec::new();
    for row in rows {
        server_names.resize(server_names.len() + if keep_blank_rows { row.blanks_above } else { 0 }, String::new());
        let server = Server::from_index(server_names.len());
        let cells = table.cells(row.text)?;
        server_names.push(if frame.named { table.name(&cells, frame.left - 1) } else { String::new() });
        for (column, cell) in
            columns.iter_mut().zip(cells.iter().skip(frame.left)).filter(|(_, cell)| cell.value != Value::Blank)
        {
            let stored =
                cell.value.bit().ok_or_else(|| cell.unexpected("0 or 1, as each entry of a matrix must be"))?;
            column.servers.set(server, stored);
            column.filled += 1;
            zeros_written |= !stored;
            marks |= matches!(cell.value, Value::Mark(_));
        }
        lengths.push(cells.len().min(frame.right).saturating_sub(frame.left));
    }
    if zeros_written {
        // The middle length is the likeliest to be right.
        let usual = lengths[lengths.len() / 2];
        let expected = if 2 * lengths.iter().filter(|&&length| length == usual).count() > lengths.len() {
            usual
        } else {
            lengths[0]
        };
        if let Some((row, &length)) = rows.iter().zip(&lengths).find(|(_, length)| **length != expected) {
            let cause = format!("This row has {}, but the others have {expected}.", counted(length, "column"));
            return Err(Fault::at(lines::end(row.text), &cause));
        }
    } else if let (None, false, Some(row)) =
        (reading, frame.named, rows.iter().skip(1).find(|row| row.blanks_above > 0))
    {
        let cause = "This is ambiguous: the blank row above could be a gap, or a server that stores nothing.";
        return Err(Fault::at(row.text, cause).offering(&[Reading::Matrix, Reading::MatrixWithBlankRows]));
    }

    // Where blank means 0, only a header tells a gap between columns from an item with no copy.
    let (width, mut blanks) = (columns.len(), false);
    let (mut kept, mut item_names) = (Vec::new(), Vec::new());
    for (column, at) in columns.into_iter().zip(frame.left..) {
        let name = table.name(&frame.header, at);
        if column.filled > 0 || !zeros_written && (!name.is_empty() || frame.header.is_empty()) {
            blanks |= column.filled < rows.len();
            kept.push(column.servers);
            item_names.push(name);
        }
    }
    if kept.len() > MAX_SIDE {
        return Err(Fault::too_many(rows[0].text, "columns"));
    }
    if kept.len() < width {
        notes.push(format!("Skipped {}.", counted(width - kept.len(), "empty column")));
    }
    if blank_rows > 0 && !keep_blank_rows && !zeros_written && !frame.named {
        notes.push(format!("Skipped {}.", counted(blank_rows, "blank row")));
    }
    notes.extend(marks.then(|| "Marks such as x or true count as 1.".to_owned()));
    notes.extend(blanks.then(|| "Blank cells count as 0.".to_owned()));
    notes.extend((!frame.header.is_empty()).then(|| "The header names the items.".to_owned()));
    notes.extend(frame.named.then(|| "The first column names the servers.".to_owned()));
    let keep = |names: Vec<String>| {
        if frame.declared && names.iter().any(|name| !name.is_empty()) { names } else { kept_names(names) }
    };
    let layout = Layout { item_names: keep(item_names), server_names: keep(server_names), ..Layout::default() };
    Ok(Code::from_columns(m, kept)?.with_layout(layout)?)
}
