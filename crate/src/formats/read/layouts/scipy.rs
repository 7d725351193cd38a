//! What SciPy prints for a sparse matrix: a line such as `(0, 4)  1` for each entry, below a header in later versions.

use super::input::{Input, check_reading};
use crate::formats::ReadAs;
use crate::{
    Code, Item, Server,
    code::MAX_SIDE,
    formats::{
        read::{
            error::{Fault, Result},
            import::{Import, MATRIX},
            text::{
                cell::{Cell, Value},
                lines, prompts,
            },
        },
        terms::counted,
    },
};

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    let first = output(input.text).next()?;
    let is_header = first.starts_with('<') && lines::words(first).any(|word| word == "sparse");
    (is_header || entry(first).is_some())
        .then(|| check_reading(input.chosen, ReadAs::Matrix).and_then(|()| read(input.text)))
}

fn output(text: &str) -> impl Iterator<Item = &str> + Clone {
    lines::content(text).filter(|line| !prompts::is_typed(line))
}

/// The two numbers of `(7, 9)`, and the text after them.
fn pair(text: &str) -> Option<(Cell<'_>, Cell<'_>, &str)> {
    let (inside, rest) = text.strip_prefix('(')?.split_once(')')?;
    let (row, column) = inside.split_once(',')?;
    let [row, column] = [row, column].map(|number| Cell::new(number.trim()));
    row.value.number().and(column.value.number()).map(|_| (row, column, rest))
}

fn entry(line: &str) -> Option<[Cell<'_>; 3]> {
    let (row, column, rest) = pair(line)?;
    let value = Cell::new(rest.trim());
    (rest.starts_with(char::is_whitespace) && value.value != Value::Word).then_some([row, column, value])
}

fn read(text: &str) -> Result<Import> {
    let is_header = |line: &&str| ["<", "with", "Coords"].iter().any(|start| line.starts_with(start));
    let (mut shape, mut stored) = (None, None);
    for line in output(text).take_while(is_header) {
        shape = shape.or(line.split_once("shape").and_then(|(_, rest)| pair(rest.trim_start())));
        stored = stored.or(line.strip_prefix("with").and_then(|rest| lines::words(rest).next()?.parse::<usize>().ok()));
    }
    let advice = "Print A.toarray().tolist(), or save the matrix with scipy.io.mmwrite.";
    let entries = output(text).skip_while(is_header).map(|line| {
        let cause = if line.starts_with(':') {
            "SciPy left out entries here."
        } else {
            "This is no entry of the sparse matrix."
        };
        entry(line).ok_or_else(|| Fault::at(line, &format!("{cause} {advice}")))
    });
    let (mut m, mut n, mut count) = (0, 0, 0);
    for entry in entries.clone() {
        let [row, column, _] = entry?;
        m = m.max(row.index("row", 0, MAX_SIDE)? + 1);
        n = n.max(column.index("column", 0, MAX_SIDE)? + 1);
        count += 1;
    }
    if stored.map_or(count == 0, |stored| stored != count) {
        return Err(Fault::at(
            lines::end(text),
            &format!("This describes a sparse matrix, but does not list its entries in full. {advice}"),
        ));
    }
    if let Some((rows, columns, _)) = shape {
        (m, n) = (rows.size("server")?, columns.size("item")?);
    }
    let mut code = Code::blank(n, m)?;
    for entry in entries {
        let [row, column, value] = entry?;
        let (server, item) =
            (Server::from_index(row.index("row", 0, m)?), Item::from_index(column.index("column", 0, n)?));
        if code.stores(item, server) {
            return Err(Fault::at(row.text, "This entry is given twice."));
        }
        code.set(item, server, value.bit()?);
    }
    let commands = lines::content(text).filter(|line| prompts::is_typed(line)).count();
    Ok(Import::new(code, "a sparse matrix from SciPy", MATRIX)
        .noting(shape.is_none().then_some("No shape is given, so the matrix ends at its last entries."))
        .noting((commands > 0).then(|| format!("Skipped {}.", counted(commands, "command")))))
}
