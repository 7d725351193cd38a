//! Writes a code for people and for other tools.

mod bands;
mod csv;
mod format;
mod json;
mod latex;
mod plain;
mod svg;

pub use format::{Format, UnknownFormat};
pub use svg::svg;

use super::MAX_BYTES;
use crate::{
    Code,
    code::{Index, Set},
};

/// A code as text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Export {
    /// The content of the file.
    pub text: String,
    /// What the code has and the text does not, in whole sentences.
    pub losses: Vec<String>,
}

/// Why a code does not fit a format.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum WriteError {
    /// The text would be longer than [`MAX_BYTES`].
    #[error("In the {} format this code takes more than the limit of {} MiB. {}", .0.name(), MAX_BYTES >> 20, .0.advice())]
    TooLong(Format),
    /// TeX would run out of memory or of paper.
    #[error("A matrix of {m} × {n} is more than LaTeX can set within its page size and memory. Choose SVG.")]
    TooLargeForLatex {
        /// The number of servers.
        m: usize,
        /// The number of items.
        n: usize,
    },
    /// The picture would have too many dots.
    #[error("{copies} copies are too many to draw: the limit is {limit}.")]
    TooManyDots {
        /// The copies that the code stores.
        copies: usize,
        /// The most that are drawn.
        limit: usize,
    },
}

/// Every format but SVG reads back as the same matrix.
pub fn write(code: &Code, format: Format) -> Result<Export, WriteError> {
    let mut out = Out { text: String::new(), format };
    let mut losses = losses(code, format);
    match format {
        Format::Json => json::write(&mut out, code)?,
        Format::Matrix => plain::matrix(&mut out, code)?,
        Format::Csv => csv::write(&mut out, code)?,
        Format::Blocks => plain::blocks(&mut out, code)?,
        Format::Sage => plain::sage(&mut out, code, &mut losses)?,
        Format::Gap => plain::gap(&mut out, code, &mut losses)?,
        Format::Latex => latex::write(&mut out, code, &mut losses)?,
        Format::Mtx => plain::market(&mut out, code)?,
        Format::Alist => plain::alist(&mut out, code)?,
        Format::Svg => out.text = svg(code, None)?,
    }
    Ok(Export { text: out.text, losses })
}

fn losses(code: &Code, format: Format) -> Vec<String> {
    let layout = code.layout();
    let names = matches!(format, Format::Csv | Format::Latex);
    let parts = [
        ("the code's name", layout.name.is_some()),
        ("the names of items", !names && any_name(&layout.item_names)),
        ("the names of servers", !names && any_name(&layout.server_names)),
        ("classes", !layout.classes.is_empty()),
        ("groups", !layout.groups.is_empty()),
    ];
    let lost: Vec<&str> = parts.iter().filter(|(_, lost)| *lost).map(|(part, _)| *part).collect();
    let list = match (format, &lost[..]) {
        (Format::Svg, _) => return vec!["SVG is a picture, and cannot be read back as a code.".to_owned()],
        (Format::Json, _) | (_, []) => return Vec::new(),
        (_, [only]) => (*only).to_owned(),
        (_, [most @ .., last]) => [&most.join(", "), " or ", last].concat(),
    };
    vec![format!("The {} format does not hold {list}; JSON does.", format.name())]
}

fn any_name(names: &[String]) -> bool {
    names.iter().any(|name| !name.is_empty())
}

/// Text that stops growing at [`MAX_BYTES`].
struct Out {
    text: String,
    format: Format,
}

impl Out {
    fn put(&mut self, text: &str) -> &mut Self {
        self.text += text;
        self
    }

    fn put_char(&mut self, c: char) -> &mut Self {
        self.text.push(c);
        self
    }

    fn number(&mut self, number: usize) -> &mut Self {
        if number >= 10 {
            self.number(number / 10);
        }
        self.put_char(char::from(b'0' + (number % 10) as u8))
    }

    fn numbers(&mut self, numbers: &mut dyn Iterator<Item = usize>, separator: &str) -> &mut Self {
        for (at, number) in numbers.enumerate() {
            self.put(if at == 0 { "" } else { separator }).number(number);
        }
        self
    }

    fn members<T: Index>(&mut self, set: &Set<T>, base: usize, separator: &str) -> &mut Self {
        self.numbers(&mut set.iter().map(|member| member.index() + base), separator)
    }

    /// A 0 or a 1 for each possible member.
    fn bits<T: Index>(&mut self, set: &Set<T>, separator: &str) -> &mut Self {
        self.numbers(&mut (0..set.capacity()).map(|index| set.contains(T::from_index(index)).into()), separator)
    }

    fn end_line(&mut self) -> Result<(), WriteError> {
        self.put_char('\n');
        if self.text.len() > MAX_BYTES { Err(WriteError::TooLong(self.format)) } else { Ok(()) }
    }
}
