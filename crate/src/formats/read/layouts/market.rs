//! Matrix Market: a banner, a line with the size, then coordinates or all entries column by column.

use super::input::{Input, check_reading};
use crate::formats::ReadAs;
use crate::{
    Code, Server, ServerSet,
    formats::{
        read::{
            error::{Fault, Result},
            import::{Import, MATRIX},
            text::{cell::Cell, lines},
        },
        terms::counted,
    },
};

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    let banner = lines::opening(input.text)?;
    let name = banner.trim_start_matches('%').get(..12)?;
    name.eq_ignore_ascii_case("MatrixMarket")
        .then(|| check_reading(input.chosen, ReadAs::Matrix).and_then(|()| read(input.text, banner)))
}

fn read(text: &str, banner: &str) -> Result<Import> {
    const KNOWN: [&str; 10] = [
        "matrix",
        "coordinate",
        "array",
        "pattern",
        "integer",
        "unsigned-integer",
        "real",
        "double",
        "general",
        "symmetric",
    ];
    let words = || lines::words(banner).skip(1);
    if let Some(word) = words().find(|word| !KNOWN.iter().any(|known| known.eq_ignore_ascii_case(word))) {
        return Err(Fault::quoting(word, "is not a kind of Matrix Market file that holds a 0/1 matrix."));
    }
    let [array, pattern, symmetric] =
        ["array", "pattern", "symmetric"].map(|flag| words().any(|word| word.eq_ignore_ascii_case(flag)));
    let mut lines = lines::content(lines::after(text, banner)).filter(|line| !line.starts_with('%'));
    let mut next = |count: usize, what: &str| {
        let line = lines.next().ok_or_else(|| {
            Fault::at(lines::end(text), &format!("The file ends where {what} should be. Is it cut short?"))
        })?;
        let mut cells = [Cell::new(""); 3];
        let mut words = lines::words(line);
        let found = cells[..count].iter_mut().zip(&mut words).map(|(cell, word)| *cell = Cell::new(word)).count();
        if found < count || words.next().is_some() {
            return Err(Fault::at(line, &format!("This line should give {what} in {}.", counted(count, "number"))));
        }
        Ok(cells)
    };
    let size = next(if array { 2 } else { 3 }, "the size")?;
    let (m, n) = (size[0].size("server")?, size[1].size("item")?);
    if symmetric && m != n {
        return Err(Fault::at(size[0].text, "A symmetric matrix must be square."));
    }
    let mut columns = vec![ServerSet::empty(m); n];
    let mut store = |row: usize, column: usize, place: &str, value: Cell| {
        if value.bit()? {
            if columns[column].contains(Server::from_index(row)) {
                return Err(Fault::at(place, "This entry is given twice."));
            }
            columns[column].insert(Server::from_index(row));
            if symmetric {
                columns[row].insert(Server::from_index(column));
            }
        }
        Ok(())
    };
    if array {
        for column in 0..n {
            for row in if symmetric { column } else { 0 }..m {
                let [value, ..] = next(1, "an entry")?;
                store(row, column, value.text, value)?;
            }
        }
    } else {
        for _ in 0..size[2].whole()? {
            let [row, column, value] = next(if pattern { 2 } else { 3 }, "an entry")?;
            let value = if pattern { Cell::new("1") } else { value };
            store(row.index("row", 1, m)?, column.index("column", 1, n)?, row.text, value)?;
        }
    }
    if let Some(extra) = lines.next() {
        return Err(Fault::at(extra, "There are more entries than the line with the size announces."));
    }
    Ok(Import::new(Code::from_columns(m, columns)?, "Matrix Market", MATRIX))
}
