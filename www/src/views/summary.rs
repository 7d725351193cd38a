//! The code in one line.

use crate::{
    state::{Action, Panel},
    store::{use_model, use_store},
    text::{fill, words},
    widgets::Button,
};
use yew::prelude::*;

#[component]
pub fn Summary() -> Html {
    let (store, model) = (use_store(), use_model());
    let term = |key, definition, count: usize| html! { <span title={words(definition)}>{ fill(key, &[("count", &count)]) }</span> };
    let badge = |text: String, good: bool, panel| {
        let class = classes!("badge", good.then_some("good"));
        html! {
            if model.state.view.has(panel) {
                <Button {class} onclick={store.on(Action::Tab(panel))}>{ text }</Button>
            } else {
                <span {class}>{ text }</span>
            }
        }
    };
    let status = &model.findings.plain.status;
    let check = match status.k() {
        Some(_) => words("summary.checked"),
        None if model.state.search_paused => words("summary.stopped"),
        None => fill("summary.checking", &[("percent", &(status.progress / 10))]),
    };
    let optimal = model.findings.assessment.get().and_then(|assessment| {
        match (assessment.has_optimal_storage() || model.designers_proof().is_some(), assessment.is_optimal_uniform()) {
            (true, true) => Some("summary.optimal"),
            (true, false) => Some("summary.optimal-storage"),
            (false, uniform) => uniform.then_some("summary.optimal-uniform"),
        }
    });
    html! {
        <p class="summary">
            { term("summary.item", "term.item", model.code().n()) }
            { term("summary.server", "term.server", model.code().m()) }
            { term("summary.copy", "term.copy", model.subject().storage) }
            { match status.k() {
                Some(0) => html! { <span>{ words("summary.nothing") }</span> },
                Some(k) => term("summary.k", "term.k", k),
                None => html! { <span>{ fill("summary.range", &[("least", &status.k_min), ("most", &status.k_max)]) }</span> },
            } }
            { badge(check, status.k() > Some(0), Panel::EXACT_K) }
            if let Some(key) = optimal { { badge(words(key), true, Panel::BOUNDS) } }
        </p>
    }
}
