//! Codes as files: reading what people and other tools write, and writing for them.
//!
//! ```
//! use batch_codes::formats::{self, Format};
//!
//! let import = formats::read_text("[[0, 1], [1, 2], [0, 2]]", None)?;
//! assert_eq!(formats::write(&import.code, Format::Matrix)?.text, "1 0 1\n1 1 0\n0 1 1\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod json;
mod read;
mod write;

pub use read::{
    Choice, Import, ReadError, ReadOptions, Reading, Refusal, UnknownChoice, UnknownReading, read, read_text, read_with,
};
pub use write::{Export, Format, UnknownFormat, WriteError, svg, write};

/// The longest input that is read, and the longest output that is written: 64 MiB.
pub const MAX_BYTES: usize = 64 << 20;

/// In the top left cell of a table, it declares that the first row and the first column hold names.
const CORNER: &str = "server/item";

/// A count with its noun, such as "1 item" or "3 items".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
