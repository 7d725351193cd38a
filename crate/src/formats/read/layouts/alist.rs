//! MacKay's alist: the numbers of columns and rows, their largest weights, all their weights,
//! then the rows of each column and the columns of each row. Zeros pad the lists.

use super::input::Input;
use crate::{
    Code, Item, Server, ServerSet,
    code::MAX_SIDE,
    formats::read::{
        error::{Fault, Result},
        import::Import,
        text::{
            cell::{Cell, Value},
            lines,
        },
    },
};

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    (input.choice.is_none() && (input.has_extension("alist") || detect(input.text))).then(|| read(input.text))
}

/// Whether the first four lines fit together as those of an alist do.
fn detect(text: &str) -> bool {
    let mut head = lines::content(text).map(|line| {
        let mut numbers = Vec::new();
        for word in lines::words(line).take(MAX_SIDE + 1) {
            let Value::Number(number) = Value::of(word) else { return None };
            numbers.push(number as usize);
        }
        Some(numbers)
    });
    let mut next = || head.next().flatten().unwrap_or_default();
    let &[n, m] = &next()[..] else { return false };
    let &[column_most, row_most] = &next()[..] else { return false };
    let fits =
        |weights: &[usize], count, most: usize| weights.len() == count && weights.iter().all(|&weight| weight <= most);
    let (columns, rows) = (next(), next());
    n.max(m) > MAX_SIDE
        || n.min(m) > 0
            && fits(&columns, n, column_most.min(m))
            && fits(&rows, m, row_most.min(n))
            && (n.max(m) > 2 || columns.iter().sum::<usize>() == rows.iter().sum::<usize>())
}

fn read(text: &str) -> Result<Import> {
    let mut words = lines::content(text).flat_map(lines::words).map(Cell::new);
    let cut_short = || Fault::at(lines::end(text), "The alist ends before all its lists are given. Is it cut short?");
    let mut next = || words.next().ok_or_else(cut_short);
    let (n, m) = (next()?.size("item")?, next()?.size("server")?);
    let mut weights = Vec::new();
    for _ in 0..2 + n + m {
        weights.push(next()?);
    }
    let (column_weights, row_weights) = weights[2..].split_at(n);
    let mut entries = words.filter(|cell| cell.value != Value::Number(0)).peekable();
    let mut columns = vec![ServerSet::empty(m); n];
    for (column, weight) in columns.iter_mut().zip(column_weights) {
        for _ in 0..weight.whole()? {
            let cell = entries.next().ok_or_else(cut_short)?;
            let server = Server::from_index(cell.index("row", 1, m)?);
            if column.contains(server) {
                return Err(Fault::quoting(cell.text, "comes twice in the list of one column."));
            }
            column.insert(server);
        }
    }
    let code = Code::from_columns(m, columns)?;
    // Some programs leave out the lists of the rows, which only repeat the matrix.
    let listed = entries.peek().is_some();
    for (mut row, weight) in code.rows().into_iter().zip(row_weights) {
        if weight.whole()? != row.count() {
            return Err(Fault::quoting(weight.text, "is not the weight that the lists of the columns give this row."));
        }
        while listed && !row.is_empty() {
            let cell = entries.next().ok_or_else(cut_short)?;
            let item = Item::from_index(cell.index("column", 1, n)?);
            if !row.contains(item) {
                return Err(Fault::quoting(
                    cell.text,
                    "in the list of this row disagrees with the lists of the columns.",
                ));
            }
            row.remove(item);
        }
    }
    if let Some(extra) = entries.next() {
        return Err(Fault::quoting(extra.text, "comes after the end of the alist."));
    }
    Ok(Import::new(code, "an alist", "a column for each item and a row for each server"))
}
