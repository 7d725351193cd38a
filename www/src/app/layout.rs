//! Which views show, and the input that means the same in all of them.

use crate::{
    browser::files,
    state::{Action, Panel},
    store::{Store, use_model, use_store},
    views::{ExerciseCard, Grid, Header, Notices, Panels, SheetCard, Summary, Toolbar, TourCard, VerdictCard},
    widgets::focus::use_focus_rescue,
};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

#[component]
pub fn Layout() -> Html {
    let (store, model, root) = (use_store(), use_model(), use_focus_rescue());
    let (state, view) = (&model.state, &model.state.view);
    let exercise = state.attempt.is_some();
    let (matrix, side) = (view.has(Panel::MATRIX) || exercise, !view.tabs().is_empty() && !exercise);
    let panel_first = false;
    let body = classes!("body", (matrix && (side || exercise)).then_some("wide"), panel_first.then_some("panel-first"));
    let may_import = view.has(Panel::HEADER) && !view.locked;
    html! {
        <div ref={root} class={classes!("root", view.fill.then_some("fill"), view.theme.name())} lang="en" dir="ltr"
            onkeydown={store.with(shortcut)} onpointerout={store.with(unlight)} onfocusout={store.with(unlight)}
            onpointerdown={state.pointer.menu.map(|_| store.on(Action::Dismiss))}
            ondragover={may_import.then(|| Callback::from(|event: DragEvent| event.prevent_default()))}
            ondrop={may_import.then(|| store.with(dropped))} onpaste={may_import.then(|| store.with(pasted))}>
            if view.has(Panel::HEADER) { <Header /> }
            if view.has(Panel::SUMMARY) && !exercise { <Summary /> }
            <Notices />
            if let Some(sheet) = view.sheet {
                <SheetCard key={sheet.name()} {sheet} />
            } else if state.tour.active {
                <TourCard />
            }
            <div class={body} hidden={view.sheet.is_some()}>
                if exercise { <ExerciseCard /> } else { <VerdictCard /> }
                <div class="card matrix">
                    if matrix { <Grid /> }
                    if view.has(Panel::CONTROLS) { <Toolbar /> }
                </div>
                if side { <Panels /> }
            </div>
        </div>
    }
}

fn unlight<E>(store: &Store, _: E) {
    if store.model().state.pointer.hover.is_some() {
        store.dispatch(Action::Hover(None));
    }
}

fn is_typing(event: &Event) -> bool {
    event.target_dyn_into::<HtmlInputElement>().is_some() || event.target_dyn_into::<HtmlTextAreaElement>().is_some()
}

fn shortcut(store: &Store, event: KeyboardEvent) {
    let action = match (event.key().as_str(), (event.ctrl_key() || event.meta_key()) && !is_typing(&event)) {
        ("z", true) if !event.shift_key() => Action::Undo,
        ("Z" | "z" | "y", true) => Action::Redo,
        ("Escape", _) if store.model().state.can_dismiss() => Action::Dismiss,
        _ => return,
    };
    event.prevent_default();
    store.dispatch(action);
}

fn dropped(store: &Store, event: DragEvent) {
    match event.data_transfer().as_ref().map(files::transferred) {
        Some((Some(file), _)) => store.offer_file(file),
        Some((_, Some(text))) if !is_typing(&event) => store.offer_text(&text),
        _ => return,
    }
    event.prevent_default();
}

fn pasted(store: &Store, event: Event) {
    // A spreadsheet puts a picture of the cells on the clipboard beside their text.
    match event.unchecked_ref::<ClipboardEvent>().clipboard_data().as_ref().map(files::transferred) {
        Some((_, Some(text))) if !is_typing(&event) => store.offer_text(&text),
        Some((Some(file), None)) => store.offer_file(file),
        _ => return,
    }
    event.prevent_default();
}
