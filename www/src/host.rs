//! What the glue offers: the object built in www/glue/element.js, and the results of the core module.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen]
extern "C" {
    pub type Host;

    #[wasm_bindgen(method, js_name = reportChanged)]
    pub fn report_changed(this: &Host);
    #[wasm_bindgen(method, js_name = stateChanged)]
    pub fn state_changed(this: &Host);
    #[wasm_bindgen(method)]
    pub fn scored(this: &Host, score: f64);

    /// The address of this copy's folder. It is empty in offline.html.
    #[wasm_bindgen(method, getter)]
    pub fn base(this: &Host) -> String;
    #[wasm_bindgen(method)]
    pub fn pause(this: &Host) -> Promise;
    #[wasm_bindgen(method)]
    pub fn save(this: &Host, name: &str, mime_type: &str, content: &JsValue);
    #[wasm_bindgen(method, js_name = savePng)]
    pub fn save_png(this: &Host, name: &str, svg: &JsValue) -> Promise;
    #[wasm_bindgen(method)]
    pub fn copy(this: &Host, text: &JsValue) -> Promise;
    #[wasm_bindgen(method, js_name = offlinePage)]
    pub fn offline_page(this: &Host) -> Promise;

    #[wasm_bindgen(method)]
    pub fn read(this: &Host, input: &JsValue, reading: &str) -> Promise;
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
    #[wasm_bindgen(method, js_name = storageMap)]
    pub fn storage_map(this: &Host, k: usize, m: usize, most: usize) -> Promise;
    #[wasm_bindgen(method, js_name = startDesign)]
    pub fn start_design(this: &Host, n: usize, k: usize, m: usize) -> Promise;

    pub type DesignJob;

    /// Works for this many milliseconds.
    #[wasm_bindgen(method)]
    pub fn run(this: &DesignJob, budget: f64) -> Record;
    #[wasm_bindgen(method)]
    pub fn packed(this: &DesignJob) -> Record;
    #[wasm_bindgen(method)]
    pub fn free(this: &DesignJob);

    /// A plain object, or an error.
    pub type Record;

    #[wasm_bindgen(method, indexing_getter)]
    pub fn field(this: &Record, name: &str) -> JsValue;
    #[wasm_bindgen(method, indexing_getter)]
    pub fn text(this: &Record, name: &str) -> Option<String>;
    #[wasm_bindgen(method, indexing_getter)]
    pub fn number(this: &Record, name: &str) -> u32;
    #[wasm_bindgen(method, indexing_getter)]
    pub fn texts(this: &Record, name: &str) -> Option<Vec<String>>;
    #[wasm_bindgen(method, indexing_getter)]
    pub fn numbers(this: &Record, name: &str) -> Vec<u32>;
}

impl Record {
    pub fn message(&self) -> String {
        self.text("message").unwrap_or_else(|| "The browser refused.".to_owned())
    }
}

/// A promise's value, or its error.
pub async fn settled(promise: Promise) -> Result<Record, Record> {
    JsFuture::from(promise).await.map(JsCast::unchecked_into).map_err(JsCast::unchecked_into)
}
