//! What rows appear to be when they are no code. One wrong cell is reported as that; many are not.

use super::doubts;
use crate::formats::read::{
    error::Fault,
    read_as::ReadAs,
    table::{
        frame::{Frame, is_index},
        rows::{CellCounts, Row, Table},
    },
};
use std::collections::HashSet;

/// A better account of the rows than the `fault` of reading them, if there is one.
pub fn explain<'a>(table: &Table<'a>, frame: &Frame<'a>, fault: Fault) -> Fault {
    let rows = frame.rows(table);
    let Some(first) = rows.first() else { return fault };
    let all = CellCounts::of(rows, frame.left);
    let many = |test: &dyn Fn(&Row<'a>) -> bool| {
        let count = rows.iter().filter(|row| test(row)).count();
        count > 1 && 3 * count >= rows.len()
    };
    let repeats_from = |row: &Row<'a>, column: usize| {
        let (mut seen, cells) = (HashSet::new(), frame.cells(table, row).unwrap_or_default());
        !cells.iter().skip(column).filter_map(|cell| cell.value.number()).all(|number| seen.insert(number))
    };
    let repeats = |row: &Row<'a>| repeats_from(row, 0);
    let (cause, choices): (_, &[_]) = if all.words > all.values {
        let with_digits = rows.iter().filter(|row| row.text.contains(|c: char| c.is_ascii_digit())).count();
        let cause = if 2 * with_digits > rows.len() {
            "Most entries here are names or lists, and not plain numbers, so it is unclear which are items and which \
             are servers. Name their columns, or give a 0/1 matrix, or a line for each item that lists its servers."
        } else {
            "This looks like text, with few numbers or none. A code is a 0/1 matrix, or has a line for each item that \
             lists its servers."
        };
        (cause, &[ReadAs::SeveralPerLine, ReadAs::PackedBlocks, ReadAs::BlocksOfNames])
    } else if fault.is_question() {
        return fault;
    } else if many(&|row| row.counts(frame.left).odd > 0 && !row.text.contains("..") && !row.text.contains("dots")) {
        let cause = "This looks like a table of signs or measurements: it has negative numbers, fractions or missing \
                     values. Write 1 where a server stores an item, and 0 elsewhere.";
        (cause, &[])
    } else if all.max > 1
        && has_leading_numbers(table, frame)
        && rows.iter().any(repeats)
        && !rows.iter().any(|row| repeats_from(row, 1))
    {
        let cause = "The first number of each row seems to count the rows or their entries, and to be no server.";
        (cause, &[ReadAs::NumberedRows])
    } else if many(&|row| row.counts(frame.left).max > 1) && many(&repeats) {
        let cause = "This looks like a table of levels or counts, or blocks written downwards: rows repeat numbers, \
                     so they are no blocks, and it is \
                     no 0/1 matrix, Latin square or orthogonal array. For a matrix, write 1 where a server stores an \
                     item.";
        (cause, &[ReadAs::SeveralPerLine, ReadAs::BlocksInColumns, ReadAs::OrthogonalArray])
    } else {
        return if all.is_bits() { fault } else { fault.offering(&[ReadAs::SeveralPerLine]) };
    };
    Fault::at(first.text, cause).offering(choices)
}

fn has_leading_numbers<'a>(table: &Table<'a>, frame: &Frame<'a>) -> bool {
    let rows = frame.rows(table);
    !frame.named && rows.len() > 2 && is_index(rows) || doubts::start_with_their_size(table, frame).unwrap_or(false)
}
