//! The buttons that change the batch.

use super::items_field::ItemsField;
use crate::{
    store::{use_model, use_store},
    widgets::Button,
};
use cbc_logic::{
    state::{Action, Highlight, Panel},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Toolbar() -> Html {
    let store = use_store();
    let model = use_model();
    let (state, batch) = (&model.state, model.batch());
    // While k is still being computed, a batch of the proven size is safe.
    let (exercise, safe) = (state.attempt.is_some(), model.findings.current().status.k_min);
    let (few, r) = (state.view.bare || state.tour.active, batch.items.count());
    // Up to three items, nearly any batch is as hard as the next.
    let hardest = Action::Hardest(if r > 3 { r } else { safe.max(2) });
    html! {
        <div class="toolbar">
            <div>
                <Button onclick={store.on(Action::Clear)} disabled={!exercise && r == 0}>{ words("toolbar.clear") }</Button>
                if !exercise {
                    <Button onclick={store.on(Action::RandomBatch(safe))} disabled={safe == 0}>{ words("toolbar.random") }</Button>
                    if !state.tour.active {
                        <Button onclick={store.on(hardest)} pressed={state.pointer.hardest.is_some()}>{ words("toolbar.hardest") }</Button>
                    }
                    if !few && !state.view.has(Panel::ExactK) { <FailingBatch /> }
                }
            </div>
            if !few {
                <div>
                    if state.can_select() { <ItemsField /> }
                    <Button class="quiet" onclick={store.on(Action::Undo)} disabled={!state.history.can_undo()}>{ words("toolbar.undo") }</Button>
                    <Button class="quiet" onclick={store.on(Action::Redo)} disabled={!state.history.can_redo()}>{ words("toolbar.redo") }</Button>
                </div>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct FailingProps {
    /// Whether to ignore the reader's own conditions.
    #[prop_or_default]
    pub plain: bool,
    #[prop_or("toolbar.failing")]
    pub label: &'static str,
}

/// Selects the smallest failing case found, with its servers switched off.
#[component]
pub fn FailingBatch(&FailingProps { plain, label }: &FailingProps) -> Html {
    let store = use_store();
    let model = use_model();
    let search = if plain { &model.findings.plain } else { model.findings.current() };
    let action = match &search.case {
        Some(case) => Action::ShowCase(Highlight { items: case.items.clone(), servers: case.down.clone() }),
        None => Action::Notice(words(if search.status.finished { "toolbar.none-fails" } else { "toolbar.none-yet" })),
    };
    html! { <Button onclick={store.on(action)}>{ words(label) }</Button> }
}
