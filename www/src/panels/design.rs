//! The Design tab: the best known code for n, k and m, and the map of storage against n.

use super::{TEXT, say};
use crate::{
    figures::{
        chart::Chart,
        figure::{ACCENT, Figure, INK, MUTED, dots},
    },
    model::desk::{Design, Span, StorageMap},
    state::{Action, Document, bands::Tint},
    store::{DESIGN_DEFAULTS, Store},
    views::{
        Ui,
        parts::{div, heading, list, live, plain, progress, tag},
        svg,
    },
};
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    let mut form: Vec<Html> =
        DESIGN_DEFAULTS.iter().map(|(field, label, default)| ui.input(*field, "number", label, default)).collect();
    form.push(ui.task("Design", Box::new(Store::design)).class("primary").view());
    let map = ui.model.desk.map.as_ref().map(|map| {
        let key = |(index, span): (usize, &Span)| {
            let range = if span.first == span.last {
                format!("n = {}", span.first)
            } else {
                format!("n = {}–{}", span.first, span.last)
            };
            tag(
                "li",
                tint(index, span).class(),
                vec![ui.button(&range, Action::DesignFor(span.first as usize)), plain("span", "", &span.label)],
            )
        };
        list(vec![
            heading(&format!("Storage for k = {}, m = {}", map.k, map.m)),
            svg::figure(
                ui,
                "Map of storage against n",
                &chart(map, if ui.model.code().m() == map.m { ui.model.code().n() } else { 0 }),
            ),
            tag("ul", "key", map.spans.iter().enumerate().map(key).collect()),
        ])
    });
    vec![say("", "design", &[]), div("row design-form", form), outcome(ui), map.unwrap_or_default()]
}

fn outcome(ui: &Ui) -> Html {
    let stop = |text, keep| ui.task(text, Box::new(move |store| store.stop_design(keep))).view();
    let (running, result) = match &ui.model.desk.design {
        Design::Searching { storage, lower_bound, progress: done } => {
            let buttons = div("row", vec![progress(*done), stop("Take the best so far", true), stop("Cancel", false)]);
            (
                list(vec![say("", "design-searching", &[("storage", storage), ("least", lower_bound)]), buttons]),
                Html::default(),
            )
        }
        Design::Found { subject, k, lower_bound, method, proof } if **subject == *ui.model.subject() => {
            let status = &ui.model.analysis.plain.status;
            let (gap, proof_text) = (subject.storage - lower_bound, proof.as_deref().unwrap_or_default());
            let values: batch_codes::text::Values = &[
                ("storage", &subject.storage),
                ("method", method),
                ("proof", &proof_text),
                ("gap", &gap),
                ("least", lower_bound),
                ("k", k),
                ("proven", &status.k_min),
            ];
            let verdict = if proof.is_some() {
                say("remark good", "design-optimal", values)
            } else {
                say("remark", "design-gap", values)
            };
            let check = say("caption", if status.k_min >= *k { "design-verified" } else { "design-verifying" }, values);
            (Html::default(), list(vec![verdict, check]))
        }
        Design::Found { subject, .. } => {
            let text = format!("Open the design with {} items", subject.code.n());
            (Html::default(), div("row", vec![ui.button(&text, Action::Open(Document::new(subject.clone())))]))
        }
        Design::Nothing => Default::default(),
    };
    list(vec![running, live(result)])
}

fn tint(index: usize, span: &Span) -> Tint {
    if span.exact { Tint::of_class(index) } else { Tint::SPECIAL }
}

fn chart(map: &StorageMap, open: usize) -> Figure {
    let (Some(first), Some(last)) = (map.points.first(), map.points.last()) else { return Figure::default() };
    let series = |column: usize| {
        map.points.iter().map(|point| (point[0].into(), point[column].into())).collect::<Vec<(u64, u64)>>()
    };
    let mut chart = Chart::new(
        250,
        (first[0].into(), last[0].into()),
        last[2].into(),
        "n, the number of items",
        "N, the copies stored",
    );
    let xs: Vec<i32> = map.points.iter().map(|point| chart.at(point[0].into(), 0).0).collect();
    // Each sampled n owns the strip from halfway to the one before to halfway to the next.
    for (at, &[n, least, storage]) in map.points.iter().enumerate() {
        let Some((index, span)) = map.spans.iter().enumerate().find(|(_, span)| (span.first..=span.last).contains(&n))
        else {
            continue;
        };
        let (from, to) = ((xs[at.saturating_sub(1)] + xs[at]) / 2, (xs[(at + 1).min(xs.len() - 1)] + xs[at]) / 2);
        let label =
            TEXT.fill("design-point", &[("n", &n), ("least", &least), ("storage", &storage), ("result", &span.label)]);
        chart
            .band(from, to)
            .fill(tint(index, span).colour())
            .opacity(if span.exact { "0.22" } else { "0.07" })
            .control(label, false, Action::DesignFor(n as usize));
    }
    chart.series("best construction", &series(2), &|line| line.stroke(ACCENT, "2.5"));
    chart.series("lower bound", &series(1), &|line| line.stroke(MUTED, "1.5").dash("4 4"));
    let exact = dots(
        &mut map
            .points
            .iter()
            .filter(|point| point[1] == point[2])
            .map(|point| chart.at(point[0].into(), point[2].into())),
    );
    chart.figure.path(exact).stroke(INK, "4");
    if (first[0]..=last[0]).contains(&(open as u32)) {
        let (x, y) = chart.at(open as u64, 0);
        chart.figure.line(&[(x, y), (x, 24)]).stroke(INK, "1");
        chart
            .figure
            .text((x + 4, 32), 11, &format!("n = {open}"))
            .anchor(if x > 380 { "end" } else { "start" })
            .fill(INK);
    }
    chart.figure.caption = TEXT.get("design-map");
    chart.figure
}
