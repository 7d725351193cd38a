//! Codes as files: reading what people and other tools write, and writing for them.
//!
//! Reading tries a recogniser for each known layout, in time linear in the input. What it skips or assumes is told in
//! [`Import::notes`]. It guesses only what is safe. The caller says the rest with [`ReadOptions`], and a refusal
//! holds an [`Offer`] for each set of options that was tried and gave a code.
//!
//! ```
//! use batch_codes::formats::{self, ReadAs, Format, ReadOptions};
//!
//! let import = formats::read_text("[[0, 1], [1, 2], [0, 2]]", None)?;
//! assert_eq!(formats::write(&import.code, Format::Matrix)?.text, "1 0 1\n1 1 0\n0 1 1\n");
//!
//! // The first line could be a block, or say that 3 blocks on 4 points follow.
//! let text = b"3 4\n1 2\n1 3\n2 4\n";
//! let question = formats::read_with(text, ReadOptions::default()).unwrap_err();
//! assert_eq!(question.choices, [ReadAs::SizeFirst, ReadAs::BlocksFromOne]);
//! let answer = ReadOptions::default().with_choice(ReadAs::SizeFirst);
//! assert_eq!(formats::read_with(text, answer)?.code.n(), 3);
//!
//! let field_book = b"plot,block,variety\n1,B1,oats\n2,B1,rye\n3,B2,rye\n";
//! let roles = ReadOptions::default().with_item_column("block").with_server_columns("variety");
//! assert_eq!(formats::read_with(field_book, roles)?.code.storage(), 3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod json;
mod read;
mod terms;
#[cfg(feature = "workbooks")]
pub mod workbook;
mod write;

pub use read::{
    Import, Offer, ReadAs, ReadError, ReadOptions, Reading, Refusal, SplitTable, UnknownReadAs, UnknownReading,
    other_readings, read, read_text, read_with, split,
};
/// Other names for [`ReadAs`] and [`UnknownReadAs`].
pub use read::{ReadAs as Choice, UnknownReadAs as UnknownChoice};
pub use terms::{MAX_BYTES, counted};
pub use write::{Export, Format, UnknownFormat, WriteError, svg, write};
