//! The input that means the same in every view.

use crate::{browser::files, store::Store};
use cbc_logic::state::Action;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

pub fn unlight<E>(store: &Store, _: E) {
    if store.model().state.pointer.hover.is_some() {
        store.dispatch(Action::Hover(None));
    }
}

fn is_typing(event: &Event) -> bool {
    event.target_dyn_into::<HtmlInputElement>().is_some() || event.target_dyn_into::<HtmlTextAreaElement>().is_some()
}

pub fn shortcut(store: &Store, event: KeyboardEvent) {
    let action = match (event.key().as_str(), (event.ctrl_key() || event.meta_key()) && !is_typing(&event)) {
        ("Z" | "z", true) if !event.shift_key() => Action::Undo,
        ("Z" | "z" | "Y" | "y", true) => Action::Redo,
        ("Escape", _) if store.model().state.can_dismiss() => Action::Dismiss,
        _ => return,
    };
    event.prevent_default();
    store.dispatch(action);
}

pub fn dropped(store: &Store, event: DragEvent) {
    match event.data_transfer().as_ref().map(files::transferred) {
        Some((Some(file), _)) => store.offer_file(file),
        Some((_, Some(text))) if !is_typing(&event) => store.offer_text(&text),
        _ => return,
    }
    event.prevent_default();
}

pub fn pasted(store: &Store, event: Event) {
    // A spreadsheet puts a picture of the cells on the clipboard beside their text.
    match event.unchecked_ref::<ClipboardEvent>().clipboard_data().as_ref().map(files::transferred) {
        Some((_, Some(text))) if !is_typing(&event) => store.offer_text(&text),
        Some((Some(file), None)) => store.offer_file(file),
        _ => return,
    }
    event.prevent_default();
}
