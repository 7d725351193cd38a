//! The counting behind the two bounds.

use super::{
    figure::{Figure, WIDTH},
    path::{Path, Point, dots, polyline, rounded},
    shape::{ACCENT, Anchor, BAD, INK, MUTED, PAPER, RULE, WASH},
};
use crate::{
    model::{Model, findings::Finding},
    state::{HoverTarget, LoadedCode},
    text::{Prose, Values, fill, say},
};
use batch_codes::{
    Item, Server, ServerSet,
    bounds::{Assessment, Capacity, Natural},
};

/// The most sets of servers, and the most places in each, that are drawn one by one.
const MOST_SETS: usize = 70;
const MOST_PLACES: usize = 24;
const LABEL: i32 = 14;

/// Draws once k is known.
pub fn assessed(model: &Model, draw: impl Fn(&LoadedCode, &Assessment) -> Figure) -> Figure {
    match &model.findings.assessment {
        Finding::Found(assessment) => draw(model.loaded(), assessment),
        Finding::Absent => Figure::missing(say("bounds.zero", &[])),
        Finding::Pending | Finding::Unasked => Figure::missing(say("bounds.waiting", &[])),
    }
}

/// Every set of `size` out of `m` servers, unless there are too many.
fn subsets(m: usize, size: usize) -> Option<Vec<ServerSet>> {
    let fewer = size.min(m - size);
    let mut sets = vec![Vec::<usize>::new()];
    for taken in 0..fewer {
        let longer = |set: &Vec<usize>| {
            let next = set.last().map_or(0, |last| last + 1)..=m - fewer + taken;
            next.map(|server| [&set[..], &[server]].concat()).take(MOST_SETS + 1).collect::<Vec<_>>()
        };
        sets = Some(sets.iter().flat_map(longer).collect::<Vec<_>>()).filter(|sets| sets.len() <= MOST_SETS)?;
    }
    let sets = sets.into_iter().map(|set| ServerSet::of(m, set.into_iter().map(Server::from_index)));
    Some(sets.map(|set| if fewer == size { set } else { set.complement() }).collect())
}

/// Bound (2): k − 1 servers have room for k − 1 items.
pub fn most_items(loaded: &LoadedCode, assessment: &Assessment) -> Figure {
    boxes(loaded, assessment, None)
}

/// The same with only the first items in the boxes. After the last comes one more, on the servers of the first.
pub fn boxes(loaded: &LoadedCode, assessment: &Assessment, dropped: Option<usize>) -> Figure {
    let (code, p) = (&loaded.code, assessment.parameters);
    let (n, m, k, fewer) = (code.n(), code.m(), p.k(), p.k() - 1);
    let bound = assessment.uniform.as_ref().and_then(|uniform| uniform.as_ref().ok()).map(|uniform| &uniform.0);
    let (c, room) = bound.map_or((0, String::new()), |bound| (bound.c, bound.value.brief()));
    let values: Values = &[("n", &n), ("m", &m), ("k", &k), ("fewer", &fewer), ("c", &c), ("room", &room)];
    let Some(sets) = (1..=MOST_PLACES).contains(&fewer).then(|| subsets(m, fewer)).flatten() else {
        let Some(bound) = bound else { return Figure::missing(why_not_uniform(assessment)) };
        let mut figure = Figure::new(WIDTH, 76);
        room_bar(&mut figure, n, roughly(&bound.value), values);
        return Figure { caption: say("counting.large", values), ..figure };
    };

    let step = ((WIDTH - 34) / sets.len() as i32, (200 / fewer as i32).min(25));
    let (left, bottom) = (
        26 + (WIDTH - 34 - step.0 * sets.len() as i32) / 2,
        4 + step.1 * (fewer + usize::from(dropped.is_some())) as i32,
    );
    let corner = |set: usize, place: usize| (left + set as i32 * step.0, bottom - (place as i32 + 1) * step.1);
    let tile = |corner: Point| rounded(corner, (step.0 - 1 - step.0 / 8, step.1 - 1), 0);
    // Where a box lacks just one server, that server names it.
    let named = m == k && step.0 >= 20;
    let below = bottom + if named { 34 } else { 14 };
    let mut figure = Figure::new(WIDTH, below + 30);
    for server in code.servers().filter(|_| named) {
        figure.text((corner(server.index(), 0).0 + step.0 * 7 / 16, bottom + 12), LABEL, &server).fill(INK);
    }
    let empty = (0..sets.len() * fewer).map(|at| tile(corner(at / fewer, at % fewer)));
    figure.path(empty.collect()).fill(RULE).opacity(0.5);
    let mut heights = vec![0; sets.len()];
    let mut numbers = Vec::<((i32, i32), Item)>::new();
    for item in (0..dropped.unwrap_or(n)).map(Item::from_index) {
        let is_extra = item.index() == n;
        let servers = code.column(if is_extra { Item::from_index(0) } else { item });
        let mut path = Path::default();
        for (set, height) in heights.iter_mut().enumerate().filter(|(set, _)| servers.is_subset(&sets[*set])) {
            path += &tile(corner(set, *height));
            numbers.push((corner(set, *height), item));
            *height += 1;
        }
        match is_extra {
            true => figure.path(path).fill(BAD),
            false => figure.path(path).fill(loaded.bands.tint(item).colour()).about(HoverTarget::Item(item)),
        };
    }
    for &((x, y), item) in numbers.iter().filter(|_| step.0 >= 26 && step.1 >= 18) {
        figure.text((x + step.0 * 7 / 16, y + step.1 / 2), LABEL, &item).fill(PAPER);
    }
    figure.text((WIDTH / 2, below), LABEL, &fill(if named { "counting.sets-named" } else { "counting.sets" }, values));
    figure.text((WIDTH / 2, below + 19), LABEL, &fill("counting.places", values));
    let inside = |item| sets.iter().filter(|set| code.column(item).is_subset(set)).count();
    let (places, filled) = (sets.len() * fewer, code.items().map(inside).sum::<usize>());
    let counts: Values = &[("places", &places), ("filled", &filled), ("each", &(filled / n))];
    let values = &[values, counts].concat();
    figure.caption =
        say("counting.small", values).then(bound.map(|_| say("counting.each", values)).unwrap_or_default());
    figure
}

/// A number to draw by. Any that is too large for that counts as the largest.
fn roughly(number: &Natural) -> f64 {
    number.to_u64().unwrap_or(u64::MAX) as f64
}

fn roughly_fraction(capacity: &Capacity) -> f64 {
    let (top, bottom) = capacity.fraction();
    if top.to_u64().is_some() { roughly(&top) / roughly(&bottom) } else { roughly(&capacity.floor()) }
}

fn why_not_uniform(assessment: &Assessment) -> Prose {
    match &assessment.uniform {
        Some(Err(reason)) => Prose::plain(reason.to_string()),
        _ => say("uniform.not", &[]),
    }
}

/// The room for items as a bar, filled as far as n of them use it.
fn room_bar(figure: &mut Figure, n: usize, room: f64, values: Values) {
    let whole = WIDTH - 8;
    let share = (n as f64 / room).min(1.0);
    figure.text((WIDTH - 4, 9), LABEL, &fill("counting.room", values)).anchor(Anchor::End);
    figure.rounded((4, 22), (whole, 24), 3).fill(WASH).stroke(MUTED, 1.0);
    figure.rounded((4, 22), (((f64::from(whole) * share) as i32).max(2), 24), 3).fill(ACCENT);
    if room <= 72.0 {
        let ticks = (1..=room as usize).map(|at| 4 + (f64::from(whole) * at as f64 / room) as i32);
        let ticks = ticks.map(|x| polyline(&[(x, 22), (x, 46)]));
        figure.path(ticks.collect()).stroke(RULE, 1.0);
    }
    figure.text((4, 60), LABEL, &fill("counting.used", values)).anchor(Anchor::Start).fill(ACCENT).bold(true);
}

/// Bound (1): what room is left over limits how many copies can be saved.
pub fn fewest_copies(_: &LoadedCode, assessment: &Assessment) -> Figure {
    let bound = match assessment.parameters.storage_bound() {
        Ok(bound) => bound,
        Err(reason) => return Figure::missing(Prose::plain(reason.to_string())),
    };
    let n = assessment.parameters.n() as usize;
    let s = bound.s;
    let saved = bound.floored as usize;
    let room = bound.capacity.decimal();
    let values: Values = &[
        ("n", &n),
        ("s", &s),
        ("c", &s),
        ("saved", &saved),
        ("room", &room),
        ("value", &bound.value),
        ("fewer", &(assessment.parameters.k() - 1)),
    ];
    let step = ((WIDTH - 8) / n as i32).min(22);
    let one_by_one = step >= 6 && s <= 8;
    let height = if one_by_one { step * s as i32 } else { 0 };
    let mut figure = Figure::new(WIDTH, 108 + height);
    room_bar(&mut figure, n, roughly_fraction(&bound.capacity), values);
    if one_by_one {
        // A column of dots for each item. The copies that may be dropped are hollow.
        let at = |copy: usize| {
            (
                (WIDTH - step * (n as i32 - 1)) / 2 + (copy % n) as i32 * step,
                80 + height - step / 2 - (copy / n) as i32 * step,
            )
        };
        let (outer, inner) = if step >= 14 { (11.0, 8.0) } else { (5.0, 3.0) };
        figure.path(dots(&mut (0..n * s).map(at))).stroke(ACCENT, outer);
        figure.path(dots(&mut ((n * s).saturating_sub(saved)..n * s).map(at))).stroke(PAPER, inner);
    }
    figure.text((WIDTH / 2, 95 + height), LABEL, &fill("counting.copies", values)).fill(INK).bold(true);
    figure.caption =
        say("counting.limit", values).then(say(if saved == 0 { "counting.full" } else { "counting.spare" }, values));
    if one_by_one && saved > 0 {
        figure.caption = figure.caption.then(say("counting.hollow", &[]));
    }
    figure
}
