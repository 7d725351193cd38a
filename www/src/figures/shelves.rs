//! Servers as shelves of items, with the reads of the batch.

use super::{
    figure::WIDTH,
    figure::{ACCENT, BAD, Figure, INK, PAPER, RULE, WASH},
    scene::Scene,
};
use crate::state::{Action, Thing};
use crate::text::say;
use batch_codes::{Item, Server};

const SHELF: i32 = 31;

pub fn draw(scene: &Scene) -> Figure {
    let code = scene.code();
    let read_at = |item: Item| scene.verdict.and_then(|verdict| verdict.assignment[item.index()]);
    let mut busy = scene.lit.servers.clone();
    scene.batch.items.iter().filter_map(read_at).for_each(|server| busy.insert(server));
    let all = code.m() <= 25;
    let servers: Vec<Server> = code
        .servers()
        .filter(|&server| all || busy.is_empty() || busy.contains(server))
        .take(if all { 25 } else { 8 })
        .collect();
    let rows: Vec<_> = servers.iter().map(|&server| code.row(server)).collect();
    let chip = 16 + 6 * (code.n().ilog10() as i32).max(1) + 4;
    let longest = rows.iter().map(|row| row.count()).max().unwrap_or(0) as i32;
    let across = if servers.len() > 6 && 44 + longest * (chip + 4) <= WIDTH / 2 + 6 { 2 } else { 1 };
    let (width, down) = (WIDTH / across, (servers.len() as i32 + across - 1) / across);
    let room = ((width - 38) / (chip + 4)).min(if all { 14 } else { 10 }) as usize;
    let mut rings = Figure::default();
    let mut figure = Figure::new(WIDTH, down * SHELF + 6);
    figure.row = (longest as usize).clamp(1, room);
    for ((slot, &server), row) in (0..).zip(&servers).zip(&rows) {
        let (x, y) = (slot / down * width, slot % down * SHELF + 3);
        let off = scene.batch.down.contains(server);
        let short =
            scene.verdict.and_then(|verdict| verdict.violator.as_ref()).is_some_and(|v| v.servers.contains(server));
        let lit = scene.lit.servers.contains(server) || scene.marked.servers.contains(server);
        let shelf = figure.rounded((x + 1, y), (width - 5, SHELF - 3), 5).fill(WASH).about(Thing::Server(server));
        match (short, lit) {
            (true, _) => shelf.stroke(BAD, "1.5"),
            (_, true) => shelf.stroke(ACCENT, "1.5"),
            _ => shelf.stroke(RULE, "0.5"),
        };
        figure.text((x + 18, y + 14), 12, &server).fill(INK).bold(true);
        // Where a shelf is too short, what is read comes first, then what is selected.
        let cut = row.count() > room;
        let rank = |item| {
            if cut { usize::from(read_at(item) != Some(server)) + usize::from(!scene.selected(item)) } else { 0 }
        };
        let items = (0..3).flat_map(|wanted| row.iter().filter(move |&item| rank(item) == wanted));
        for (place, item) in (0..).zip(items.take(room - usize::from(cut))) {
            let (left, selected, read) =
                (x + 36 + place * (chip + 4), scene.selected(item), read_at(item) == Some(server));
            if read || scene.pointed_at(item) {
                rings.rounded((left - 2, y + 2), (chip + 4, 24), 12).stroke(if read { INK } else { ACCENT }, "1.6");
            }
            let label = format!("Item {item} on server {server}{}", if read { ", read here" } else { "" });
            let shape = figure.rounded((left + 1, y + 5), (chip - 2, 18), 9).fill(if selected && !off {
                scene.colour(item)
            } else {
                PAPER
            });
            shape.stroke(scene.colour(item), "1").about(Thing::Item(item)).control(
                label,
                selected,
                Action::Toggle(item),
            );
            figure.text((left + chip / 2, y + 14), 11, &item).fill(if selected && !off {
                PAPER
            } else {
                scene.colour(item)
            });
        }
        if cut {
            figure.text(
                (x + 36 + (room as i32 - 1) * (chip + 4) + chip / 2, y + 14),
                11,
                &format!("+{}", row.count() + 1 - room),
            );
        }
        if off {
            rings.line(&[(x + 6, y + 14), (x + width - 10, y + 14)]).stroke(BAD, "1.5");
        }
    }
    figure.layer();
    figure.shapes.extend(rings.shapes);
    let reads = scene.batch.items.iter().filter_map(read_at).count();
    figure.caption = say(
        if all { "picture.shelves" } else { "picture.shelves-large" },
        &[("reads", &reads), ("r", &scene.batch.items.count())],
    );
    figure
}
