//! Hall's condition on the selection, in words first.

use crate::{
    model::Model,
    store::{use_model, use_selector},
    text::{Values, fill, say, words},
};
use batch_codes::{Outcome, Reads, ranges::describe};
use yew::prelude::*;

#[component]
pub fn VerdictCard() -> Html {
    let model = use_model();
    let (verdict, batch) = (&model.verdict, model.batch());
    let (r, union, t) = (batch.items.count(), verdict.union.count(), batch.reads.get());
    let (headline, outcome) = match verdict.outcome {
        _ if r == 0 => ("verdict.none", "verdict.empty"),
        Outcome::Served if r == 1 => ("verdict.reach", "verdict.single"),
        Outcome::Served if t > 1 => ("verdict.reach", "verdict.shared"),
        Outcome::Served => ("verdict.reach", "verdict.served"),
        Outcome::UnionTooSmall => ("verdict.reach-only", "verdict.small"),
        Outcome::HiddenShortage => ("verdict.reach", "verdict.hidden"),
    };
    let (items, servers) =
        verdict.violator.as_ref().map_or((0, 0), |short| (short.items.count(), short.servers.count()));
    let (room, sign) = (union * t, if union * t < r { " < " } else { " ≥ " });
    let values: Values = &[
        ("r", &r),
        ("union", &union),
        ("t", &t),
        ("items", &items),
        ("servers", &servers),
        ("room", &room),
        ("sign", &sign),
    ];
    html! {
        <div class={classes!("card", "verdict", (r > 0).then_some(if verdict.served() { "good" } else { "bad" }))}>
            <div role="status">
                <div class="first">
                    <p class="headline">{ say(headline, values) }</p>
                    if r > 0 { <p class="symbols" aria-hidden="true">{ say(if t == 1 { "verdict.symbols" } else { "verdict.symbols-shared" }, values) }</p> }
                </div>
                <p class="outcome">{ say(outcome, values) }</p>
                if !verdict.served() { <p class="detail">{ promise(&model, items) }</p> }
            </div>
            <Evidence />
        </div>
    }
}

/// Tells a batch that asks too much from a code that fails.
fn promise(model: &Model, violator: usize) -> String {
    let (batch, status) = (model.batch(), &model.findings.plain.status);
    let key = match status.k() {
        _ if !batch.down.is_empty() => "promise.down",
        Some(0) => "promise.zero",
        Some(_) if batch.reads == Reads::ONE || violator > status.k_max => "promise.beyond",
        _ => "promise.unknown",
    };
    fill(key, &[("k", &status.k_max), ("off", &batch.down.count()), ("most", &violator.saturating_sub(1))])
}

#[component]
fn Evidence() -> Html {
    let text = use_selector(evidence);
    html! { <p class="detail evidence">{ text.as_str() }</p> }
}

/// What a hovered item would add, or else the violator or the reads.
fn evidence(model: &Model) -> String {
    let (verdict, subject) = (&model.verdict, model.subject());
    if let Some((fresh, added)) = model.preview() {
        let (key, total) =
            (if fresh.count() == 1 { "preview.item" } else { "preview.class" }, verdict.union.count() + added.count());
        return fill(key, &[("items", &describe(&fresh, 3)), ("added", &added.count()), ("total", &total)]);
    }
    if let Some(short) = &verdict.violator {
        let key = ["violator.nowhere", "violator.one", "violator.many"][short.servers.count().min(2)];
        return fill(key, &[("items", &describe(&short.items, 5)), ("servers", &describe(&short.servers, 4))]);
    }
    let read = |(item, server)| format!("{}→{}", subject.item_name(item), subject.server_name(server));
    match verdict.reads().take(24).map(read).reduce(|list, read| list + ", " + &read) {
        None => words("verdict.legend"),
        Some(_) if !model.state.history.can_undo() => words("verdict.invitation"),
        Some(reads) => fill("verdict.reads", &[("reads", &reads)]),
    }
}
