//! Latin squares: one, or several that are stacked, side by side or laid over each other.

use super::grid::{Grid, code_of_factors, levels};
use crate::formats::{
    read::{
        error::Result,
        import::Import,
        table::{
            frame::Frame,
            rows::{CellCounts, Row, Table},
        },
    },
    terms::counted,
};

/// A square of order 2 is a 0/1 matrix, or two blocks.
const LEAST_ORDER: usize = 3;

pub fn recognise<'a>(table: &Table<'a>, frame: &Frame<'a>, source: &str) -> Option<Result<Import>> {
    if CellCounts::of(frame.rows(table), frame.left).is_bits() {
        return None;
    }
    let of_cells = || {
        let grid = Grid::of_cells(table, frame)?;
        squares(&by_line(&grid, frame.rows(table))).or_else(|| squares(&grid.rows))
    };
    let of_characters = || {
        let grid = Grid::of_characters(table, frame)?;
        squares(&grid.rows).or_else(|| squares(&unlayered(&grid)))
    };
    let (order, squares) = of_cells().or_else(of_characters)?;
    let meaning = format!(
        "{} of order {order}, with an item for each cell and a server for each row, column and symbol",
        counted(squares.len(), "Latin square")
    );
    let place = |of: fn(usize, usize) -> usize| (0..order * order).map(|cell| of(cell, order) as u8).collect();
    let factors = [vec![place(|cell, order| cell / order), place(|cell, order| cell % order)], squares].concat();
    let name =
        |at| ["row", "column"].get(at).map_or_else(|| format!("square {}", at - 1), |&name: &&str| name.to_owned());
    Some(code_of_factors(&factors, name).map(|code| Import::new(code, source, &meaning)))
}

/// Joins the rows that share a line, as Sage prints a list of matrices.
fn by_line(grid: &Grid, rows: &[Row]) -> Vec<Vec<u8>> {
    let mut lines: Vec<Vec<u8>> = Vec::new();
    for (entries, row) in grid.rows.iter().zip(rows) {
        match lines.last_mut() {
            Some(line) if !row.starts_line => line.extend(entries),
            _ => lines.push(entries.clone()),
        }
    }
    lines
}

/// Puts side by side the squares that cells such as `Aa` or `01` lay over each other.
fn unlayered(grid: &Grid) -> Vec<Vec<u8>> {
    let layers =
        |row: &Vec<u8>| (0..grid.per_cell).flat_map(|at| row[at..].iter().step_by(grid.per_cell)).copied().collect();
    grid.rows.iter().map(layers).collect()
}

/// The order and the entries of each square, if the lines hold Latin squares and nothing else.
fn squares(lines: &[Vec<u8>]) -> Option<(usize, Vec<Vec<u8>>)> {
    // The first column holds every symbol.
    let order = levels(&lines.iter().map(|line| line[0]).collect::<Vec<_>>()).len();
    if order < LEAST_ORDER || !lines.len().is_multiple_of(order) {
        return None;
    }
    let mut squares = Vec::new();
    for band in lines.chunks(order) {
        let width = band[0].len();
        if !width.is_multiple_of(order) || band.iter().any(|line| line.len() != width) {
            return None;
        }
        for left in (0..width).step_by(order) {
            let square: Vec<u8> = band.iter().flat_map(|line| &line[left..left + order]).copied().collect();
            squares.push(is_latin(&square, order).then_some(square)?);
        }
    }
    Some((order, squares))
}

fn is_latin(square: &[u8], order: usize) -> bool {
    let is_full = |entries: &[u8]| levels(entries).len() == order;
    let column = |at: usize| square[at..].iter().step_by(order).copied().collect::<Vec<_>>();
    is_full(square) && square.chunks(order).all(is_full) && (0..order).all(|at| is_full(&column(at)))
}
