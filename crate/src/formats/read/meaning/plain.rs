//! Rows taken as they stand, and the choice between a matrix and blocks.

use super::{blocks, hints::Hints, matrix};
use crate::{
    Code,
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result},
        import::{Import, MATRIX},
        read_as::ReadAs,
        table::{
            frame::Frame,
            rows::{CellCounts, Row, Table},
        },
        text::cell::Value,
    },
};

pub fn read<'a>(table: &Table<'a>, frame: &Frame<'a>, mut hints: Hints<'a>, source: &str) -> Result<Import> {
    let rows = frame.rows(table);
    if rows.is_empty() {
        return Err(Fault::new("There are no rows of data: a code needs at least one item and one server.".into()));
    }
    if let Some(extra) = rows.get(MAX_SIDE) {
        return Err(Fault::too_many(extra.text, "rows"));
    }
    let all = CellCounts::of(rows, frame.left);
    if hints.names && hints.points.is_none() && all.words > all.values {
        hints.suggest(ReadAs::BlocksOfNames);
    }
    hints.blocks |= hints.points.is_some() && !all.is_bits();
    let mut notes = frame.notes.clone();
    let (code, meaning) = if is_matrix(table, frame, hints)? {
        let code = matrix::read(table, frame, hints.plain_choice(), &mut notes)?;
        if hints.are_open() && is_two_level_array(&code) {
            notes.push(
                "The rows also form an orthogonal array. If that is meant, start the text with the line \
                        “# orthogonal-array”."
                    .to_owned(),
            );
        }
        (code, MATRIX)
    } else {
        blocks::read(table, frame, hints, &mut notes)?
    };
    Ok(Import::new(code, source, meaning).noting(notes))
}

/// Whether neighbouring columns show each pair of 0 and 1 equally often.
fn is_two_level_array(code: &Code) -> bool {
    let mut neighbours = code.items().zip(code.items().skip(1));
    code.n() > 2
        && code.items().all(|item| 2 * code.column(item).count() == code.m())
        && neighbours.all(|(a, b)| 4 * code.column(a).common(code.column(b)) == code.m())
}

/// A majority decides, so that one mistyped entry is reported as that.
fn is_matrix(table: &Table, frame: &Frame, hints: Hints) -> Result<bool> {
    if hints.blocks || hints.plain_choice().is_some() {
        return Ok(hints.choice.is_some_and(ReadAs::is_matrix));
    }
    let rows = &table.rows[frame.top..];
    let count =
        |test: &dyn Fn(&Row, CellCounts) -> bool| rows.iter().filter(|row| test(row, row.counts(frame.left))).count();
    let matrix_rows = count(&|_, counts| counts.only_fits_matrix());
    let block_rows = count(&|_, counts| counts.max > 1 && !counts.only_fits_matrix());
    if matrix_rows + block_rows > 0 || frame.declared {
        return Ok(matrix_rows >= block_rows || frame.declared);
    }
    // No row has more than one 0 and one 1. Blocks would ascend and leave no gaps.
    let unlike_blocks = count(&|row, counts| {
        row.start > frame.left
            || row.end > frame.left + counts.values + counts.words
            || row.start == frame.left && row.first.value == Value::Number(1) && counts.zeros == 1
    });
    if count(&|_, counts| counts.words > counts.values) == rows.len() {
        return Ok(false);
    }
    if unlike_blocks > 0 || count(&|row, _| row.end != rows[0].end) > 0 {
        return Ok(unlike_blocks > 0);
    }
    let zeros = count(&|_, counts| counts.zeros > 0);
    if hints.matrix
        || count(&|_, counts| counts.zeros + counts.ones < counts.values + counts.words) > 0
        || rows.len() == 1 && zeros == 0
    {
        return Ok(true);
    }
    let choices: &[_] =
        if zeros > 0 { &[ReadAs::Matrix, ReadAs::BlocksFromZero] } else { &[ReadAs::Matrix, ReadAs::BlocksFromOne] };
    let cause = "This is ambiguous: the rows could be those of a 0/1 matrix, or blocks that list servers.";
    Err(Fault::at(rows[0].text, cause).offering(choices))
}
