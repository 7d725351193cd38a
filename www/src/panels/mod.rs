//! The panels beside the matrix, and their tabs.

pub mod axioms;
mod bounds;
mod design;
mod edit;
mod exact_k;
pub mod exercise;
pub mod pictures;
mod tables;
mod why;

use crate::{
    extras,
    state::{Action, Panel},
    views::{
        Ui,
        parts::{div, flag, list, prose, when},
    },
};
use batch_codes::text::{Catalog, Values};
use yew::prelude::*;

/// The sentences of the panels and the sheets.
pub const TEXT: Catalog = Catalog(include_str!("../../text/panels.txt"));

/// A paragraph from text/panels.txt.
pub fn say(class: &'static str, key: &str, values: Values) -> Html {
    prose("p", class, &TEXT.fill(key, values))
}

pub fn view(ui: &Ui) -> Html {
    let (tabs, open) = (ui.model.state.view.tabs(), ui.model.state.view.open_tabs());
    let tabbed = tabs != open;
    let tab = |&panel: &Panel| {
        let current = open.contains(&panel);
        html! {
            <button type="button" role="tab" aria-selected={flag(current)} tabindex={if current { "0" } else { "-1" }}
                onclick={ui.on(Action::Tab(panel))}>{ panel.title() }</button>
        }
    };
    let body = |&panel: &Panel| {
        html! {
            <div class="panel" key={panel.name()} role={if tabbed { "tabpanel" } else { "group" }} aria-label={panel.title()} tabindex={tabbed.then_some("0")}>
                { if panel == Panel::Geometry { list(pictures::view(ui)) } else { extras::view(&|extras| list((extras.panel)(ui, panel))) } }
            </div>
        }
    };
    let strip = when(
        tabbed,
        &|| html! { <div class="tabs" role="tablist" aria-label="Panels" data-roving="1">{ list(tabs.iter().map(tab).collect()) }</div> },
    );
    div("card side", vec![strip, list(open.iter().map(body).collect())])
}

/// Any panel but the pictures.
pub fn content(ui: &Ui, panel: Panel) -> Vec<Html> {
    match panel {
        Panel::Why => why::view(ui),
        Panel::ExactK => exact_k::view(ui),
        Panel::Bounds => bounds::view(ui),
        Panel::Axioms => axioms::view(ui),
        Panel::Exercises => exercise::menu(ui),
        Panel::Edit => edit::view(ui),
        Panel::Design => design::view(ui),
        _ => Vec::new(),
    }
}
