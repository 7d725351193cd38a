//! Why an input was not read, and where.

use super::{Choice, Reading};
use crate::code::{CodeError, MAX_SIDE, excerpt};
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ReadError {
    /// The cause, without the position.
    pub message: String,
    /// From 1. `None` if the fault is in the input as a whole.
    pub line: Option<usize>,
    /// From 1, in characters.
    pub column: Option<usize>,
    /// Empty, unless the input is ambiguous: then the readings that would settle it.
    pub readings: Vec<Reading>,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let (Some(line), Some(column)) = (self.line, self.column) {
            write!(f, "Line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}

/// Why an input was not read, or a question about it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct Refusal {
    /// The cause, without the position.
    pub message: String,
    /// From 1. `None` if the fault is in the input as a whole.
    pub line: Option<usize>,
    /// From 1, in characters.
    pub column: Option<usize>,
    /// Empty, unless the input is ambiguous: then the choices that would settle it.
    pub choices: Vec<Choice>,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let (Some(line), Some(column)) = (self.line, self.column) {
            write!(f, "Line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}

pub type Result<T, E = Fault> = std::result::Result<T, E>;

/// An error on its way up. Parsers pass slices of the input around, so a slice's address is its position,
/// and lines are counted only once something has failed.
/// It is boxed, and its constructors are not inlined, to keep the wasm file small.
#[derive(Debug)]
pub struct Fault(Box<Details>);

#[derive(Debug)]
struct Details {
    message: String,
    address: Option<usize>,
    readings: &'static [Reading],
}

impl Fault {
    #[inline(never)]
    pub fn new(message: String) -> Self {
        Self(Box::new(Details { message, address: None, readings: &[] }))
    }

    #[inline(never)]
    pub fn at(place: &str, message: &str) -> Self {
        Self::new(message.to_owned()).place(place)
    }

    /// Quotes the text at fault, followed by what is wrong with it.
    #[inline(never)]
    pub fn quoting(place: &str, complaint: &str) -> Self {
        let shown: String =
            excerpt(place.trim_matches('"')).chars().map(|c| if c.is_control() { ' ' } else { c }).collect();
        Self::at(place, &["“", &shown, "” ", complaint].concat())
    }

    pub fn too_many(place: &str, what: &str) -> Self {
        Self::at(place, &format!("There are too many {what}: the limit is {MAX_SIDE} items and {MAX_SIDE} servers."))
    }

    pub fn place(mut self, place: &str) -> Self {
        self.0.address = Some(place.as_ptr().addr());
        self
    }

    pub fn offering(mut self, readings: &'static [Reading]) -> Self {
        self.0.readings = readings;
        self
    }

    pub fn locate(self, text: &str) -> ReadError {
        let Details { message, address, readings } = *self.0;
        let before = address.and_then(|address| text.get(..address.checked_sub(text.as_ptr().addr())?));
        let (mut line, mut column, mut previous) = (1, 1, ' ');
        for c in before.unwrap_or_default().chars() {
            match c {
                '\n' if previous == '\r' => {}
                '\n' | '\r' => (line, column) = (line + 1, 1),
                _ => column += 1,
            }
            previous = c;
        }
        let (line, column) = (before.map(|_| line), before.map(|_| column));
        ReadError { message, line, column, readings: readings.to_vec() }
    }
}

impl From<CodeError> for Fault {
    #[inline(never)]
    fn from(error: CodeError) -> Self {
        Self::new(error.to_string())
    }
}
