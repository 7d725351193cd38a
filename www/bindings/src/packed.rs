//! The calls that the explorer makes. Codes cross packed, which stays small where JSON would not.

use crate::{Thrown, api, throw, to_js};
use batch_codes::{
    bounds::{Parameters, Tightness},
    code::packed,
    designer::KnowledgeMap,
    formats::{self, Format, MAX_BYTES},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// How many values of n the map shows, beside the ends of its ranges.
const MAP_SAMPLES: usize = 64;

/// Refuses a file by its size alone, before it is read.
#[wasm_bindgen(js_name = checkSize)]
pub fn check_size(bytes: f64) -> Thrown<()> {
    match bytes > MAX_BYTES as f64 {
        true => Err(throw(format!("The input is too large: the limit is {} MiB.", MAX_BYTES >> 20))),
        false => Ok(()),
    }
}

#[derive(Serialize)]
struct Written {
    text: String,
    losses: Vec<String>,
}

#[wasm_bindgen(js_name = writePacked)]
pub fn write_packed(code: &str, format: &str, items: &str, down: &str, reads: usize) -> Thrown<JsValue> {
    let code = packed::from_text(code).map_err(throw)?;
    let written = match format.parse().map_err(throw)? {
        Format::Svg => formats::svg(&code, Some(&api::batch(&code, items, down, reads)?))
            .map(|text| Written { text, losses: Vec::new() }),
        format => formats::write(&code, format).map(|export| Written { text: export.text, losses: export.losses }),
    };
    to_js(&written.map_err(throw)?)
}

#[derive(Serialize)]
struct Map {
    k: usize,
    m: usize,
    /// n, the lower bound and the best storage.
    points: Vec<[usize; 3]>,
    spans: Vec<Span>,
    /// For each point, the least and the most by which N(n,k,m) is above bound (1), where that is worked out.
    excess: Vec<Option<[u64; 2]>>,
}

#[derive(Serialize)]
struct Span {
    first: usize,
    last: usize,
    exact: bool,
    label: String,
}

#[wasm_bindgen(js_name = storageMap)]
pub fn storage_map(k: usize, m: usize, most: usize) -> Thrown<JsValue> {
    let map = KnowledgeMap::new(k, m, most, MAP_SAMPLES).map_err(throw)?;
    let points = map.points.iter().map(|point| [point.n, point.lower_bound, point.storage]);
    let spans = map.spans.iter().map(|span| Span {
        first: span.first,
        last: span.last,
        exact: span.knowledge.is_exact(),
        label: span.knowledge.label(),
    });
    let excess = map.points.iter().map(|point| match Parameters::new(point.n as u64, k, m).ok()?.tightness()? {
        Tightness::Tight => Some([0, 0]),
        Tightness::Above(excess) => Some([excess, excess]),
        Tightness::Open { least, most } => Some([least, most]),
        _ => None,
    });
    to_js(&Map { k, m, points: points.collect(), spans: spans.collect(), excess: excess.collect() })
}
