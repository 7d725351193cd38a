//! What rows of cells stand for. [`latin`] and [`array`](mod@array) know their own pattern.
//! Other rows are a [`matrix`] or [`blocks`], once what is no data has been taken out, and unless [`doubts`] finds
//! evidence against that.

mod array;
pub mod blocks;
pub mod classes;
mod columns;
mod diagnosis;
mod doubts;
mod first_row;
mod grid;
pub mod hints;
pub mod latin;
mod matrix;
mod pairs;
mod plain;
pub mod roles;
pub mod totals;

use super::{
    error::{Fault, Result},
    import::Import,
    read_as::ReadAs,
    table::{frame::Frame, rows::Table},
};
use hints::Hints;

/// Reads a table in which every cell is data. `source` names the syntax, for the first note.
pub fn read_whole<'a>(table: &Table<'a>, hints: Hints<'a>, source: &str) -> Result<Import> {
    let frame = Frame::whole(table);
    read_pattern(table, std::slice::from_ref(&frame), hints, source)
        .unwrap_or_else(|| read_rows(table, &frame, hints, source))
}

/// Reads a table that a person laid out, with any titles, names, sizes and totals.
pub fn read_laid_out<'a>(mut table: Table<'a>, mut hints: Hints<'a>, source: &str) -> Result<Import> {
    use ReadAs::{Hmetis, PackedBlocks, ParallelClasses, SeveralPerLine};
    // Each of these has its recogniser, which has declined.
    if let Some(choice @ (ParallelClasses | PackedBlocks | SeveralPerLine | Hmetis)) = hints.choice {
        return Err(Fault::inapplicable(choice, ""));
    }
    let mut notes = Vec::from_iter(first_row::take_labelled_points(&mut table, &mut hints)?);
    let mut frame = Frame::find(&table, hints.choice)?;
    if let Some(import) = read_pattern(&table, &grid::frames(&table, &frame)?, hints, source) {
        return Ok(import?.noting(notes));
    }
    for take in [
        totals::take_rows,
        totals::take_column,
        first_row::take_size,
        first_row::take_points,
        first_row::take_stated_count,
    ] {
        if let Some(note) = take(&mut table, &frame, &mut hints)? {
            notes.push(note);
            frame = Frame::find(&table, hints.choice)?;
        }
    }
    let is_unused = |choice: &ReadAs| match choice {
        ReadAs::WithoutTotals => !notes.iter().any(|note| note.contains("sum")),
        ReadAs::NumberedRows => frame.named,
        _ => false,
    };
    if let Some(choice) = hints.choice.filter(is_unused) {
        return Err(Fault::inapplicable(choice, ""));
    }
    if let Some(import) = pairs::recognise(&table, &frame, hints, source) {
        return Ok(import?.noting(notes));
    }
    if let Some(frame) = classes::with_class_column(&table, &frame) {
        let import = read_rows(&table, &frame, Hints { blocks: true, ..hints }, source)?;
        return classes::band_by_name(&table, &frame, import.noting(notes));
    }
    if hints.choice == Some(ReadAs::NumberedRows) && !frame.named {
        (frame.named, frame.left) = (true, frame.left + 1);
        let mut import = read_rows(&table, &frame, hints, source)?.noting(notes);
        import.notes.retain(|note| note != blocks::NAMED);
        return import.noting(["Skipped the first number of each row."]).labelled(|layout| layout.item_names.clear());
    }
    Ok(read_rows(&table, &frame, hints, source)?.noting(notes))
}

/// Latin squares, an orthogonal array or blocks in columns, in one of the frames.
fn read_pattern<'a>(table: &Table<'a>, frames: &[Frame<'a>], hints: Hints, source: &str) -> Option<Result<Import>> {
    let found = frames.iter().find_map(|frame| {
        let squares = || latin::recognise(table, frame, source);
        let array = || array::recognise(table, frame, hints, source);
        let import = hints.allow(ReadAs::LatinSquares).then(squares).flatten().or_else(array)?;
        Some(import.map(|import| import.noting(&frame.notes)))
    });
    let complaint = match hints.choice {
        _ if found.is_some() => return found,
        Some(ReadAs::LatinSquares) => "These are no Latin squares: each row and column must hold every symbol once.",
        Some(ReadAs::OrthogonalArray) => match array::read_any(table, frames.first()?, source) {
            Some(import) => return Some(import),
            None => "This is no array of levels: its rows must be equally long, with at most 256 different entries.",
        },
        Some(ReadAs::BlocksInColumns) => return Some(columns::read(table, frames.first()?, source)),
        _ => return None,
    };
    Some(Err(Fault::new(complaint.to_owned())))
}

fn read_rows<'a>(table: &Table<'a>, frame: &Frame<'a>, hints: Hints<'a>, source: &str) -> Result<Import> {
    if !hints.are_open() {
        return plain::read(table, frame, hints, source);
    }
    doubts::check_names(table, frame)?;
    let import = plain::read(table, frame, hints, source).map_err(|fault| diagnosis::explain(table, frame, fault))?;
    doubts::check(table, frame, &import.code)?;
    Ok(import)
}
