//! The buttons under the matrix.

use crate::{
    state::Action,
    store::{use_model, use_store},
    text::words,
    widgets::{Button, CommitField},
};
use batch_codes::ranges;
use yew::prelude::*;

#[component]
pub fn Toolbar() -> Html {
    let (store, model) = (use_store(), use_model());
    let (state, batch) = (&model.state, model.batch());
    // While k is still being computed, a batch of the proven size is safe.
    let (exercise, safe) = (state.attempt.is_some(), model.findings.current().status.k_min);
    html! {
        <div class="toolbar">
            <Button onclick={store.on(Action::Clear)} disabled={!exercise && batch.items.is_empty()}>{ words("toolbar.clear") }</Button>
            <Button onclick={store.on(Action::Undo)} disabled={!state.history.can_undo()}>{ words("toolbar.undo") }</Button>
            <Button onclick={store.on(Action::Redo)} disabled={!state.history.can_redo()}>{ words("toolbar.redo") }</Button>
            if !exercise {
                <Button onclick={store.on(Action::RandomBatch(safe))} disabled={safe == 0}>{ words("toolbar.random") }</Button>
                <FailingBatch />
                if !batch.down.is_empty() { <Button onclick={store.on(Action::AllOn)}>{ words("toolbar.all-on") }</Button> }
            }
            if state.can_select() {
                <CommitField wide=true label={words("toolbar.items")} value={ranges::format(&batch.items)} oncommit={store.on_text(Action::SelectList)} />
            }
        </div>
    }
}

/// Selects the smallest violator found.
#[component]
pub fn FailingBatch() -> Html {
    let (store, model) = (use_store(), use_model());
    let status = &model.findings.current().status;
    let action = match &status.violator {
        Some(violator) => Action::Select(violator.items.clone()),
        None => Action::Notice(words(if status.finished { "toolbar.none-fails" } else { "toolbar.none-yet" })),
    };
    html! { <Button onclick={store.on(action)}>{ words("toolbar.failing") }</Button> }
}
