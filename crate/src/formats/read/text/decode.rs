//! Bytes to text: UTF-8, UTF-16, UTF-32 and Windows-1252.
//!
//! `encoding_rs` would link its East Asian tables into the wasm file, whichever encodings are named.

use super::{cell::narrow, lines};
use crate::formats::read::error::{Fault, Result};

use std::borrow::Cow;

const BINARY: [(&[u8], &str); 7] = [
    (
        b"PK\x03\x04",
        "a workbook or a zip archive, which cannot be read here. Save the sheet as CSV, or paste its cells",
    ),
    (b"\xd0\xcf\x11\xe0", "an old or a protected Excel workbook. Save it as .xlsx or CSV, or paste its cells"),
    (b"\x1f\x8b", "compressed with gzip. Unpack it first"),
    (b"\x93NUMPY", "a binary NumPy file. Save the array with numpy.savetxt"),
    (b"%PDF", "a PDF document. Paste the matrix as text"),
    (b"\x89PNG", "a picture. Paste the matrix as text"),
    (b"{\\rtf", "rich text. Save it as plain text"),
];

/// Windows-1252 from 0x80 to 0x9f. Its other bytes are their code points.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text, and a note on its encoding unless that is UTF-8.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>)> {
    if let Some((_, what)) = BINARY.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(Fault::new(["This file is ", what, "."].concat()));
    }
    let (text, note): (Cow<str>, _) = if let Some((width, big_endian)) = wide_units(bytes) {
        (
            wide(bytes, width, big_endian)?.into(),
            Some(if width == 2 { "The text is UTF-16." } else { "The text is UTF-32." }),
        )
    } else if let Ok(text) = str::from_utf8(bytes) {
        (text.into(), None)
    } else {
        let note = "The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.";
        (windows(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes)).into(), Some(note))
    };

    Ok((text, note))
}

/// The bytes in a code unit and whether they are big-endian, from a byte-order mark or the zeros of an ASCII start.
fn wide_units(bytes: &[u8]) -> Option<(usize, bool)> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => Some((4, false)),
        [0, 0, 0xfe, 0xff, ..] => Some((4, true)),
        [0xff, 0xfe, ..] | [9..=126, 0, _, _, ..] => Some((2, false)),
        [0xfe, 0xff, ..] | [0, 9..=126, _, _, ..] => Some((2, true)),
        _ => None,
    }
}

fn wide(bytes: &[u8], width: usize, big_endian: bool) -> Result<String> {
    let text = if width == 2 {
        let unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
        String::from_utf16(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>()).ok()
    } else {
        let unit = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
        bytes.as_chunks().0.iter().copied().map(unit).map(char::from_u32).collect()
    };
    text.filter(|_| bytes.len().is_multiple_of(width))
        .ok_or_else(|| Fault::new(format!("The file starts as UTF-{} text, but is damaged or cut short.", 8 * width)))
}

fn windows(bytes: &[u8]) -> String {
    let upper: Vec<char> = WINDOWS.chars().collect();
    bytes.iter().map(|&byte| upper.get(usize::from(byte ^ 0x80)).copied().unwrap_or(byte.into())).collect()
}

/// Drops a byte-order mark and the Ctrl-Z that ends a DOS file, and narrows full-width digits and punctuation.
/// Lines and columns stay the same. So do names: a line with letters, or a text with quotes, is left alone.
pub fn normalise(text: &str) -> Cow<'_, str> {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    let text = text.strip_suffix('\u{1a}').unwrap_or(text);
    if text.is_ascii() || text.contains('"') {
        return text.into();
    }
    let mut narrowed = String::with_capacity(text.len());
    for line in text.split_inclusive(|c| u8::try_from(c).is_ok_and(lines::is_line_end)) {
        if line.contains(char::is_alphabetic) { narrowed += line } else { narrowed.extend(line.chars().map(narrow)) }
    }
    narrowed.into()
}
