//! The panels beside the matrix, and their tabs.

mod axioms;
mod bounds;
mod design;
mod edit;
mod exact_k;
mod exercises;
mod why;

use crate::{
    state::{Action, Panel},
    store::{use_selector, use_store},
    text::words,
    views::picture::PictureView,
    widgets::{flag, focus::use_arrow_keys},
};
use std::rc::Rc;
use yew::prelude::*;

/// Each panel's public name and its component. Its title is the entry `panel.NAME.title`.
const PANELS: &[(Panel, fn() -> Html)] = &[
    (Panel::GEOMETRY, || html! { <PictureView /> }),
    (Panel::WHY, || html! { <why::Why /> }),
    (Panel::EXACT_K, || html! { <exact_k::ExactK /> }),
    (Panel::BOUNDS, || html! { <bounds::Bounds /> }),
    (Panel("axioms"), || html! { <axioms::Axioms /> }),
    (Panel::EXERCISES, || html! { <exercises::Exercises /> }),
    (Panel::EDIT, || html! { <edit::Editor /> }),
    (Panel::DESIGN, || html! { <design::Designer /> }),
];

pub fn names() -> Rc<[Panel]> {
    PANELS.iter().map(|entry| entry.0).collect()
}

#[component]
pub fn Panels() -> Html {
    let (store, view, (strip, onkeydown)) =
        (use_store(), use_selector(|model| model.state.view.clone()), use_arrow_keys(1));
    let (tabs, open) = (view.tabs(), view.open_tabs());
    let tabbed = tabs != open;
    html! {
        <div class="card side">
            if tabbed {
                <div ref={strip} class="tabs" role="tablist" aria-label={words("label.panels")} {onkeydown}>
                    for panel in tabs {
                        <button type="button" role="tab" aria-selected={flag(open.contains(&panel))}
                            tabindex={if open.contains(&panel) { "0" } else { "-1" }} onclick={store.on(Action::Tab(panel))}>{ panel.title() }</button>
                    }
                </div>
            }
            for (panel, content) in open.iter().filter_map(|panel| PANELS.iter().find(|entry| entry.0 == *panel)) {
                <div class="panel" key={panel.0} role={if tabbed { "tabpanel" } else { "group" }} aria-label={panel.title()}
                    tabindex={tabbed.then_some("0")}>{ content() }</div>
            }
        </div>
    }
}
