//! The code's numbers in the paper's formulas, with the computed k.

use crate::{
    figures::storage,
    model::findings::Finding,
    store::use_selector,
    text::{Values, say, words},
    views::drawing::Captioned,
    widgets::{Fold, Table},
};
use batch_codes::bounds::{ASYMPTOTICS, Assessment, Formula, NewRange, StorageVerdict, UniformVerdict};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct Props {
    assessment: Rc<Assessment>,
}

#[component]
pub fn Bounds() -> Html {
    let finding = use_selector(|model| model.findings.assessment.clone());
    let Some(assessment) = finding.get() else {
        return html! { <p>{ words(if *finding == Finding::Absent { "bounds.zero" } else { "bounds.waiting" }) }</p> };
    };
    let p = assessment.parameters;
    let uniform_first = assessment.uniform.as_ref().is_some_and(Result::is_ok) && !assessment.has_optimal_storage();
    html! { <>
        <p class="caption">{ say("bounds.numbers", &[("n", &p.n()), ("k", &p.k()), ("m", &p.m()), ("storage", &assessment.storage)]) }</p>
        if uniform_first { <Uniform {assessment} /><Storage {assessment} /> } else { <Storage {assessment} /><Uniform {assessment} /> }
        <Captioned title={words("bounds.chart-title")} figure={Rc::new(storage::draw(assessment))} />
        <Known {assessment} />
    </> }
}

#[component]
fn Storage(Props { assessment }: &Props) -> Html {
    let (p, lower) = (assessment.parameters, assessment.lower_bound);
    let proof = use_selector(|model| model.designers_proof().map(str::to_owned));
    let (good, key, gap) = match assessment.storage_verdict {
        StorageVerdict::Optimal => (true, "storage.optimal", 0),
        StorageVerdict::AboveOptimum { excess } => (false, "storage.above-optimum", excess),
        StorageVerdict::AboveBound { gap } if proof.is_some() => (true, "storage.searched", gap),
        StorageVerdict::AboveBound { gap } => (false, "storage.above-bound", gap),
    };
    let values: Values = &[
        ("proof", &proof.as_deref().unwrap_or_default()),
        ("gap", &gap),
        ("least", &lower.value),
        ("argument", &lower.argument.phrase()),
    ];
    let working = match p.storage_bound() {
        Err(reason) => html! { <p class="caption">{ reason.to_string() }</p> },
        Ok(bound) => {
            let capacity = bound.capacity.exact_text().unwrap_or_else(|| bound.capacity.decimal());
            let (left, spare) = (p.k() - bound.s, p.m() - p.k() + 1);
            let values: Values = &[
                ("n", &p.n()),
                ("s", &bound.s),
                ("left", &left),
                ("spare", &spare),
                ("capacity", &capacity),
                ("value", &bound.value),
            ];
            html! { <><div class="formula">{ say("storage.formula", values) }</div><p class="caption">{ say("storage.s", values) }</p></> }
        }
    };
    html! { <><h2>{ words("storage.title") }</h2><p class={classes!("remark", good.then_some("good"))}>{ say(key, values) }</p>{ working }</> }
}

#[component]
fn Uniform(Props { assessment }: &Props) -> Html {
    let p = assessment.parameters;
    let content = match &assessment.uniform {
        None => html! { <p class="caption">{ words("uniform.not") }</p> },
        Some(Err(reason)) => html! { <p class="caption">{ reason.to_string() }</p> },
        Some(Ok((bound, verdict))) => {
            let (good, key, gap) = match verdict {
                UniformVerdict::Optimal => (true, "uniform.optimal", String::new()),
                UniformVerdict::OptimalByFormula { gap } => (true, "uniform.by-formula", gap.brief()),
                UniformVerdict::BelowBound { gap } => (false, "uniform.gap", gap.brief()),
            };
            let values: Values = &[
                ("n", &p.n()),
                ("m", &p.m()),
                ("fewer", &(p.k() - 1)),
                ("c", &bound.c),
                ("value", &bound.value.brief()),
                ("gap", &gap),
            ];
            html! { <>
                <p class={classes!("remark", good.then_some("good"))}>{ say(key, values) }</p>
                <div class="formula">{ say("uniform.formula", values) }</div>
            </> }
        }
    };
    html! { <><h2>{ words("uniform.title") }</h2>{ content }</> }
}

/// The published results.
#[component]
fn Known(Props { assessment }: &Props) -> Html {
    let p = assessment.parameters;
    let header = |key| words(key).split(" | ").map(str::to_owned).collect::<Vec<_>>();
    let known = Formula::all().map(|formula| {
        let value = formula.value(p).map_or_else(|| words("known.outside"), |value| value.to_string());
        vec![formula.range().to_owned(), formula.expression().to_owned(), value, formula.source().to_owned()]
    });
    let asymptotics = ASYMPTOTICS.iter().map(|row| [row.range, row.growth, row.source].map(str::to_owned).into());
    let place = words(match p.new_range().map(|range| range.contains_n) {
        None => "known.range-small",
        Some(Some(true)) => "known.range-inside",
        Some(Some(false)) => "known.range-outside",
        Some(None) => "known.range-unknown",
    });
    html! { <>
        <Fold title={words("known.title")}>
            <Table label={words("known.title")} rows={[header("known.header")].into_iter().chain(known).collect::<Vec<_>>()} />
            <p class="caption">{ say("known.range", &[("range", &NewRange::TEXT), ("place", &place)]) }</p>
        </Fold>
        <Fold title={words("known.large-title")}>
            <p class="caption">{ words("known.large") }</p>
            <Table label={words("known.large-title")} rows={[header("known.large-header")].into_iter().chain(asymptotics).collect::<Vec<_>>()} />
        </Fold>
    </> }
}
