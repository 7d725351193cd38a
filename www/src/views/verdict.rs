//! Hall's condition on the selection, in words first.

use super::{
    TEXT, Ui,
    parts::{div, plain, prose, say, when},
};
use batch_codes::{Outcome, Reads, ranges, text::Values};
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let (verdict, batch) = (&ui.model.verdict, ui.model.batch());
    let (r, union, t) = (batch.items.count(), verdict.union.count(), batch.reads.get());
    let (class, key) = match verdict.outcome {
        _ if r == 0 => ("card verdict", "empty"),
        Outcome::Served if r == 1 => ("card verdict good", "single"),
        Outcome::Served if t > 1 => ("card verdict good", "shared"),
        Outcome::Served => ("card verdict good", "served"),
        Outcome::UnionTooSmall => ("card verdict bad", "small"),
        Outcome::HiddenShortage => ("card verdict bad", "hidden"),
    };
    let short = verdict.violator.as_ref();
    let (items, servers) = short.map_or((0, 0), |short| (short.items.count(), short.servers.count()));
    let only = if key == "small" { "only " } else { "" };
    let values: Values =
        &[("r", &r), ("union", &union), ("t", &t), ("only", &only), ("items", &items), ("servers", &servers)];
    let sign = if union * t < r { '<' } else { '≥' };
    let symbols = if t == 1 {
        format!("$|∪| = {union} {sign} {r} = r$")
    } else {
        format!("$t·|∪| = {} {sign} {r} = r$", union * t)
    };
    let headline = vec![
        say("headline", if r == 0 { "verdict-none" } else { "verdict-reach" }, values),
        when(r > 0, &|| html! { <div aria-hidden="true">{ prose("p", "symbols", &symbols) }</div> }),
    ];
    html! {
        <div {class}>
            <div role="status">
                { div("first", headline) }
                { say("outcome", &["verdict-", key].concat(), values) }
                { when(short.is_some(), &|| plain("p", "detail", &promise(ui, items))) }
            </div>
            { plain("p", "detail evidence", &evidence(ui)) }
        </div>
    }
}

/// Tells a batch that asks too much from a code that fails.
fn promise(ui: &Ui, violator: usize) -> String {
    let (batch, status) = (ui.model.batch(), &ui.model.analysis.plain.status);
    let key = match status.k() {
        _ if !batch.down.is_empty() => "promise-down",
        Some(0) => "promise-zero",
        Some(_) if batch.reads == Reads::ONE || violator > status.k_max => "promise-beyond",
        _ => "promise-unknown",
    };
    TEXT.fill(key, &[("k", &status.k_max), ("off", &batch.down.count()), ("most", &violator.saturating_sub(1))])
}

/// What a hovered item would add, or else the violator or the reads.
fn evidence(ui: &Ui) -> String {
    let (model, verdict) = (ui.model, &ui.model.verdict);
    if let Some(added) = model.preview() {
        let fresh = model.lit.items.without(&model.batch().items);
        let (key, total) =
            (if fresh.count() == 1 { "preview-item" } else { "preview-class" }, verdict.union.count() + added.count());
        return TEXT
            .fill(key, &[("items", &ranges::describe(&fresh, 3)), ("added", &added.count()), ("total", &total)]);
    }
    if let Some(short) = &verdict.violator {
        let key = if short.servers.is_empty() { "violator-nowhere" } else { "violator" };
        return TEXT.fill(
            key,
            &[
                ("noun", &if short.servers.count() == 1 { "server" } else { "servers" }),
                ("items", &ranges::describe(&short.items, 5)),
                ("servers", &ranges::describe(&short.servers, 4)),
            ],
        );
    }
    if !model.state.history.can_undo() && !model.batch().items.is_empty() {
        return TEXT.get("invitation");
    }
    let mut reads: Vec<String> = verdict
        .reads()
        .take(7)
        .map(|(item, server)| [model.subject().item_name(item), model.subject().server_name(server)].join("→"))
        .collect();
    if let Some(last) = reads.get_mut(6) {
        *last = "…".to_owned();
    }
    if reads.is_empty() { TEXT.get("legend") } else { TEXT.fill("reads", &[("reads", &reads.join(", "))]) }
}
