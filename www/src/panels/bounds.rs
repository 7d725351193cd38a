//! The Bounds tab: the code's numbers in the paper's formulas, with the computed k.

use super::{TEXT, say};
use crate::{
    figures::{
        chart::Chart,
        figure::{ACCENT, Figure, INK, MUTED, dots},
    },
    views::{
        Ui,
        math::math,
        parts::{div, fold, heading, list, plain, table},
        svg,
    },
};
use batch_codes::{
    bounds::{ASYMPTOTICS, Assessment, Formula, LowerCurve, NewRange, Parameters, StorageVerdict, UniformVerdict},
    text::Values,
};
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    let Some(assessment) = &ui.model.analysis.assessment else {
        return vec![say(
            "",
            if ui.model.analysis.plain.status.k().is_some() { "bounds-zero" } else { "bounds-waiting" },
            &[],
        )];
    };
    let p = assessment.parameters;
    let asymptotics = ASYMPTOTICS.iter().map(|row| [row.range, row.growth, row.source].map(str::to_owned).into());
    let asymptotics =
        [["Range", "n(m,c,k)", "Source"].map(str::to_owned).into()].into_iter().chain(asymptotics).collect();
    let mut parts = [storage(assessment, ui.model.designers_proof()), uniform(assessment)];
    if assessment.uniform.as_ref().is_some_and(Result::is_ok) && !assessment.has_optimal_storage() {
        parts.reverse();
    }
    vec![
        say(
            "caption",
            "bounds-numbers",
            &[("n", &p.n()), ("k", &p.k()), ("m", &p.m()), ("storage", &assessment.storage)],
        ),
        list(parts.into()),
        svg::figure(ui, "Storage against the number of items", &chart(assessment)),
        fold("Known values of N(n,k,m)", known(p)),
        fold(
            "Uniform codes for large m",
            vec![say("caption", "bounds-asymptotic", &[]), table("Asymptotic results", asymptotics)],
        ),
    ]
}

fn formula(keys: &[&str], values: Values) -> Html {
    div("formula", keys.iter().map(|key| math(&TEXT.fill(key, values))).collect())
}

fn storage(assessment: &Assessment, proof: Option<&str>) -> Html {
    let (p, lower) = (assessment.parameters, assessment.lower_bound);
    let (class, key, gap) = match assessment.storage_verdict {
        StorageVerdict::Optimal => ("remark good", "storage-optimal", 0),
        StorageVerdict::AboveOptimum { excess } => ("remark", "storage-above-optimum", excess),
        StorageVerdict::AboveBound { gap } if proof.is_some() => ("remark good", "storage-searched", gap),
        StorageVerdict::AboveBound { gap } => ("remark", "storage-above-bound", gap),
    };
    let verdict = say(
        class,
        key,
        &[
            ("proof", &proof.unwrap_or_default()),
            ("gap", &gap),
            ("least", &lower.value),
            ("argument", &lower.argument.phrase()),
        ],
    );
    let working = match p.storage_bound() {
        Err(reason) => plain("p", "caption", &reason),
        Ok(bound) => {
            let capacity = bound.capacity.exact_text().unwrap_or_else(|| bound.capacity.decimal());
            let values: Values = &[
                ("n", &p.n()),
                ("s", &bound.s),
                ("left", &(p.k() - bound.s)),
                ("spare", &(p.m() - p.k() + 1)),
                ("capacity", &capacity),
                ("value", &bound.value),
            ];
            list(vec![formula(&["bound-1", "bound-1-filled"], values), say("caption", "bound-1-s", values)])
        }
    };
    list(vec![heading("Storage: bound (1)"), verdict, working])
}

fn uniform(assessment: &Assessment) -> Html {
    let p = assessment.parameters;
    let content = match &assessment.uniform {
        None => say("caption", "uniform-not", &[]),
        Some(Err(reason)) => plain("p", "caption", reason),
        Some(Ok((bound, verdict))) => {
            let (class, key, gap) = match verdict {
                UniformVerdict::Optimal => ("remark good", "uniform-optimal", String::new()),
                UniformVerdict::OptimalByFormula { gap } => ("remark good", "uniform-formula", gap.brief()),
                UniformVerdict::BelowBound { gap } => ("remark", "uniform-gap", gap.brief()),
            };
            let values: Values = &[
                ("n", &p.n()),
                ("m", &p.m()),
                ("fewer", &(p.k() - 1)),
                ("c", &bound.c),
                ("value", &bound.value.brief()),
                ("gap", &gap),
            ];
            list(vec![say(class, key, values), formula(&["bound-2", "bound-2-filled"], values)])
        }
    };
    list(vec![heading("Items in a uniform code: bound (2)"), content])
}

fn known(p: Parameters) -> Vec<Html> {
    let row = |formula: Formula| {
        let value = formula.value(p).map_or("outside its range".to_owned(), |value| value.to_string());
        vec![formula.range().to_owned(), formula.expression().to_owned(), value, formula.source().to_owned()]
    };
    let rows = [["Range", "N(n,k,m)", "Here", "Source"].map(str::to_owned).into()]
        .into_iter()
        .chain(Formula::all().map(row))
        .collect();
    let place = match p.new_range().map(|range| range.contains_n) {
        None => "new-range-small",
        Some(Some(true)) => "new-range-inside",
        Some(Some(false)) => "new-range-outside",
        Some(None) => "new-range-unknown",
    };
    vec![
        table("Known values", rows),
        say("caption", "new-range", &[("range", &NewRange::TEXT), ("place", &TEXT.get(place))]),
    ]
}

fn chart(assessment: &Assessment) -> Figure {
    let (p, storage) = (assessment.parameters, assessment.storage);
    let (n, k) = (p.n(), p.k() as u64);
    let (most, mut curve) = (n + (n - k).max(2), LowerCurve::default());
    let samples = (0..=32).map(|step| k + (most - k) * step / 32).filter_map(|n| p.with_n(n).ok());
    let (lower, full): (Vec<_>, Vec<_>) =
        samples.map(|p| ((p.n(), curve.lower_bound(p).value), (p.n(), p.full_replication()))).unzip();
    // On a plain scale full replication would flatten everything else.
    let steep = p.full_replication() > 6 * storage;
    let title = if steep { "N, the copies stored (logarithmic)" } else { "N, the copies stored" };
    let mut chart =
        Chart::with_floor(250, (k, most), steep.then_some(k), (k * most).max(storage), "n, the number of items", title);
    chart.series("k copies of everything", &full, &|line| line.stroke(MUTED, "1.5").dash("5 4"));
    chart.series("lower bound", &lower, &|line| line.stroke(INK, "1.8"));
    let (x, y) = chart.at(n, storage);
    chart.figure.path(dots(&mut [(x, y)].into_iter())).stroke(ACCENT, "10");
    chart.figure.text((x - 4, y - 14), 12, &"this code").anchor("end").fill(ACCENT).bold(true);
    chart.figure.caption = TEXT.fill(
        "bounds-chart",
        &[("storage", &storage), ("least", &assessment.lower_bound.value), ("full", &p.full_replication())],
    );
    chart.figure
}
