//! The syntaxes of a block that has been cut out of its line already, or that spans several.

use super::rows::{Cells, Syntax};
use crate::formats::read::{
    error::Result,
    text::{
        cell::{Cell, Value},
        lines,
    },
};

/// Numbers between spaces, commas, semicolons and line ends, after a label if there is one.
pub struct Numbers;

impl Numbers {
    /// The words of one line, without its label.
    pub fn words(line: &str) -> impl Iterator<Item = &str> {
        lines::words(lines::label(line).1).flat_map(|word| word.split([',', ';', '\\'])).filter(|word| !word.is_empty())
    }

    /// Whether a line holds numbers and nothing else.
    pub fn fill(line: &str) -> bool {
        let mut words = Self::words(line).peekable();
        words.peek().is_some() && words.all(|word| matches!(Value::of(word), Value::Number(_)))
    }
}

impl Syntax for Numbers {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        if let (Some(text), _) = lines::label(lines::first(row)) {
            cells.push(Cell { text, value: Value::Word })?;
        }
        lines::content(row).flat_map(Self::words).try_for_each(|word| cells.push(Cell::new(word)))
    }
}

/// Names or numbers between any punctuation, as in `1-2`, `a, b, c` or `Ann vs Bob`.
pub struct PunctuatedNames;

impl PunctuatedNames {
    pub fn words(block: &str) -> impl Iterator<Item = &str> {
        block.split(|c: char| c.is_whitespace() || ",-–&+".contains(c)).filter(|word| !["", "vs", "vs."].contains(word))
    }
}

impl Syntax for PunctuatedNames {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        Self::words(row).try_for_each(|word| cells.push(Cell::new(word)))
    }
}

/// A character for each member, as in `124` or `ADG`.
pub struct Characters;

impl Characters {
    /// Whether a word has different digits, or letters of one case, and nothing else.
    pub fn fill(word: &str) -> bool {
        let bytes = word.as_bytes();
        let is_new = |(at, byte): (usize, &u8)| byte.is_ascii_alphanumeric() && !bytes[..at].contains(byte);
        bytes.iter().enumerate().all(is_new)
            && !(bytes.iter().any(u8::is_ascii_lowercase) && bytes.iter().any(u8::is_ascii_uppercase))
    }
}

impl Syntax for Characters {
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        cells.push_characters(row)
    }
}
