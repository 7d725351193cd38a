//! Small multiples: the plane once for each class.

use super::{
    figure::WIDTH,
    figure::{Figure, MUTED, WASH, dots},
    scene::{Board, Net, Scene, Weight},
};
use crate::state::{Action, Thing};
use crate::text::say;
use batch_codes::Class;

pub fn draw(scene: &Scene) -> Figure {
    let (code, classes) = (scene.code(), &scene.code().layout().classes);
    let Some(net) = Net::of(code, true).filter(|_| !classes.is_empty()) else {
        return Figure::missing(say("picture.no-classes", &[]));
    };
    let side = net.rows.max(net.columns) as i32;
    let whole = side <= 9 && classes.len() <= 12 && code.n() <= 120;
    let wanted =
        |class: &Class| whole || class.items.iter().any(|&item| scene.selected(item) || scene.pointed_at(item));
    let shown: Vec<usize> =
        (0..classes.len()).filter(|&class| wanted(&classes[class])).take(if whole { 12 } else { 4 }).collect();
    let across = if shown.len() <= 4 { 2 } else { 3 };
    let (tile, inner) = (WIDTH / across, if across == 2 && whole { 132 } else { WIDTH / across - 14 });
    let mut figure = Figure::new(WIDTH, (shown.len() as i32 + across - 1) / across * (inner + 26));
    figure.row = net.rows;
    let step = (inner / side).max(2);
    for (slot, &index) in (0..).zip(&shown) {
        let (class, (x, y)) =
            (&classes[index], (slot % across * tile + (tile - inner) / 2, slot / across * (inner + 26) + 20));
        figure.layer();
        let Some(&first) = class.items.first() else { continue };
        figure.rounded((x, y), (inner, inner), 8).fill(WASH).about(Thing::Class(index));
        figure
            .text((x + inner / 2, y - 10), 12, &batch_codes::code::excerpt(&class.name))
            .fill(scene.colour(first))
            .bold(true);
        let margin = |count: usize| (inner - step * (count as i32 - 1)) / 2;
        let radius = if side <= 5 { (step * 2 / 7 + 1).min(10) } else { 0 };
        let board = Board {
            scene,
            net: &net,
            origin: (x + margin(net.columns), y + inner - margin(net.rows)),
            step: (step, -step),
            radius,
        };
        let items = class.items.iter().copied().filter(|&item| whole || board.weight(item) != Weight::Faint);
        let items: Vec<_> = items.take(if whole { 16 } else { 3 }).collect();
        for &item in &items {
            board.line(&mut figure, item, board.weight(item), Some(Action::Toggle(item)));
        }
        if radius == 0 {
            let servers =
                code.servers().filter(|&server| side <= 16 || items.iter().any(|&item| code.stores(item, server)));
            figure
                .path(dots(&mut servers.filter_map(|server| Some(board.at(net.place(server)?)))))
                .stroke(MUTED, "2.5");
            continue;
        }
        // Each point carries the number of its line, so a line can be followed however it bends.
        for &item in &items {
            let (colour, strong) = (scene.colour(item), board.weight(item) != Weight::Faint);
            for at in code.column(item).iter().filter_map(|server| Some(board.at(net.place(server)?))) {
                figure.circle(at, radius).fill(if strong { colour } else { WASH });
                figure.text(at, radius + 2, &item).fill(if strong { WASH } else { colour }).bold(strong);
            }
        }
    }
    let counts = shown.iter().map(|&index| {
        let chosen = classes[index].items.iter().filter(|&&item| scene.selected(item)).count();
        format!("{chosen} of {}", batch_codes::code::excerpt(&classes[index].name))
    });
    let counts = counts.collect::<Vec<_>>().join(", ");
    figure.caption = say(
        if whole { "picture.classes" } else { "picture.classes-large" },
        &[("counts", &if counts.is_empty() { "none" } else { &counts })],
    );
    figure
}
