//! Rows below the data, and a column beside it, that only sum it up.

use super::hints::Hints;
use crate::formats::read::{
    error::{Fault, Result, quote},
    read_as::ReadAs,
    table::{
        frame::Frame,
        rows::{CellCounts, Row, Table},
    },
    text::cell::{Cell, Value},
};

const NAMES: [&str; 16] = [
    "total", "totals", "sum", "sums", "σ", "∑", "count", "size", "copies", "weight", "mean", "average", "summe",
    "gesamt", "somme", "all",
];

/// Whether a name such as "Grand total" or "Sum:" announces a summary.
pub fn is_summary(name: &str) -> bool {
    let name = name.to_lowercase();
    let words: Vec<&str> = name.split([' ', '_', ':']).filter(|word| !word.is_empty()).collect();
    matches!(words[..], [word] | ["grand" | "row" | "column", word] | [word @ "total", _] if NAMES.contains(&word))
}

fn amount(cell: &Cell) -> u64 {
    match cell.value {
        Value::Number(number) => number.into(),
        value => (value == Value::Mark(true)).into(),
    }
}

/// Takes the last rows if their names say that they sum up, or the last one if its numbers do.
pub fn take_rows<'a>(table: &mut Table<'a>, frame: &Frame<'a>, hints: &mut Hints<'a>) -> Result<Option<String>> {
    let mut taken = Vec::new();
    while let [body @ .., last] = frame.rows(table)
        && taken.len() < 4
        && !body.is_empty()
        && is_summary(&table.name(&[last.first], 0))
        && hints.choice != Some(ReadAs::BlocksOfNames)
        // A server may be called "all", and then has only 0s and 1s.
        && (last.rest.max > 1
            || last.rest.odd > 0
            || !frame.declared && body.len() > 1 && adds_up(table, frame, body, last)?)
    {
        taken.insert(0, quote(last.first.text));
        table.rows.pop();
    }
    if !taken.is_empty() {
        return Ok(Some(format!("Skipped the summary {} below the data.", taken.join(" and "))));
    }
    let [body @ .., last] = frame.rows(table) else { return Ok(None) };
    let (above, sums) = (CellCounts::of(body, frame.left), last.counts(frame.left));
    let may_be = body.len() > 1 && sums.values > 1 && sums.max > above.max.max(1) && hints.allow(ReadAs::WithoutTotals);
    if !may_be || !adds_up(table, frame, body, last)? {
        return Ok(None);
    }
    if hints.are_open() && !body.iter().any(|row| row.counts(frame.left).only_fits_matrix()) {
        if body.len() == 2 && sums.values == 2 {
            return Ok(None);
        }
        let evidence = "the last row holds the sums of the columns, but could also be a block";
        return Err(Fault::doubt(last.text, evidence, ReadAs::WithoutTotals));
    }
    table.rows.pop();
    Ok(Some("Skipped the last row, which holds the sums of the columns.".to_owned()))
}

fn adds_up<'a>(table: &Table<'a>, frame: &Frame<'a>, body: &[Row<'a>], last: &Row<'a>) -> Result<bool> {
    let mut sums = vec![0; frame.right.saturating_sub(frame.left)];
    for row in body {
        sums.iter_mut().zip(frame.cells(table, row)?).for_each(|(sum, cell)| *sum += amount(&cell));
    }
    let stated = frame.cells(table, last)?;
    Ok(sums.iter().enumerate().all(|(at, &sum)| stated.get(at).map_or(0, amount) == sum))
}

/// Takes the last column if its heading or its numbers say that it sums up.
pub fn take_column<'a>(table: &mut Table<'a>, frame: &Frame<'a>, hints: &mut Hints<'a>) -> Result<Option<String>> {
    let rows = frame.rows(table);
    if frame.right < frame.left + 2 || rows.is_empty() {
        return Ok(None);
    }
    let (column, heading) = (frame.right - 1, table.name(&frame.header, frame.right - 1));
    let headed = is_summary(&heading);
    let (mut sums, mut beyond_bits, mut beside_bits) = (true, false, true);
    for row in rows {
        let cells = frame.cells(table, row)?;
        let (entries, total) = cells.split_at(cells.len().min(column - frame.left));
        let stated = total.iter().find(|cell| cell.value.number().is_some());
        sums &= stated.map(amount) == Some(entries.iter().map(amount).sum());
        if !sums && !headed {
            return Ok(None);
        }
        beyond_bits |= total.iter().any(|cell| cell.value.bit().is_none());
        beside_bits &= entries.iter().all(|cell| cell.value.bit().is_some());
    }
    let note = if headed && (beyond_bits || sums && !frame.declared) {
        format!("Skipped the summary {} beside the data.", quote(&heading))
    } else if !(sums && beyond_bits && rows.len() > 2 && column > frame.left + 2 && hints.allow(ReadAs::WithoutTotals))
    {
        return Ok(None);
    } else if beside_bits || !hints.are_open() {
        "Skipped the last column, which holds the sums of the rows.".to_owned()
    } else {
        let evidence = "the last number of each row is the sum of the others, but could also be a server";
        return Err(Fault::doubt(rows[0].text, evidence, ReadAs::WithoutTotals));
    };
    table.narrow(column)?;
    Ok(Some(note))
}
