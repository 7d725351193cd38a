//! The plane: a grid of points with the selected lines through them.

use super::{
    figure::{Figure, WIDTH},
    scene::summary,
    scene::{Board, Net, Scene},
};
use crate::state::{Action, Tool};
use crate::text::say;

/// A figure with axes, and the board that fits in it.
pub fn board<'a>(scene: &'a Scene, net: &'a Net) -> (Figure, Board<'a>) {
    let side = net.rows.max(net.columns) as i32;
    let step = (if side > 5 { 330 } else { 282 } / side).clamp(3, 94);
    let radius = (step * 3 / 10).min(15);
    let left = (WIDTH - step * (net.columns as i32 - 1)) / 2 - 18;
    let bottom = 28 + radius + step * (net.rows as i32 - 1);
    let board = Board { scene, net, origin: (left, bottom), step: (step, -step), radius };
    let mut figure = Figure::new(WIDTH, bottom + radius + 34);
    figure.row = net.rows;
    let every = (20 / step + 1) as usize;
    let axis = |name: &str, value: usize| if step >= 40 { format!("{name} = {value}") } else { value.to_string() };
    for (group, &column) in
        scene.code().layout().groups.iter().zip(&net.group_columns).filter(|pair| pair.1 % every == 0)
    {
        let name = if group.name.starts_with("x = ") { axis("x", column) } else { (column + 1).to_string() };
        figure.text((board.at((column, 0)).0, bottom + radius + 22), 11, &name);
    }
    for row in (0..net.rows).step_by(every) {
        figure.text((left - radius - 14, board.at((0, row)).1), 11, &axis("y", row)).anchor("end");
    }
    (figure, board)
}

/// Without a tool, the picture takes no clicks.
pub fn draw(scene: &Scene, tool: Option<Tool>) -> Figure {
    let Some(net) = Net::of(scene.code(), true) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (mut figure, board) = board(scene, &net);
    let (items, left_out) = scene.items_to_draw(net.readable_lines());
    let on_line =
        |item| tool.map(|tool| if tool == Tool::Parallel { Action::PickLine(item) } else { Action::Toggle(item) });
    board.labelled_lines(&mut figure, &items, &on_line);
    board.points(&mut figure, &|server| tool.map(|_| Action::Pick(server)));
    let note = match net.modular {
        _ if board.radius < 5 => "picture.plane-large",
        true => "picture.plane-wraps",
        false => "picture.plane-bends",
    };
    figure.caption = summary(scene, left_out).then(say(note, &[]));
    figure
}
