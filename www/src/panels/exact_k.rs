//! The Exact k tab: the search, and the evidence for k from above and from below.

use super::say;
use crate::{
    state::{Action, Field},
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
    let (search, status) = (analysis.current(), &analysis.current().status);
    let (milliseconds, reach) =
        ((search.spent as usize).max(1), status.violator.as_ref().map_or(0, |violator| violator.servers.count()));
    let values: Values = &[
        ("k", &status.k_min),
        ("most", &status.k_max),
        ("next", &(status.k_max + 1)),
        ("reach", &reach),
        ("ms", &milliseconds),
        ("nodes", &status.nodes),
        ("t", &batch.reads.get()),
        ("off", &batch.down.count()),
    ];
    let method = match status.method {
        Method::Counting => "k-counting",
        Method::Matching => "k-matching",
        Method::Search => "k-search",
    };
    let paused = analysis.paused;
    let switch = ui.task(
        if paused { "Resume" } else { "Stop" },
        Box::new(move |store| store.update(&mut |model| model.analysis.set_paused(!paused))),
    );
    let stated = ui.model.subject().construction().and_then(|construction| construction.stated_k());
    vec![
        match status.k() {
            Some(_) => list(vec![say("result", "k-found", values), say("caption", method, values)]),
            None => list(vec![
                say("result", "k-range", values),
                div("row", vec![progress(status.progress), switch.view()]),
                say("caption", "k-running", values),
            ]),
        },
        match stated {
            _ if analysis.is_conditional() => say("remark", "k-conditional", values),
            Some(stated) => say("caption", "k-stated", &[("k", &stated)]),
            None => Html::default(),
        },
        when(status.violator.is_some(), &|| {
            list(vec![
                heading("Why not more"),
                say("", "k-above", values),
                div("row", vec![toolbar::failing_batch(ui)]),
            ])
        }),
        analysis
            .plain
            .status
            .k()
            .filter(|&k| k > 0 && k < ui.model.code().n())
            .map(|k| outage(ui, k))
            .unwrap_or_default(),
        heading("Faster servers"),
        div("row", vec![ui.input(Field::Reads, "number", "Reads per server, t", &batch.reads.get())]),
    ]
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
