//! The core for JavaScript. index.js wraps `api`, `jobs` and `proofs`; the explorer calls `packed`.
//!
//! A code comes in as JSON text, so that it meets the same reader and the same messages as a file.

mod api;
mod jobs;
mod packed;
mod proofs;

use batch_codes::{
    Code,
    formats::{self, Import, ReadAs, ReadOptions, Refusal},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The value, or a JavaScript `Error` to throw.
type Thrown<T> = Result<T, JsValue>;

fn throw(error: impl std::fmt::Display) -> JsValue {
    JsError::new(&error.to_string()).into()
}

fn to_js(value: &impl Serialize) -> Thrown<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// An empty `reading` or `file_name` is none.
fn read(bytes: &[u8], reading: &str, file_name: &str) -> Thrown<Import> {
    let choice = Some(reading).filter(|name| !name.is_empty()).map(str::parse::<ReadAs>).transpose().map_err(throw)?;
    let options = ReadOptions::default().with_choice(choice).with_file_name(file_name);
    formats::read_with(bytes, options).map_err(|refusal| located(&refusal))
}

#[derive(Serialize)]
struct Offer {
    name: &'static str,
    label: &'static str,
}

/// An `Error` that also has `line`, `column`, `readings` and `choices`.
fn located(refusal: &Refusal) -> JsValue {
    let thrown = throw(refusal);
    let readings: js_sys::Array = refusal.choices.iter().map(|choice| JsValue::from(choice.name())).collect();
    let offers: Vec<_> =
        refusal.choices.iter().map(|choice| Offer { name: choice.name(), label: choice.label() }).collect();
    let details = [
        ("line", refusal.line.into()),
        ("column", refusal.column.into()),
        ("readings", readings.into()),
        ("choices", to_js(&offers).unwrap_or_default()),
    ];
    for (key, value) in details {
        let _ = js_sys::Reflect::set(&thrown, &key.into(), &value);
    }
    thrown
}

fn code_of(json: &str) -> Thrown<Code> {
    formats::read_text(json, None).map(|import| import.code).map_err(|error| throw(error.message))
}
