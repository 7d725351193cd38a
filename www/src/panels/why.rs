//! The Why tab: the paper's proof on the reader's own selection, and the facts that it rests on.

use super::say;
use crate::{
    figures::{
        figure::{Figure, INK, MUTED, WASH},
        plane::{self, WIDTH},
        scene::Scene,
        td,
    },
    state::{Action, Document, Spot, Subject, Thing, bands::Tint},
    views::{
        Ui,
        math::math,
        parts::{div, heading, list, plain, tag, when},
        svg,
    },
};
use batch_codes::{
    Family,
    lesson::proof::{Explanation, Fact},
};
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    if let Some(fact) = ui.model.state.view.fact {
        return illustration(ui, fact);
    }
    let proof = match &ui.model.explanation {
        None if ui.model.subject().construction().is_some() => say("", "why-groups", &[]),
        None => say("", "why-other", &[]),
        Some(Err(reason)) => plain("p", "", reason),
        Some(Ok(explanation)) => proof(ui, explanation),
    };
    vec![proof, heading("The facts behind the proofs"), facts(ui, &Fact::ALL)]
}

fn facts(ui: &Ui, facts: &[Fact]) -> Html {
    div("row", facts.iter().map(|&fact| ui.button(&fact.title(), Action::Fact(Some(fact)))).collect())
}

fn proof(ui: &Ui, proof: &Explanation) -> Html {
    let (r, union, bound) = (proof.r, proof.union.count(), proof.bound);
    let remark = |text: &Option<String>, class| text.as_ref().map(|text| plain("p", class, text)).unwrap_or_default();
    let chain = [
        format!("|∪| = {union}"),
        format!("≥ {}", proof.formula),
        format!("= {}", proof.formula_filled),
        format!("= {bound} ≥ {r} = r"),
    ];
    list(vec![
        svg::drawing(ui, "Selected columns in each class", &tally(ui, proof)),
        remark(&proof.reduction, "caption"),
        when(!ui.model.batch().down.is_empty(), &|| say("remark", "why-down", &[])),
        plain("p", "", &unbroken(&proof.setup)),
        heading(&proof.case_title),
        tag("p", "", vec![plain("strong", "", &[&proof.title, ". "].concat()), unbroken(&proof.argument).into()]),
        div("formula", chain.iter().map(|link| math(link)).collect()),
        say(
            "caption",
            "why-used",
            &[("items", &batch_codes::ranges::describe(&proof.used, 8)), ("reach", &proof.used_union.count())],
        ),
        remark(&proof.repair, "remark"),
        when(!proof.rests_on.is_empty(), &|| {
            div("row", vec![plain("span", "caption", &"Rests on"), facts(ui, &proof.rests_on)])
        }),
    ])
}

/// Keeps “i = 1” on one line.
fn unbroken(text: &str) -> String {
    text.replace(" = ", "\u{a0}=\u{a0}")
}

/// A bar for each class: its selected columns, with those that the case uses in full colour.
fn tally(ui: &Ui, proof: &Explanation) -> Figure {
    let (classes, mut figure) = (&ui.model.code().layout().classes, Figure::new(WIDTH, 84));
    let width = (380 / classes.len().max(1) as i32).clamp(1, 52);
    let (left, height) =
        ((WIDTH - width * classes.len() as i32) / 2, |count: usize| (count * 60 / proof.q.max(1)) as i32);
    for ((index, class), &count) in classes.iter().enumerate().zip(&proof.counts) {
        let colour = if class.special { Tint::SPECIAL } else { Tint::of_class(index) }.colour();
        let (x, gap) = (left + index as i32 * width, width / 6);
        let used = class.items.iter().filter(|&&item| proof.used.contains(item)).count();
        for (count, fill, opacity) in [(class.items.len(), WASH, "1"), (count, colour, "0.35"), (used, colour, "1")] {
            let bar = figure.rounded(
                (x + gap, 64 - height(count)),
                (width - 2 * gap - i32::from(gap == 0), height(count)),
                2,
            );
            bar.fill(fill).opacity(opacity).about(Thing::Class(index));
        }
        if width >= 18 {
            figure
                .text(
                    (x + width / 2, 75),
                    12,
                    &if class.special && width > 36 { format!("x = {count}") } else { count.to_string() },
                )
                .fill(INK);
        }
    }
    let level = 64 - height(proof.i);
    figure.line(&[(left, level), (WIDTH - left, level)]).stroke(MUTED, "1").dash("4 3");
    figure.text((left - 6, level), 12, &"i").anchor("end").fill(INK);
    figure
}

fn illustration(ui: &Ui, fact: Fact) -> Vec<Html> {
    let shown = fact.illustration();
    let mut document = Document::with_items(Subject::built(shown.construction), shown.selection);
    document.batch.down = shown.down;
    let (subject, batch, none) = (&document.subject, &document.batch, Spot::none(&document.subject.code));
    let (verdict, marked) = (batch.check(&subject.code), Spot { servers: shown.marked, ..none.clone() });
    let lit = if **subject == *ui.model.subject() { &ui.model.lit } else { &none };
    let scene = Scene { subject, batch, verdict: Some(&verdict), lit, marked: &marked };
    let mut figure =
        if shown.construction.family() == Family::Affine { plane::draw(&scene, None) } else { td::draw(&scene, false) };
    figure.caption = shown.caption;
    let show = when(!ui.model.state.view.locked, &|| {
        ui.act("Show me", Action::Demonstrate(document.clone(), marked.clone())).class("primary").view()
    });
    vec![
        div("row", vec![ui.button("‹ The proof", Action::Fact(None)), show]),
        heading(&shown.title),
        plain("p", "remark", &shown.statement),
        svg::figure(ui, &shown.title, &figure),
        plain("p", "", &shown.explanation),
    ]
}
