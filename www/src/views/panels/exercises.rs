//! The list of exercises.

use crate::{
    store::{use_model, use_store},
    widgets::{Button, say},
};
use batch_codes::lesson::exercise::ExerciseKind;
use cbc_logic::{
    state::{Action, Panel, Sheet},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Exercises() -> Html {
    let store = use_store();
    let model = use_model();
    html! { <>
        <p>{ say("exercise.intro", &[]) }</p>
        <ol class="choices">
            for &kind in ExerciseKind::ALL { <li><Button onclick={store.on(Action::Exercise(Some(kind)))}>{ kind.title() }</Button></li> }
        </ol>
        <div class="row">
            if let Some(homework) = &model.state.homework {
                <Button class="primary" onclick={store.on(Action::Task(homework.open))}>{ words("set.back") }</Button>
            }
            if model.state.view.has(Panel::Header) {
                <Button onclick={store.on(Action::Sheet(Some(Sheet::Share)))}>{ words("set.make") }</Button>
            }
        </div>
    </> }
}
