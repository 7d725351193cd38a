//! One picture, with the controls that belong to it.

mod chance;
mod lines;
mod tables;

use crate::{
    figures::{self, derivation, scene::Scene},
    model::incidence,
    state::{Action, Panel, Picture, Tool, View},
    store::{use_model, use_selector, use_store},
    text::{fill, say, words},
    views::{drawing::Drawing, recognised::Recognised},
    widgets::{Button, Menu},
};
use batch_codes::ranges;
use std::rc::Rc;
use tables::{DesignTables, Equation};
use yew::prelude::*;

#[component]
pub fn PictureView() -> Html {
    let (store, model) = (use_store(), use_model());
    use_selector(|model| model.lit());
    let (view, picture) = (&model.state.view, model.state.picture());
    // Cut down to a figure in a text, it shows the picture and little else.
    let full = view.has(Panel::CONTROLS) || view.tabs().len() > 3;
    let figure = Rc::new(figures::draw(&model, picture));
    let points = matches!(picture, Picture::Plane | Picture::Td) && !figure.shapes.is_empty();
    let options: Vec<_> = Picture::ALL.iter().map(|picture| (picture.name(), picture.title())).collect();
    html! { <>
        if full && model.subject().is_unsorted() { <Recognised /> }
        <div class="row">
            if full {
                <Menu label={words("picture.menu")} value={picture.name()} {options} onchange={store.on_text(|name| Action::Set("picture", name))} />
            }
            if full && points { <Tools /> }
            if picture == Picture::Derivation { <Steps /> }
        </div>
        <Drawing title={picture.title()} figure={figure.clone()} />
        if picture == Picture::Lines { <lines::LineControls /> }
        if picture == Picture::Chance { <chance::ChanceControls /> }
        if points { <Answer /> }
        if points && full && picture == Picture::Td { <DesignTables /> }
        if picture == Picture::Field { <Equation /> }
        <p class="caption">{ figure.caption.clone() }</p>
    </> }
}

#[component]
fn Tools() -> Html {
    let (store, current) = (use_store(), *use_selector(|model| model.state.tool));
    html! {
        <div class="segments">
            for (tool, key) in [(Tool::Join, "picture.join"), (Tool::Parallel, "picture.parallel")] {
                <Button pressed={current == tool} onclick={store.on(Action::Tool(tool))}>{ words(key) }</Button>
            }
        </div>
    }
}

#[component]
fn Answer() -> Html {
    let (store, model) = (use_store(), use_model());
    let (state, question) = (&model.state, incidence::ask(&model.state));
    let point = |at: usize| state.pointer.picked.get(at).map_or(0, |server| server.number());
    let (line, items) = (state.line_in_hand().map_or(0, |item| item.number()), ranges::describe(&question.found, 6));
    let text = say(
        question.key,
        &[("a", &point(0)), ("b", &point(1)), ("line", &line), ("items", &items), ("count", &question.found.count())],
    );
    let mut with_found = model.batch().items.clone();
    with_found.union_with(&question.found);
    html! {
        <div class="row answer">
            <div aria-live="polite"><p>{ text }</p></div>
            if with_found != model.batch().items { <Button onclick={store.on(Action::Select(with_found))}>{ words("picture.select") }</Button> }
        </div>
    }
}

#[component]
fn Steps() -> Html {
    let (store, model) = (use_store(), use_model());
    let (step, steps) = (model.state.view.derivation + 1, View::DERIVATION_STEPS);
    let go = |step: usize| store.on(Action::Set("derivation", step.to_string()));
    html! { <>
        <Button label={words("picture.previous")} disabled={step == 1} onclick={go(step - 1)}>{ "‹" }</Button>
        <span aria-live="polite">{ fill("picture.step", &[("step", &step), ("steps", &steps)]) }</span>
        <Button label={words("picture.next")} disabled={step == steps} onclick={go(step + 1)}>{ "›" }</Button>
        if let Some(document) = derivation::document(&Scene::of(&model), step - 1).filter(|_| !model.state.view.locked) {
            <Button label={words("picture.open-step")} disabled={document.subject == *model.subject()} onclick={store.on(Action::Open(document.clone()))}>
                { words("picture.open") }
            </Button>
        }
    </> }
}
