//! The row that chooses the picture.

use crate::{
    store::{use_selector, use_store},
    widgets::{Button, Menu},
};
use cbc_logic::{pictures, state::Action, text::words};
use yew::prelude::*;

#[component]
pub fn Switcher() -> Html {
    let store = use_store();
    let (current, shortcuts) = &*use_selector(|model| (model.picture(), pictures::shortcuts(model)));
    let options: Vec<_> = pictures::ALL.iter().map(|kind| (kind.picture.name(), kind.picture.title())).collect();
    let onchange = store.choosing(pictures::ALL.iter().map(|kind| Action::Picture(kind.picture)).collect());
    let has_button = shortcuts.iter().any(|(picture, _)| picture == current);
    html! {
        <div class={classes!("switcher", has_button.then_some("among-first"))}>
            for (picture, label) in shortcuts {
                <Button pressed={picture == current} onclick={store.on(Action::Picture(*picture))}>{ label.clone() }</Button>
            }
            <div class="more">
                <span aria-hidden="true">{ words("picture.more") }</span>
                <Menu label={words("picture.menu")} value={current.name()} {options} {onchange} />
            </div>
        </div>
    }
}
