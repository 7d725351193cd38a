//! The count of what the rows must hold, in words.

use crate::text::{Prose, Values, say};
use batch_codes::bounds::{LightestRow, RowCount};

/// What one server, or two, must hold.
pub fn need(count: &RowCount) -> Prose {
    let (n, k) = (count.parameters.n(), count.parameters.k());
    let values: Values = &[("n", &n), ("k", &k), ("fewer", &(k - 1)), ("need", &count.items)];
    say(if count.servers == 1 { "rows.need-one" } else { "rows.need-two" }, values)
}

/// The copies that this takes, in each case of how few items a server holds.
pub fn cases(count: &RowCount) -> Vec<Prose> {
    let sentence = |lightest, storage: u64| {
        let (key, load) = match lightest {
            LightestRow::AtLeast(load) => ("rows.at-least", load),
            LightestRow::Half(load) => ("rows.half", load),
            LightestRow::AtMost(load) => ("rows.at-most", load),
            _ => return None,
        };
        let rest = count.items.saturating_sub(load);
        Some(say(key, &[("load", &load), ("rest", &rest), ("m", &count.parameters.m()), ("storage", &storage)]))
    };
    count.cases.iter().filter_map(|case| sentence(case.lightest, case.storage)).collect()
}
