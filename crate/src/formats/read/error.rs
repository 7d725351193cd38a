//! Why an input was not read, and where.

use super::{offer::Offer, read_as::ReadAs, reading::Reading};
use crate::code::{CodeError, MAX_SIDE, excerpt};
use std::fmt;

/// A [`Refusal`] that offers only the choices that are a [`Reading`].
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
        write_located(f, self.line.zip(self.column), &self.message)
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
    pub choices: Vec<ReadAs>,
    /// Those choices, and any columns or sheets, each with the code that it gives.
    pub offers: Vec<Offer>,
}

impl Refusal {
    /// A refusal of the input as a whole.
    pub(in crate::formats) fn new(message: impl Into<String>) -> Self {
        Fault::new(message.into()).locate("")
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write_located(f, self.line.zip(self.column), &self.message)
    }
}

impl From<Refusal> for ReadError {
    fn from(Refusal { message, line, column, choices, .. }: Refusal) -> Self {
        Self { message, line, column, readings: choices.into_iter().filter_map(ReadAs::reading).collect() }
    }
}

fn write_located(f: &mut fmt::Formatter, position: Option<(usize, usize)>, message: &str) -> fmt::Result {
    if let Some((line, column)) = position {
        write!(f, "Line {line}, column {column}: ")?;
    }
    f.write_str(message)
}

/// A piece of the input in quotation marks, cut short and on one line.
pub fn quote(text: &str) -> String {
    format!("“{}”", excerpt(text.trim_matches('"')).replace(char::is_control, " "))
}

pub type Result<T, E = Fault> = std::result::Result<T, E>;

/// An error on its way up. Parsers pass slices of the input around, so a slice's address is its position,
/// and lines are counted only once something has failed. The box keeps the result of reading a cell small.
#[derive(Debug)]
pub struct Fault(Box<Details>);

#[derive(Debug)]
struct Details {
    message: String,
    address: Option<usize>,
    choices: Vec<ReadAs>,
}

impl Fault {
    pub fn new(message: String) -> Self {
        Self(Box::new(Details { message, address: None, choices: Vec::new() }))
    }

    pub fn at(place: &str, message: &str) -> Self {
        Self::new(message.to_owned()).place(place)
    }

    /// Quotes the text at fault, followed by what is wrong with it.
    pub fn quoting(place: &str, complaint: &str) -> Self {
        Self::at(place, &format!("{} {complaint}", quote(place)))
    }

    pub fn too_many(place: &str, what: &str) -> Self {
        Self::at(place, &format!("There are too many {what}: the limit is {MAX_SIDE} items and {MAX_SIDE} servers."))
    }

    /// An option that would otherwise be ignored.
    pub fn inapplicable(choice: ReadAs, reason: &str) -> Self {
        Self::new(format!("The reading “{}” does not fit this text{reason}.", choice.name()))
    }

    pub fn place(mut self, place: &str) -> Self {
        self.0.address = Some(place.as_ptr().addr());
        self
    }

    /// Adds choices that may settle it. Each is tried before it is offered.
    pub fn offering(mut self, choices: &[ReadAs]) -> Self {
        for choice in choices {
            if !self.0.choices.contains(choice) {
                self.0.choices.push(*choice);
            }
        }
        self
    }

    pub fn is_question(&self) -> bool {
        !self.0.choices.is_empty()
    }

    /// A question: the text could be meant as `choice`, or as one block on each row.
    pub fn doubt(place: &str, evidence: &str, choice: ReadAs) -> Self {
        let choices = [choice, ReadAs::BlocksFromZero, ReadAs::BlocksFromOne];
        Self::at(place, &format!("This is ambiguous: {evidence}.")).offering(&choices)
    }

    /// The same place in `text`, for a fault in a `copy` whose characters lie where those of `text` do.
    pub fn moved(mut self, copy: &str, text: &str) -> Self {
        let offset = self.0.address.and_then(|address| address.checked_sub(copy.as_ptr().addr()));
        self.0.address = offset.filter(|&offset| offset <= text.len()).map(|offset| text.as_ptr().addr() + offset);
        self
    }

    pub fn locate(self, text: &str) -> Refusal {
        let Details { message, address, choices } = *self.0;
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
        Refusal { message, line, column, choices, offers: Vec::new() }
    }
}

impl From<CodeError> for Fault {
    fn from(error: CodeError) -> Self {
        Self::new(error.to_string())
    }
}
