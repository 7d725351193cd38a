//! The observations and lemmas that the paper's proofs rest on, each on an example.

use crate::{
    figures::proof,
    state::{Action, Document, Spot, Subject},
    store::{use_selector, use_store},
    text::words,
    views::drawing::Captioned,
    widgets::{Button, Fold},
};
use batch_codes::lesson::proof::Fact;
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
    let (subject, locked) = &*use_selector(|model| (model.subject().clone(), model.state.view.locked));
    let shown = fact.illustration();
    let mut document = Document::with_items(Subject::built(shown.construction), shown.selection);
    document.batch.down = shown.down;
    let marked = Spot::of(&document.subject.code, [], shown.marked.iter());
    let mut figure = proof::example(&document, &marked, &shown.caption);
    // A hover is about the code on screen.
    figure.light.take_if(|_| document.subject != *subject);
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
