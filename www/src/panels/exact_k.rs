//! The Exact k tab: the search, and the evidence for k from above and from below.

use super::say;
use crate::{
    model::analysis::Search,
    state::{Action, Field},
    store::Store,
    views::{
        Ui,
        parts::{div, heading, list, live, progress, when},
        toolbar,
    },
};
use batch_codes::{solver::Method, text::Values};
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (analysis, batch) = (&ui.model.analysis, ui.model.batch());
    let status = &analysis.plain.status;
    let stated = ui.model.subject().construction().and_then(|construction| construction.stated_k());
    let above = status.violator.as_ref().map(|violator| {
        let values: Values = &[("items", &violator.items.count()), ("servers", &violator.servers.count())];
        let key = if violator.servers.is_empty() { "k-above-nowhere" } else { "k-above" };
        // With other conditions the button would show another batch than this one.
        let button = when(!analysis.is_conditional(), &|| div("row", vec![toolbar::failing_batch(ui)]));
        list(vec![heading("Why not more"), say("", key, values), button])
    });
    let conditions: Values = &[("t", &batch.reads.get()), ("off", &batch.down.count())];
    vec![
        outcome(ui, &analysis.plain, "result"),
        stated.map(|k| say("caption", "k-stated", &[("k", &k)])).unwrap_or_default(),
        above.unwrap_or_default(),
        status.k().filter(|&k| k > 0 && k < ui.model.code().n()).map(|k| outage(ui, k)).unwrap_or_default(),
        heading("Under other conditions"),
        div("row", vec![ui.input(Field::Reads, "number", "Reads per server, t", &batch.reads.get())]),
        when(analysis.is_conditional(), &|| {
            list(vec![say("", "k-conditional", conditions), outcome(ui, analysis.current(), "remark")])
        }),
    ]
}

/// k and how it was found, or the bounds so far with a way to stop.
fn outcome(ui: &Ui, search: &Search, class: &'static str) -> Html {
    let (status, paused) = (&search.status, ui.model.analysis.paused);
    let values: Values = &[
        ("k", &status.k_min),
        ("most", &status.k_max),
        ("ms", &(search.spent as usize).max(1)),
        ("nodes", &status.nodes),
    ];
    if status.k().is_none() {
        let switch = Box::new(move |store: &Store| store.update(&mut |model| model.analysis.set_paused(!paused)));
        let controls = vec![progress(status.progress), ui.task(if paused { "Resume" } else { "Stop" }, switch).view()];
        return list(vec![say(class, "k-range", values), div("row", controls), say("caption", "k-running", values)]);
    }
    let method = match status.method {
        _ if status.violator.is_none() => "k-all",
        _ if status.k_min == 0 => "k-zero",
        Method::Counting => "k-counting",
        Method::Matching | Method::Search => "k-search",
    };
    list(vec![say(class, "k-found", values), say("caption", method, values)])
}

/// Switch off any m−k+1 servers: the items that avoid them can always be read.
fn outage(ui: &Ui, k: usize) -> Html {
    let (code, batch) = (ui.model.code(), ui.model.batch());
    let (needed, off, avoiding) = (code.m() + 1 - k, batch.down.count(), code.avoiding(&batch.down));
    let values: Values =
        &[("k", &k), ("fewer", &(k - 1)), ("needed", &needed), ("off", &off), ("count", &avoiding.count())];
    let ready = off == needed;
    let step = match ready && batch.items == avoiding && ui.model.verdict.served() {
        true => say("remark good", "k-outage-matched", values),
        false => when(off > 0, &|| say("remark", if ready { "k-outage-ready" } else { "k-outage-count" }, values)),
    };
    let select = ui.act("Select every item that avoids them", Action::Select(avoiding.clone())).enabled(ready).view();
    let buttons = vec![ui.button(&format!("Switch off {needed} at random"), Action::RandomOutage(needed)), select];
    list(vec![heading("Why not fewer"), say("", "k-below", values), div("row", buttons), live(step)])
}
