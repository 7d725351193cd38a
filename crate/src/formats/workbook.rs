//! Workbooks, `.xlsx` and `.ods`, as CSV. [`read_with`](super::read_with) reads them by this module.
//!
//! `calamine` unpacks whatever it is given, and writes out every repeated cell of an `.ods`. So the archive is first
//! measured against [`MAX_UNPACKED`] and [`MAX_CELLS`], in time linear in the former.

use super::{MAX_BYTES, Refusal};
use crate::code::excerpt;
use calamine::{Data, Ods, Reader, Xlsx};
use quick_xml::events::{BytesStart, Event};
use std::{
    collections::BTreeMap,
    io::{Cursor, Read},
};

/// The most that the files in a workbook may unpack to: 32 MiB.
pub const MAX_UNPACKED: usize = 32 << 20;
/// The most cells in a workbook, counting the empty ones above and to the left of its data.
pub const MAX_CELLS: usize = 1_100_000;
const MOST_SHEETS: usize = 256;

/// A sheet that holds data.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheet {
    /// The name on its tab.
    pub name: String,
    /// What a spreadsheet would save as CSV. A formula gives its stored value.
    pub csv: String,
}

pub(super) fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// The sheets that hold data, in their order. There is at least one.
pub fn sheets(bytes: &[u8]) -> Result<Vec<Sheet>, Refusal> {
    let (mut sheets, mut budget) = (Vec::new(), Budget { cells: MAX_CELLS, bytes: MAX_BYTES });
    if is_ods(bytes)? {
        let mut book: Ods<_> = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
        for name in book.sheet_names() {
            let range = book.worksheet_range(&name).map_err(damaged)?;
            let (top, left) = range.start().unwrap_or_default();
            let cells = range
                .used_cells()
                .map(|(row, column, value)| Ok(((top as usize + row, left as usize + column), text(value))));
            sheets.push(Sheet { csv: csv(cells, &mut budget)?, name });
        }
    } else {
        let mut book: Xlsx<_> = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
        let is_table = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
        let names: Vec<_> = book.sheets_metadata().iter().filter(is_table).map(|sheet| sheet.name.clone()).collect();
        for name in names {
            let mut reader = book.worksheet_cells_reader(&name).map_err(damaged)?;
            let cells = std::iter::from_fn(|| reader.next_cell().transpose()).map(|cell| {
                let cell = cell.map_err(damaged)?;
                let (row, column) = cell.get_position();
                Ok(((row as usize, column as usize), text(&cell.get_value().clone().into())))
            });
            sheets.push(Sheet { csv: csv(cells, &mut budget)?, name });
        }
    }
    sheets.retain(|sheet| !sheet.csv.is_empty());
    if sheets.is_empty() { Err(Refusal::new("This workbook holds no data.")) } else { Ok(sheets) }
}

/// The sheet with this name, or with no name the only one.
pub fn choose<'a>(sheets: &'a [Sheet], name: &str) -> Result<&'a Sheet, Refusal> {
    let names =
        sheets.iter().take(20).map(|sheet| format!("“{}”", excerpt(&sheet.name))).collect::<Vec<_>>().join(", ");
    let named = sheets
        .iter()
        .find(|sheet| sheet.name == name)
        .or_else(|| sheets.iter().find(|sheet| sheet.name.eq_ignore_ascii_case(name)));
    match (sheets, name) {
        ([only], "") => Ok(only),
        (_, "") => Err(Refusal::new(format!("Several sheets hold data: {names}. Which one is meant?"))),
        _ => named
            .ok_or_else(|| Refusal::new(format!("No sheet “{}” holds data. Those that do: {names}.", excerpt(name)))),
    }
}

fn damaged(error: impl std::fmt::Display) -> Refusal {
    let cause: String = error.to_string().chars().take(120).collect();
    Refusal::new(format!(
        "This archive is no .xlsx or .ods workbook, or it is damaged ({cause}). Save the sheet as CSV."
    ))
}

fn too_large() -> Refusal {
    let limits = format!("{} MiB unpacked, {MAX_CELLS} cells and {MOST_SHEETS} sheets", MAX_UNPACKED >> 20);
    Refusal::new(format!("This workbook is too large: the limits are {limits}. Save the sheet as CSV."))
}

/// Measures the archive by unpacking it, since its own record of the sizes may be false, and tells its kind.
fn is_ods(bytes: &[u8]) -> Result<bool, Refusal> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let (mut left, mut content, mut is_ods) = (MAX_UNPACKED, Vec::new(), false);
    for index in 0..archive.len() {
        let file = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(file.name_raw()).to_ascii_lowercase();
        content.clear();
        file.take(left as u64 + 1).read_to_end(&mut content).map_err(damaged)?;
        left = left.checked_sub(content.len()).ok_or_else(too_large)?;
        is_ods |= name == "content.xml";
        if name.ends_with(".xml") {
            check_claims(&content)?;
        }
    }
    Ok(is_ods)
}

/// Adds up what a few bytes of XML can claim: repeated rows, cells and spaces, and numbers of strings and sheets.
fn check_claims(xml: &[u8]) -> Result<(), Refusal> {
    let count = |tag: &BytesStart, name: &str| {
        let value = tag.try_get_attribute(name).ok().flatten();
        value.and_then(|attribute| attribute.value.parse::<u64>().ok()).map_or(1.0, |count| count as f64)
    };
    // Of the sheets before this one; of this one as far as it has content; and where the reader stands in it.
    let (mut earlier, mut height, mut width, mut text, mut sheets) = (0.0, 0.0, 0.0_f64, 0.0, 0);
    let (mut rows, mut columns, mut row_repeats, mut repeats) = (0.0, 0.0, 1.0, 1.0);
    let (mut reader, mut depth) = (quick_xml::Reader::from_reader(xml), 0);
    loop {
        let event = reader.read_event().map_err(damaged)?;
        depth += i64::from(matches!(event, Event::Start(_))) - i64::from(matches!(event, Event::End(_)));
        match &event {
            // `calamine` would wait for the rest of a table for ever.
            Event::Eof if depth > 0 => return Err(damaged("one of its files is cut short")),
            Event::Eof => return Ok(()),
            Event::Start(tag) | Event::Empty(tag) => match tag.local_name().as_ref() {
                "sst" => earlier = count(tag, "uniqueCount"),
                "sheet" | "table" => {
                    (earlier, height, width, rows, sheets) = (earlier + height * width, 0.0, 0.0, 0.0, sheets + 1)
                }
                "table-row" => {
                    row_repeats = count(tag, "table:number-rows-repeated");
                    (rows, columns) = (rows + row_repeats, 0.0);
                }
                "table-cell" | "covered-table-cell" => {
                    let across = count(tag, "table:number-columns-repeated");
                    // Spreadsheets fill a sheet up with empty cells, which cost nothing.
                    let has_value = tag.contains("value") || tag.contains("formula");
                    (columns, repeats) = (columns + across, if has_value { across * row_repeats } else { 1.0 });
                    if has_value {
                        (height, width, text) =
                            (rows, width.max(columns), text + repeats * tag.len().saturating_sub(200) as f64);
                    }
                }
                "c" | "row" | "dimension" => check_place(tag)?,
                "s" => text += repeats * count(tag, "text:c"),
                _ => text += repeats,
            },
            Event::End(tag) if tag.local_name().as_ref() == "table-row" => repeats = 1.0,
            Event::End(_) => {}
            other => text += repeats * other.len() as f64,
        }
        if earlier + height * width > MAX_CELLS as f64 || text > MAX_UNPACKED as f64 || sheets > MOST_SHEETS {
            return Err(too_large());
        }
    }
}

/// The last cell of a sheet is XFD1048576. A longer reference would overflow in `calamine`.
fn check_place(tag: &BytesStart) -> Result<(), Refusal> {
    let is_on_sheet = |cell: &str| {
        let digits = cell.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        cell.len() - digits.len() <= 3 && digits.len() <= 7
    };
    let mut places = ["r", "ref"].into_iter().filter_map(|name| tag.try_get_attribute(name).ok().flatten());
    let fits = places.all(|place| place.value.split(':').all(is_on_sheet));
    if fits { Ok(()) } else { Err(damaged("a cell lies outside its sheet")) }
}

fn text(value: &Data) -> String {
    match value {
        Data::Bool(truth) => truth.to_string().to_uppercase(),
        Data::DateTime(moment) if moment.is_datetime() => {
            let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
            let time = if (hour, minute) == (0, 0) { String::new() } else { format!(" {hour:02}:{minute:02}") };
            format!("{year}-{month:02}-{day:02}{time}")
        }
        other => other.to_string(),
    }
}

/// What is left for the remaining sheets.
struct Budget {
    cells: usize,
    bytes: usize,
}

/// Every row is as wide as the widest, as in a saved file. It is empty if no cell holds anything.
fn csv(
    cells: impl Iterator<Item = Result<((usize, usize), String), Refusal>>,
    budget: &mut Budget,
) -> Result<String, Refusal> {
    let (mut filled, mut height, mut width) = (BTreeMap::new(), 0, 0);
    for cell in cells {
        let ((row, column), text) = cell?;
        if !text.trim().is_empty() {
            (height, width) = (height.max(row.saturating_add(1)), width.max(column.saturating_add(1)));
            budget.bytes = budget
                .bytes
                .checked_sub(text.len())
                .filter(|_| height.saturating_mul(width) <= budget.cells)
                .ok_or_else(too_large)?;
            filled.insert((row, column), text);
        }
    }
    budget.cells -= height * width;
    let mut csv = String::new();
    for place in (0..height).flat_map(|row| (0..width).map(move |column| (row, column))) {
        match filled.remove(&place).unwrap_or_default() {
            text if text.contains([',', ';', '\t', '"', '\n', '\r']) => {
                csv += &format!("\"{}\"", text.replace('"', "\"\""))
            }
            text => csv += &text,
        }
        csv.push(if place.1 + 1 == width { '\n' } else { ',' });
    }
    Ok(csv)
}
