//! A case of the short proof on the points of its design, built up in stages. A point shows the item that is read there.

use super::{
    figure::Figure,
    path::{boxed, cross},
    placed_grid::PlacedGrid,
    points_and_lines::{self, ItemsAs},
    scene::{Annotations, Scene},
    shape::{ACCENT, BAD, CLEAR, Colour, INK, MUTED, PAPER},
    strokes::plate,
};
use crate::{
    model::{Model, loads::Loads, proof_case::ProofCase},
    state::{HoverTarget, bands::Tint},
    text::{fill, say},
};
use batch_codes::{Item, Server, lesson::short_proof::Pattern};

/// A larger design is too fine to follow, and gets the words alone.
pub const MOST_COLUMNS: usize = 16;

/// `stage` is as in [`ProofCase::reads_until`]. Without one, every item is read and the lines give an overview.
pub fn draw(model: &Model, shown: &ProofCase, stage: Option<usize>) -> Option<Figure> {
    let scene = Scene { loaded: &shown.loaded, ..Scene::of(model) };
    let items_as = if shown.proof.servers_off() == 1 { ItemsAs::Lines } else { ItemsAs::Blocks };
    let placed = points_and_lines::placed(&scene, &Annotations::still(&scene), items_as)
        .filter(|placed| placed.grid.columns <= MOST_COLUMNS)?;
    let mut figure = points_and_lines::backdrop(&placed, false);
    // No equation stands under it.
    figure.height -= 22;
    let key = lines(&mut figure, &placed, &shown.case.pattern, stage)?;
    figure.layer();
    points(&mut figure, &placed, shown, stage);
    figure.caption = say(if placed.is_roomy() { "why.numbers" } else { "why.colours" }, &[]).then(say(key, &[]));
    Some(figure)
}

/// Draws the lines that a stage is about, and returns the key of the sentence that says which they are.
fn lines(figure: &mut Figure, placed: &PlacedGrid, pattern: &Pattern, stage: Option<usize>) -> Option<&'static str> {
    let tint = |item| placed.loaded.bands.tint(item);
    let strong = |figure: &mut Figure, items: &mut dyn Iterator<Item = Item>| {
        items.for_each(|item| placed.strong(figure, &placed.stroke(item), tint(item)));
    };
    let current = stage.and_then(|stage| stage.checked_sub(1));
    Some(match pattern {
        Pattern::Pinwheel(vanes) => {
            // Where lines are not straight, many of them would tangle. One spoke then stands for all.
            let is_tangled = !placed.joins_all() || placed.grid.q > 5;
            if current.is_none() && !is_tangled {
                strong(figure, &mut vanes.iter().map(|vane| vane.spoke));
                return Some("why.pinwheel");
            }
            let vane = &vanes[current.unwrap_or(0)];
            placed.glow(figure, placed.stroke(vane.along).path, tint(vane.along).colour());
            strong(figure, &mut [vane.along].into_iter());
            for &(line, _) in vane.reads.iter().filter(|_| current.is_some() && placed.grid.q <= 7) {
                placed.quiet(figure, &placed.stroke(line), tint(line));
            }
            "why.one-spoke"
        }
        Pattern::Fans(_) if stage == Some(0) => "why.no-fan",
        Pattern::Fans(fans) => {
            strong(figure, &mut fans.get(current.unwrap_or(0))?.reads.iter().map(|read| read.0));
            "why.fan"
        }
        Pattern::EvenOut(even_out) => {
            strong(figure, &mut [even_out.block].into_iter());
            let crossed = even_out
                .crossed_out
                .iter()
                .filter(|_| stage != Some(0))
                .filter_map(|&(_, server)| placed.point(server));
            let beside = |(x, y): (i32, i32)| cross((x + placed.radius + 12, y - placed.radius + 4), 6);
            figure.path(crossed.map(beside).collect()).stroke(Tint::SPECIAL.colour(), 3.0);
            "why.even-out"
        }
        _ => return None,
    })
}

/// What a point shows until an item is read there: a number, and the colour of its ring.
fn waiting(shown: &ProofCase, stage: Option<usize>) -> Vec<(usize, Colour)> {
    let (code, case) = (&shown.loaded.code, &shown.case);
    match &case.pattern {
        // The number of remaining items that it holds.
        Pattern::EvenOut(even_out) => {
            let loads = Loads::of(&if stage == Some(0) { code.clone() } else { even_out.apply(code) }, &case.items);
            loads
                .0
                .into_iter()
                .map(usize::from)
                .map(|load| (load, if load > even_out.copies { BAD } else { ACCENT }))
                .collect()
        }
        // Its own number, in the colour of its spoke.
        Pattern::Pinwheel(vanes) => {
            let spoke = |server| vanes.iter().map(|vane| vane.spoke).find(|&spoke| code.stores(spoke, server));
            code.servers()
                .map(|server| {
                    (server.number(), spoke(server).map_or(MUTED, |spoke| shown.loaded.bands.tint(spoke).colour()))
                })
                .collect()
        }
        _ => code.servers().map(|server| (server.number(), MUTED)).collect(),
    }
}

fn points(figure: &mut Figure, placed: &PlacedGrid, shown: &ProofCase, stage: Option<usize>) {
    let (radius, size) = (placed.radius, (placed.radius + 1).max(13));
    let (reads, waiting): (Vec<(Item, Server)>, _) = (shown.reads_until(stage), waiting(shown, stage));
    for (server, at) in placed.in_rows() {
        let read = reads.iter().find(|read| read.1 == server).map(|read| read.0);
        let (off, (number, ring)) = (shown.case.off.contains(server), waiting[server.index()]);
        if let Some(item) = read {
            // The server stays round, with its item on it.
            figure.circle(at, radius + radius / 3).fill(PAPER).stroke(MUTED, 1.0);
            let half = if placed.is_roomy() { plate(size, item) } else { (radius - 2, radius - 2) };
            figure
                .path(boxed(at, (half.0 + 1, half.1 + 1), 4))
                .fill(shown.loaded.bands.tint(item).colour())
                .stroke(PAPER, 1.5);
        } else {
            figure.circle(at, radius).fill(PAPER).stroke(if off { BAD } else { ring }, 2.2);
        }
        match read {
            _ if off => _ = figure.path(cross(at, radius * 3 / 5)).stroke(BAD, 3.0),
            _ if !placed.is_roomy() => {}
            Some(item) => _ = figure.text(at, size, &item).fill(PAPER).bold(true),
            None => {
                _ = figure.text(at, radius + 1, &number).fill(if ring == BAD { BAD } else { INK }).bold(ring == BAD)
            }
        }
        let key = if read.is_some() { "why.point-read" } else { "why.point" };
        let label = fill(key, &[("point", &server), ("item", &read.map_or(0, Item::number))]);
        let target = figure.path(boxed(at, (radius + 4, radius + 4), 6)).fill(CLEAR);
        target.about(HoverTarget::Server(server)).control(label, off, shown.pick(server));
    }
}
