//! The design as Latin squares. A block is a cell: its points in the first two groups give the row
//! and the column, and its point in each further group is that square's symbol.

use super::{
    figure::WIDTH,
    figure::{ACCENT, Figure, INK, PAPER},
    scene::{Net, Scene},
};
use crate::state::{Action, Thing};
use crate::text::{Prose, say, words};
use batch_codes::Item;

/// An item's point in each group, if it has exactly one in each.
fn heights(scene: &Scene, net: &Net, item: Item) -> Option<Vec<usize>> {
    let mut heights = vec![None; net.columns];
    for server in scene.code().column(item).iter() {
        let (group, y) = net.place(server)?;
        if heights[group].replace(y).is_some() {
            return None;
        }
    }
    heights.into_iter().collect()
}

/// Whether no two blocks agree in two groups: each square is then Latin, and every two are orthogonal.
fn orthogonal(blocks: &[(Item, Vec<usize>)], net: &Net) -> bool {
    let distinct = |a: usize, b: usize| {
        let mut seen = vec![false; net.rows * net.rows];
        blocks.iter().all(|(_, y)| !std::mem::replace(&mut seen[y[a] * net.rows + y[b]], true))
    };
    (0..net.columns).all(|a| (0..a).all(|b| distinct(a, b)))
}

pub fn draw(scene: &Scene) -> Figure {
    let Some(net) = Net::of(scene.code(), false) else { return Figure::missing(say("picture.no-groups", &[])) };
    if net.columns < 3 {
        return Figure::missing(say("picture.latin-none", &[]));
    }
    let block = |item| Some((item, heights(scene, &net, item)?));
    let (q, squares) = (net.rows as i32, net.columns - 2);
    if q > 9 || scene.code().n() > 120 {
        let line = |(item, y): (Item, Vec<usize>)| {
            let symbols: Vec<String> = y[2..].iter().take(5).map(usize::to_string).collect();
            say(
                "picture.latin-cell",
                &[("item", &item), ("row", &y[0]), ("column", &y[1]), ("symbols", &symbols.join(", "))],
            )
        };
        let lines = scene.items_to_draw(6).0.into_iter().filter_map(block).map(line);
        return Figure::missing(
            lines.fold(say("picture.latin-large", &[("squares", &squares), ("q", &q)]), Prose::then),
        );
    }
    let blocks: Vec<(Item, Vec<usize>)> = scene.code().items().filter_map(block).collect();
    let shown = squares.min(if q <= 5 { 3 } else { 2 }) as i32;
    // With two squares or more, one more shows the first two on top of each other.
    let tiles = if shown > 1 && q <= 5 { shown + 1 } else { shown };
    let across = tiles.min(2);
    let cell = (if tiles > 2 { 140 } else { 190 } / q).min(58);
    let mut figure = Figure::new(WIDTH, (tiles + 1) / 2 * (q * cell + 46));
    figure.row = net.rows;
    let mut outlines = Figure::default();
    let mut cells = vec![None; net.rows * net.rows];
    blocks.iter().for_each(|block| cells[block.1[0] * net.rows + block.1[1]] = Some(block));
    for tile in 0..tiles {
        let (left, top) =
            ((2 * (tile % 2) + 1) * WIDTH / (2 * across) - q * cell / 2 + 6, tile / 2 * (q * cell + 46) + 38);
        let title =
            if tile < shown { format!("symbols from group {}", tile + 3) } else { "the first two together".to_owned() };
        figure.text((left + q * cell / 2, top - 28), 12, &title).fill(INK);
        for at in 0..q {
            figure.text((left + at * cell + cell / 2, top - 9), 10, &at);
            figure.text((left - 9, top + at * cell + cell / 2), 10, &at);
        }
        for (item, y) in cells.iter().flatten() {
            let (corner, selected) = ((left + y[1] as i32 * cell, top + y[0] as i32 * cell), scene.selected(*item));
            let symbol = if tile < shown { y[tile as usize + 2].to_string() } else { format!("{},{}", y[2], y[3]) };
            let square =
                figure.rounded((corner.0 + 1, corner.1 + 1), (cell - 2, cell - 2), 3).fill(scene.colour(*item));
            square.opacity(if selected { "1" } else { "0.16" }).about(Thing::Item(*item));
            square.control(
                format!("Item {item}: row {}, column {}, symbol {symbol}", y[0], y[1]),
                selected,
                Action::Toggle(*item),
            );
            if scene.pointed_at(*item) {
                outlines.rounded(corner, (cell, cell), 4).stroke(ACCENT, "2");
            }
            let centre = (corner.0 + cell / 2, corner.1 + cell / 2);
            figure.text(centre, (cell / 2).clamp(11, 18), &symbol).fill(if selected { PAPER } else { INK });
        }
    }
    figure.layer();
    figure.shapes.extend(outlines.shapes);
    let check = words(match orthogonal(&blocks, &net) {
        false => "picture.latin-broken",
        true if squares == 1 => "picture.latin-single",
        true => "picture.latin-checked",
    });
    figure.caption = say("picture.latin", &[("shown", &shown), ("squares", &squares), ("check", &check)]);
    figure
}
