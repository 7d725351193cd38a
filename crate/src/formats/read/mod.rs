//! Finds out how a code is written, and reads it. Each folder imports only from those above it:
//!
//! | folder | job |
//! | --- | --- |
//! | `text` | characters, lines, cells and brackets |
//! | `table` | rows of cells, and where the data lies among titles and names |
//! | `meaning` | what rows stand for: a matrix, blocks, Latin squares or an orthogonal array |
//! | `layouts` | a recogniser for each kind of file |

mod error;
mod import;
mod layouts;
mod meaning;
mod offers;
mod options;
mod read_as;
mod reading;
mod table;
mod text;

pub use error::{ReadError, Refusal};
pub use import::Import;
pub use options::ReadOptions;
pub use read_as::{ReadAs, UnknownReadAs};
pub use reading::{Reading, UnknownReading};

use super::terms::MAX_BYTES;
use error::Fault;
use text::decode;

/// Reads a file in any supported format and encoding.
pub fn read_with(bytes: &[u8], options: ReadOptions) -> Result<Import, Refusal> {
    check_length(bytes.len())?;
    let (text, note) = decode::decode(bytes).map_err(|fault| fault.locate(""))?;
    Ok(parse(&text, options)?.noting(note))
}

/// Like [`read_with`], with no file name and only the choices that are a [`Reading`].
pub fn read(bytes: &[u8], reading: Option<Reading>) -> Result<Import, ReadError> {
    Ok(read_with(bytes, ReadOptions::default().with_choice(reading.map(ReadAs::from)))?)
}

/// Like [`read`], for text that is already decoded.
pub fn read_text(text: &str, reading: Option<Reading>) -> Result<Import, ReadError> {
    check_length(text.len())?;
    Ok(parse(text, ReadOptions::default().with_choice(reading.map(ReadAs::from)))?)
}

fn check_length(bytes: usize) -> Result<(), Refusal> {
    if bytes > MAX_BYTES {
        return Err(Fault::new(format!("The input is too large: the limit is {} MiB.", MAX_BYTES >> 20)).locate(""));
    }
    Ok(())
}

fn parse(text: &str, options: ReadOptions) -> Result<Import, Refusal> {
    let text = decode::normalise(text);
    layouts::read(&text, options).map_err(|fault| {
        let mut refusal = fault.locate(&text);
        let attempt = |choice| layouts::read(&text, options.with_choice(choice)).ok().map(|import| import.code);
        refusal.choices = offers::sensible(&refusal.choices, attempt);
        refusal
    })
}
