//! The list of exercises.

use crate::{state::Action, store::use_store, text::say, widgets::Button};
use batch_codes::lesson::exercise::Kind;
use yew::prelude::*;

#[component]
pub fn Exercises() -> Html {
    let store = use_store();
    html! { <>
        <p>{ say("exercise.intro", &[]) }</p>
        <ol class="choices">
            for kind in Kind::ALL { <li><Button onclick={store.on(Action::Exercise(Some(kind)))}>{ kind.title() }</Button></li> }
        </ol>
    </> }
}
