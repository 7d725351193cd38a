//! The row that chooses the picture.

use crate::{
    state::{Action, Picture},
    store::{use_selector, use_store},
    text::words,
    widgets::{Button, Menu},
};
use yew::prelude::*;

/// The pictures that have a button. The menu has them all.
const FIRST: [Picture; 5] = [Picture::Plane, Picture::Classes, Picture::Td, Picture::Latin, Picture::Graph];

#[component]
pub fn Switcher() -> Html {
    let store = use_store();
    let shown = use_selector(|model| (model.picture(), model.has_groups()));
    let (current, has_groups) = *shown;
    let first: &[Picture] = if has_groups { &FIRST } else { &[Picture::Shelves, Picture::Graph] };
    let options: Vec<_> = Picture::ALL.iter().map(|picture| (picture.name(), picture.title())).collect();
    html! {
        <div class={classes!("switcher", first.contains(&current).then_some("among-first"))}>
            for &picture in first {
                <Button pressed={picture == current} onclick={store.on(Action::Set("picture", picture.name().into()))}>
                    { words(&format!("picture.{}.short", picture.name())) }
                </Button>
            }
            <div class="more">
                <span aria-hidden="true">{ words("picture.more") }</span>
                <Menu label={words("picture.menu")} value={current.name()} {options} onchange={store.on_text(|name| Action::Set("picture", name))} />
            </div>
        </div>
    }
}
