//! Blocks as textbooks print small designs, with a character for each point: `124 235 346` or `abd, bce, cdf`.

use super::input::Input;
use crate::{
    Code,
    formats::read::{
        error::Result,
        import::Import,
        meaning::{
            self,
            classes::{self, Blocks, Sections},
            hints::Hints,
        },
        read_as::ReadAs,
        table::{
            members::Characters,
            rows::{MOST, Table},
        },
        text::lines,
    },
};
use std::collections::HashSet;

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    if !input.allows(ReadAs::PackedBlocks) {
        return None;
    }
    let (text, title) = lines::below_title(input.text, |line| fits(line) || is_heading(line))?;
    let (mut table, mut sections, mut labels) = (Table::new(&Characters), Sections::default(), false);
    for line in lines::content(text) {
        if is_heading(line) {
            sections.start(line.trim_end_matches(':'), &table);
            continue;
        }
        labels |= fits(line).then(|| line.contains([':', '=']))?;
        words(line).try_for_each(|word| table.push(word)).ok()?;
    }
    let hints = Hints { blocks: true, from_one: true, ..Hints::default() }.naming_words_in(&table);
    let import = meaning::read_whole(&table, hints, "blocks with a character for each server").ok()?;
    let import = import.noting(title).noting(labels.then_some("Skipped the labels before the blocks."));
    let (code, sorted) = (&import.code, table.rows.iter().all(|row| row.text.as_bytes().is_sorted()));
    let plausible = (sorted || code.uniformity().is_some()) && 2 * code.storage() > 3 * code.n();
    let classes = sections.blocks(&table).ok()? == Blocks::Parallel;
    (plausible && (input.choice.is_some() || classes || is_design(code)))
        .then(|| if sections.0.is_empty() { Ok(import) } else { sections.band(import) })
}

/// A line such as `Day 2`.
fn is_heading(line: &str) -> bool {
    classes::is_class(line)
        && lines::label(line).1.split_whitespace().nth(if line.contains(':') { 0 } else { 2 }).is_none()
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    let blocks = line.rsplit([':', '=']).next().unwrap_or(line);
    blocks.split(|c: char| c.is_whitespace() || ",;|'\"[]{}".contains(c)).filter(|word| !word.is_empty())
}

/// Brackets may hold the whole line, but no lists within it.
fn fits(line: &str) -> bool {
    words(line).next().is_some()
        && words(line).take(MOST).all(Characters::fill)
        && [['[', '{'], [':', '=']].iter().all(|marks| line.matches(marks).count() < 2)
}

/// Numbers or names would hardly give different blocks of one size, with every point on equally many.
fn is_design(code: &Code) -> bool {
    let blocks: HashSet<Vec<_>> =
        code.items().map(|item| code.column(item).iter().map(|server| server.index()).collect()).collect();
    code.n() > 3 && blocks.len() == code.n() && code.uniformity() > Some(1) && code.transposed().uniformity() > Some(1)
}
