//! Rows as items, each listing its servers by number or by name.

use super::{
    Reading,
    cell::{Cell, Value},
    error::{Fault, Result},
    frame::{Frame, kept_names},
    lines,
    table::{Hints, Table},
};
use crate::{Code, Layout, Server, ServerSet, code::MAX_SIDE, formats::counted};

/// The code, and how its servers were counted.
pub fn read<'a>(
    table: &Table<'a>,
    frame: &Frame<'a>,
    hints: Hints<'a>,
    notes: &mut Vec<String>,
) -> Result<(Code, &'static str)> {
    notes.extend((!frame.header.is_empty()).then(|| "Skipped the header.".to_owned()));
    notes.extend(frame.named.then(|| "The first column names the items.".to_owned()));
    if hints.reading == Some(Reading::BlocksOfNames) {
        return Ok((
            by_name(table, frame, hints.points)?,
            "a block for each item, with servers by name, in sorted order",
        ));
    }
    let (mut zero, mut one, mut max) = (false, false, 0);
    for tally in table.rows[frame.top..].iter().map(|row| row.tally(frame.left)) {
        (zero, one, max) = (zero || tally.zeros > 0, one || tally.ones > 0, max.max(tally.max as usize));
    }
    let (base, certain) = match hints.reading {
        Some(reading) => (usize::from(reading == Reading::BlocksFromOne), true),
        None => (usize::from(!zero), zero || hints.servers.map_or(one, |m| m == max)),
    };
    let m = hints.servers.unwrap_or(max.saturating_add(1 - base).clamp(1, MAX_SIDE));
    // Where other numbers have no decimals, 1.000 may well mean a thousand.
    let decimals =
        table.rows[frame.top..].iter().all(|row| lines::has(row.text, ".000") || lines::has(row.text, ",000"));
    let code = build(table, frame, m, Vec::new(), &|cell| match cell.value {
        Value::Number(number) if number as usize >= MAX_SIDE + base => {
            Err(Fault::quoting(cell.text, &format!("is too large for a server: the limit is {MAX_SIDE} servers.")))
        }
        Value::Number(_)
            if !decimals
                && matches!(cell.text.trim_end_matches('"').as_bytes(), [.., b'.' | b',', b'0', b'0', b'0']) =>
        {
            Err(Fault::quoting(cell.text, "is ambiguous. Write it without decimals or a thousands separator."))
        }
        Value::Number(_) => cell.index("server", base, m),
        Value::Word => Err(cell.unexpected("a server's number").offering(&[Reading::BlocksOfNames])),
        _ => Err(cell.unexpected("a server's number")),
    })?;
    if !certain {
        let cause = "This is ambiguous: nothing tells whether the servers are counted from 0 or from 1.";
        return Err(
            Fault::at(table.rows[frame.top].text, cause).offering(&[Reading::BlocksFromZero, Reading::BlocksFromOne])
        );
    }
    let unused = m - code.union(&crate::ItemSet::full(code.n())).count();
    notes.extend((unused > 0).then(|| format!("No block lists {unused} of the {}.", counted(m, "server"))));
    Ok((
        code,
        ["a block for each item, with servers counted from 0", "a block for each item, with servers counted from 1"]
            [base],
    ))
}

fn build<'a>(
    table: &Table<'a>,
    frame: &Frame,
    m: usize,
    server_names: Vec<String>,
    index: &dyn Fn(Cell) -> Result<usize>,
) -> Result<Code> {
    let (mut columns, mut item_names) = (Vec::new(), Vec::new());
    for row in &table.rows[frame.top..] {
        let cells = table.cells(row.text)?;
        let mut column = ServerSet::empty(m);
        for cell in members(&cells, frame) {
            let server = Server::from_index(index(cell)?);
            if column.contains(server) {
                return Err(Fault::quoting(
                    cell.text,
                    "comes twice in this block. An item has at most one copy on a server.",
                ));
            }
            column.insert(server);
        }
        columns.push(column);
        item_names.extend(frame.named.then(|| table.name(&cells, frame.left - 1)));
    }
    let layout = Layout { item_names: kept_names(item_names, false), server_names, ..Layout::default() };
    Ok(Code::from_columns(m, columns)?.with_layout(layout)?)
}

/// A dash on its own is an item with no copy.
fn members<'a>(cells: &[Cell<'a>], frame: &Frame) -> impl Iterator<Item = Cell<'a>> {
    let cells = cells.get(frame.left..frame.right.min(cells.len())).unwrap_or_default();
    cells.iter().copied().filter(|cell| cell.value != Value::Blank && (cell.text != "-" || cells.len() > 1))
}

fn by_name<'a>(table: &Table<'a>, frame: &Frame, points: Option<&'a str>) -> Result<Code> {
    let (mut keys, mut names) = (Vec::new(), Vec::new());
    let mut add = |cell: Cell| {
        let name = table.name(&[cell], 0);
        let key = sort_key(cell, &name);
        match keys.binary_search(&key) {
            Err(_) if keys.len() == MAX_SIDE => return Err(Fault::too_many(cell.text, "servers")),
            Err(at) => {
                keys.insert(at, key);
                names.insert(at, name);
            }
            Ok(_) => {}
        }
        Ok(())
    };
    for cell in table.cells(points.unwrap_or_default())?.into_iter().filter(|cell| cell.value != Value::Blank) {
        add(cell)?;
    }
    for row in &table.rows[frame.top..] {
        for cell in members(&table.cells(row.text)?, frame) {
            if cell.text == "..." {
                return Err(cell.unexpected("a name"));
            }
            add(cell)?;
        }
    }
    let index = |cell: Cell| Ok(keys.binary_search(&sort_key(cell, &table.name(&[cell], 0))).unwrap_or(0));
    build(table, frame, keys.len(), names, &index)
}

/// Orders "s2" before "s10", and makes "(0,1)" the same as "(0, 1)".
fn sort_key(cell: Cell, name: &str) -> Vec<u8> {
    let tuple = cell.text.ends_with([')', ']', '}']);
    let mut key = Vec::with_capacity(name.len() + 4);
    for run in name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.extend_from_slice(&[b'0', run.len().min(255) as u8]);
        }
        if !(tuple && run[0].is_ascii_whitespace()) {
            key.extend_from_slice(run);
        }
    }
    key
}
