//! CSV for spreadsheets: the bare matrix, or the matrix with a header and a first column of names.

use super::{Out, WriteError, any_name, plain::reads_back};
use crate::{Code, formats::terms::CORNER};
use csv_core::{QuoteStyle, WriterBuilder};

pub fn write(out: &mut Out, code: &Code) -> Result<(), WriteError> {
    let (layout, rows) = (code.layout(), code.rows());
    if !any_name(&layout.item_names) && !any_name(&layout.server_names) {
        for row in &rows {
            out.bits(row, ",").end_line()?;
        }
        // One or two columns can look like blocks. The corner cell then says what they are.
        if code.n() > 2 || reads_back(&out.text, code) {
            return Ok(());
        }
        out.text.clear();
    }
    // Without a byte-order mark, Excel takes UTF-8 for its own code page.
    let ascii = layout.item_names.iter().chain(&layout.server_names).all(|name| name.is_ascii());
    out.put(if ascii { "" } else { "\u{feff}" }).put(CORNER);
    for item in 0..code.n() {
        name(out.put(","), layout.item_names.get(item));
    }
    out.end_line()?;
    for (server, row) in rows.iter().enumerate() {
        name(out, layout.server_names.get(server));
        out.put(",").bits(row, ",").end_line()?;
    }
    Ok(())
}

/// An apostrophe keeps a spreadsheet from taking a name for a formula, a number or a truth value.
fn name(out: &mut Out, name: Option<&String>) {
    let Some(name) = name.filter(|name| !name.is_empty()) else { return };
    let starts_safely = name.starts_with(|c: char| {
        c.is_ascii_alphabetic() || ('À'..'\u{2000}').contains(&c) || ('\u{3040}'..='\u{d7ff}').contains(&c)
    });
    let plain = starts_safely && !name.eq_ignore_ascii_case("true") && !name.eq_ignore_ascii_case("false");
    let name = [if plain { "" } else { "'" }, &name.replace('\0', "\u{fffd}")].concat();
    // Quoting at most doubles each byte, and adds two.
    let mut field = vec![0; 2 * name.len() + 2];
    let mut writer = WriterBuilder::new().quote_style(QuoteStyle::Always).build();
    let (.., length) = writer.field(name.as_bytes(), &mut field);
    let (_, closing) = writer.finish(&mut field[length..]);
    out.put(&String::from_utf8_lossy(&field[..length + closing]));
}
