//! A transversal design: groups as columns of points, and blocks as paths across them.

use super::{
    figure::WIDTH,
    figure::{Figure, WASH},
    scene::summary,
    scene::{Board, Net, Scene, Weight},
};
use crate::state::{Action, Thing};
use crate::text::say;

pub fn draw(scene: &Scene, live: bool) -> Figure {
    let Some(net) = Net::of(scene.code(), false) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (columns, rows) = (net.columns as i32, net.rows as i32);
    let step = ((340 / columns).clamp(3, 130), (if rows > 5 { 310 } else { 230 } / rows).clamp(3, 66));
    let radius = (step.0.min(step.1) * 3 / 10).min(15);
    let origin = ((WIDTH - step.0 * (columns - 1)) / 2 - 18, 30 + radius);
    let board = Board { scene, net: &net, origin, step, radius };
    let (pad, depth) = (radius + 8, step.1 * (rows - 1));
    let mut figure = Figure::new(WIDTH, origin.1 + depth + pad + 24);
    figure.row = net.rows;
    for group in (0..net.columns).filter(|_| radius >= 5) {
        let (x, y) = board.at((group, 0));
        let pad = pad.min(step.0 / 2 - 1);
        figure.rounded((x - pad, y - pad), (2 * pad, depth + 2 * pad), pad).fill(WASH).about(Thing::Group(group));
        let name = match &scene.code().layout().groups[group].name {
            name if step.0 >= 80 && name.starts_with("x = ") && name.len() < 7 => format!("G{}: {name}", group + 1),
            _ => format!("G{}", group + 1),
        };
        figure.text((x, y + depth + pad + 12), 11, &name);
    }
    let toggle = |item| live.then_some(Action::Toggle(item));
    let (items, left_out) = scene.items_to_draw(net.readable_lines());
    let all = scene.code().n() <= 30;
    for item in scene.code().items().filter(|_| all) {
        board.line(&mut figure, item, Weight::Faint, toggle(item));
    }
    board.labelled_lines(&mut figure, &items, &|item| toggle(item).filter(|_| !all));
    board.points(&mut figure, &|server| live.then_some(Action::Pick(server)));
    figure.caption = say("picture.td", &[("groups", &columns), ("size", &rows)]).then(summary(scene, left_out));
    figure
}
