//! The calls that return at once.

use crate::{Thrown, code_of, throw, to_js};
use batch_codes::{
    Batch, BuiltIn, Code, Order, PrimePower, Reads,
    bounds::Parameters,
    builtin::{Name, Options},
    formats::{
        self,
        json::{BestBoundsReport, CheckReport, CodeJson},
    },
    ranges,
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn build(
    name: &str,
    q: &str,
    groups: Option<usize>,
    n: Option<usize>,
    m: Option<usize>,
    k: Option<usize>,
    order: &str,
) -> Thrown<JsValue> {
    let name: Name = name.parse().map_err(throw)?;
    let q = (name.is_geometric() && !q.is_empty()).then(|| q.parse::<PrimePower>()).transpose().map_err(throw)?;
    let order: Order = order.parse().map_err(throw)?;
    let options = Options::default().q(q).groups(groups).n(n).m(m).k(k).order(order);
    let code = BuiltIn::new(name, options).map_err(throw)?.build();
    to_js(&CodeJson::from(&code))
}

#[wasm_bindgen]
pub fn format(code: &str, format: &str) -> Thrown<String> {
    Ok(formats::write(&code_of(code)?, format.parse().map_err(throw)?).map_err(throw)?.text)
}

pub fn batch(code: &Code, items: &str, down: &str, reads: usize) -> Thrown<Batch> {
    Ok(Batch {
        items: ranges::parse(items, code.n()).map_err(throw)?,
        down: ranges::parse(down, code.m()).map_err(throw)?,
        reads: Reads::new(reads).map_err(throw)?,
    })
}

#[wasm_bindgen]
pub fn check(code: &str, items: &str, down: &str, reads: usize) -> Thrown<JsValue> {
    let code = code_of(code)?;
    let batch = batch(&code, items, down, reads)?;
    to_js(&CheckReport::new(&batch, &batch.check(&code)))
}

#[wasm_bindgen]
pub fn bounds(n: f64, k: usize, m: usize, c: Option<usize>) -> Thrown<JsValue> {
    to_js(&BestBoundsReport::new(Parameters::new(n as u64, k, m).map_err(throw)?, c).map_err(throw)?)
}
