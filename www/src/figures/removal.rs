//! A projective plane without one line, which is an affine plane, or without one point, which is a TD(q+1, q).

use super::{
    board::Board,
    figure::{BAD, Figure, MUTED, Motion, PAPER, circle},
    plane::{self, Reading},
    scene::{Moment, Scene},
    tray::Tray,
};
use crate::{
    model::Model,
    state::{Action, Spot, bands::Tint, view::Without},
    text::{Values, say},
};
use batch_codes::{Batch, Item, ServerSet};

/// The reader picks what goes. At first it is the line at infinity, or the last point on it.
pub fn draw(model: &Model, scene: &Scene) -> Option<Figure> {
    let (code, pointer, none) = (scene.code(), &model.state.pointer, Spot::none(scene.code()));
    let without = model.state.view.without;
    let batch = Batch { items: none.items.clone(), ..scene.batch.clone() };
    let scene = Scene { batch: &batch, verdict: None, marked: &none, ..*scene };
    let moment = Moment { tool: (without == Without::Point).then_some(model.state.tool()), ..Moment::still(&scene) };
    let board = plane::board(&scene, &moment, Reading::Lines)?;
    let (mut figure, q) = (plane::backdrop(&board, false), board.net.q);
    let tray = Tray::of(&board, figure.width, figure.height - 20);
    figure.width += tray.as_ref().map_or(0, |tray| tray.width + 10);
    let last = *code.layout().groups.last()?.servers.last()?;
    let (gone, caption) = match without {
        Without::Line => {
            let line = pointer.picked_line.or(code.layout().classes.last()?.items.first().copied())?;
            without_line(&mut figure, &board, line);
            let note = (q > 3).then(|| say("picture.without-line-colours", &[]));
            if let Some(tray) = &tray {
                let removed = Moment { short: Spot::of(code, [line], []), ..Moment::still(&scene) };
                tray.draw(&mut figure, &board, &scene, &removed, Action::PickLine);
                figure.path(tray.cross(line)).stroke(BAD, "2");
            }
            (
                code.column(line).clone(),
                say("picture.without-line", &[("line", &line), ("q", &q)]).then(note.unwrap_or_default()),
            )
        }
        Without::Point | Without::Nothing => {
            let point = pointer.picked.last().copied().unwrap_or(last);
            without_lines(&mut figure, &board, &code.row(point).iter().collect::<Vec<_>>());
            let values: Values = &[("point", &point), ("q", &q), ("more", &(q + 1))];
            (ServerSet::of(code.m(), [point]), say("picture.without-point", values))
        }
    };
    match board.is_roomy() {
        true => board.discs(&mut figure, &scene, &moment, None, &gone),
        false => board.specks(&mut figure, &scene, &moment, &gone),
    }
    Some(Figure { caption, ..figure })
}

/// Lines that met on the removed one get one colour: they are now parallel. A large plane shows one such class.
fn without_line(figure: &mut Figure, board: &Board, line: Item) {
    let code = board.code();
    for (class, point) in code.column(line).iter().enumerate() {
        let parallels: Vec<Item> = code.row(point).iter().filter(|&item| item != line).collect();
        if board.net.q > 3 {
            board.colouring(figure, &parallels);
            break;
        }
        parallels.iter().for_each(|&item| board.strong(figure, &board.stroke(item), Tint::of_class(class)));
    }
    // The lines stop short of the points in which they met.
    figure.path(board.points_of(line).map(|at| circle(at, board.radius * 2)).collect()).fill(PAPER).opacity("0.9");
    figure.path(board.stroke(line).path).stroke(BAD, "2").dash("1 6").opacity("0.7").motion(Motion::Leaves);
    if board.net.q <= 3 {
        board.targets(figure, code.items(), Action::PickLine);
    }
}

/// The lines through the removed point become the groups, and the others the blocks.
fn without_lines(figure: &mut Figure, board: &Board, groups: &[Item]) {
    if board.net.q > 3 {
        return board.colouring(figure, groups);
    }
    for &group in groups {
        figure.path(board.stroke(group).path).stroke(Tint::SPECIAL.colour(), "22").opacity("0.25");
    }
    let blocks = board.code().items().filter(|item| !groups.contains(item));
    figure.path(blocks.map(|item| board.stroke(item).path).collect()).stroke(MUTED, "2");
}
