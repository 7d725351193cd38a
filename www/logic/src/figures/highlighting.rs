//! The layer of a placed grid that follows the pointer.

use super::{
    figure::{Figure, fitted},
    line_key::LineKey,
    path::Point,
    placed_grid::{LineStyle, PlacedGrid},
    scene::{equation, item_caption, points_caption},
    shape::{ACCENT, INK},
};
use crate::{state::Highlight, text::fill};
use batch_codes::Item;

/// What is lit, and at `label` the equation of the line or the place of the point. At rest that is `named`'s.
pub fn draw(
    figure: &mut Figure,
    placed: &PlacedGrid,
    line_key: Option<&LineKey>,
    lit: &Highlight,
    named: Option<Item>,
    label: Point,
) {
    let (code, bands) = (placed.code(), &placed.loaded.bands);
    let lit = Highlight::of(code, lit.items.iter(), lit.servers.iter());
    let items: Vec<Item> = lit.items.iter().collect();
    if items.len() > 2 && (placed.style == LineStyle::Marks || placed.grid.q > 7) {
        placed.colouring(figure, &items[..items.len().min(placed.grid.q + 1)]);
    } else {
        for &item in items.iter().take(31) {
            let (stroke, tint) = (placed.stroke(item), bands.tint(item));
            if placed.can_join(item) {
                placed.glow(figure, stroke.path.clone(), tint.colour());
                placed.strong(figure, &stroke, tint);
            } else if placed.is_roomy() {
                placed.tiles(figure, item);
            }
            if items.len() <= 2 {
                placed.halos(figure, code.column(item));
            }
        }
    }
    placed.halos(figure, &lit.servers);
    let server = lit.servers.iter().next().filter(|_| lit.servers.count() == 1);
    if let Some(line_key) = line_key {
        let through = |item| lit.items.contains(item) || server.is_some_and(|server| code.stores(item, server));
        figure.path(line_key.outlines(through)).stroke(ACCENT, 2.5);
    }
    let (words, colour) = match (server, &items[..], named) {
        (Some(server), ..) => (placed.point_label(server, None), INK),
        (_, &[item], _) | (_, [], Some(item)) => (caption(placed, item), bands.tint(item).colour()),
        _ => return,
    };
    figure.text(label, 17, &fitted(&words, 17, 360)).fill(colour).bold(true);
}

fn caption(placed: &PlacedGrid, item: Item) -> String {
    let (loaded, cells) = (&placed.loaded, placed.grid.cells_of(placed.code(), item));
    let is_short_group =
        placed.grid.direction(&cells) == Some(placed.grid.q) && placed.grid.line_through(&cells).is_none();
    match equation(loaded, item) {
        // The triangle has no axes for an equation to refer to.
        _ if placed.style == LineStyle::Fano => points_caption(loaded, item),
        Some(equation) if is_short_group => fill("picture.line-part", &[("item", &item), ("equation", &equation)]),
        _ => item_caption(loaded, item),
    }
}
