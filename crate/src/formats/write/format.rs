//! The formats that can be written, and their public names.

use crate::code::excerpt;
use std::str::FromStr;

/// A format that can be written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    /// `batch-code/1`, the only format that holds every label.
    #[default]
    Json,
    /// 0s and 1s with spaces, a server a row.
    Matrix,
    /// 0s and 1s with commas, and any names.
    Csv,
    /// An item on each line, with its servers counted from 1.
    Blocks,
    /// An `IncidenceStructure`.
    Sage,
    /// A record, and a design for the DESIGN package.
    Gap,
    /// A document with the matrix.
    Latex,
    /// Matrix Market.
    Mtx,
    /// MacKay's alist.
    Alist,
    /// A picture, which cannot be read back.
    Svg,
}

/// A name that no [`Format`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("There is no format “{0}”. Choose json, matrix, csv, blocks, sage, gap, latex, mtx, alist or svg.")]
pub struct UnknownFormat(String);

impl Format {
    /// Every format.
    pub const ALL: [Self; 10] = [
        Self::Json,
        Self::Matrix,
        Self::Csv,
        Self::Blocks,
        Self::Sage,
        Self::Gap,
        Self::Latex,
        Self::Mtx,
        Self::Alist,
        Self::Svg,
    ];

    /// The public name, as in commands and scripts.
    pub fn name(self) -> &'static str {
        ["json", "matrix", "csv", "blocks", "sage", "gap", "latex", "mtx", "alist", "svg"][self as usize]
    }

    /// For a button or a menu.
    pub fn title(self) -> &'static str {
        ["JSON", "0/1 matrix", "CSV", "Block list", "Sage", "GAP", "LaTeX", "Matrix Market", "alist", "SVG"]
            [self as usize]
    }

    /// The file extension, without its dot.
    pub fn extension(self) -> &'static str {
        ["json", "txt", "csv", "txt", "sage", "g", "tex", "mtx", "alist", "svg"][self as usize]
    }

    /// The media type, for a download.
    pub fn mime_type(self) -> &'static str {
        match self {
            Self::Json => "application/json",
            Self::Csv => "text/csv",
            Self::Latex => "application/x-tex",
            Self::Svg => "image/svg+xml",
            _ => "text/plain",
        }
    }

    /// What to try when this format is too long.
    pub(super) fn advice(self) -> &'static str {
        match self {
            Self::Matrix | Self::Csv => "JSON and blocks list only the stored copies.",
            _ => "The matrix format is shorter for a dense code.",
        }
    }
}

impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        let known = Self::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name.trim()));
        known.ok_or_else(|| UnknownFormat(excerpt(name)))
    }
}
