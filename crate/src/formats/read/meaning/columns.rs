//! Blocks written downwards, as the tables of small designs print them.

use super::grid::{Grid, levels};
use crate::{
    Code,
    formats::read::{
        error::{Fault, Result},
        import::Import,
        table::{frame::Frame, rows::Table},
    },
};

pub fn read<'a>(table: &Table<'a>, frame: &Frame<'a>, source: &str) -> Result<Import> {
    let columns = Grid::of_entries(table, frame).map(|grid| grid.columns());
    let columns = columns.filter(|columns| columns.iter().all(|column| levels(column).len() == column.len()));
    let cause = "The columns are no blocks: they must be equally long, and none may list a server twice.";
    let columns = columns.ok_or_else(|| Fault::new(cause.to_owned()))?;
    let blocks: Vec<Vec<usize>> =
        columns.iter().map(|column| column.iter().map(|&rank| usize::from(rank) + 1).collect()).collect();
    let code = Code::from_numbers(levels(&columns.concat()).len(), &blocks)?;
    let labels = (frame.named || !frame.header.is_empty()).then_some("Skipped the names of the rows and columns.");
    Ok(Import::new(code, source, "a block in each column, with servers in sorted order")
        .noting(&frame.notes)
        .noting(labels))
}
