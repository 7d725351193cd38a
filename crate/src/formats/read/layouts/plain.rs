//! The fallback: a row on each line. Every line ends up in the code, in a note or in an error.

use super::input::Input;
use crate::formats::{
    read::{
        error::{Fault, Result},
        import::Import,
        meaning::{self, hints::Hints},
        read_as::ReadAs,
        table::{delimited::Delimited, rows::CellCounts},
        text::cell::Cell,
    },
    terms::counted,
};

pub fn read(input: &Input) -> Result<Import> {
    let choice = input.choice.or(input.has_extension("oa").then_some(ReadAs::OrthogonalArray));
    // Each of these has its recogniser, which has declined.
    if let Some(
        choice @ (ReadAs::ParallelClasses | ReadAs::PackedBlocks | ReadAs::SeveralPerLine | ReadAs::WrappedLines),
    ) = choice
    {
        return Err(Fault::at(input.first, &format!("The reading “{}” does not fit this text.", choice.name())));
    }
    let (syntax, text) = Delimited::detect(input.text, choice);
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
    Ok(import.noting(notes.map(|&(count, noun)| format!("Skipped {}.", counted(count, noun)))))
}
