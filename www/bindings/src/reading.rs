//! Reading files. The module for workbooks compiles this file too.

use crate::crossing::{Thrown, throw, to_js};
use batch_codes::{
    code::packed,
    formats::{self, Import, ReadAs, ReadOptions, Refusal, json::CodeJson},
};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

/// How many rows of a table Import shows.
const SHOWN_ROWS: usize = 6;

/// `ParseOptions` of batch-codes.d.ts, as texts. One that is empty is not set.
#[derive(Default, Deserialize, Serialize)]
#[serde(default, rename_all = "camelCase")]
struct Options {
    #[serde(skip_serializing)]
    name: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    reading: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    item_column: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    server_column: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    sheet: String,
}

impl Options {
    fn for_core(&self) -> Thrown<ReadOptions<'_>> {
        let choice = Some(&self.reading).filter(|name| !name.is_empty()).map(|name| name.parse::<ReadAs>());
        let options = ReadOptions::default().with_choice(choice.transpose().map_err(throw)?).with_file_name(&self.name);
        Ok(options.with_item_column(&self.item_column).with_server_columns(&self.server_column).with_sheet(&self.sheet))
    }
}

#[derive(Serialize)]
struct Offer {
    label: String,
    items: usize,
    servers: usize,
    options: Options,
}

fn offers(offers: Vec<formats::Offer>) -> Vec<Offer> {
    let convert = |formats::Offer { choice, item_column, server_columns, sheet, label, items, servers, .. }| {
        let reading = choice.map_or("", ReadAs::name).to_owned();
        let options = Options { name: String::new(), reading, item_column, server_column: server_columns, sheet };
        Offer { label, items, servers, options }
    };
    offers.into_iter().map(convert).collect()
}

#[derive(Serialize)]
struct Choice {
    name: &'static str,
    label: &'static str,
}

/// A `ParseError` of batch-codes.d.ts.
pub fn located(refusal: Refusal) -> JsValue {
    let thrown = throw(&refusal);
    let readings: js_sys::Array = refusal.choices.iter().map(|choice| JsValue::from(choice.name())).collect();
    let choices: Vec<_> =
        refusal.choices.iter().map(|choice| Choice { name: choice.name(), label: choice.label() }).collect();
    let details = [
        ("line", refusal.line.into()),
        ("column", refusal.column.into()),
        ("readings", readings.into()),
        ("choices", to_js(&choices).unwrap_or_default()),
        ("offers", to_js(&offers(refusal.offers)).unwrap_or_default()),
    ];
    for (key, value) in details {
        let _ = js_sys::Reflect::set(&thrown, &key.into(), &value);
    }
    thrown
}

fn read(bytes: &[u8], options: JsValue) -> Thrown<Import> {
    let options: Options = serde_wasm_bindgen::from_value(options)?;
    formats::read_with(bytes, options.for_core()?).map_err(located)
}

#[wasm_bindgen]
pub fn parse(bytes: &[u8], options: JsValue, transpose: bool) -> Thrown<JsValue> {
    let code = read(bytes, options)?.code;
    to_js(&CodeJson::from(&if transpose { code.transposed() } else { code }))
}

#[wasm_bindgen(js_name = readPacked)]
pub fn read_packed(bytes: &[u8], options: JsValue) -> Thrown<String> {
    Ok(packed::to_text(&read(bytes, options)?.code))
}

#[derive(Serialize)]
struct Table {
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
}

#[derive(Serialize)]
struct Preview {
    /// The packed code, or else why there is none.
    code: Result<String, String>,
    notes: Vec<String>,
    offers: Vec<Offer>,
    table: Option<Table>,
    sheets: Vec<String>,
}

/// All that Import shows of a file, whether or not it can be read with these options.
pub fn preview(bytes: &[u8], options: JsValue, sheets: Vec<String>) -> Thrown<JsValue> {
    let options: Options = serde_wasm_bindgen::from_value(options)?;
    let options = options.for_core()?;
    let (code, notes, others) = match formats::read_with(bytes, options) {
        Ok(import) => {
            let others = formats::other_readings(bytes, options, &import);
            (Ok(packed::to_text(&import.code)), import.notes, others)
        }
        Err(refusal) => (Err(refusal.to_string()), Vec::new(), refusal.offers),
    };
    let table = formats::split(bytes, options, SHOWN_ROWS);
    let table = table.map(|table| Table { headings: table.headings, rows: table.rows });
    to_js(&Preview { code, notes, offers: offers(others), table, sheets })
}
