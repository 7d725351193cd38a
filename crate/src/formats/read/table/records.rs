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
    /// Whether the header lacks a cell above a column of row numbers, as R prints it.
    short_header: bool,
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
    fn new(text: &'a str, source: Source<'a>) -> Self {
        Self { text, source, short_header: false }
    }

    pub fn find(text: &'a str) -> Self {
        Self::in_brackets(text, |_| true).unwrap_or_else(|| {
            let (syntax, text) = Delimited::of_columns(without_footer(text));
            let records = Self::new(text, Source::Lines(Box::new(syntax)));
            let rows: Vec<_> = records.rows().map_while(Result::ok).take(20).collect();
            let is_numbered = |(at, row): (usize, &Vec<&str>)| {
                row.len() == rows[0].len() + 1 && records.name(row[0]) == at.to_string()
            };
            let short_header = rows.len() > 3 && rows.iter().enumerate().skip(1).all(is_numbered);
            Self { short_header, ..records }
        })
    }

    /// The first list of objects whose keys are `wanted`, or else the first rows in brackets.
    pub fn in_brackets(text: &'a str, wanted: impl Fn(&[&str]) -> bool) -> Option<Self> {
        let text = without_footer(text);
        let line = lines::content(text).take(8).find(|line| line.contains(OPENERS))?;
        let before = line[..line.find(OPENERS)?].trim_end();
        if before.contains(['\t', ',', ';', '"'])
            || !(before.is_empty() || before.contains(['=', '>']) || before.ends_with(':'))
        {
            return None;
        }
        let text = &lines::from(text, line)[line.find(OPENERS)?..];
        let lists = text.match_indices('[').map(|(at, _)| text[at + 1..].trim_start());
        // In JSON Lines, each line is an object.
        let has_lines =
            lines::content(text).take(2).filter(|line| line.starts_with('{') && line.ends_with('}')).count() == 2;
        let lists = lists.take(MOST).filter(|inside| inside.starts_with('{')).take(8).map(|inside| (inside, true));
        let objects = has_lines.then_some((text, false)).into_iter().chain(lists).find_map(|(inside, enclosed)| {
            let first = Nodes(inside).next().ok()?.filter(|first| first.is_record())?;
            let keys: Vec<_> = first.each_child().take(MOST_KEYS).map(|field| field.key).collect();
            wanted(&keys).then_some(Self::new(inside, Source::Brackets { enclosed, keys }))
        });
        let innermost = text
            .char_indices()
            .take_while(|(_, c)| OPENERS.contains(c) || c.is_whitespace())
            .filter(|(_, c)| !c.is_whitespace())
            .last()?
            .0;
        objects.or(Some(Self::new(&text[innermost..], Source::Brackets { enclosed: innermost > 0, keys: Vec::new() })))
    }

    pub fn has_keys(&self) -> bool {
        matches!(&self.source, Source::Brackets { keys, .. } if !keys.is_empty())
    }

    pub fn is_spaced(&self) -> bool {
        matches!(&self.source, Source::Lines(syntax) if syntax.is_spaced())
    }

    /// Spaces do not show an empty cell. So the cells of a short row go under the headings that they line up with.
    pub fn aligned(&self, row: Vec<&'a str>, header: &[&'a str]) -> Vec<&'a str> {
        if !self.is_spaced() || row.len() >= header.len() || header.len() > MOST_KEYS {
            return row;
        }
        let spans = |cells: &[&str]| {
            let line = lines::start_of_line(self.text, cells[0]);
            let span = |cell: &&str| (lines::offset(self.text, cell) - line, cell.len());
            cells.iter().map(span).map(|(start, length)| (start, start + length)).collect::<Vec<_>>()
        };
        let (headings, mut spread) = (spans(header), Vec::new());
        for (cell, (start, end)) in row.iter().zip(spans(&row)) {
            let column = headings.iter().position(|heading| heading.0 == start || heading.1 == end);
            let Some(column) = column.filter(|&column| column >= spread.len()) else { return row };
            spread.resize(column, &cell[..0]);
            spread.push(*cell);
        }
        spread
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
        let mut lacks_cell = self.short_header;
        let body = std::iter::from_fn(move || self.next_row(&mut rest).transpose()).map(move |row| {
            let mut row = row?;
            if let Some(first) = row.first().filter(|_| std::mem::take(&mut lacks_cell)) {
                row.insert(0, &first[..0]);
            }
            Ok(row)
        });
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

/// A database's console ends a table with a line such as `(4 rows)`.
fn without_footer(text: &str) -> &str {
    let counted = [" rows)", " row)"].iter().find_map(|end| text.trim_end().strip_suffix(end));
    counted.and_then(|rest| rest.trim_end_matches(|c: char| c.is_ascii_digit()).strip_suffix("\n(")).unwrap_or(text)
}
