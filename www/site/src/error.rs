//! What is wrong in a page's Markdown, and where.

use std::fmt::Display;

#[derive(Debug)]
pub struct Error {
    /// Counted from 1.
    pub line: usize,
    pub message: String,
}

impl Error {
    pub fn new(line: usize, message: impl Display) -> Self {
        Self { line, message: message.to_string() }
    }
}

/// Gives any error the line that caused it.
pub trait AtLine<T> {
    fn at_line(self, line: usize) -> Result<T, Error>;
}

impl<T, E: Display> AtLine<T> for Result<T, E> {
    fn at_line(self, line: usize) -> Result<T, Error> {
        self.map_err(|message| Error::new(line, message))
    }
}

/// For `map_err`, where a function reports its errors as text.
pub fn message(error: impl Display) -> String {
    error.to_string()
}
