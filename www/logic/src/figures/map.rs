//! Storage against n for one k and m, and which result settles each n.

use super::{
    chart::{Chart, LABEL},
    figure::Figure,
    path::dots,
    shape::{ACCENT, Anchor, BAD, Colour, GOOD, INK, MUTED, RULE},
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
    /// For each point, the least and the most by which the true value is above bound (1), where that is worked out.
    pub excess: Vec<Option<[u32; 2]>>,
}

/// Values of n in a row that one result covers.
#[derive(Deserialize)]
pub struct Span {
    pub first: usize,
    pub last: usize,
    pub exact: bool,
    pub label: String,
}

/// An entry of the key: one result, with all the values of n that it covers.
pub struct KeyEntry<'a> {
    pub label: &'a str,
    pub tint: Tint,
    spans: Vec<&'a Span>,
}

impl KeyEntry<'_> {
    pub fn first(&self) -> usize {
        self.spans[0].first
    }

    pub fn title(&self) -> String {
        let span = |span: &&Span| {
            if span.first == span.last { span.first.to_string() } else { format!("{}–{}", span.first, span.last) }
        };
        fill("design.values", &[("n", &self.spans.iter().map(span).collect::<Vec<_>>().join(", "))])
    }
}

impl StorageMap {
    pub fn key(&self) -> Vec<KeyEntry<'_>> {
        let mut entries: Vec<KeyEntry> = Vec::new();
        for span in &self.spans {
            let tint = if span.exact { Tint::of_class(entries.len()) } else { Tint::SPECIAL };
            match entries.iter_mut().find(|entry| entry.label == span.label) {
                Some(entry) => entry.spans.push(span),
                None => entries.push(KeyEntry { label: &span.label, tint, spans: vec![span] }),
            }
        }
        entries
    }
}

/// How a point stands to bound (1): its colour in the strip, and a sentence.
fn standing([least, most]: [u32; 2]) -> (Colour, String) {
    let (colour, key) = match most {
        0 => (GOOD, "design.tight"),
        _ if least == most => (BAD, "design.above"),
        _ => (RULE, "design.undecided"),
    };
    (colour, fill(key, &[("least", &least), ("most", &most)]))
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
    let key = map.key();
    // Each sampled n owns the strip from halfway to the one before to halfway to the next.
    for (at, &[n, least, storage]) in map.points.iter().enumerate() {
        let covers = |span: &&Span| (span.first..=span.last).contains(&(n as usize));
        let Some(entry) = key.iter().find(|entry| entry.spans.iter().any(covers)) else { continue };
        let (from, to) = ((xs[at.saturating_sub(1)] + xs[at]) / 2, (xs[(at + 1).min(xs.len() - 1)] + xs[at]) / 2);
        let mut label =
            fill("design.point", &[("n", &n), ("least", &least), ("storage", &storage), ("result", &entry.label)]);
        if let Some(excess) = map.excess.get(at).copied().flatten() {
            let (colour, sentence) = standing(excess);
            // A bar that grows with the excess, so that colour is not the only sign.
            let height = 4 + 4 * excess[1].min(4) as i32;
            chart.figure.rounded((from, 24), ((to - from).max(1), height), 0).fill(colour);
            label = format!("{label} {sentence}");
        }
        let opacity = if entry.tint == Tint::SPECIAL { 0.07 } else { 0.22 };
        chart.band(from, to).fill(entry.tint.colour()).opacity(opacity).control(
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
            .text((x + 4, 52), LABEL, &fill("design.values", &[("n", &open)]))
            .anchor(if x > 380 { Anchor::End } else { Anchor::Start })
            .fill(INK);
    }
    chart.figure.caption = say("design.map", &[]);
    if map.excess.iter().any(Option::is_some) {
        chart.figure.caption = chart.figure.caption.then(say("design.strip", &[]));
    }
    chart.figure
}
