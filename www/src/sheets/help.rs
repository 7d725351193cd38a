//! A line for each term, and the keys.

use crate::{
    panels,
    views::{
        self,
        parts::{div, heading, prose},
    },
};
use yew::Html;

const TERMS: [&str; 16] = [
    "item", "server", "copy", "batch", "k", "union", "hall", "violator", "plane", "class", "td", "special", "q",
    "choose", "uniform", "optimal",
];
const GUIDES: [&str; 8] = ["figure", "order", "pointer", "headers", "pictures", "zoom", "undo", "paper"];

pub fn view() -> Vec<Html> {
    let entry = |key: &str| prose("p", "", &views::TEXT.try_fill(key, &[]).unwrap_or_else(|| panels::TEXT.get(key)));
    let section = |title, prefix: &str, keys: &[&str]| {
        div("", [heading(title)].into_iter().chain(keys.iter().map(|key| entry(&[prefix, key].concat()))).collect())
    };
    vec![section("Words", "term-", &TERMS), section("Reading and steering", "guide-", &GUIDES)]
}
