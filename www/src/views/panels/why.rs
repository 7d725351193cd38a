//! Why any k items can be read: what is proved, then the reason, then the paper's notation.

use super::facts::{Example, Facts};
use crate::{
    store::{use_model, use_selector, use_store},
    views::drawing::Drawing,
    widgets::{Button, Fold, Math, say},
};
use batch_codes::{Family, Server, ServerSet, lesson::proof::Fact, ranges};
use cbc_logic::{
    figures::proof,
    model::loads::Loads,
    state::{Action, Highlight, LoadedCode},
    text::{Formula, Values, fill, words},
};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn Why() -> Html {
    let store = use_store();
    let (fact, long, family) =
        *use_selector(|model| (model.state.view.fact, model.state.view.long_proof, model.loaded().family()));
    if let Some(fact) = fact {
        return html! { <Example {fact} /> };
    }
    html! { <>
        { match family {
            Some(Family::Affine) if !long => html! { <ShortProof /> },
            Some(_) => html! { <PapersProof /> },
            None => html! { <AnyCode /> },
        } }
        if family == Some(Family::Affine) {
            <div class="row">
                <Button class="link" onclick={store.on(Action::LongProof(!long))}>{ words(if long { "why.to-short" } else { "why.to-long" }) }</Button>
            </div>
        }
        <Fold title={words("why.facts")}><div class="row"><Facts facts={Fact::ALL.to_vec()} /></div></Fold>
    </> }
}

/// The fewest copies of an item, and the most items on a server, among the items that avoid some servers.
fn spread(loaded: &LoadedCode, avoided: &ServerSet) -> (usize, usize) {
    let (code, items) = (&loaded.code, loaded.code.avoiding(avoided));
    (items.iter().map(|item| code.column(item).count()).min().unwrap_or(0), Loads::of(code, &items).most())
}

/// For the plane: without one point, each server holds as many items as an item has copies.
#[component]
fn ShortProof() -> Html {
    let store = use_store();
    let loaded = use_selector(|model| model.loaded().clone());
    let off = *use_selector(|model| model.batch().down.iter().next());
    let (code, server) = (&loaded.code, off.unwrap_or(Server::from_index(0)));
    let missed = ServerSet::of(code.m(), [server]);
    let (copies, load) = *use_memo(((*loaded).clone(), server), |_| spread(&loaded, &missed));
    let avoiding = code.avoiding(&missed);
    let values: Values =
        &[("m", &code.m()), ("server", &server), ("count", &avoiding.count()), ("copies", &copies), ("load", &load)];
    html! { <>
        <p class="lead">{ say("why.plane", values) }</p>
        <ol class="steps">
            <li>{ say("why.hall", values) }</li>
            <li>{ say("why.miss", values) }</li>
            <li>
                { say("why.count", values) }{ " " }
                <Button class="link" onclick={store.on(Action::ShowCase(Highlight { items: avoiding.clone(), servers: missed }))}>{ words("why.see") }</Button>
            </li>
            <li>{ say("why.enough", values) }</li>
        </ol>
    </> }
}

/// For a code that the paper does not treat.
#[component]
fn AnyCode() -> Html {
    let loaded = use_selector(|model| model.loaded().clone());
    let k = *use_selector(|model| model.findings.plain.status.k_min);
    let (copies, load) = *use_memo((*loaded).clone(), |loaded| spread(loaded, &ServerSet::empty(loaded.code.m())));
    let values: Values = &[("k", &k), ("n", &loaded.code.n()), ("copies", &copies), ("load", &load)];
    html! { <>
        if let Some(family) = loaded.false_claim() { <p class="remark bad">{ say("why.false-claim", &[("numeral", &family.numeral())]) }</p> }
        if copies == 0 {
            <p class="lead">{ words("why.zero") }</p>
        } else {
            <p class="lead">{ say("why.because", &[]) }{ " " }{ say("why.any", values) }</p>
            <p>{ say("why.hall", values) }</p>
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
