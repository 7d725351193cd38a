//! Evidence that rows which read as blocks are something else.

use crate::{
    Code,
    formats::read::{
        error::{Fault, Result, quote},
        read_as::ReadAs,
        table::{
            frame::Frame,
            members::Characters,
            rows::{CellCounts, Table},
        },
    },
};
use std::collections::HashSet;

const BLOCKS: [ReadAs; 2] = [ReadAs::BlocksFromZero, ReadAs::BlocksFromOne];

/// Asks about a `code` that was read from the rows, if they show a pattern that blocks would not have.
pub fn check<'a>(table: &Table<'a>, frame: &Frame<'a>, code: &Code) -> Result<()> {
    let rows = frame.rows(table);
    let all = CellCounts::of(rows, frame.left);
    if frame.declared || all.is_bits() {
        return Ok(());
    }
    if let Some(row) = rows.iter().find(|row| {
        row.text.trim().trim_matches('|').contains('|') && !row.text.trim_start().starts_with('|') && !frame.named
    }) {
        return Err(Fault::doubt(
            row.text,
            "the bars could stand between blocks, or within one",
            ReadAs::SeveralPerLine,
        ));
    }
    if let ([only], names @ [first, _, _, ..]) = (rows, &code.layout().server_names[..])
        && names.iter().all(|name| name.len() == first.len() && name.len() > 1 && Characters::fill(name))
    {
        let cause = "This is ambiguous: the words could be blocks with a character for each server, or the servers of \
                     one item.";
        return Err(Fault::at(only.text, cause).offering(&[ReadAs::PackedBlocks, ReadAs::BlocksOfNames]));
    }
    if frame.named && 2 * rows.iter().filter(|row| row.end == frame.left).count() > rows.len() {
        let cause = "This looks like text: most lines hold one word and no number. Write “-” for an item with no copy.";
        return Err(Fault::at(rows[0].text, cause).offering(&[ReadAs::PackedBlocks]).offering(&BLOCKS));
    }
    if all.zeros > 2 && zeros_only_end_rows(table, frame)? {
        let cause = "This is ambiguous: 0 comes only at the end of a row, so it could mark that end, or be a server. \
                     If it is no server, delete it.";
        return Err(Fault::at(rows[0].text, cause).offering(&BLOCKS));
    }
    if permute_one_set(table, frame, code)? {
        let cause = "Every row holds the same points in another order. That looks like a Latin rectangle, a list of \
                     permutations or a schedule; as blocks, all items would be equal. In a schedule, put | between \
                     the blocks.";
        let named = !code.layout().server_names.is_empty();
        return Err(Fault::at(rows[0].text, cause).offering(if named { &[ReadAs::BlocksOfNames] } else { &BLOCKS }));
    }
    if start_with_their_size(table, frame)? {
        let evidence = "the first number of each row could count the others, or be a server";
        return Err(Fault::doubt(rows[0].text, evidence, ReadAs::NumberedRows));
    }
    Ok(())
}

/// In `B1 1,2,4` the first cell is `B1 1`. The sign is that the names differ even without their last number.
pub fn check_names(table: &Table, frame: &Frame) -> Result<()> {
    fn stem(name: &str) -> Option<&str> {
        let (stem, last) = name.rsplit_once([' ', ':', '='])?;
        last.parse::<u16>().is_ok().then_some(stem)
    }
    let rows = frame.rows(table);
    let stems: Option<HashSet<&str>> = rows.iter().map(|row| stem(row.first.text)).collect();
    let are_blocks = frame.named && frame.header.is_empty() && CellCounts::of(rows, frame.left).max > 1;
    if are_blocks && rows.len() > 2 && stems.is_some_and(|stems| stems.len() == rows.len()) {
        let cause = format!(
            "This is ambiguous: {} could be a name, or a name and a server. If it is both, put the separator between \
             them.",
            quote(rows[0].first.text)
        );
        return Err(Fault::at(rows[0].first.text, &cause).offering(&BLOCKS));
    }
    Ok(())
}

/// Whether the other numbers ascend, and each 0 follows several of them.
fn zeros_only_end_rows<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Result<bool> {
    for row in frame.rows(table) {
        let numbers: Vec<usize> = frame.cells(table, row)?.iter().filter_map(|cell| cell.value.number()).collect();
        let servers = numbers.strip_suffix(&[0]).unwrap_or(&numbers);
        if servers.len() < 2 || servers.contains(&0) || !servers.is_sorted() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn permute_one_set<'a>(table: &Table<'a>, frame: &Frame<'a>, code: &Code) -> Result<bool> {
    let mut columns = code.items().map(|item| code.column(item));
    if !columns.next().is_some_and(|first| first.count() > 2 && columns.all(|column| column == first)) {
        return Ok(false);
    }
    let order = |row| {
        Ok::<_, Fault>(
            frame.cells(table, row)?.iter().map(|cell| cell.text).filter(|text| !text.is_empty()).collect::<Vec<_>>(),
        )
    };
    let first = order(&frame.rows(table)[0])?;
    for row in frame.rows(table) {
        if order(row)? != first {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether each row starts with the number of its other entries, and not just because its entries ascend.
pub fn start_with_their_size<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Result<bool> {
    let rows = frame.rows(table);
    if frame.named || rows.len() < 3 || rows.iter().any(|row| row.first.value.number() != Some(row.rest.values)) {
        return Ok(false);
    }
    for row in rows {
        if !frame.cells(table, row)?.iter().filter_map(|cell| cell.value.number()).is_sorted_by(|a, b| a < b) {
            return Ok(true);
        }
    }
    Ok(false)
}
