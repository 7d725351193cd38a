//! What the glue offers: the object built in www/glue/element.js. Through it the explorer reaches
//! its element, and the readers, writers and designer in batch-codes.wasm.

use cbc_logic::state::refusal::Refusal;
use js_sys::Promise;
use serde::{Deserialize, de::DeserializeOwned};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    pub type Host;

    /// The first drawing is complete.
    #[wasm_bindgen(method)]
    pub fn drawn(this: &Host);
    #[wasm_bindgen(method, js_name = reportChanged)]
    pub fn report_changed(this: &Host);
    #[wasm_bindgen(method, js_name = stateChanged)]
    pub fn state_changed(this: &Host);
    #[wasm_bindgen(method, js_name = factsChanged)]
    pub fn facts_changed(this: &Host);
    #[wasm_bindgen(method)]
    pub fn scored(this: &Host, score: f64);

    /// The address of this copy's folder. It is empty in offline.html.
    #[wasm_bindgen(method, getter)]
    pub fn base(this: &Host) -> String;
    /// Resolves once the browser has had a turn.
    #[wasm_bindgen(method)]
    pub fn pause(this: &Host) -> Promise;
    /// Gives the PNG's bytes.
    #[wasm_bindgen(method)]
    pub fn rasterise(this: &Host, svg: &str) -> Promise;
    /// Takes a list of `[name, text]`, and gives the archive's bytes.
    #[wasm_bindgen(method)]
    pub fn zip(this: &Host, files: JsValue) -> Promise;
    /// Takes a promise, since Safari allows a write only within the click.
    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: Promise) -> Promise;
    /// Prints an HTML document.
    #[wasm_bindgen(method)]
    pub fn print(this: &Host, html: &str) -> Promise;
    #[wasm_bindgen(method, js_name = offlinePage)]
    pub fn offline_page(this: &Host) -> Promise;

    /// Takes a text or a file, and gives a [`Reply`](cbc_logic::state::import::Reply).
    #[wasm_bindgen(method)]
    pub fn preview(this: &Host, input: &JsValue, options: JsValue) -> Promise;
    /// Gives a [`Written`].
    #[wasm_bindgen(method)]
    pub fn write(
        this: &Host,
        code: &str,
        cells: usize,
        format: &str,
        select: &str,
        down: &str,
        reads: usize,
    ) -> Promise;
    /// Takes a packed code, and gives the text of its certificate.
    #[wasm_bindgen(method)]
    pub fn certificate(this: &Host, code: &str) -> Promise;
    /// Gives a [`StorageMap`](cbc_logic::figures::map::StorageMap).
    #[wasm_bindgen(method, js_name = storageMap)]
    pub fn storage_map(this: &Host, k: usize, m: usize, most: usize) -> Promise;
    /// Gives a [`DesignJob`].
    #[wasm_bindgen(method, js_name = startDesign)]
    pub fn start_design(this: &Host, n: usize, k: usize, m: usize) -> Promise;

    pub type DesignJob;

    /// Works for this many milliseconds, and gives a [`DesignProgress`].
    #[wasm_bindgen(method)]
    pub fn run(this: &DesignJob, budget: f64) -> JsValue;
    /// Gives a [`PackedDesign`].
    #[wasm_bindgen(method)]
    pub fn packed(this: &DesignJob) -> JsValue;
    #[wasm_bindgen(method)]
    pub fn free(this: &DesignJob);
}

#[derive(Deserialize)]
pub struct Written {
    pub text: String,
    pub losses: Vec<String>,
}

#[derive(Deserialize)]
pub struct DesignProgress {
    pub storage: usize,
    pub lower_bound: usize,
    pub permille: u32,
    pub finished: bool,
}

#[derive(Deserialize)]
pub struct PackedDesign {
    pub code: String,
    pub lower_bound: usize,
    pub method: String,
    pub proof: Option<String>,
}

/// An error from the glue.
#[derive(Deserialize)]
pub struct Failure {
    pub message: String,
}

impl Failure {
    pub fn new(message: impl ToString) -> Self {
        Self { message: message.to_string() }
    }
}

impl From<Failure> for Refusal {
    fn from(failure: Failure) -> Self {
        Self(failure.message)
    }
}

pub async fn settled(promise: Promise) -> Result<JsValue, Failure> {
    JsFuture::from(promise).await.map_err(|error| decode(error).unwrap_or_else(|failure| failure))
}

pub fn decode<T: DeserializeOwned>(value: JsValue) -> Result<T, Failure> {
    serde_wasm_bindgen::from_value(value).map_err(Failure::new)
}

/// A promise's value as plain data.
pub async fn fetched<T: DeserializeOwned>(promise: Promise) -> Result<T, Failure> {
    decode(settled(promise).await?)
}
