//! The reading calls of batch-codes.wasm once more, with the core's feature `workbooks`. They are a module of their
//! own so that only someone who opens a workbook has to fetch it.

#[path = "../src/crossing.rs"]
mod crossing;
#[path = "../src/reading.rs"]
mod reading;

use batch_codes::formats::workbook;
use wasm_bindgen::prelude::*;

/// What Import shows of a workbook.
#[wasm_bindgen]
pub fn preview(bytes: &[u8], options: JsValue) -> crossing::Thrown<JsValue> {
    let sheets = workbook::sheets(bytes).map_err(reading::located)?;
    reading::preview(bytes, options, sheets.into_iter().map(|sheet| sheet.name).collect())
}
