//! The union's size against r, as the selection grew.

use super::{
    chart::Chart,
    figure::{ACCENT, BAD, Figure, INK, MUTED, dots},
};
use crate::model::{Model, findings::Finding};
use crate::text::say;
use batch_codes::ServerSet;

pub fn draw(model: &Model) -> Figure {
    let (code, batch) = (model.code(), model.batch());
    let (n, m, t) = (code.n() as u64, code.m() as u64, batch.reads.get() as u64);
    let mut chart =
        Chart::new(300, (0, n), m.max((n / t).min(m + m / 4 + 1)), "r, the number of items", "servers reached");
    let end = n.min((m + m / 4 + 1) * t);
    chart.series("needed", &[(0, 0), (end / t * t, end / t)], &|line| line.stroke(MUTED, "1.2").dash("5 4"));

    let least = model.findings.hardest.get().map_or(&[][..], |least| &least.sizes);
    let worst: Vec<(u64, u64)> = (0..).zip([0].iter().chain(least).map(|&union| union as u64)).collect();
    if !least.is_empty() {
        chart.series("worst case", &worst, &|line| line.stroke(BAD, "1.8"));
    }
    let mut union = ServerSet::empty(code.m());
    let mut sizes = vec![(0, 0)];
    for (r, &item) in (1..).zip(&model.order) {
        union.union_with(code.column(item));
        union.subtract(&batch.down);
        sizes.push((r, union.count() as u64));
    }
    chart.series("your selection", &sizes, &|line| line.stroke(ACCENT, "2.5"));
    let shown = sizes.iter().skip(if n <= 40 { 1 } else { sizes.len() - 1 });
    let marks = dots(&mut shown.map(|&(r, size)| chart.at(r, size)));
    chart.figure.path(marks).stroke(ACCENT, "7");
    if let Some(k) = model.findings.current().status.k() {
        let (x, y) = chart.at(k as u64, 0);
        chart.figure.line(&[(x, y), (x, 22)]).stroke(INK, "1");
        chart.figure.text((x.min(405), 12), 12, &format!("k = {k}")).fill(INK).bold(true);
    }

    let list = |points: &[(u64, u64)]| {
        let values: Vec<String> = points.iter().skip(1).take(32).map(|point| point.1.to_string()).collect();
        values.join(", ") + if points.len() > 33 { ", …" } else { "" }
    };
    let own = if sizes.len() > 1 {
        say("picture.growth", &[("sizes", &list(&sizes))])
    } else {
        say("picture.growth-empty", &[])
    };
    let key = match model.findings.hardest {
        Finding::Unasked | Finding::Pending => "picture.growth-computing",
        Finding::Found(_) => "picture.growth-worst",
        Finding::Absent => "picture.growth-too-large",
    };
    chart.figure.caption = own.then(say(key, &[("sizes", &list(&worst))]));
    chart.figure
}
