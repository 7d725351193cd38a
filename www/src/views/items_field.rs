//! The selection as a list to read or to type.

use crate::{
    store::{use_selector, use_store},
    widgets::CommitField,
};
use batch_codes::ranges;
use cbc_logic::{
    state::Action,
    text::{fill, words},
};
use yew::prelude::*;

/// The characters that fit into the field.
const LINE: usize = 18;
/// A longer list is slow to lay out, so it stays out of the field.
const LONGEST_AT_REST: usize = 300;

/// A list that is too long for the field shows as its count. With the focus, all of it shows above the field.
#[component]
pub fn ItemsField() -> Html {
    let store = use_store();
    let items = use_selector(|model| model.batch().items.clone());
    let focused = use_state_eq(|| false);
    let (list, focus) = (ranges::format(&items), Callback::from(focused.setter()));
    let value = if list.len() <= LONGEST_AT_REST { list.clone() } else { String::new() };
    html! {
        <div class="items" onfocusin={focus.reform(|_| true)} onfocusout={focus.reform(|_| false)}>
            <CommitField wide=true label={words("toolbar.items")} {value} oncommit={store.on_text(Action::SelectList)} />
            if list.len() > LINE && *focused {
                <p class="whole" tabindex="0">{ list }</p>
            } else if list.len() > LINE {
                <span class="count">{ fill("summary.item", &[("count", &items.count())]) }</span>
            }
        </div>
    }
}
