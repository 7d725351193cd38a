//! The message about the last thing that was done or refused.

use crate::{
    store::{use_selector, use_store},
    widgets::Button,
};
use cbc_logic::{state::Action, text::words};
use yew::prelude::*;

#[component]
pub fn Notices() -> Html {
    let store = use_store();
    let notice = use_selector(|model| model.state.notice.clone());
    let shown = |error: bool| {
        html! {
            if let Some(notice) = notice.as_ref().as_ref().filter(|notice| notice.error == error) {
                <div class={classes!("notice", error.then_some("error"))}>
                    <p role={error.then_some("alert")}>{ &notice.text }</p>
                    <Button class="quiet" label={words("label.dismiss")} onclick={store.on(Action::Dismiss)}>{ "×" }</Button>
                </div>
            }
        }
    };
    html! { <div class="notices">{ shown(true) }<div aria-live="polite">{ shown(false) }</div></div> }
}
