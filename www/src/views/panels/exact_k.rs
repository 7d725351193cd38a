//! The search for k, and the evidence from above and from below.

use crate::{
    model::findings::Search,
    state::Action,
    store::{use_model, use_selector, use_store},
    text::{Values, fill, say, words},
    views::toolbar::FailingBatch,
    widgets::{Button, CommitField, Progress},
};
use batch_codes::solver::Method;
use yew::prelude::*;

#[component]
pub fn ExactK() -> Html {
    let (store, model) = (use_store(), use_model());
    let (findings, batch, status) = (&model.findings, model.batch(), &model.findings.plain.status);
    html! { <>
        <Outcome search={findings.plain.clone()} class="result" />
        if let Some(k) = model.subject().construction().and_then(|built| built.stated_k()) {
            <p class="caption">{ say("k.stated", &[("k", &k)]) }</p>
        }
        if let Some(short) = &status.violator {
            <h2>{ words("k.not-more") }</h2>
            <p>{ say(if short.servers.is_empty() { "k.above-nowhere" } else { "k.above" }, &[("items", &short.items.count()), ("servers", &short.servers.count())]) }</p>
            // With other conditions the button would show another batch than this one.
            if findings.conditional.is_none() { <div class="row"><FailingBatch /></div> }
        }
        if let Some(k) = status.k().filter(|&k| k > 0 && k < model.code().n()) { <Outage {k} /> }
        <h2>{ words("k.conditions") }</h2>
        <div class="row"><CommitField label={words("k.reads")} value={batch.reads.get().to_string()} oncommit={store.on_text(Action::Reads)} /></div>
        if let Some(search) = &findings.conditional {
            <p>{ say("k.conditional", &[("t", &batch.reads.get()), ("off", &batch.down.count())]) }</p>
            <Outcome search={search.clone()} class="remark" />
        }
    </> }
}

#[derive(Properties, PartialEq)]
struct OutcomeProps {
    search: Search,
    class: &'static str,
}

/// k and how it was found, or the bounds so far with a way to stop.
#[component]
fn Outcome(&OutcomeProps { search: Search { ref status, spent, .. }, class }: &OutcomeProps) -> Html {
    let (store, paused) = (use_store(), *use_selector(|model| model.state.search_paused));
    let values: Values =
        &[("k", &status.k_min), ("most", &status.k_max), ("ms", &(spent as usize).max(1)), ("nodes", &status.nodes)];
    let method = match status.method {
        _ if status.violator.is_none() => "k.all",
        _ if status.k_min == 0 => "k.zero",
        Method::Counting => "k.counting",
        Method::Matching | Method::Search => "k.search",
    };
    html! {
        if status.k().is_some() {
            <p {class}>{ say("k.found", values) }</p>
            <p class="caption">{ say(method, values) }</p>
        } else {
            <p {class}>{ say("k.range", values) }</p>
            <div class="row">
                <Progress permille={status.progress} />
                <Button onclick={store.on(Action::PauseSearch(!paused))}>{ words(if paused { "k.resume" } else { "k.stop" }) }</Button>
            </div>
            <p class="caption">{ say("k.running", values) }</p>
        }
    }
}

#[derive(Properties, PartialEq)]
struct OutageProps {
    k: usize,
}

/// Switch off any m−k+1 servers: the items that avoid them can always be read.
#[component]
fn Outage(&OutageProps { k }: &OutageProps) -> Html {
    let (store, model) = (use_store(), use_model());
    let (code, batch) = (model.code(), model.batch());
    let (needed, off, avoiding) = (code.m() + 1 - k, batch.down.count(), code.avoiding(&batch.down));
    let values: Values =
        &[("k", &k), ("fewer", &(k - 1)), ("needed", &needed), ("off", &off), ("count", &avoiding.count())];
    html! { <>
        <h2>{ words("k.not-fewer") }</h2>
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
