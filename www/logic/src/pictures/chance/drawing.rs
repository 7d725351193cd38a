//! Copies placed at random against the code on screen: one placement's matrix, or the k of many.

use super::{
    draws::Draws,
    trials::{LARGEST, Placement, PlacementCounts, Trials},
};
use crate::{
    figures::{
        figure::{Figure, WIDTH},
        path::{dots, polyline},
        shape::{ACCENT, Anchor, BAD, INK, MUTED, RULE},
    },
    model::Model,
    text::{Prose, Values, fill, say, words},
};
use batch_codes::{Item, Server};

pub fn draw(model: &Model) -> Figure {
    let (waiting, draws) = (PlacementCounts::default(), model.state.view.pictures.get::<Draws>());
    if !Trials::suits(model.code(), *draws) {
        return Figure::missing(say("chance.unsuited", &[("most", &LARGEST)]));
    }
    let counts = model.findings.of_picture().unwrap_or(&waiting);
    let figure = match &counts.last {
        None => Figure::new(WIDTH, 260),
        Some(placement) if draws.count == 1 => matrix(placement),
        Some(_) => histogram(counts, draws.count),
    };
    let values: Values = &[("n", &model.code().n()), ("m", &model.code().m()), ("storage", &model.loaded().storage)];
    Figure {
        caption: say(if draws.even_rows { "chance.caption-even" } else { "chance.caption" }, values)
            .then(listed(counts)),
        ..figure
    }
}

fn listed(counts: &PlacementCounts) -> Prose {
    let found = counts.with_k.iter().enumerate().filter(|&(_, &count)| count > 0);
    let entry = |(k, count): (usize, &usize)| say("chance.count", &[("k", &k), ("count", count)]);
    found.map(entry).fold(Prose::default(), Prose::then)
}

/// Its smallest failing batch is picked out, and so are the servers that this batch misses.
fn matrix(Placement { code, k, worst }: &Placement) -> Figure {
    let cell = (340 / code.n().max(code.m()) as i32).min(24);
    let (width, height) = (cell * code.n() as i32, cell * code.m() as i32);
    let (left, top, mut figure) = ((WIDTH - width) / 2, 26, Figure::new(WIDTH, height + 56));
    let x = |item: Item| left + cell * item.index() as i32 + cell / 2;
    let y = |server: Server| top + cell * server.index() as i32 + cell / 2;
    let fails = |item| worst.as_ref().is_some_and(|worst| worst.items.contains(item));

    figure.text((WIDTH / 2, 10), 17, &fill("chance.k", &[("k", k)])).fill(INK).bold(true);
    figure.rounded((left - 2, top - 2), (width + 4, height + 4), 4).stroke(RULE, 1.0);
    for item in code.items().filter(|&item| fails(item)) {
        figure.rounded((x(item) - cell / 2 + 1, top), (cell - 2, height), 3).fill(BAD).opacity(0.12);
    }
    if let Some(worst) = worst {
        let missed = worst.servers.complement();
        let rules = missed.iter().map(|server| polyline(&[(left - 2, y(server)), (left + width + 2, y(server))]));
        figure.path(rules.collect()).stroke(INK, 1.0).dash(&[2, 4]);
        for server in missed.iter() {
            figure.text((left + width + 14, y(server)), 15, &"✗").fill(INK);
        }
        let values: Values = &[("items", &worst.items.count()), ("servers", &worst.servers.count())];
        figure.text((WIDTH / 2, top + height + 18), 16, &fill("chance.worst", values)).fill(BAD);
    }
    for (failing, colour, size) in [(false, MUTED, 6.0), (true, BAD, 9.0)] {
        let items = code.items().filter(|&item| fails(item) == failing);
        let mut copies = items.flat_map(|item| code.column(item).iter().map(move |server| (x(item), y(server))));
        figure.path(dots(&mut copies)).stroke(colour, size);
    }
    figure
}

/// The scale comes from the number that is wanted, so that the bars grow as the placements come in.
fn histogram(counts: &PlacementCounts, wanted: usize) -> Figure {
    let (mut figure, base) = (Figure::new(WIDTH, 260), 212);
    let last = counts.target.max(counts.best().unwrap_or(0));
    let first = counts.with_k.iter().position(|&count| count > 0).unwrap_or(0);
    let first = first.min(last.saturating_sub(9)).min(counts.target);
    let step = (WIDTH - 40) / (last - first + 1) as i32;
    let tallest = counts.with_k.iter().copied().max().unwrap_or(0).max(wanted.div_ceil(3));
    let x = |k: usize| 20 + step * (k - first) as i32 + step / 2;
    let size = (step / 2).clamp(9, 16);
    for (k, &count) in counts.with_k.iter().enumerate().take(last + 1).skip(first) {
        let height = (count * 150).div_ceil(tallest) as i32;
        figure.text((x(k), base + 14), size, &k).fill(INK);
        if count > 0 {
            figure.rounded((x(k) - step / 2 + 2, base - height), (step - 4, height), 0).fill(MUTED);
            figure.text((x(k), base - height - 10), size - 1, &count);
        }
    }
    figure.line(&[(20, base), (WIDTH - 20, base)]).stroke(MUTED, 1.0);
    figure.text((WIDTH / 2, base + 36), 16, &words("chance.axis"));
    figure.text((20, 12), 16, &fill("chance.drawn", &[("count", &counts.drawn())])).anchor(Anchor::Start);
    let own = x(counts.target);
    figure.line(&[(own, base), (own, 26)]).stroke(ACCENT, 3.0);
    let label = fill("chance.own", &[("k", &counts.target)]);
    figure.text((own.max(WIDTH - 100) + 16, 12), 16, &label).fill(ACCENT).bold(true).anchor(Anchor::End);
    figure
}
