//! The fallback: a row on each line. Every line ends up in the code, in a note or in an error.

use super::input::Input;
use crate::formats::{
    read::{
        error::{Fault, Result, quote},
        import::Import,
        meaning::{self, hints::Hints},
        read_as::ReadAs,
        table::{delimited::Delimited, rows::CellCounts},
        text::{cell::Cell, lines},
    },
    terms::counted,
};

pub fn read(input: &Input) -> Result<Import> {
    let choice = input.choice.or(input.has_extension("oa").then_some(ReadAs::OrthogonalArray));
    if choice == Some(ReadAs::WrappedLines) {
        return Err(Fault::inapplicable(ReadAs::WrappedLines, ""));
    }
    let (syntax, text) = Delimited::detect(input.text, choice);
    let size = syntax.is_packed().then(|| size_above_bits(text)).flatten();
    let (text, choice) = match size {
        Some(line) => (lines::after(text, line), choice.filter(|&choice| choice != ReadAs::SizeFirst)),
        None => (text, choice),
    };
    let (table, asides) = syntax.table(text)?;
    let all = CellCounts::of(&table.rows, 0);
    let only_talks = asides.commands > 0 && choice.is_none() && all.words >= all.values;
    let servers = input.servers.map(|count| Cell::new(count).size("server")).transpose()?;
    let hints = Hints { choice, servers, matrix: syntax.is_packed(), ..Hints::default() };
    let import = meaning::read_laid_out(table, hints, syntax.describe()).map_err(|fault| {
        let cause = "This looks like a session that never prints its blocks. Print them, as with D.blocks() in Sage, \
                     D.blocks in GAP or Blocks(D) in Magma, and paste that too.";
        if only_talks { Fault::at(input.first, cause) } else { fault }
    })?;
    let skipped = [(asides.comments.saturating_sub(input.declares.into()), "comment"), (asides.commands, "command")];
    let notes = skipped.iter().filter(|(count, _)| *count > 0);
    let import =
        import.noting(size.map(|line| format!("The line {} was taken for the size, not for a row.", quote(line))));
    Ok(import.noting(notes.map(|&(count, noun)| format!("Skipped {}.", counted(count, noun)))))
}

/// A first line such as `9 12`, if the rows below it are that many and that long. Its digits are then no entries.
fn size_above_bits(text: &str) -> Option<&str> {
    let mut rows = lines::content(text).skip_while(|line| line.starts_with(char::is_alphabetic));
    let line = rows.next()?;
    let numbers: Vec<usize> = lines::words(line).take(6).map(str::parse).collect::<Result<_, _>>().ok()?;
    let (first, second) = (*numbers.first()?, *numbers.iter().take(2).next_back()?);
    let width: usize = lines::words(rows.next()?).map(str::len).sum();
    let is_row =
        lines::words(line).map(str::len).sum::<usize>() == width && line.bytes().all(|byte| b"01 ".contains(&byte));
    // Several matrices may follow one size.
    let count = 1 + rows.count();
    let fits = |height: usize, length| length == width && count.is_multiple_of(height);
    (!is_row && (fits(first, second) || fits(second, first))).then_some(line)
}
