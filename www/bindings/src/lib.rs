//! The core for JavaScript. index.js wraps `api` and `jobs`; the explorer calls `packed`.
//!
//! A code comes in as JSON text, so that it meets the same reader and the same messages as a file.

mod api;
mod jobs;
mod packed;

use batch_codes::{
    Code,
    formats::{self, Import, ReadError, Reading},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The value, or a JavaScript `Error` to throw.
type Thrown<T> = Result<T, JsValue>;

fn throw(error: impl std::fmt::Display) -> JsValue {
    JsError::new(&error.to_string()).into()
}

fn to_js(value: &impl Serialize) -> Thrown<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn read(bytes: &[u8], reading: &str) -> Thrown<Import> {
    let reading =
        Some(reading).filter(|name| !name.is_empty()).map(str::parse::<Reading>).transpose().map_err(throw)?;
    formats::read(bytes, reading).map_err(|error| located(&error))
}

/// An `Error` that also has `line`, `column` and `readings`.
fn located(error: &ReadError) -> JsValue {
    let thrown = throw(error);
    let readings: js_sys::Array = error.readings.iter().map(|reading| JsValue::from(reading.name())).collect();
    for (key, value) in [("line", error.line.into()), ("column", error.column.into()), ("readings", readings.into())] {
        let _ = js_sys::Reflect::set(&thrown, &key.into(), &value);
    }
    thrown
}

fn code_of(json: &str) -> Thrown<Code> {
    formats::read_text(json, None).map(|import| import.code).map_err(|error| throw(error.message))
}
