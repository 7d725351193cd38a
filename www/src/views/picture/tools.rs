//! The controls that belong to one picture.

use crate::{
    figures::{derivation, scene::Scene},
    state::{Action, Tool, view::Without},
    store::{use_model, use_store},
    text::{fill, words},
    widgets::Button,
};
use yew::prelude::*;

/// What can be asked of a plane: a parallel or, where all lines meet, what is left without a line or a point.
#[component]
pub fn PlaneTools() -> Html {
    let store = use_store();
    let model = use_model();
    let (state, asking) = (&model.state, model.state.tool() == Tool::Parallel);
    let set = |without: Without| {
        let next = if state.view.without == without { Without::Nothing } else { without };
        store.on(Action::Set("without", next.name().into()))
    };
    html! { <>
        if model.shows_projective_plane() {
            for without in [Without::Line, Without::Point] {
                <Button pressed={state.view.without == without} onclick={set(without)}>{ without.title() }</Button>
            }
        } else if !model.subject().lacks_parallels() {
            <Button pressed={asking} onclick={store.on(Action::Tool(if asking { Tool::Join } else { Tool::Parallel }))}>{ words("picture.parallel") }</Button>
        }
    </> }
}

/// Adds the line that answers the reader's question to the selection.
#[component]
pub fn SelectFound() -> Html {
    let store = use_store();
    let model = use_model();
    let mut items = model.batch().items.clone();
    items.union_with(&model.question().found);
    html! {
        if items != model.batch().items { <Button onclick={store.on(Action::Select(items))}>{ words("picture.select") }</Button> }
    }
}

#[component]
pub fn Steps() -> Html {
    let store = use_store();
    let model = use_model();
    let (view, scene) = (&model.state.view, Scene::of(&model));
    let steps = derivation::steps(&scene);
    let previous = steps.iter().rfind(|&&step| step < view.derivation);
    let next = steps.iter().find(|&&step| step > view.derivation);
    let reached = steps.iter().filter(|&&step| step <= view.derivation).count();
    let go = |step: Option<&usize>| store.on(Action::Set("derivation", (step.unwrap_or(&0) + 1).to_string()));
    html! { <>
        <Button label={words("picture.previous")} disabled={previous.is_none()} onclick={go(previous)}>{ "‹" }</Button>
        <span aria-live="polite">{ fill("picture.step", &[("step", &reached), ("steps", &steps.len())]) }</span>
        <Button label={words("picture.next")} disabled={next.is_none()} onclick={go(next)}>{ "›" }</Button>
        if let Some(document) = derivation::document(&scene, view.derivation).filter(|_| !view.locked && !view.bare) {
            <Button label={words("picture.open-step")} disabled={document.subject == *model.subject()} onclick={store.on(Action::Open(document.clone()))}>
                { words("picture.open") }
            </Button>
        }
    </> }
}
