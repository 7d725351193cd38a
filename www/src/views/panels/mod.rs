//! The panels, and the questions under which they open.

mod axioms;
mod bounds;
mod design;
mod edit;
mod exact_k;
mod exercises;
mod facts;
mod rows;
mod short_proof;
mod why;

use crate::{
    store::{use_selector, use_store},
    views::picture::PictureView,
    widgets::{Button, flag, focus::use_reveal},
};
use cbc_logic::{
    state::{Action, Panel, Sheet},
    text::words,
};
use yew::prelude::*;

fn content(panel: Panel) -> Html {
    match panel {
        Panel::Geometry => html! { <PictureView /> },
        Panel::Why => html! { <why::Why /> },
        Panel::Axioms => html! { <axioms::Axioms /> },
        Panel::ExactK => html! { <exact_k::ExactK /> },
        Panel::Bounds => html! { <bounds::Bounds /> },
        Panel::Edit => html! { <edit::Editor /> },
        Panel::Design => html! { <design::Designer /> },
        Panel::Exercises => html! { <exercises::Exercises /> },
        Panel::Header | Panel::Summary | Panel::Matrix | Panel::Controls | Panel::Verdict => Html::default(),
    }
}

#[derive(Properties, PartialEq)]
pub struct StackProps {
    pub panels: Vec<Panel>,
}

/// Panels that show together.
#[component]
pub fn Stack(StackProps { panels }: &StackProps) -> Html {
    html! {
        for &panel in panels {
            if let Some(question) = panel.question() {
                <div class="panel"><h2 class="question">{ question }</h2>{ content(panel) }</div>
            } else {
                { content(panel) }
            }
        }
    }
}

#[component]
pub fn Questions() -> Html {
    let store = use_store();
    let view = use_selector(|model| model.state.view.clone());
    let open = use_selector(|model| model.state.open_tabs());
    let button = |panel: Panel| {
        let is_open = open.iter().any(|other| other.question() == panel.question());
        html! {
            <button type="button" aria-expanded={flag(is_open)}
                onclick={store.on(Action::Tab(if is_open { Panel::Geometry } else { panel }))}>{ panel.question() }</button>
        }
    };
    html! { <div class="questions" role="group" aria-label={words("label.questions")}>{ for view.questions().into_iter().map(button) }</div> }
}

#[derive(Properties, PartialEq)]
pub struct AnswerProps {
    pub panel: Panel,
}

/// The open question, with the way to its other panels.
#[component]
pub fn Answer(&AnswerProps { panel }: &AnswerProps) -> Html {
    let store = use_store();
    let view = use_selector(|model| model.state.view.clone());
    let touring = *use_selector(|model| model.state.tour.active);
    let title = use_reveal((!touring).then_some(panel.name()));
    let question = panel.question();
    let siblings: Vec<_> =
        Panel::ALL.iter().copied().filter(|&other| view.has(other) && other.question() == question).collect();
    html! {
        <section class="card asked" aria-label={question.clone()}>
            <div ref={title} class="card-title">
                <h2>{ question }</h2>
                if !touring {
                    for &other in siblings.iter().filter(|_| siblings.len() > 1) {
                        <Button class="quiet" pressed={other == panel} onclick={store.on(Action::Tab(other))}>{ other.title() }</Button>
                    }
                    if siblings.contains(&Panel::Edit) {
                        <Button class="quiet" onclick={store.on(Action::Sheet(Some(Sheet::Import)))}>{ words("label.open-file") }</Button>
                    }
                    if view.has(Panel::Geometry) {
                        <Button class="quiet close" label={words("label.close-question")} onclick={store.on(Action::Tab(Panel::Geometry))}>{ "×" }</Button>
                    }
                }
            </div>
            <div class="panel" key={panel.name()} role="group" aria-label={panel.title()} tabindex="0">{ content(panel) }</div>
        </section>
    }
}
