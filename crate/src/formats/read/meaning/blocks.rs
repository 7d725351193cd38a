//! Rows as items, each listing its servers by number or by name.

use super::hints::Hints;
use crate::{
    Code, ItemSet, Layout, Server, ServerSet,
    code::MAX_SIDE,
    formats::{
        read::{
            error::{Fault, Result},
            read_as::ReadAs,
            table::{
                frame::{Frame, kept_names},
                rows::{CellCounts, Table},
            },
            text::cell::{Cell, Value, sort_key},
        },
        terms::counted,
    },
};
use std::collections::BTreeMap;

pub const NAMED: &str = "The first column names the items.";

/// The code, and how its servers were counted.
pub fn read<'a>(
    table: &Table<'a>,
    frame: &Frame<'a>,
    mut hints: Hints<'a>,
    notes: &mut Vec<String>,
) -> Result<(Code, &'static str)> {
    notes.extend((!frame.header.is_empty()).then(|| "Skipped the header.".to_owned()));
    notes.extend(frame.named.then(|| NAMED.to_owned()));
    let blank_rows = table.blanks + frame.rows(table).iter().map(|row| row.blanks_above).sum::<usize>();
    for (count, noun) in [(frame.empty_margins(table), "empty column"), (blank_rows, "blank row")] {
        notes.extend((count > 0).then(|| format!("Skipped {}.", counted(count, noun))));
    }
    let points = hints.points.map(|points| table.cells(points)).transpose()?;
    let points: Option<Vec<Cell>> =
        points.map(|cells| cells.into_iter().filter(|cell| cell.value != Value::Blank).collect());
    if let Some(points) = &points {
        Code::check_size(1, points.len())?;
        hints.servers = Some(points.len());
        hints.suggest(numbering(points));
    }
    if hints.choice == Some(ReadAs::BlocksOfNames) {
        let code = by_name(table, frame, points.as_deref())?;
        return Ok((code, "a block for each item, with servers by name, in sorted order"));
    }
    let counts = CellCounts::of(frame.rows(table), frame.left);
    let (zero, max) = (counts.zeros > 0, counts.max as usize);
    let (base, certain) = match hints.choice {
        Some(ReadAs::BlocksFromZero) => (0, true),
        Some(ReadAs::BlocksFromOne) => (1, true),
        _ => (usize::from(!zero), zero || hints.servers.map_or(counts.ones > 0, |m| m == max)),
    };
    let m = hints.servers.unwrap_or(max.saturating_add(1 - base).clamp(1, MAX_SIDE));
    // Where other numbers have no decimals, 1.000 may well mean a thousand.
    let decimals = table.rows[frame.top..].iter().all(|row| row.text.contains(".000") || row.text.contains(",000"));
    let code = build(table, frame, m, Vec::new(), &|cell| match cell.value {
        Value::Number(number) if number as usize >= MAX_SIDE + base => {
            let complaint = format!("is too large for a server: the limit is {MAX_SIDE} servers.");
            Err(Fault::quoting(cell.text, &complaint).offering(&[
                ReadAs::PackedBlocks,
                ReadAs::BlocksInColumns,
                ReadAs::BlocksOfNames,
            ]))
        }
        Value::Number(_)
            if !decimals
                && matches!(cell.text.trim_end_matches('"').as_bytes(), [.., b'.' | b',', b'0', b'0', b'0']) =>
        {
            Err(Fault::quoting(cell.text, "is ambiguous. Write it without decimals or a thousands separator."))
        }
        Value::Number(_) => cell.index("server", base, m),
        Value::Word => {
            Err(cell.unexpected("a server's number").offering(&[ReadAs::SeveralPerLine, ReadAs::BlocksOfNames]))
        }
        _ => Err(cell.unexpected("a server's number")),
    })?;
    let unused = idle_servers(&code);
    // One choice is all that a reader can give, so after one no second question is asked.
    if !certain && !hints.from_one && hints.choice.is_none() {
        let cause = "This is ambiguous: nothing tells whether the servers are counted from 0 or from 1.";
        let labels: &[_] = if unused > 2 * (m - unused) { &[ReadAs::PackedBlocks, ReadAs::BlocksOfNames] } else { &[] };
        let fault = Fault::at(table.rows[frame.top].text, cause).offering(labels);
        return Err(fault.offering(&[ReadAs::BlocksFromZero, ReadAs::BlocksFromOne]));
    }
    notes.extend(idle_note(&code));
    Ok((
        code,
        ["a block for each item, with servers counted from 0", "a block for each item, with servers counted from 1"]
            [base],
    ))
}

fn idle_servers(code: &Code) -> usize {
    code.m() - code.union(&ItemSet::full(code.n())).count()
}

pub fn idle_note(code: &Code) -> Option<String> {
    let idle = idle_servers(code);
    (idle > 0).then(|| format!("No block lists {idle} of the {}.", counted(code.m(), "server")))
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

/// Points that do not count from 0 or from 1 are names.
pub fn numbering(points: &[Cell]) -> ReadAs {
    let numbers = points.iter().filter_map(|point| point.value.number()).filter(|&number| number <= points.len());
    let listed = ServerSet::of(points.len() + 1, numbers.map(Server::from_index));
    match [0, 1].map(|base| (base..base + points.len()).all(|number| listed.contains(Server::from_index(number)))) {
        [true, _] => ReadAs::BlocksFromZero,
        [_, true] => ReadAs::BlocksFromOne,
        _ => ReadAs::BlocksOfNames,
    }
}

fn by_name<'a>(table: &Table<'a>, frame: &Frame, points: Option<&[Cell<'a>]>) -> Result<Code> {
    let name = |cell: Cell| table.name(&[cell], 0);
    let key = |cell: Cell| sort_key(&name(cell), cell.text.ends_with([')', ']', '}']));
    let mut servers = BTreeMap::new();
    servers.extend(points.unwrap_or_default().iter().map(|&cell| (key(cell), name(cell))));
    for row in &table.rows[frame.top..] {
        for cell in members(&table.cells(row.text)?, frame) {
            if cell.text == "..." {
                return Err(cell.unexpected("a name"));
            }
            let known = servers.len();
            servers.entry(key(cell)).or_insert_with(|| name(cell));
            if points.is_some() && servers.len() > known {
                return Err(Fault::quoting(cell.text, "is not among the points that the text lists."));
            }
            if servers.len() > MAX_SIDE {
                return Err(Fault::too_many(cell.text, "servers"));
            }
        }
    }
    let (keys, names): (Vec<_>, Vec<_>) = servers.into_iter().unzip();
    build(table, frame, keys.len(), names, &|cell| Ok(keys.binary_search(&key(cell)).unwrap_or(0)))
}
