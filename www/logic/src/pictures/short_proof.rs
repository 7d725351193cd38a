//! The short proof as something to do: switch off a point or two, then turn the pinwheel, open the fans, or even out.

use super::{
    controls::Controls,
    kind::PictureKind,
    stage::{Stage, stage, stepper},
};
use crate::{
    figures::{figure::Figure, short_proof},
    model::{Model, findings::Finding, proof_case::ProofCase},
    state::Picture,
    text::{Prose, Values, say},
};
use batch_codes::{Item, ItemSet, Server, lesson::short_proof::Pattern, ranges::describe};
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    settings: Some(|| Rc::new(Stage::default())),
    job: |_, jobs| {
        jobs.find_short_proof();
        None
    },
    controls,
    facts: &[
        ("items_to_read", |model| Some(model.proof_case.as_ref()?.case.items.count())),
        ("items_read", |model| {
            model.proof_case.as_ref().map(|shown| shown.reads_until(stage(model, shown.last_stage())).len())
        }),
        ("groups_hit", |model| match model.proof_case.as_ref()?.case.pattern {
            Pattern::Fans(_) => Some(1),
            Pattern::EvenOut(_) => Some(2),
            _ => None,
        }),
    ],
    ..PictureKind::new(Picture::SHORT_PROOF, |model, _, _| draw(model))
};

fn draw(model: &Model) -> Figure {
    let drawn =
        model.proof_case.as_ref().and_then(|shown| short_proof::draw(model, shown, stage(model, shown.last_stage())));
    let key =
        if matches!(model.findings.short_proof, Finding::Pending) { "axioms.looking" } else { "short-proof.none" };
    drawn.unwrap_or_else(|| Figure::missing(say(key, &[("most", &short_proof::MOST_COLUMNS)])))
}

fn controls(model: &Model) -> Controls {
    let Some(shown) = &model.proof_case else { return Controls::default() };
    let (last, now) = (shown.last_stage(), stage(model, shown.last_stage()));
    let next = match (&shown.case.pattern, now) {
        (Pattern::Pinwheel(_), _) => "short-proof.turn",
        (Pattern::Fans(_), _) => "short-proof.open",
        (_, Some(0)) => "short-proof.cross",
        _ => "short-proof.read",
    };
    Controls { rows: vec![stepper(model, last, next)], finding: told(shown, now), ..Controls::default() }
}

/// What has just happened.
fn told(shown: &ProofCase, stage: Option<usize>) -> Prose {
    let (code, case) = (&shown.loaded.code, &shown.case);
    let listed = |reads: &[(Item, Server)]| describe(&ItemSet::of(code.n(), reads.iter().map(|read| read.0)), 8);
    let (key, items, number) = match (&case.pattern, stage) {
        (_, None) => ("short-proof.done", String::new(), 0),
        (Pattern::Pinwheel(vanes), Some(0)) => ("short-proof.spokes", String::new(), vanes.len()),
        (Pattern::Pinwheel(vanes), Some(stage)) => {
            ("short-proof.vane", listed(&vanes[stage - 1].reads), vanes[stage - 1].along.number())
        }
        (Pattern::Fans(fans), Some(0)) => ("short-proof.one-group", String::new(), fans.len()),
        (Pattern::Fans(fans), Some(stage)) => {
            let fan = &fans[stage - 1];
            let blocks = &fan.reads[..fan.reads.len() - usize::from(fan.group_item.is_some())];
            (if fan.group_item.is_some() { "short-proof.fan" } else { "short-proof.fan-of-blocks" }, listed(blocks), 0)
        }
        (Pattern::EvenOut(even_out), Some(0)) => ("short-proof.two-groups", String::new(), even_out.block.number()),
        (Pattern::EvenOut(even_out), Some(1)) => ("short-proof.even", String::new(), even_out.copies),
        _ => ("short-proof.done", String::new(), 0),
    };
    let values: Values = &[
        ("off", &describe(&case.off, 2)),
        ("total", &case.items.count()),
        ("read", &shown.reads_until(stage).len()),
        ("items", &items),
        ("number", &number),
    ];
    say(key, values)
}
