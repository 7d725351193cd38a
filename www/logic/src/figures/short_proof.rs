//! A case of the short proof on the points of its design. Each point shows the item that is read there.

use super::{
    figure::Figure,
    path::{boxed, cross},
    placed_grid::PlacedGrid,
    points_and_lines::{self, ItemsAs},
    scene::{Annotations, Scene},
    shape::{BAD, CLEAR, MUTED, PAPER},
    strokes::plate,
};
use crate::{
    model::{Model, proof_case::ProofCase},
    state::{HoverTarget, bands::Tint},
    text::{fill, say},
};
use batch_codes::{Item, Server, lesson::short_proof::Pattern};

/// A larger design is too fine to follow, and gets the words alone.
const MOST_COLUMNS: usize = 16;

pub fn draw(model: &Model, shown: &ProofCase) -> Option<Figure> {
    let scene = Scene { loaded: &shown.loaded, ..Scene::of(model) };
    let items_as = if shown.proof.servers_off() == 1 { ItemsAs::Lines } else { ItemsAs::Blocks };
    let placed = points_and_lines::placed(&scene, &Annotations::still(&scene), items_as)
        .filter(|placed| placed.grid.columns <= MOST_COLUMNS)?;
    let mut figure = points_and_lines::backdrop(&placed, false);
    // No equation stands under it.
    figure.height -= 22;
    let (lines, crossed_out, key): (Vec<Item>, &[(Item, Server)], _) = match &shown.case.pattern {
        Pattern::Pinwheel(vanes) => (vanes.iter().map(|vane| vane.spoke).collect(), &[], "why.pinwheel"),
        Pattern::Fans(fans) => (fans.first()?.reads.iter().map(|read| read.0).collect(), &[], "why.fan"),
        Pattern::EvenOut(even_out) => (vec![even_out.block], &even_out.crossed_out, "why.even-out"),
        _ => return None,
    };
    // Where lines are not straight, many of them would tangle. One spoke then stands for all.
    let is_tangled = !(placed.has_groups() || (placed.joins_all() && placed.grid.q <= 5));
    for &item in lines.iter().skip(usize::from(is_tangled)).take(if is_tangled { 1 } else { lines.len() }) {
        placed.strong(&mut figure, &placed.stroke(item), scene.tint(item));
    }
    figure.layer();
    points(&mut figure, &placed, shown);
    let crosses = crossed_out.iter().filter_map(|&(_, server)| placed.point(server));
    let beside = |(x, y): (i32, i32)| cross((x + placed.radius + 6, y - placed.radius), 5);
    figure.path(crosses.map(beside).collect()).stroke(Tint::SPECIAL.colour(), 2.5);
    let key = if is_tangled { "why.one-spoke" } else { key };
    figure.caption = say(if placed.is_roomy() { "why.numbers" } else { "why.colours" }, &[]).then(say(key, &[]));
    Some(figure)
}

fn points(figure: &mut Figure, placed: &PlacedGrid, shown: &ProofCase) {
    let (radius, size) = (placed.radius, (placed.radius * 4 / 3).max(13));
    for (server, at) in placed.in_rows() {
        let read = shown.case.reads.iter().find(|read| read.1 == server).map(|read| read.0);
        let off = shown.case.off.contains(server);
        match read {
            Some(item) => {
                let half = if placed.is_roomy() { plate(size, item) } else { (radius, radius) };
                figure
                    .path(boxed(at, (half.0 + 1, half.1 + 1), 4))
                    .fill(shown.loaded.bands.tint(item).colour())
                    .stroke(PAPER, 1.5);
                if placed.is_roomy() {
                    figure.text(at, size, &item).fill(PAPER).bold(true);
                }
            }
            None => _ = figure.circle(at, radius * 3 / 4).fill(PAPER).stroke(if off { BAD } else { MUTED }, 1.3),
        }
        if off {
            figure.path(cross(at, radius / 2)).stroke(BAD, 2.5);
        }
        let key = if read.is_some() { "why.point-read" } else { "why.point" };
        let label = fill(key, &[("point", &server), ("item", &read.map_or(0, Item::number))]);
        let target = figure.path(boxed(at, (radius + 4, radius + 4), 6)).fill(CLEAR);
        target.about(HoverTarget::Server(server)).control(label, off, shown.pick(server));
    }
}
