//! The union's size against r: as the selection grew, and for the hardest batch of each size.

use super::kind::PictureKind;
use crate::{
    figures::{
        chart::{Chart, LABEL},
        figure::Figure,
        path::{circle, dots, polygon, polyline},
        shape::{ACCENT, Anchor, BAD, INK, MUTED, PAPER},
    },
    model::Model,
    state::Picture,
    text::{Prose, fill, say, words},
};
use batch_codes::ServerSet;

pub const KIND: PictureKind = PictureKind {
    job: |_, jobs| {
        jobs.find_hardest();
        None
    },
    ..PictureKind::new(Picture::GROWTH, |model, _, _| draw(model))
};

/// Up to this many items, each value has a mark of its own.
const MARKED: u64 = 40;

fn draw(model: &Model) -> Figure {
    let (code, batch) = (model.code(), model.batch());
    let (n, m, t) = (code.n() as u64, code.m() as u64, batch.reads.get() as u64);
    let top = m.max((n / t).min(m + m / 4 + 1));
    let mut chart = Chart::new(310, (0, n), top, &words("picture.growth-x"), &words("picture.growth-y"));
    let end = n.min(top * t) / t;
    let failing = [(0, 0), (end * t, end), (n, end), (n, 0)].map(|(r, size)| chart.at(r, size));
    chart.figure.path(polygon(&failing)).fill(BAD).opacity(0.06);
    let (x, y) = chart.at(n, 0);
    chart.figure.text((x - 10, y - 16), LABEL, &words("picture.growth-fails")).anchor(Anchor::End);
    chart.series(&words("picture.growth-needed"), &[(0, 0), (end * t, end)], &|line| {
        line.stroke(MUTED, 1.2).dash(&[5, 4])
    });

    let hardest = model.findings.hardest.get();
    let (least, proven) = hardest.map_or((&[][..], &[][..]), |hardest| (&hardest.sizes, &hardest.proven));
    let worst: Vec<(u64, u64)> = (0..).zip([0].iter().chain(least).map(|&union| union as u64)).collect();
    let unproven = proven.iter().filter(|&&proven| !proven).count();
    if !least.is_empty() {
        // A dotted line joins all values, and a solid one those that are proven least.
        let sure = |r: usize| r == 0 || proven[r - 1];
        chart.series(&words("picture.growth-hardest"), &worst, &|line| {
            if unproven > 0 { line.stroke(BAD, 1.8).dash(&[1, 4]) } else { line.stroke(BAD, 1.8) }
        });
        let values: Vec<_> = worst.iter().map(|&(r, size)| (sure(r as usize), chart.at(r, size))).collect();
        let runs = values.chunk_by(|a, b| a.0 == b.0).filter(|run| run[0].0 && unproven > 0);
        let solid = runs.map(|run| {
            let mut points: Vec<_> = run.iter().map(|value| value.1).collect();
            points.dedup();
            polyline(&points)
        });
        chart.figure.path(solid.collect()).stroke(BAD, 1.8);
        for (wanted, fill) in [(true, BAD), (false, PAPER)].into_iter().filter(|_| n <= MARKED) {
            let marks = values[1..].iter().filter(|value| value.0 == wanted).map(|value| circle(value.1, 2));
            chart.figure.path(marks.collect()).fill(fill).stroke(BAD, 1.2);
        }
    }
    chart.figure.layer();
    let mut union = ServerSet::empty(code.m());
    let mut sizes = vec![(0, 0)];
    for (r, &item) in (1..).zip(&model.order) {
        union.union_with(code.column(item));
        union.subtract(&batch.down);
        sizes.push((r, union.count() as u64));
    }
    chart.series(&words("picture.growth-own"), &sizes, &|line| line.stroke(ACCENT, 3.8));
    let shown = sizes.iter().skip(if n <= MARKED { 1 } else { sizes.len() - 1 });
    let marks = dots(&mut shown.map(|&(r, size)| chart.at(r, size)));
    chart.figure.path(marks).stroke(ACCENT, 8.0);
    if let Some(k) = model.findings.current().status.k() {
        let (x, y) = chart.at(k as u64, k as u64 / t);
        chart.figure.line(&[(x, y), (x, 22)]).stroke(INK, 1.0);
        chart.figure.text((x.clamp(140, 405), 12), LABEL, &fill("picture.growth-k", &[("k", &k)])).fill(INK).bold(true);
    }

    let key = match (hardest, unproven) {
        (None, _) => "picture.growth-computing",
        (_, 0) => "picture.growth-proven",
        _ => "picture.growth-unproven",
    };
    let list = |key: &str, points: &[(u64, u64)]| {
        let values: Vec<String> = points.iter().skip(1).take(100).map(|point| point.1.to_string()).collect();
        if values.is_empty() {
            Prose::default()
        } else {
            say(key, &[("count", &values.len()), ("sizes", &values.join(", "))])
        }
    };
    chart.figure.caption = say("picture.growth", &[]).then(say(key, &[("count", &unproven)]));
    chart.figure.details = list("picture.growth-sizes", &sizes).then(list("picture.growth-least", &worst));
    chart.figure
}
