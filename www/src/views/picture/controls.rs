//! A picture's controls, which it describes as plain data.

use super::tables::DesignTables;
use crate::{
    store::Store,
    widgets::{Button, Slider},
};
use cbc_logic::pictures::controls::Control;
use yew::prelude::*;

pub fn show(store: &Store, controls: impl IntoIterator<Item = Control>) -> Html {
    let control = |control| match control {
        Control::Button(button) => html! {
            <Button class={classes!(button.toggle.then_some("toggle"))} label={button.label} pressed={button.pressed} disabled={button.action.is_none()}
                onclick={button.action.clone().map(|action| store.on(action)).unwrap_or_default()}>{ button.face }</Button>
        },
        Control::Slider(slider) => html! {
            <Slider label={slider.label} letter={slider.letter} range={slider.range} value={slider.value} text={slider.text}
                oninput={store.with(move |store, value| store.dispatch((slider.action)(value)))} />
        },
        Control::Title { mark, text } => html! { <b><span aria-hidden="true">{ mark }</span>{ text }</b> },
        Control::Status(text) => html! { <span aria-live="polite">{ text }</span> },
        Control::BlockTables => html! { <DesignTables /> },
    };
    controls.into_iter().map(control).collect()
}
