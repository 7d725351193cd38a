//! One picture in its box: the drawing, its caption, and its controls. The pictures are in `cbc_logic`.

mod controls;
mod switcher;
mod tables;

use crate::{
    store::{use_model, use_store},
    views::{
        drawing::{Drawing, size_style},
        recognised::Recognised,
    },
    widgets::{Fold, prose},
};
use cbc_logic::{
    pictures::{self, controls::Controls},
    state::bands::Tint,
    text::words,
};
use std::rc::Rc;
use switcher::Switcher;
use yew::prelude::*;

#[component]
pub fn PictureView() -> Html {
    let store = use_store();
    let model = use_model();
    let picture = model.picture();
    let figure = Rc::new(pictures::draw(&model, picture));
    let drawn = !figure.shapes.is_empty();
    let Controls { rows, finding, steps, tools, answer, follow_up } = pictures::controls(&model);
    let answer = answer.filter(|_| drawn);
    let ratio = drawn.then(|| size_style(&figure));
    let (caption, seen) = (prose(&figure.caption), drawn && !model.state.view.bare);
    html! {
        <div class="picture">
            <div class="drawing" part="picture" ~style={ratio.unwrap_or_default()}>
                if drawn { <Drawing title={picture.title()} figure={figure.clone()} /> } else { <p>{ caption.clone() }</p> }
            </div>
            if !rows.is_empty() || !finding.spans().is_empty() {
                <div class="dials">
                    for row in rows { <div class={classes!("row", row.tint.map(Tint::class))}>{ controls::show(&store, row.controls) }</div> }
                    <p aria-live="polite">{ prose(&finding) }</p>
                </div>
            }
            if !steps.is_empty() { <div class="tools">{ controls::show(&store, steps) }</div> }
            <div class={if seen { "caption" } else { "unseen" }}>
                <p tabindex={seen.then_some("0")}>
                    <span aria-live="polite">{ answer.as_ref().map(prose) }</span>
                    if drawn && answer.is_none() { { caption } }
                    if seen && answer.is_some() { { controls::show(&store, follow_up.map(Into::into)) } }
                </p>
            </div>
            <p class="unseen">{ prose(&figure.details) }</p>
            if model.state.offers_pictures() {
                <div class="controls">
                    <Switcher />
                    <div class="tools">
                        if drawn { { controls::show(&store, tools) } }
                        if model.recognised().is_some() { <Fold title={words("picture.recognised")}><div><Recognised /></div></Fold> }
                    </div>
                </div>
            }
        </div>
    }
}
