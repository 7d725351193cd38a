//! The observations and lemmas that the paper's proofs rest on, each on an example.

use crate::{
    figures::proof,
    state::{Action, Document, Spot, Subject},
    store::{use_model, use_selector, use_store},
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
    let (store, model, lit) = (use_store(), use_model(), use_selector(|model| model.lit()));
    let shown = fact.illustration();
    let mut document = Document::with_items(Subject::built(shown.construction), shown.selection);
    document.batch.down = shown.down;
    let code = &document.subject.code;
    let (marked, none) = (Spot::of(code, [], shown.marked.iter()), Spot::none(code));
    let figure = proof::example(
        &document,
        &marked,
        if document.subject == *model.subject() { &lit } else { &none },
        &shown.caption,
    );
    html! { <>
        <div class="row">
            <Button onclick={store.on(Action::Fact(None))}>{ words("why.back") }</Button>
            if !model.state.view.locked {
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
