//! How values and errors cross to JavaScript.

use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// The value, or a JavaScript `Error` to throw.
pub type Thrown<T> = Result<T, JsValue>;

pub fn throw(error: impl std::fmt::Display) -> JsValue {
    JsError::new(&error.to_string()).into()
}

pub fn to_js(value: &impl Serialize) -> Thrown<JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}
