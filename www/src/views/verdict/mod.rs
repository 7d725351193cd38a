//! Hall's condition on the selection, in words first.

mod hardest;
mod story;

use crate::{
    model::Model,
    state::{Action, Panel},
    store::{use_model, use_selector, use_store},
    text::{Values, fill, say, words},
    widgets::Button,
};
use batch_codes::{Outcome, Reads, ranges::describe};
use hardest::HardestSlider;
use story::StoryLine;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct VerdictProps {
    /// Whether it is for screen readers alone.
    pub quiet: bool,
}

#[component]
pub fn VerdictCard(&VerdictProps { quiet }: &VerdictProps) -> Html {
    let store = use_store();
    let model = use_model();
    let (state, verdict, batch) = (&model.state, &model.verdict, model.batch());
    let r = batch.items.count();
    let union = verdict.union.count();
    let t = batch.reads.get();
    let repeats = state.view.promise.repeats();
    let (headline, outcome) = match (verdict.outcome, model.serves_repeats) {
        _ if r == 0 => ("verdict.none", "verdict.empty"),
        (_, Some(true)) => ("verdict.reach", "verdict.repeats-served"),
        (_, Some(false)) => ("verdict.reach", "verdict.repeats-fail"),
        (Outcome::Served, _) if r == 1 => ("verdict.reach", "verdict.single"),
        (Outcome::Served, _) if t > 1 => ("verdict.reach", "verdict.shared"),
        (Outcome::Served, _) => ("verdict.reach", "verdict.served"),
        (Outcome::UnionTooSmall, _) => ("verdict.reach-only", "verdict.small"),
        (Outcome::HiddenShortage, _) => ("verdict.reach", "verdict.hidden"),
    };
    let (items, servers) =
        verdict.violator.as_ref().map_or((0, 0), |short| (short.items.count(), short.servers.count()));
    let values: Values = &[
        ("r", &r),
        ("union", &union),
        ("t", &t),
        ("items", &items),
        ("servers", &servers),
        ("repeats", &repeats),
        ("requests", &(r * repeats)),
    ];
    let mood = (r > 0).then_some(if verdict.served() && model.serves_repeats != Some(false) { "good" } else { "bad" });
    // A figure in a text and the tour's first steps come before k is explained.
    let knows_k = !state.view.bare && state.tour.current().is_none_or(|step| step.tab != Panel::GEOMETRY);
    let sliding = state.pointer.hardest.is_some();
    html! { <>
        <div class={classes!("verdict", mood, quiet.then_some("unseen"))} part="verdict">
            if !state.view.bare { <Meters {r} {union} scale={model.code().m().max(r)} /> }
            <div>
                <p role="status">
                    <span class="headline">{ say(headline, values) }</span>{ " " }<span class="outcome">{ say(outcome, values) }</span>
                    if !verdict.served() && knows_k { { " " }<span class="detail">{ promise(&model, items) }</span> }
                </p>
                if !quiet {
                    <div class="below">
                        if sliding { <HardestSlider /> } else { <Evidence /><StoryLine /> }
                        if !batch.down.is_empty() && !state.view.bare {
                            <Button class="link" onclick={store.on(Action::AllOn)}>{ words("toolbar.all-on") }</Button>
                        }
                    </div>
                }
            </div>
        </div>
        if quiet && sliding { <HardestSlider /> }
    </> }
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

#[derive(Properties, PartialEq)]
struct MetersProps {
    r: usize,
    union: usize,
    scale: usize,
}

/// The two numbers of the verdict as bars, one above the other.
#[component]
fn Meters(&MetersProps { r, union, scale }: &MetersProps) -> Html {
    html! {
        <div class={classes!("meters", (scale <= 28).then_some("ticked"))} aria-hidden="true" ~style={format!("--scale:{scale};--tick:{}px", 112 / scale)}>
            for (key, count) in [("verdict.items", r), ("verdict.servers", union)] {
                <span>{ words(key) }</span><i ~style={format!("--count:{count}")} />
            }
        </div>
    }
}

/// What a hovered item would add. It lies over the story, so nothing moves under the pointer.
#[component]
fn Evidence() -> Html {
    let text = use_selector(|model| {
        let (fresh, added) = model.preview()?;
        let key = if fresh.count() == 1 { "preview.item" } else { "preview.class" };
        let total = model.verdict.union.count() + added.count();
        Some(fill(key, &[("items", &describe(&fresh, 6)), ("added", &added.count()), ("total", &total)]))
    });
    html! { if let Some(text) = &*text { <p class="evidence">{ text }</p> } }
}
