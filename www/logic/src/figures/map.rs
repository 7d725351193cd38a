//! Storage against n for one k and m, and which result settles each n.

use super::{
    chart::{Chart, LABEL},
    figure::Figure,
    path::dots,
    shape::{ACCENT, Anchor, INK, MUTED},
};
use crate::{
    state::{Action, bands::Tint},
    text::{fill, say, words},
};
use serde::Deserialize;

#[derive(Deserialize)]
pub struct StorageMap {
    pub k: usize,
    pub m: usize,
    /// n, the lower bound, and the best construction's storage.
    pub points: Vec<[u32; 3]>,
    pub spans: Vec<Span>,
}

/// The values of n that one result covers.
#[derive(Deserialize)]
pub struct Span {
    pub first: usize,
    pub last: usize,
    pub exact: bool,
    pub label: String,
}

impl Span {
    pub fn tint(&self, index: usize) -> Tint {
        if self.exact { Tint::of_class(index) } else { Tint::SPECIAL }
    }

    pub fn title(&self) -> String {
        if self.first == self.last {
            fill("design.one-n", &[("n", &self.first)])
        } else {
            fill("design.many-n", &[("first", &self.first), ("last", &self.last)])
        }
    }
}

/// `open` is the n of the code on screen, if it belongs on this map.
pub fn draw(map: &StorageMap, open: Option<usize>) -> Figure {
    let (Some(first), Some(last)) = (map.points.first(), map.points.last()) else { return Figure::default() };
    let series = |column: usize| {
        map.points.iter().map(|point| (point[0].into(), point[column].into())).collect::<Vec<(u64, u64)>>()
    };
    let mut chart = Chart::new(
        250,
        (first[0].into(), last[0].into()),
        last[2].into(),
        &words("design.map-x"),
        &words("design.map-y"),
    );
    let xs: Vec<i32> = map.points.iter().map(|point| chart.at(point[0].into(), 0).0).collect();
    // Each sampled n owns the strip from halfway to the one before to halfway to the next.
    for (at, &[n, least, storage]) in map.points.iter().enumerate() {
        let Some((index, span)) =
            map.spans.iter().enumerate().find(|(_, span)| (span.first..=span.last).contains(&(n as usize)))
        else {
            continue;
        };
        let (from, to) = ((xs[at.saturating_sub(1)] + xs[at]) / 2, (xs[(at + 1).min(xs.len() - 1)] + xs[at]) / 2);
        let label =
            fill("design.point", &[("n", &n), ("least", &least), ("storage", &storage), ("result", &span.label)]);
        chart.band(from, to).fill(span.tint(index).colour()).opacity(if span.exact { 0.22 } else { 0.07 }).control(
            label,
            false,
            Action::DesignFor(n as usize),
        );
    }
    chart.series(&words("design.map-best"), &series(2), &|line| line.stroke(ACCENT, 2.5));
    chart.series(&words("design.map-bound"), &series(1), &|line| line.stroke(MUTED, 1.5).dash(&[4, 4]));
    let exact = dots(
        &mut map
            .points
            .iter()
            .filter(|point| point[1] == point[2])
            .map(|point| chart.at(point[0].into(), point[2].into())),
    );
    chart.figure.path(exact).stroke(INK, 4.0);
    if let Some(open) = open.filter(|&n| (first[0]..=last[0]).contains(&(n as u32))) {
        let (x, y) = chart.at(open as u64, 0);
        chart.figure.line(&[(x, y), (x, 24)]).stroke(INK, 1.0);
        chart
            .figure
            .text((x + 4, 32), LABEL, &fill("design.one-n", &[("n", &open)]))
            .anchor(if x > 380 { Anchor::End } else { Anchor::Start })
            .fill(INK);
    }
    chart.figure.caption = say("design.map", &[]);
    chart.figure
}
