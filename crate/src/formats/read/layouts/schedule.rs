//! A parallel class on each line, as schedules are written: `Day 1: 1 2 3 | 4 5 6`, `1-2 3-4` or `ADG BEH CFI`.

use super::input::Input;
use crate::formats::read::{
    error::Result,
    import::Import,
    meaning::{
        self,
        classes::{Blocks, Sections},
        hints::Hints,
    },
    read_as::ReadAs,
    table::{
        members::{Characters, PunctuatedNames},
        rows::{MOST, Syntax, Table},
    },
    text::lines,
};

/// What may stand between two blocks, in the order in which it is tried.
const GAPS: [&str; 8] = ["|", ";", "/", "\t", "  ", ", ", ",", " "];

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    let allowed = input.allows_blocks_in(ReadAs::ParallelClasses) || input.allows(ReadAs::SeveralPerLine);
    if !allowed || input.is_json() || input.is_named_csv() {
        return None;
    }
    let spelled = GAPS.into_iter().map(|gap| Cut { gap, packed: false });
    // A choice of numbering says that the words are numbers.
    let packed =
        GAPS.into_iter().map(|gap| Cut { gap, packed: true }).filter(|_| input.allows(ReadAs::ParallelClasses));
    spelled.chain(packed).find_map(|cut| cut.read(input))
}

/// One way to cut a line into blocks.
#[derive(Clone, Copy)]
struct Cut {
    gap: &'static str,
    /// Whether each character is a member.
    packed: bool,
}

impl Cut {
    fn blocks(self, line: &str) -> impl Iterator<Item = &str> {
        // Text from a web page has no-break spaces.
        let parts = lines::label(line)
            .1
            .split(self.gap)
            .flat_map(move |part| part.split(move |c: char| self.gap == " " && c.is_whitespace()));
        parts.map(str::trim).filter(|block| !block.is_empty())
    }

    /// Whether the line has several blocks, each of several members.
    fn fits(self, line: &str) -> bool {
        let is_word = |word: &str| word.chars().all(char::is_alphanumeric);
        let is_block = |block: &str| match self.packed {
            true => block.len() > 1 && Characters::fill(block),
            false => PunctuatedNames::words(block).all(is_word) && PunctuatedNames::words(block).nth(1).is_some(),
        };
        // In "1 -1" the hyphen is a minus sign, and joins nothing.
        let is_negative =
            |word: &str| word.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        self.blocks(line).take(MOST).all(|block| is_block(block) && !block.split([' ', ',']).any(is_negative))
            && self.blocks(line).nth(1).is_some()
    }

    fn read(self, input: &Input) -> Option<Result<Import>> {
        let (text, title) = lines::below_title(input.text, |line| self.fits(line))?;
        let mut table = Table::new(if self.packed { &Characters as &dyn Syntax } else { &PunctuatedNames });
        let mut sections = Sections::default();
        let (chosen, unclassed) =
            (input.choice == Some(ReadAs::ParallelClasses), input.choice == Some(ReadAs::SeveralPerLine));
        for line in lines::content(text) {
            self.fits(line).then(|| sections.start(lines::label(line).0.unwrap_or_default(), &table))?;
            self.blocks(line).try_for_each(|block| table.push(block)).ok()?;
            if !unclassed && sections.0.len() == 1 && sections.blocks(&table).ok()? == Blocks::Overlapping {
                return None;
            }
        }
        // Equal lines, or two of them, are too little to tell packed digits from numbers.
        let unnamed = sections.0.iter().all(|(name, _)| name.is_empty());
        let first = lines::content(text).next();
        let differ = lines::content(text).any(|line| Some(line) != first);
        let telling = differ && !(self.packed && unnamed && sections.0.len() < 3);
        if !(chosen || unclassed || telling && sections.are_classes(&table).ok()?) {
            return None;
        }
        let hints = Hints { blocks: true, ..input.hints() }.naming_words_in(&table);
        if unclassed {
            let labels = (!unnamed).then_some("Skipped the labels before the blocks.");
            return Some(
                meaning::read_whole(&table, hints, "several blocks on each line")
                    .map(|import| import.noting(title).noting(labels)),
            );
        }
        let source = if self.packed { "a schedule with a character for each server" } else { "a schedule" };
        Some(meaning::read_whole(&table, hints, source).and_then(|import| sections.band(import.noting(title))))
    }
}
