//! The layer of a board that follows the pointer.

use super::{
    board::{Board, Look},
    figure::{ACCENT, Figure, INK, Point, fitted},
    scene::{equation, item_caption, points_caption},
    tray::Tray,
};
use crate::{state::Spot, text::fill};
use batch_codes::Item;

/// What is lit, and at `label` the equation of the line or the place of the point. At rest that is `named`'s.
pub fn draw(figure: &mut Figure, board: &Board, tray: Option<&Tray>, lit: &Spot, named: Option<Item>, label: Point) {
    let (code, bands) = (board.code(), &board.subject.bands);
    let lit = Spot::of(code, lit.items.iter(), lit.servers.iter());
    let items: Vec<Item> = lit.items.iter().collect();
    if items.len() > 2 && (board.look == Look::Marks || board.net.q > 7) {
        board.colouring(figure, &items[..items.len().min(board.net.q + 1)]);
    } else {
        for &item in items.iter().take(31) {
            let (stroke, tint) = (board.stroke(item), bands.tint(item));
            if board.joins_any() {
                board.glow(figure, stroke.path.clone(), tint.colour());
                board.strong(figure, &stroke, tint);
            }
            if items.len() <= 2 {
                board.halos(figure, code.column(item));
            }
        }
    }
    board.halos(figure, &lit.servers);
    let server = lit.servers.iter().next().filter(|_| lit.servers.count() == 1);
    if let Some(tray) = tray {
        let through = |item| lit.items.contains(item) || server.is_some_and(|server| code.stores(item, server));
        figure.path(tray.outlines(through)).stroke(ACCENT, "2.5");
    }
    let (words, colour) = match (server, &items[..], named) {
        (Some(server), ..) => (board.point_label(server), INK),
        (_, &[item], _) | (_, [], Some(item)) => (caption(board, item), bands.tint(item).colour()),
        _ => return,
    };
    figure.text(label, 17, &fitted(&words, 17, 360)).fill(colour).bold(true);
}

fn caption(board: &Board, item: Item) -> String {
    let (subject, cells) = (&board.subject, board.net.cells_of(board.code(), item));
    let is_short_group = board.net.direction(&cells) == Some(board.net.q) && board.net.line_through(&cells).is_none();
    match equation(subject, item) {
        // The triangle has no axes for an equation to refer to.
        _ if board.look == Look::Fano => points_caption(subject, item),
        Some(equation) if is_short_group => fill("picture.line-part", &[("item", &item), ("equation", &equation)]),
        _ => item_caption(subject, item),
    }
}
