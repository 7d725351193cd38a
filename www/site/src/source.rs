//! A piece of a Markdown file that knows its line numbers.

use pulldown_cmark::{Event, Options, Parser};
use std::ops::Range;

const EXTENSIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_MATH)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_SMART_PUNCTUATION)
    .union(Options::ENABLE_YAML_STYLE_METADATA_BLOCKS);

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    /// The line of the file on which the text starts.
    pub line: usize,
}

impl<'a> Source<'a> {
    pub fn whole(text: &'a str) -> Self {
        Self { text, line: 1 }
    }

    pub fn slice(self, range: Range<usize>) -> Self {
        Self { line: self.line + self.text[..range.start].matches('\n').count(), text: &self.text[range] }
    }

    /// The lines that are not blank.
    pub fn lines(self) -> impl Iterator<Item = Self> {
        self.text.lines().zip(self.line..).map(|(text, line)| Self { text, line }).filter(|line| !line.is_blank())
    }

    pub fn is_blank(self) -> bool {
        self.text.trim().is_empty()
    }

    /// What comes before the first blank line, and the rest.
    pub fn split_at_blank_line(self) -> (Self, Self) {
        let end = self.text.split_inclusive('\n').take_while(|line| !line.trim().is_empty()).map(str::len).sum();
        (self.slice(0..end), self.slice(end..self.text.len()))
    }

    /// The Markdown's events, each with the bytes that it covers.
    pub fn events(self) -> impl Iterator<Item = (Event<'a>, Range<usize>)> {
        Parser::new_ext(self.text, EXTENSIONS).into_offset_iter()
    }
}
