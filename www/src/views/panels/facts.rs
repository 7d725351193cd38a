//! The observations and lemmas that the paper's proofs rest on, each on an example.

use crate::{
    store::{use_selector, use_store},
    views::drawing::Captioned,
    widgets::{Button, Fold},
};
use batch_codes::lesson::proof::Fact;
use cbc_logic::{
    figures::proof,
    state::{Action, Document, Highlight, LoadedCode},
    text::words,
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FactsProps {
    pub facts: Vec<Fact>,
}

#[component]
pub fn Facts(FactsProps { facts }: &FactsProps) -> Html {
    let store = use_store();
    html! { for &fact in facts { <Button onclick={store.on(Action::Fact(Some(fact)))}>{ fact.title() }</Button> } }
}

#[derive(Properties, PartialEq)]
pub struct ExampleProps {
    pub fact: Fact,
}

#[component]
pub fn Example(&ExampleProps { fact }: &ExampleProps) -> Html {
    let store = use_store();
    let (loaded, locked) = &*use_selector(|model| (model.loaded().clone(), model.state.view.locked));
    let shown = fact.illustration();
    let mut document = Document::with_items(LoadedCode::built(shown.construction), shown.selection);
    document.batch.down = shown.down;
    let marked = Highlight::of(&document.loaded.code, [], shown.marked.iter());
    let mut figure = proof::example(&document, &marked, &shown.caption);
    // A hover is about the code on screen.
    figure.highlight.take_if(|_| document.loaded != *loaded);
    html! { <>
        <div class="row">
            <Button onclick={store.on(Action::Fact(None))}>{ words("why.back") }</Button>
            if !locked {
                <Button class="primary" onclick={store.on(Action::Demonstrate(document.clone(), marked))}>{ words("why.show") }</Button>
            }
        </div>
        <h2>{ &shown.title }</h2>
        <p class="lead">{ fact.claim() }</p>
        <p>{ &shown.explanation }</p>
        <Captioned title={shown.title.clone()} figure={Rc::new(figure)} />
        <Fold title={words("why.notation")}><p>{ &shown.statement }</p></Fold>
    </> }
}
