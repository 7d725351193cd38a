//! The paper's proof on the reader's own selection, and the facts that it rests on.

use crate::{
    figures::proof,
    state::{Action, Document, Spot, Subject},
    store::{use_model, use_selector, use_store},
    text::{Formula, say, words},
    views::drawing::{Captioned, Drawing},
    widgets::{Button, Math},
};
use batch_codes::{
    lesson::proof::{Explanation, Fact},
    ranges,
};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Why() -> Html {
    let model = use_model();
    if let Some(fact) = model.state.view.fact {
        return html! { <Example {fact} /> };
    }
    html! { <>
        { match model.explanation.as_deref() {
            None => html! { <p>{ words(if model.subject().construction().is_some() { "why.groups" } else { "why.other" }) }</p> },
            Some(Err(reason)) => html! { <p>{ reason.to_string() }</p> },
            Some(Ok(explanation)) => html! { <Proof explanation={explanation.clone()} /> },
        } }
        <h2>{ words("why.facts") }</h2>
        <div class="row"><Facts facts={Fact::ALL.to_vec()} /></div>
    </> }
}

#[derive(Properties, PartialEq)]
struct FactsProps {
    facts: Vec<Fact>,
}

#[component]
fn Facts(FactsProps { facts }: &FactsProps) -> Html {
    let store = use_store();
    html! { for &fact in facts { <Button onclick={store.on(Action::Fact(Some(fact)))}>{ fact.title() }</Button> } }
}

#[derive(Properties, PartialEq)]
struct ProofProps {
    explanation: Explanation,
}

#[component]
fn Proof(ProofProps { explanation: case }: &ProofProps) -> Html {
    let model = use_model();
    // Keeps “i = 1” on one line.
    let unbroken = |text: &str| text.replace(" = ", "\u{a0}=\u{a0}");
    let chain = [
        format!("|∪| = {}", case.union.count()),
        format!("≥ {}", case.formula),
        format!("= {}", case.formula_filled),
        format!("= {} ≥ {} = r", case.bound, case.r),
    ];
    html! { <>
        <Drawing title={words("why.tally")} figure={Rc::new(proof::tally(model.code(), case))} />
        if let Some(reduction) = &case.reduction { <p class="caption">{ reduction }</p> }
        if !model.batch().down.is_empty() { <p class="remark">{ words("why.down") }</p> }
        <p>{ unbroken(&case.setup) }</p>
        <h2>{ &case.case_title }</h2>
        <p><strong>{ &case.title }{ ". " }</strong>{ unbroken(&case.argument) }</p>
        <div class="formula">for link in chain { <Math formula={Formula::read(&link, &[])} /> }</div>
        <p class="caption">{ say("why.used", &[("items", &ranges::describe(&case.used, 8)), ("reach", &case.used_union.count())]) }</p>
        if let Some(repair) = &case.repair { <p class="remark">{ repair }</p> }
        if !case.rests_on.is_empty() {
            <div class="row"><span class="caption">{ words("why.rests") }</span><Facts facts={case.rests_on.clone()} /></div>
        }
    </> }
}

#[derive(Properties, PartialEq)]
struct ExampleProps {
    fact: Fact,
}

#[component]
fn Example(&ExampleProps { fact }: &ExampleProps) -> Html {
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
        <p class="remark">{ &shown.statement }</p>
        <Captioned title={shown.title.clone()} figure={Rc::new(figure)} />
        <p>{ &shown.explanation }</p>
    </> }
}
