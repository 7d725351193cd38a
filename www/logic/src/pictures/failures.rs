//! k against the number of failures, and against the number of repeats.

use super::kind::PictureKind;
use crate::{
    figures::{
        figure::{Figure, WIDTH},
        shape::{ACCENT, Anchor, CLEAR, INK, MUTED},
    },
    model::{Model, findings::Stress},
    state::{Action, Picture},
    text::{Values, fill, say, words},
};
use batch_codes::solver::Promise;

pub const KIND: PictureKind = PictureKind {
    job: |state, jobs| {
        jobs.try_stress(state.document.batch.reads);
        None
    },
    ..PictureKind::new(Picture("failures"), |model, _, _| draw(model))
};

/// What a chart's bars are numbered by.
type Count = fn(Promise) -> usize;

const BASE: i32 = 128;
const TALLEST: i32 = 84;
const BAR: i32 = 50;

fn k(point: &Stress) -> String {
    if point.least == point.most { point.least.to_string() } else { format!("{}–{}", point.least, point.most) }
}

pub fn draw(model: &Model) -> Figure {
    let points = model.findings.stress.as_deref().unwrap_or_default();
    let by_failures: Vec<_> = points.iter().filter(|point| point.promise.repeats() == 1).collect();
    let by_repeats: Vec<_> = points.iter().filter(|point| point.promise.failures() == 0).collect();
    let top = points.iter().map(|point| point.most).max().unwrap_or(0).max(1);
    let reads = model.batch().reads.get();
    let axis = fill(if reads == 1 { "stress.axis" } else { "stress.axis-reads" }, &[("reads", &reads)]);
    let mut figure = Figure::new(WIDTH, BASE + 44);
    figure.text((4, 9), 14, &axis).anchor(Anchor::Start);
    let charts: [(_, _, _, _, Count); 2] = [
        (4, &by_failures, "stress.failures", "stress.failures-point", Promise::failures),
        (WIDTH - 4 - 4 * BAR, &by_repeats, "stress.repeats", "stress.repeats-point", Promise::repeats),
    ];
    for (left, points, title, label, count) in charts {
        figure.layer();
        figure.line(&[(left, BASE), (left + 4 * BAR, BASE)]).stroke(MUTED, 1.0);
        figure.text((left + 2 * BAR, BASE + 33), 14, &words(title));
        for waiting in points.len() as i32..4 {
            figure.text((left + waiting * BAR + BAR / 2, BASE - 11), 14, &'…');
        }
        for (x, point) in (left..).step_by(BAR as usize).zip(points) {
            let height = |k: usize| (k * TALLEST as usize / top) as i32;
            let chosen = point.promise == model.state.view.promise;
            let values: Values = &[("count", &count(point.promise)), ("k", &k(point))];
            for (value, opacity) in [(point.most, 0.2), (point.least, if chosen { 1.0 } else { 0.45 })] {
                figure
                    .rounded((x + 8, BASE - height(value)), (BAR - 16, height(value)), 2)
                    .fill(ACCENT)
                    .opacity(opacity);
            }
            figure
                .text(
                    (x + BAR / 2, BASE - height(point.most) - 11),
                    if k(point).len() > 5 { 12 } else { 14 },
                    &k(point),
                )
                .fill(INK)
                .bold(true);
            figure.text((x + BAR / 2, BASE + 13), 14, &count(point.promise)).bold(chosen);
            figure.rounded((x, 22), (BAR, BASE), 4).fill(CLEAR).control(
                fill(label, values),
                chosen,
                Action::Promise(point.promise),
            );
        }
    }
    let list = |points: &[&Stress]| {
        points
            .iter()
            .map(|point| k(point))
            .chain(std::iter::repeat("…".to_owned()))
            .take(4)
            .collect::<Vec<_>>()
            .join(", ")
    };
    figure.caption = say("stress.caption", &[("failures", &list(&by_failures)), ("repeats", &list(&by_repeats))]);
    if points.iter().any(|point| point.least != point.most) {
        figure.caption = figure.caption.then(say("stress.open", &[]));
    }
    figure
}
