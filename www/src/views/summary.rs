//! The code in words: the problem that it solves, and its numbers.

use crate::{
    store::{use_selector, use_store},
    widgets::{Button, Defined, prose, say},
};
use cbc_logic::{
    state::Action,
    wording::summary::{Badge, problem, summary},
};
use yew::prelude::*;

#[component]
pub fn Problem() -> Html {
    let sentence = use_selector(problem);
    html! { <p class="problem">{ prose(&sentence) }</p> }
}

#[component]
pub fn Summary() -> Html {
    let store = use_store();
    let summary = use_selector(summary);
    let badge = |Badge { text, good, panel }: &Badge| {
        let class = classes!("badge", good.then_some("good"));
        match *panel {
            Some(panel) => html! { <Button {class} onclick={store.on(Action::Tab(panel))}>{ text.clone() }</Button> },
            None => html! { <span {class}>{ text }</span> },
        }
    };
    html! {
        <p class="summary">
            for (text, definition) in &summary.terms { <Defined definition={say(definition, &[])}>{ text.clone() }</Defined> }
            { for summary.badges.iter().map(badge) }
        </p>
    }
}
