//! Why any k items can be read: what is proved, then the reason, then the paper's notation.

use super::{
    facts::{Example, Facts},
    short_proof::ShortProof,
};
use crate::{
    store::{use_model, use_selector, use_store},
    views::drawing::Drawing,
    widgets::{Button, Fold, Math, say},
};
use batch_codes::{BuiltIn, Code, ItemSet, lesson::proof::Fact, ranges};
use cbc_logic::{
    figures::proof,
    model::{findings::Finding, loads::Loads},
    state::Action,
    text::{Formula, Values, fill, words},
};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Why() -> Html {
    let store = use_store();
    let model = use_model();
    let family = model.loaded().family();
    let long = model.state.wants_papers_proof();
    if let Some(fact) = model.state.view.fact {
        return html! { <Example {fact} /> };
    }
    let waiting = matches!(model.findings.short_proof, Finding::Pending) && !long;
    let has_both = family.is_some() && model.findings.short_proof.get().is_some() && !model.state.tour.active;
    html! { <>
        if model.proof_case.is_some() && !long {
            <ShortProof />
        } else if waiting {
            <p class="lead">{ words("axioms.looking") }</p>
        } else if family.is_some() {
            <PapersProof />
        } else {
            <AnyCode />
        }
        if has_both {
            <div class="row">
                <Button class="link" onclick={store.on(Action::LongProof(!long))}>{ words(if long { "why.to-short" } else { "why.to-long" }) }</Button>
            </div>
        }
        <Fold title={words("why.facts")}><div class="row"><Facts facts={Fact::ALL.to_vec()} /></div></Fold>
    </> }
}

/// The fewest copies of an item, and the most items on a server.
fn spread(code: &Code) -> (usize, usize) {
    (
        code.items().map(|item| code.column(item).count()).min().unwrap_or(0),
        Loads::of(code, &ItemSet::full(code.n())).most(),
    )
}

/// For a code that the paper does not treat.
#[component]
fn AnyCode() -> Html {
    let loaded = use_selector(|model| model.loaded().clone());
    let k = *use_selector(|model| model.findings.plain.status.k_min);
    let (copies, load) = *use_memo((*loaded).clone(), |loaded| spread(&loaded.code));
    let values: Values = &[("k", &k), ("n", &loaded.code.n()), ("copies", &copies), ("load", &load)];
    html! { <>
        if let Some(family) = loaded.false_claim() { <p class="remark bad">{ say("why.false-claim", &[("numeral", &family.numeral())]) }</p> }
        if copies == 0 {
            <p class="lead">{ words("why.zero") }</p>
        } else {
            <p class="lead">{ say("why.because", &[]) }{ " " }{ say("why.any", values) }</p>
            <p>{ say("why.hall", values) }</p>
            if loaded.recipe().and_then(BuiltIn::band).is_some() { <p>{ say("why.band", &[("held", &load)]) }</p> }
            <p>{ say(if copies >= load { "why.regular" } else { "why.computed" }, values) }</p>
            <p class="caption">{ words("why.other") }</p>
        }
    </> }
}

/// The case of the paper's proof that covers the selection.
#[component]
fn PapersProof() -> Html {
    let model = use_model();
    let case = match model.explanation.as_deref() {
        Some(Ok(case)) => case,
        other => {
            let reason = other.and_then(|result| result.as_ref().err()).map(ToString::to_string);
            let values: Values = &[("k", &model.findings.plain.status.k_min)];
            return html! { <><p class="lead">{ say("why.because", &[]) }{ " " }{ say("why.any", values) }</p><p>{ say("why.hall", values) }</p><p class="remark">{ reason }</p></> };
        }
    };
    // Keeps “i = 1” on one line.
    let unbroken = |text: &str| text.replace(" = ", "\u{a0}=\u{a0}");
    let chain = [
        format!("|∪| = {}", case.union.count()),
        format!("≥ {}", case.formula),
        format!("= {}", case.formula_filled),
        format!("= {} ≥ {} = r", case.bound, case.r),
    ];
    html! { <>
        <p class="lead">{ say("why.because", &[]) }{ " " }{ case.claim() }</p>
        if !model.batch().down.is_empty() { <p class="remark">{ words("why.down") }</p> }
        <ol class="steps">
            <li>{ say("why.hall", &[]) }</li>
            <li>if let Some(reduction) = &case.reduction { { reduction }{ " " } }{ case.ground() }</li>
            <li>{ &case.argument }</li>
        </ol>
        <p class="remark good">{ case.conclusion() }</p>
        <figure>
            <Drawing title={words("why.tally")} figure={Rc::new(proof::tally(model.code(), case))} />
            <figcaption>{ fill("why.used", &[("items", &ranges::describe(&case.used, 16)), ("reach", &case.used_union.count())]) }</figcaption>
        </figure>
        <Fold title={words("why.notation")}>
            <p>{ unbroken(&case.setup) }{ " " }{ words("why.union") }</p>
            <p><strong>{ &case.case_title }{ ". " }</strong>{ unbroken(&case.condition()) }</p>
            <div class="formula">for link in chain { <Math formula={Formula::read(&link, &[])} /> }</div>
            if let Some(repair) = &case.repair { <p class="remark">{ repair }</p> }
            if !case.rests_on.is_empty() {
                <div class="row"><span class="caption">{ words("why.rests") }</span><Facts facts={case.rests_on.clone()} /></div>
            }
        </Fold>
    </> }
}
