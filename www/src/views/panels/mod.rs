//! The panels, and the questions under which they open.

mod axioms;
mod bounds;
mod design;
mod edit;
mod exact_k;
mod exercises;
mod facts;
mod why;

use crate::{
    state::{Action, Panel, Sheet, View},
    store::{use_selector, use_store},
    text::words,
    views::picture::PictureView,
    widgets::{Button, flag, focus::use_reveal},
};
use std::rc::Rc;
use yew::prelude::*;

/// A panel's public name, its question, and its component. Their words are `panel.NAME.title` and `question.NAME`.
struct Entry(Panel, &'static str, fn() -> Html);

const PANELS: &[Entry] = &[
    Entry(Panel::GEOMETRY, "picture", || html! { <PictureView /> }),
    Entry(Panel::WHY, "why", || html! { <why::Why /> }),
    Entry(Panel("axioms"), "why", || html! { <axioms::Axioms /> }),
    Entry(Panel::EXACT_K, "size", || html! { <exact_k::ExactK /> }),
    Entry(Panel::BOUNDS, "optimal", || html! { <bounds::Bounds /> }),
    Entry(Panel::EDIT, "own", || html! { <edit::Editor /> }),
    Entry(Panel::DESIGN, "own", || html! { <design::Designer /> }),
    Entry(Panel::EXERCISES, "practise", || html! { <exercises::Exercises /> }),
];

pub fn names() -> Rc<[Panel]> {
    PANELS.iter().map(|entry| entry.0).collect()
}

fn entry(panel: Panel) -> Option<&'static Entry> {
    PANELS.iter().find(|entry| entry.0 == panel)
}

fn offered(view: &View) -> impl Iterator<Item = &'static Entry> {
    PANELS.iter().filter(|entry| entry.0 != Panel::GEOMETRY && view.has(entry.0))
}

fn question(name: &str) -> String {
    words(&format!("question.{name}"))
}

#[derive(Properties, PartialEq)]
pub struct StackProps {
    pub panels: Vec<Panel>,
}

/// Panels that show together.
#[component]
pub fn Stack(StackProps { panels }: &StackProps) -> Html {
    html! {
        for &Entry(panel, name, content) in panels.iter().copied().filter_map(entry) {
            if panel == Panel::GEOMETRY { { content() } } else { <div class="panel"><h2 class="question">{ question(name) }</h2>{ content() }</div> }
        }
    }
}

#[component]
pub fn Questions() -> Html {
    let store = use_store();
    let view = use_selector(|model| model.state.view.clone());
    let open: Vec<_> =
        use_selector(|model| model.state.open_tabs()).iter().copied().filter_map(entry).map(|entry| entry.1).collect();
    // The header has its own way to the exercises.
    let mut firsts: Vec<_> =
        offered(&view).filter(|entry| entry.0 != Panel::EXERCISES || !view.has(Panel::HEADER)).collect();
    firsts.dedup_by_key(|entry| entry.1);
    html! {
        <div class="questions" role="group" aria-label={words("label.questions")}>
            for &Entry(panel, name, _) in firsts {
                <button type="button" aria-expanded={flag(open.contains(&name))}
                    onclick={store.on(Action::Tab(if open.contains(&name) { Panel::GEOMETRY } else { panel }))}>{ question(name) }</button>
            }
        </div>
    }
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
    let title = use_reveal((!touring).then_some(panel.0));
    let Some(&Entry(_, name, content)) = entry(panel) else { return Html::default() };
    let siblings: Vec<_> = offered(&view).filter(|entry| entry.1 == name).map(|entry| entry.0).collect();
    html! {
        <section class="card asked" aria-label={question(name)}>
            <div ref={title} class="card-title">
                <h2>{ question(name) }</h2>
                if !touring {
                    for &other in siblings.iter().filter(|_| siblings.len() > 1) {
                        <Button class="quiet" pressed={other == panel} onclick={store.on(Action::Tab(other))}>{ other.title() }</Button>
                    }
                    if siblings.contains(&Panel::EDIT) {
                        <Button class="quiet" onclick={store.on(Action::Sheet(Some(Sheet::Import)))}>{ words("label.open-file") }</Button>
                    }
                    if view.has(Panel::GEOMETRY) {
                        <Button class="quiet close" label={words("label.close-question")} onclick={store.on(Action::Tab(Panel::GEOMETRY))}>{ "×" }</Button>
                    }
                }
            </div>
            <div class="panel" key={panel.0} role="group" aria-label={panel.title()} tabindex="0">{ content() }</div>
        </section>
    }
}
