//! A code's storage between the lower bound and full replication.

use super::{
    chart::Chart,
    figure::{ACCENT, Figure, INK, MUTED, dots},
};
use crate::text::say;
use batch_codes::bounds::{Assessment, LowerCurve};

pub fn draw(assessment: &Assessment) -> Figure {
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
    chart.figure.caption = say(
        "bounds.chart",
        &[("storage", &storage), ("least", &assessment.lower_bound.value), ("full", &p.full_replication())],
    );
    chart.figure
}
