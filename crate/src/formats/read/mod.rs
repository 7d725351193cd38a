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
mod offer;
mod offers;
mod options;
mod read_as;
mod reading;
mod split;
mod table;
mod text;

pub use error::{ReadError, Refusal};
pub use import::Import;
pub use offer::Offer;
pub use options::ReadOptions;
pub use read_as::{ReadAs, UnknownReadAs};
pub use reading::{Reading, UnknownReading};
pub use split::SplitTable;

use super::terms::MAX_BYTES;
use std::borrow::Cow;
use text::{decode, typeset};

/// Reads a file in any supported format and encoding. A workbook needs the feature `workbooks`, which is a default.
pub fn read_with(bytes: &[u8], options: ReadOptions) -> Result<Import, Refusal> {
    let (text, note) = text_of(bytes, options)?;
    Ok(parse(&text, options)?.noting(note))
}

/// The other honest readings of a file that [`read_with`] has read as `import`: a list of pairs may be the edges of a
/// graph or pairs of an item and a server, and matrices with a blank line between them may be one design or two.
pub fn other_readings(bytes: &[u8], options: ReadOptions, import: &Import) -> Vec<Offer> {
    let text = (options.choice.is_none() && !options.has_columns()).then(|| text_of(bytes, options).ok()).flatten();
    let offers = text.map(|(text, _)| offers::beside(&typeset::plain(&decode::normalise(&text)), options, import));
    on_sheet(offers.unwrap_or_default(), options.sheet)
}

/// The first rows of a file that is a table, as they are split into columns.
pub fn split(bytes: &[u8], options: ReadOptions, rows: usize) -> Option<SplitTable> {
    SplitTable::of(&decode::normalise(&text_of(bytes, options).ok()?.0), rows)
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
        return Err(Refusal::new(format!("The input is too large: the limit is {} MiB.", MAX_BYTES >> 20)));
    }
    Ok(())
}

/// The text of a file, or of a workbook's sheet as CSV, and a note on where it came from.
fn text_of<'a>(bytes: &'a [u8], options: ReadOptions) -> Result<(Cow<'a, str>, Option<String>), Refusal> {
    check_length(bytes.len())?;
    #[cfg(feature = "workbooks")]
    if super::workbook::is_archive(bytes) {
        return sheet_of(bytes, options);
    }
    let (text, note) = decode::decode(bytes).map_err(|fault| fault.locate(""))?;
    if !options.sheet.is_empty() {
        return Err(Refusal::new("A sheet was named, but this file is text, and no workbook."));
    }
    Ok((text, note.map(str::to_owned)))
}

/// Where several sheets hold data it asks, and offers those that can be read.
#[cfg(feature = "workbooks")]
fn sheet_of<'a>(bytes: &[u8], options: ReadOptions) -> Result<(Cow<'a, str>, Option<String>), Refusal> {
    const MOST_TRIED: usize = 20;
    let sheets = super::workbook::sheets(bytes)?;
    let offers_for = |sheet: &super::workbook::Sheet| {
        let label = format!("The sheet {}", error::quote(&sheet.name));
        let (item_column, server_columns) = (options.item_column.to_owned(), options.server_columns.to_owned());
        let offers = match parse(&sheet.csv, options) {
            Ok(Import { code, .. }) => {
                let (choice, items, servers) = (options.choice, code.n(), code.m());
                vec![Offer { choice, item_column, server_columns, label, items, servers, sheet: String::new() }]
            }
            Err(refusal) => refusal
                .offers
                .into_iter()
                .map(|offer| Offer { label: format!("{label}. {}", offer.label), ..offer })
                .collect(),
        };
        on_sheet(offers, &sheet.name)
    };
    match super::workbook::choose(&sheets, options.sheet) {
        Ok(sheet) => Ok((
            sheet.csv.clone().into(),
            Some(format!("The sheet {} was read as if it had been saved as CSV.", error::quote(&sheet.name))),
        )),
        Err(refusal) => {
            Err(Refusal { offers: sheets.iter().take(MOST_TRIED).flat_map(offers_for).collect(), ..refusal })
        }
    }
}

fn on_sheet(offers: Vec<Offer>, sheet: &str) -> Vec<Offer> {
    offers.into_iter().map(|offer| Offer { sheet: sheet.to_owned(), ..offer }).collect()
}

fn parse(text: &str, options: ReadOptions) -> Result<Import, Refusal> {
    let text = decode::normalise(text);
    let text = typeset::plain(&text);
    layouts::read(&text, options).map_err(|fault| {
        let refusal = fault.locate(&text);
        let offers = on_sheet(offers::after_refusal(&text, options, &refusal), options.sheet);
        Refusal { choices: offers.iter().filter_map(|offer| offer.choice).collect(), offers, ..refusal }
    })
}
