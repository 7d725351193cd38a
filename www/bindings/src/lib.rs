//! The core for JavaScript. index.js wraps `api`, `jobs`, `proofs` and `reading`; the explorer calls `packed` too.
//!
//! A code comes in as JSON text, so that it meets the same reader and the same messages as a file.

mod api;
mod crossing;
mod jobs;
mod packed;
mod proofs;
mod reading;

use batch_codes::{Code, formats};
use crossing::{Thrown, throw, to_js};
use wasm_bindgen::prelude::*;

/// What Import shows of a text.
#[wasm_bindgen]
pub fn preview(bytes: &[u8], options: JsValue) -> Thrown<JsValue> {
    reading::preview(bytes, options, Vec::new())
}

fn code_of(json: &str) -> Thrown<Code> {
    formats::read_text(json, None).map(|import| import.code).map_err(|error| throw(error.message))
}
