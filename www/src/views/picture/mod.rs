//! One picture in its box: the drawing, its caption, and a row of controls.

mod chance;
mod lines;
mod switcher;
mod tables;
mod tools;

use crate::{
    figures,
    state::{Panel, Picture},
    store::use_model,
    text::words,
    views::{drawing::Drawing, recognised::Recognised},
    widgets::Fold,
};
use std::rc::Rc;
use switcher::Switcher;
use tables::DesignTables;
use tools::{PlaneTools, SelectFound, Steps};
use yew::prelude::*;

#[component]
pub fn PictureView() -> Html {
    let model = use_model();
    let (state, view, picture) = (&model.state, &model.state.view, model.picture());
    // Cut down to a figure in a text, it shows the picture and little else.
    let full = (view.has(Panel::CONTROLS) || view.panels.len() > 3) && !view.bare && !state.tour.active;
    let figure = Rc::new(figures::draw(&model, picture));
    let drawn = !figure.shapes.is_empty();
    let points = drawn && matches!(picture, Picture::Plane | Picture::Td);
    let answer = model.question().answer.filter(|_| points && !model.shows_removal());
    let ratio = drawn.then(|| format!("--ratio: {} / {}", figure.width, figure.height));
    let (caption, seen) = (figure.caption.clone(), drawn && !view.bare);
    html! {
        <div class="picture">
            <div class="drawing" part="picture" ~style={ratio.unwrap_or_default()}>
                if drawn { <Drawing title={picture.title()} figure={figure.clone()} /> } else { <p>{ caption.clone() }</p> }
            </div>
            if picture == Picture::Lines { <lines::LineControls /> }
            if picture == Picture::Chance { <chance::ChanceControls /> }
            if picture == Picture::Derivation { <div class="tools"><Steps /></div> }
            <div class={if seen { "caption" } else { "unseen" }}>
                <p tabindex={seen.then_some("0")}>
                    <span aria-live="polite">{ answer.clone().unwrap_or_default() }</span>
                    if drawn && answer.is_none() { { caption } }
                    if seen && answer.is_some() && !state.tour.active { <SelectFound /> }
                </p>
            </div>
            <p class="unseen">{ figure.details.clone() }</p>
            if full {
                <div class="controls">
                    <Switcher />
                    <div class="tools">
                        if points { <PlaneTools /> }
                        if points && picture == Picture::Td { <DesignTables /> }
                        if model.recognised().is_some() { <Fold title={words("picture.recognised")}><div><Recognised /></div></Fold> }
                    </div>
                </div>
            }
        </div>
    }
}
