//! The selection as a list to read or to type.

use crate::store::{use_selector, use_store};
use batch_codes::ranges;
use cbc_logic::{
    state::Action,
    text::{fill, words},
};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// The characters that fit on the field's one line.
const LINE: usize = 18;
/// A longer list is slow to lay out, so it is put in only while the field has the focus.
const LONGEST_AT_REST: usize = 300;

/// A list that is too long for a line shows as its count, and opens to several lines with the focus.
/// A refused draft stays, to be corrected.
#[component]
pub fn ItemsField() -> Html {
    let store = use_store();
    let items = use_selector(|model| model.batch().items.clone());
    let focused = use_state_eq(|| false);
    // The draft, and the list that it replaces.
    let draft = use_state(|| None::<(String, String)>);
    let list = ranges::format(&items);
    let typed = draft.as_ref().filter(|draft| draft.1 == list).map(|draft| draft.0.clone());
    let is_long = typed.as_ref().unwrap_or(&list).len() > LINE;
    let count = (is_long && typed.is_none() && !*focused).then(|| fill("summary.item", &[("count", &items.count())]));
    let value =
        typed.unwrap_or_else(|| if *focused || list.len() <= LONGEST_AT_REST { list.clone() } else { String::new() });

    let text = |event: &Event| event.target_unchecked_into::<HtmlTextAreaElement>().value();
    let (typing, done, select) = (draft.setter(), draft.setter(), store.on_text(Action::SelectList));
    let oninput = move |event: InputEvent| typing.set(Some((text(&event), list.clone())));
    let onchange = Callback::from(move |event: Event| {
        if select.emit(text(&event)) {
            done.set(None);
        }
    });
    let commit = onchange.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            commit.emit(event.into());
        }
    };
    let focus = Callback::from(focused.setter());
    html! {
        <label class={classes!("field", "text", "items", is_long.then_some("long"))}>
            <span>{ words("toolbar.items") }</span>
            <span class="list">
                <textarea rows="1" aria-label={words("toolbar.items")} autocomplete="off" spellcheck="false" {value} {oninput} {onchange} {onkeydown}
                    onfocus={focus.reform(|_| true)} onblur={focus.reform(|_| false)} />
                if let Some(count) = count { <span class="count" aria-hidden="true">{ count }</span> }
            </span>
        </label>
    }
}
