//! What design the matrix is, checked on the matrix.

use crate::{
    store::{use_selector, use_store},
    views::recognised::Recognised,
    widgets::{Button, say},
};
use batch_codes::geometry::Axiom;
use cbc_logic::{
    model::findings::Finding,
    state::{Action, Highlight},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Axioms() -> Html {
    let axioms = use_selector(|model| model.findings.axioms.clone());
    html! { <>
        <Recognised />
        { match &*axioms {
            Finding::Unasked => html! { <p>{ words("axioms.looking") }</p> },
            Finding::Pending => html! { <p>{ words("axioms.checking") }</p> },
            Finding::Absent => html! { <p>{ words("axioms.none") }</p> },
            Finding::Found(axioms) => html! { <>
                <p class="lead">{ say(if axioms.list.iter().all(|axiom| axiom.holds) { "axioms.hold" } else { "axioms.broken" }, &[("design", &axioms.title)]) }</p>
                <ul class="axioms">for axiom in &axioms.list { <Checked axiom={axiom.clone()} /> }</ul>
                <p class="caption">{ words("axioms.checked") }</p>
            </> },
        } }
    </> }
}

#[derive(Properties, PartialEq)]
struct CheckedProps {
    axiom: Axiom,
}

#[component]
fn Checked(CheckedProps { axiom }: &CheckedProps) -> Html {
    let store = use_store();
    let pointed = use_selector(|model| model.state.pointer.highlight.clone());
    let fault = axiom
        .fault
        .as_ref()
        .map(|fault| (&fault.sentence, Highlight { items: fault.items.clone(), servers: fault.servers.clone() }));
    html! {
        <li>
            if axiom.holds { <b class="good">{ "✓ " }</b> } else { <b class="bad">{ words("axioms.fails") }{ " " }</b> }
            { &axiom.statement }
            if let Some((sentence, highlight)) = fault {
                <div class="row">
                    <p>{ sentence }</p>
                    <Button pressed={pointed.as_ref().as_ref() == Some(&highlight)} onclick={store.on(Action::Point(highlight.clone()))}>{ words("axioms.show") }</Button>
                </div>
            }
        </li>
    }
}
