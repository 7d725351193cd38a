//! Where the fields of CSV end, and what quoted ones say. `csv_core` decides; the fields stay slices of the input,
//! so that an error can point at one.

use crate::formats::read::{
    error::{Fault, Result},
    text::lines,
};
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};
use std::cell::RefCell;

pub struct Fields {
    separator: u8,
    reader: RefCell<Reader>,
}

impl Fields {
    pub fn new(separator: u8) -> Self {
        Self { separator, reader: ReaderBuilder::new().delimiter(separator).build().into() }
    }

    /// The length of the first field, up to the separator or the line end that closes it.
    /// People put spaces before a quotation mark, so those are passed first.
    pub fn length(&self, text: &str) -> Result<usize> {
        let field = text.trim_start_matches(' ');
        let (mut rest, mut unused) = (field.as_bytes(), [0; 64]);
        if rest.first().copied().is_none_or(lines::is_line_end) {
            return Ok(text.len() - rest.len());
        }
        let mut reader = self.reader.borrow_mut();
        reader.reset();
        while !rest.is_empty() {
            let (result, taken, _) = reader.read_field(rest, &mut unused);
            rest = &rest[taken..];
            if let ReadFieldResult::Field { .. } = result {
                return Ok(text.len() - rest.len() - 1);
            }
        }
        // A separator would end the field, unless it is still in quotes.
        match reader.read_field(&[self.separator], &mut unused).0 {
            ReadFieldResult::Field { .. } => Ok(text.len()),
            _ => Err(Fault::at(field, "This quotation mark is never closed.")),
        }
    }

    /// The first record of the text. A quoted field may run over several lines.
    pub fn record<'a>(&self, text: &'a str) -> Result<&'a str> {
        let mut end = self.length(text)?;
        while text.as_bytes().get(end) == Some(&self.separator) {
            end += 1 + self.length(&text[end + 1..])?;
        }
        Ok(&text[..end])
    }

    pub fn unquote(&self, field: &str) -> String {
        let [b'"', .., b'"'] = field.as_bytes() else { return field.to_owned() };
        let (mut reader, mut plain) = (self.reader.borrow_mut(), vec![0; field.len()]);
        reader.reset();
        let (.., length) = reader.read_field(field.as_bytes(), &mut plain);
        String::from_utf8_lossy(&plain[..length]).into_owned()
    }
}
