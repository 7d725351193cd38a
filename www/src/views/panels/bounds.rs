//! Whether the code is optimal, in each of the two senses, with the counting behind each bound.

use super::rows::counting_rows;
use crate::{
    store::use_selector,
    views::drawing::Captioned,
    widgets::{Fold, Table, say},
};
use batch_codes::bounds::{ASYMPTOTICS, Assessment, Formula, NewRange, Standing, UniformStanding, UniformVerdict};
use cbc_logic::{
    figures::counting,
    model::findings::Finding,
    state::LoadedCode,
    text::{Values, words},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
struct Props {
    loaded: Rc<LoadedCode>,
    assessment: Rc<Assessment>,
}

#[component]
pub fn Bounds() -> Html {
    let finding = use_selector(|model| model.findings.assessment.clone());
    let loaded = use_selector(|model| model.loaded().clone());
    let searched = *use_selector(|model| model.designers_proof().is_some());
    let Some(assessment) = finding.get() else {
        return html! { <p class="lead">{ words(if *finding == Finding::Absent { "bounds.zero" } else { "bounds.waiting" }) }</p> };
    };
    let p = assessment.parameters;
    let loaded = &*loaded;
    let fewest = assessment.has_optimal_storage() || searched;
    let (most, other) = match assessment.uniform_standing() {
        Some(UniformStanding::NotOptimal { items, construction }) => (items.brief(), construction),
        _ => Default::default(),
    };
    let answer = match (fewest, assessment.is_optimal_uniform(), assessment.standing()) {
        (true, true, _) => "bounds.both",
        (true, false, _) => "bounds.fewest",
        (false, true, _) => "bounds.most",
        (false, false, Standing::AboveOptimum { .. }) => "bounds.no",
        _ if !other.is_empty() => "bounds.not-most",
        _ => "bounds.unknown",
    };
    let rows = counting_rows(&loaded.code, assessment);
    let c = loaded.code.uniformity().unwrap_or(0);
    let values: Values = &[
        ("n", &p.n()),
        ("k", &p.k()),
        ("m", &p.m()),
        ("storage", &assessment.storage),
        ("c", &c),
        ("most", &most),
        ("other", &other),
    ];
    // The sense that gave the answer comes first.
    let uniform_first =
        assessment.uniform.as_ref().is_some_and(Result::is_ok) && !matches!(answer, "bounds.fewest" | "bounds.no");
    let items = (words("uniform.title"), html! { <MostItems {loaded} {assessment} /> });
    let copies = (words("storage.title"), html! { <FewestCopies {loaded} {assessment} /> });
    let (first, second) = if uniform_first { (items, copies) } else { (copies, items) };
    // One reason is open, so that the answer fits on a screen.
    let open = |(title, content): (String, Html)| html! { <><h3>{ title }</h3>{ content }</> };
    let folded = |(title, content): (String, Html)| html! { <Fold {title}>{ content }</Fold> };
    html! { <>
        <p class="lead">{ say(answer, values) }</p>
        if !other.is_empty() && answer != "bounds.not-most" { <p>{ say("bounds.not-most", values) }</p> }
        if p.row_count().is_some() { { rows }{ folded(first) } } else { { open(first) } }
        { folded(second) }
        <Known {loaded} {assessment} />
    </> }
}

#[component]
fn FewestCopies(Props { loaded, assessment }: &Props) -> Html {
    let (p, lower) = (assessment.parameters, assessment.parameters.best_bound());
    let proof = use_selector(|model| model.designers_proof().map(str::to_owned));
    let (good, key, least, argument) = match assessment.standing() {
        Standing::Optimal { meets } => (true, "storage.optimal", assessment.storage, meets),
        Standing::AboveOptimum { least } => (false, "storage.above-optimum", least, String::new()),
        _ if proof.is_some() => (true, "storage.searched", lower.value, lower.source.to_string()),
        _ => (false, "storage.above-bound", lower.value, lower.source.to_string()),
    };
    let gap = assessment.storage.saturating_sub(least);
    let values: Values =
        &[("proof", &proof.as_deref().unwrap_or_default()), ("gap", &gap), ("least", &least), ("argument", &argument)];
    // Where the counting below says it all, no remark repeats it.
    let counted = p.storage_bound().is_ok_and(|bound| bound.value == assessment.storage);
    let working = p.storage_bound().ok().map(|bound| {
        let capacity = bound.capacity.exact_text().unwrap_or_else(|| bound.capacity.decimal());
        let (left, spare) = (p.k() - bound.s, p.m() - p.k() + 1);
        let values: Values = &[
            ("n", &p.n()),
            ("m", &p.m()),
            ("s", &bound.s),
            ("left", &left),
            ("spare", &spare),
            ("capacity", &capacity),
            ("value", &bound.value),
        ];
        html! { <>
            <Captioned title={words("storage.title")} figure={Rc::new(counting::fewest_copies(loaded, assessment))} />
            <Fold title={words("storage.notation")}>
                <p>{ say("storage.s", values) }</p>
                <div class="formula">{ say("storage.formula", values) }</div>
            </Fold>
        </> }
    });
    html! { <>if !counted { <p class={classes!("remark", good.then_some("good"))}>{ say(key, values) }</p> }{ working }</> }
}

#[component]
fn MostItems(Props { loaded, assessment }: &Props) -> Html {
    let p = assessment.parameters;
    match &assessment.uniform {
        None => html! { <p class="caption">{ words("uniform.not") }</p> },
        Some(Err(reason)) => html! { <p class="caption">{ reason.to_string() }</p> },
        Some(Ok((bound, verdict))) => {
            let (good, key, gap) = match verdict {
                UniformVerdict::Optimal => (true, None, String::new()),
                UniformVerdict::OptimalByFormula { gap } => (true, Some("uniform.by-formula"), gap.brief()),
                UniformVerdict::BelowBound { gap } if assessment.is_optimal_uniform() => {
                    (true, Some("uniform.by-rows"), gap.brief())
                }
                UniformVerdict::BelowBound { gap } => (false, Some("uniform.gap"), gap.brief()),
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
                if let Some(key) = key { <p class={classes!("remark", good.then_some("good"))}>{ say(key, values) }</p> }
                <Captioned title={words("uniform.title")} figure={Rc::new(counting::most_items(loaded, assessment))} />
                <Fold title={words("uniform.notation")}>
                    <p>{ say("uniform.letters", values) }</p>
                    <div class="formula">{ say("uniform.formula", values) }</div>
                </Fold>
            </> }
        }
    }
}

/// The published results.
#[component]
fn Known(Props { assessment, .. }: &Props) -> Html {
    let p = assessment.parameters;
    let header = |keys: &[&str]| keys.iter().copied().map(words).collect::<Vec<_>>();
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
            <Table label={words("known.title")} rows={[header(&["known.column.range", "known.column.storage", "known.column.here", "known.column.source"])].into_iter().chain(known).collect::<Vec<_>>()} />
            <p class="caption">{ say("known.range", &[("range", &NewRange::TEXT)]) }{ " " }{ place }</p>
        </Fold>
        <Fold title={words("known.large-title")}>
            <p class="caption">{ words("known.large") }</p>
            <Table label={words("known.large-title")} rows={[header(&["known.column.range", "known.column.items", "known.column.source"])].into_iter().chain(asymptotics).collect::<Vec<_>>()} />
        </Fold>
    </> }
}
