//! What reading and writing agree on.

/// The longest input that is read, and the longest output that is written: 64 MiB.
pub const MAX_BYTES: usize = 64 << 20;

/// In the top left cell of a table, it declares that the first row and the first column hold names.
pub const CORNER: &str = "server/item";

/// A count with its noun, such as "1 item" or "3 items".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
