//! How large a batch always works: k, its evidence, and k under failures and repeats.

use crate::{
    store::{Delivery, Output, use_model, use_selector, use_store},
    views::{drawing::Drawing, toolbar::FailingBatch},
    widgets::{Button, CommitField, Fold, Progress, prose, say},
};
use batch_codes::{
    ranges::describe,
    solver::{FailingCase, Method},
};
use cbc_logic::{
    pictures::failures,
    state::Action,
    text::{self, Prose, Values, fill, words},
};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn ExactK() -> Html {
    let store = use_store();
    let search = use_selector(|model| model.findings.plain.clone());
    let loaded = use_selector(|model| model.loaded().clone());
    let touring = *use_selector(|model| model.state.tour.active);
    let status = &search.status;
    let (items, servers) = search.case.as_ref().map_or((0, 0), |case| (case.items.count(), case.servers.count()));
    let (ms, next) = ((search.spent as usize).max(1), status.k_max + 1);
    let values: Values = &[
        ("k", &status.k_min),
        ("most", &status.k_max),
        ("next", &next),
        ("ms", &ms),
        ("nodes", &status.nodes),
        ("items", &items),
        ("servers", &servers),
    ];
    let (answer, method) = match (status.k(), status.method) {
        (None, _) => ("k.range", "k.running"),
        _ if status.violator.is_none() => ("k.found-all", "k.all"),
        (Some(0), _) => ("k.found-zero", "k.zero"),
        (_, Method::Counting) => ("k.found", "k.counting"),
        (_, Method::Matching | Method::Search) => ("k.found", "k.search"),
    };
    html! { <>
        <p class="lead">{ say(answer, values) }</p>
        if status.k().is_none() { <Running permille={status.progress} /> }
        if servers > 0 { <div class="row"><p>{ say("k.above", values) }</p><FailingBatch plain=true /></div> }
        <p class="caption">
            { say(method, values) }
            if let Some(k) = loaded.construction().and_then(|built| built.stated_k()) { { " " }{ say("k.stated", &[("k", &k)]) } }
        </p>
        if !touring {
            <Stress />
            if status.k().is_some() {
                <div class="row">
                    <p class="caption">{ words("k.certificate-about") }</p>
                    <Button onclick={store.delivering(Output::Certificate, Delivery::Save)}>{ words("k.certificate") }</Button>
                </div>
            }
            if let Some(k) = status.k().filter(|&k| k > 0 && k < loaded.code.n()) {
                <Fold title={words("k.not-fewer")}><Outage {k} /></Fold>
            }
        }
    </> }
}

#[derive(Properties, PartialEq)]
struct RunningProps {
    permille: u32,
}

#[component]
fn Running(RunningProps { permille }: &RunningProps) -> Html {
    let store = use_store();
    let paused = *use_selector(|model| model.state.search_paused);
    html! {
        <div class="row">
            <Progress {permille} />
            <Button onclick={store.on(Action::PauseSearch(!paused))}>{ words(if paused { "k.resume" } else { "k.stop" }) }</Button>
        </div>
    }
}

/// The two questions that follow k, and the reader's own conditions.
#[component]
fn Stress() -> Html {
    let store = use_store();
    let model = use_model();
    let promise = model.state.view.promise;
    let t = model.batch().reads.get();
    let off = model.state.own_outage().count();
    let figure = use_memo((promise, model.findings.stress.clone()), |_| failures::draw(&model));
    let outcome = model.findings.conditional.as_ref().map(|search| {
        let conditions = [
            ("k.off", off, 0),
            ("k.failures", promise.failures(), 0),
            ("k.repeats", promise.repeats(), 1),
            ("k.reads", t, 1),
        ];
        let named = conditions
            .into_iter()
            .filter(|(_, count, usual)| count != usual)
            .map(|(key, count, _)| text::say(key, &[("count", &count)]));
        let (status, conditions) = (&search.status, named.fold(Prose::default(), Prose::then));
        let values: Values = &[("k", &status.k_min), ("most", &status.k_max)];
        let answer = match status.k() {
            Some(0) => "k.conditional-zero",
            Some(_) => "k.conditional",
            None => "k.conditional-range",
        };
        html! { <>
            <div class="remark row">
                <p>
                    { prose(&conditions.then(text::say(answer, values)).then(search.case.as_ref().map(failing_case).unwrap_or_default())) }
                </p>
                if search.case.is_some() { <FailingBatch label="k.show" /> }
            </div>
            if status.k().is_none() && model.findings.plain.status.finished { <Running permille={status.progress} /> }
        </> }
    });
    html! { <>
        <h3>{ words("k.stress") }</h3>
        <div aria-live="polite">{ outcome }</div>
        <figure><Drawing title={figure.caption.to_text()} figure={Rc::clone(&figure)} /></figure>
        <div class="row">
            <CommitField label={words("k.failures-field")} value={promise.failures().to_string()} oncommit={store.on_text(Action::Failures)} />
            <CommitField label={words("k.repeats-field")} value={promise.repeats().to_string()} oncommit={store.on_text(Action::Repeats)} />
            <CommitField label={words("k.reads-field")} value={t.to_string()} oncommit={store.on_text(Action::Reads)} />
        </div>
    </> }
}

fn failing_case(case: &FailingCase) -> Prose {
    let key = if case.servers.is_empty() { "k.case-nowhere" } else { "k.case" };
    let short = text::say(
        key,
        &[("requests", &case.size()), ("items", &case.items.count()), ("servers", &case.servers.count())],
    );
    let down = describe(&case.down, 6);
    match case.down.count() {
        0 => short,
        1 => text::say("k.case-down", &[("down", &down)]).then(short),
        _ => text::say("k.case-downs", &[("down", &down)]).then(short),
    }
}

#[derive(Properties, PartialEq)]
struct OutageProps {
    k: usize,
}

/// Switch off any m−k+1 servers: the items that avoid them can always be read.
#[component]
fn Outage(&OutageProps { k }: &OutageProps) -> Html {
    let store = use_store();
    let model = use_model();
    let (code, batch) = (model.code(), model.batch());
    let needed = code.m() + 1 - k;
    let off = batch.down.count();
    let avoiding = code.avoiding(&batch.down);
    let values: Values =
        &[("k", &k), ("fewer", &(k - 1)), ("needed", &needed), ("off", &off), ("count", &avoiding.count())];
    html! { <>
        <p>{ say("k.below", values) }</p>
        <div class="row">
            <Button onclick={store.on(Action::RandomOutage(needed))}>{ fill("k.outage-random", values) }</Button>
            <Button onclick={store.on(Action::Select(avoiding.clone()))} disabled={off != needed}>{ words("k.outage-select") }</Button>
        </div>
        <div aria-live="polite">
            if off == needed && batch.items == avoiding && model.verdict.served() {
                <p class="remark good">{ say("k.outage-matched", values) }</p>
            } else if off > 0 {
                <p class="remark">{ say(if off == needed { "k.outage-ready" } else { "k.outage-count" }, values) }</p>
            }
        </div>
    </> }
}
