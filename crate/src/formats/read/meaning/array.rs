//! Orthogonal arrays: each run is an item, and each level of a factor is a server.

use super::{
    grid::{Grid, code_of_factors, levels},
    hints::Hints,
};
use crate::formats::read::{
    error::Result,
    import::Import,
    read_as::ReadAs,
    table::{
        frame::{Frame, is_index},
        rows::{CellCounts, Table},
    },
};

/// Takes the rows or the columns for runs, if that makes an array of strength 2.
/// An array of 0s and 1s is a matrix unless it is chosen, and one that repeats no level in a run is a list of blocks.
pub fn recognise<'a>(table: &Table<'a>, frame: &Frame<'a>, hints: Hints, source: &str) -> Option<Result<Import>> {
    if !hints.allow(ReadAs::OrthogonalArray) || frame.declared && hints.are_open() {
        return None;
    }
    let frame = &without_run_numbers(table, frame);
    if hints.are_open() && CellCounts::of(frame.rows(table), frame.left).is_bits() {
        return None;
    }
    let of = |grid: Grid, least_factors: usize| {
        let fits = |factors: &[Vec<u8>], runs: &[Vec<u8>]| {
            let repeats = || runs.iter().any(|run| levels(run).len() < run.len());
            factors.len() >= least_factors && is_orthogonal(factors) && (!hints.are_open() || repeats())
        };
        let columns = grid.columns();
        if fits(&columns, &grid.rows) {
            Some(by_row(table, frame, &columns, source, "an orthogonal array"))
        } else if frame.header.is_empty()
            && !(hints.are_open() && are_signs(table, frame))
            && fits(&grid.rows, &columns)
        {
            let meaning = "an orthogonal array, with an item for each column and a server for each level of a row";
            let code = code_of_factors(&grid.rows, |at| format!("row {}", at + 1));
            Some(code.map(|code| Import::new(code, source, meaning)))
        } else {
            None
        }
    };
    let import = Grid::of_cells(table, frame).and_then(|grid| of(grid, 2));
    import.or_else(|| of(Grid::of_characters(table, frame)?, 3))
}

/// Balanced rows of 1 and -1 are more likely those of a Hadamard matrix than the factors of an array.
fn are_signs<'a>(table: &Table<'a>, frame: &Frame<'a>) -> bool {
    let first = frame.rows(table).first().and_then(|row| frame.cells(table, row).ok());
    first.is_some_and(|cells| cells.iter().all(|cell| ["1", "+1", "-1"].contains(&cell.text)))
}

/// Takes the rows for runs, whether or not they are balanced.
pub fn read_any<'a>(table: &Table<'a>, frame: &Frame<'a>, source: &str) -> Option<Result<Import>> {
    let frame = &without_run_numbers(table, frame);
    let grid = Grid::of_entries(table, frame)?;
    let import = by_row(table, frame, &grid.columns(), source, "an array of levels");
    Some(import.map(|import| import.noting(&frame.notes)))
}

fn without_run_numbers<'a>(table: &Table<'a>, frame: &Frame<'a>) -> Frame<'a> {
    let rows = frame.rows(table);
    let numbered = !frame.named && rows.len() > 3 && frame.right > frame.left + 2 && is_index(rows);
    Frame { named: frame.named || numbered, left: frame.left + usize::from(numbered), ..frame.clone() }
}

fn by_row(table: &Table, frame: &Frame, factors: &[Vec<u8>], source: &str, kind: &str) -> Result<Import> {
    let headed = !frame.header.is_empty() && factors.len() == frame.right - frame.left;
    let name = |at| if headed { table.name(&frame.header, frame.left + at) } else { format!("column {}", at + 1) };
    let meaning = format!("{kind}, with an item for each row and a server for each level of a column");
    let facts = [
        (headed, "The header names the groups."),
        (!headed && !frame.header.is_empty(), "Skipped the header."),
        (frame.named, "Skipped the first column, which names the rows."),
    ];
    let notes = facts.iter().filter(|fact| fact.0).map(|fact| fact.1);
    Ok(Import::new(code_of_factors(factors, name)?, source, &meaning).noting(notes))
}

/// Whether neighbouring factors show each pair of levels equally often. Testing all pairs would take quadratic time.
fn is_orthogonal(factors: &[Vec<u8>]) -> bool {
    factors.windows(2).all(|pair| {
        let mut counts = std::collections::HashMap::new();
        pair[0].iter().zip(&pair[1]).for_each(|levels| *counts.entry(levels).or_insert(0) += 1);
        let (a, b) = (levels(&pair[0]).len(), levels(&pair[1]).len());
        a.min(b) > 1 && counts.values().all(|count| count * a * b == pair[0].len())
    })
}
