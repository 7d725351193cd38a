//! A table whose columns have roles, one row at a time: delimited lines, a list of tuples, or a list of objects.
//! No row is kept, so there may be more rows than items.

use super::{
    delimited::{Delimited, SkippedLines},
    rows::{MOST, Syntax},
};
use crate::formats::read::{
    error::{Fault, Result},
    text::{
        brackets::{Node, Nodes, unquote},
        lines,
    },
};

const OPENERS: [char; 3] = ['[', '(', '{'];
/// Each is looked up in each object.
const MOST_KEYS: usize = 64;

pub struct Records<'a> {
    /// From the first row on.
    text: &'a str,
    source: Source<'a>,
}

enum Source<'a> {
    Lines(Box<Delimited>),
    /// Rows in brackets, and whether they lie inside a list of their own. Objects have the first one's keys as a header.
    Brackets {
        enclosed: bool,
        keys: Vec<&'a str>,
    },
}

impl<'a> Records<'a> {
    pub fn find(text: &'a str) -> Self {
        Self::in_brackets(text, |_| true).unwrap_or_else(|| {
            let (syntax, text) = Delimited::of_columns(text);
            Self { text, source: Source::Lines(Box::new(syntax)) }
        })
    }

    /// The first list of objects whose keys are `wanted`, or else the first rows in brackets.
    pub fn in_brackets(text: &'a str, wanted: impl Fn(&[&str]) -> bool) -> Option<Self> {
        let line = lines::content(text).take(8).find(|line| line.contains(OPENERS))?;
        let before = line[..line.find(OPENERS)?].trim_end();
        if before.contains(['\t', ',', ';', '"'])
            || !(before.is_empty() || before.contains(['=', '>']) || before.ends_with(':'))
        {
            return None;
        }
        let text = &lines::from(text, line)[line.find(OPENERS)?..];
        let lists = text.match_indices('[').map(|(at, _)| text[at + 1..].trim_start());
        let objects = lists.take(MOST).filter(|inside| inside.starts_with('{')).take(8).find_map(|inside| {
            let first = Nodes(inside).next().ok()?.filter(|first| first.is_record())?;
            let keys: Vec<_> = first.each_child().take(MOST_KEYS).map(|field| field.key).collect();
            wanted(&keys).then_some(Self { text: inside, source: Source::Brackets { enclosed: true, keys } })
        });
        let innermost = text
            .char_indices()
            .take_while(|(_, c)| OPENERS.contains(c) || c.is_whitespace())
            .filter(|(_, c)| !c.is_whitespace())
            .last()?
            .0;
        objects.or(Some(Self {
            text: &text[innermost..],
            source: Source::Brackets { enclosed: innermost > 0, keys: Vec::new() },
        }))
    }

    pub fn has_keys(&self) -> bool {
        matches!(&self.source, Source::Brackets { keys, .. } if !keys.is_empty())
    }

    pub fn describe(&self) -> &'static str {
        match &self.source {
            Source::Lines(syntax) => syntax.describe(),
            Source::Brackets { .. } if self.has_keys() => "a list of objects",
            Source::Brackets { .. } => "a list in brackets",
        }
    }

    /// A cell without its quotes.
    pub fn name(&self, cell: &str) -> String {
        if let Source::Lines(syntax) = &self.source { syntax.name(cell) } else { unquote(cell) }
    }

    /// The cells of each row that is not blank. It must not be read on after an error.
    pub fn rows(&self) -> impl Iterator<Item = Result<Vec<&'a str>>> {
        let mut rest = self.text;
        let header = if let Source::Brackets { keys, .. } = &self.source { Some(Ok(keys.clone())) } else { None };
        let body = std::iter::from_fn(move || self.next_row(&mut rest).transpose());
        header
            .into_iter()
            .chain(body)
            .filter(|row| !row.as_ref().is_ok_and(|row| row.iter().all(|cell| cell.is_empty())))
    }

    fn next_row(&self, rest: &mut &'a str) -> Result<Option<Vec<&'a str>>> {
        let (enclosed, keys) = match &self.source {
            Source::Lines(syntax) => {
                return syntax.next_row(rest, &mut SkippedLines::default())?.map(|row| syntax.columns(row)).transpose();
            }
            Source::Brackets { enclosed, keys } => (*enclosed, keys),
        };
        if enclosed && rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',').starts_with([']', ')', '}']) {
            return Ok(None);
        }
        let mut nodes = Nodes(rest);
        let row = nodes.next()?;
        *rest = nodes.0;
        let fields: Vec<Node> = match row {
            None if enclosed => {
                return Err(Fault::at(lines::end(self.text), "The list is never closed. Is the input cut short?"));
            }
            None => return Ok(None),
            Some(row) => row.list().map(|_| row.each_child().take(MOST).collect())?,
        };
        let value = |key: &&'a str| fields.iter().find(|field| field.key == *key).map_or(&key[..0], |field| field.text);
        Ok(Some(if keys.is_empty() {
            fields.iter().map(|field| field.text).collect()
        } else {
            keys.iter().map(value).collect()
        }))
    }
}
