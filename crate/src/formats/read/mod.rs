//! Finds out from the text alone how a code is written, and reads it.
//!
//! JSON, Matrix Market and alist say what they hold. [`delimited`], [`lists`] and [`latex`] only cut their text
//! into the rows of a [`table`]; [`frame`] finds its titles and names, and [`matrix`] or [`blocks`] reads the rest.

mod alist;
mod blocks;
mod brackets;
mod cell;
mod choice;
mod decode;
mod delimited;
mod error;
mod frame;
mod latex;
mod lines;
mod lists;
mod market;
mod matrix;
mod reading;
mod record;
mod table;

pub use choice::{Choice, UnknownChoice};
pub use error::{ReadError, Refusal};
pub use reading::{Reading, UnknownReading};

use super::{CORNER, MAX_BYTES};
use crate::Code;
use error::{Fault, Result};

/// A code, and how its text was understood.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Import {
    pub code: Code,
    /// Whole sentences. The first names the format; the others tell what was skipped or assumed.
    pub notes: Vec<String>,
}

/// What is known about an input beside its bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions<'a> {
    /// Settles what the text leaves open.
    pub choice: Option<Choice>,
    /// The name or path of the file, or nothing.
    pub file_name: &'a str,
}

impl<'a> ReadOptions<'a> {
    /// Sets [`Self::choice`].
    pub fn with_choice(self, choice: impl Into<Option<Choice>>) -> Self {
        Self { choice: choice.into(), ..self }
    }

    /// Sets [`Self::file_name`].
    pub fn with_file_name(self, file_name: &'a str) -> Self {
        Self { file_name, ..self }
    }
}

/// Like [`read`], with every [`Choice`].
pub fn read_with(bytes: &[u8], options: ReadOptions) -> Result<Import, Refusal> {
    read(bytes, options.choice.and_then(Choice::reading)).map_err(|ReadError { message, line, column, readings }| {
        Refusal { message, line, column, choices: readings.into_iter().map(Choice::from).collect() }
    })
}

/// Reads a file in any supported format and encoding. `reading` settles what the text leaves open.
pub fn read(bytes: &[u8], reading: Option<Reading>) -> Result<Import, ReadError> {
    check_length(bytes.len())?;
    let (text, note) = decode::decode(bytes).map_err(|fault| fault.locate(""))?;
    let mut import = parse(&text, reading)?;
    import.notes.extend(note.map(str::to_owned));
    Ok(import)
}

/// Like [`read`], for text that is already decoded.
pub fn read_text(text: &str, reading: Option<Reading>) -> Result<Import, ReadError> {
    check_length(text.len())?;
    parse(text, reading)
}

fn check_length(bytes: usize) -> Result<(), ReadError> {
    if bytes > MAX_BYTES {
        return Err(Fault::new(format!("The input is too large: the limit is {} MiB.", MAX_BYTES >> 20)).locate(""));
    }
    Ok(())
}

fn parse(text: &str, reading: Option<Reading>) -> Result<Import, ReadError> {
    // DOS ends a file with Ctrl-Z.
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let text = text.strip_suffix('\u{1a}').unwrap_or(text);
    detect(text, reading).map_err(|fault| fault.locate(text))
}

fn detect(text: &str, reading: Option<Reading>) -> Result<Import> {
    if let Some(at) = text.find('\0') {
        return Err(Fault::at(&text[at..], "Here is a zero byte, so this is a binary or damaged file, not text."));
    }
    if let Some(banner) = market::banner(text) {
        return market::read(text, banner).map(|import| fixed(import, reading));
    }
    let Some(first) = lines::content(text).next() else {
        return Err(Fault::new("The input is empty: it holds no matrix and no list of blocks.".to_owned()));
    };
    if first.starts_with('<') {
        return Err(Fault::at(first, "This is a picture, a web page or XML, which cannot be read as a code."));
    }
    // Names can hold anything, so the two formats that open with a sure sign come first.
    let (json, csv) = (
        first.starts_with('{') && lines::from(text, first)[1..].trim_start().starts_with('"'),
        first.starts_with(CORNER),
    );
    if !json && !csv && latex::detect(text) {
        return latex::read(text, reading);
    }
    if let Some(start) = lists::start(text).filter(|_| json || !csv) {
        return lists::read(start, reading);
    }
    let (declared, servers) = reading::declared(text);
    if reading.or(declared).is_none() && alist::detect(text) {
        return alist::read(text);
    }
    delimited::read(text, reading.or(declared), servers)
}

/// Says so if a reading was asked of a format that has only one.
fn fixed(mut import: Import, reading: Option<Reading>) -> Import {
    import
        .notes
        .extend(reading.map(|_| "This format has only one reading, so the chosen one was not used.".to_owned()));
    import
}
