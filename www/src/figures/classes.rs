//! Small multiples: the plane once for each class.

use super::{
    board::{Board, Look},
    figure::{ACCENT, CLEAR, Figure, INK, MUTED, PAPER, RULE, WASH, boxed, dots, fitted},
    net::Net,
    scene::{Moment, Scene, item_label},
    strokes::{self, DEPTHS},
};
use crate::{
    state::{Action, Spot, Thing},
    text::{fill, say},
};
use batch_codes::{Item, code::excerpt};
use std::rc::Rc;

const HEADING: i32 = 26;

pub fn draw(scene: &Scene, moment: &Moment) -> Figure {
    let (code, classes) = (scene.code(), &scene.code().layout().classes);
    let Some(net) = Net::of(scene.subject).map(Rc::new) else { return Figure::missing(say("picture.no-groups", &[])) };
    if classes.is_empty() {
        return Figure::missing(say(
            if code.n() > 1 && scene.subject.lacks_parallels() { "picture.all-meet" } else { "picture.no-classes" },
            &[],
        ));
    }
    // A projective plane is shown without its points at infinity, and so without the line through them.
    let finite = |class: &usize| net.infinite == 0 || !classes[*class].special;
    let whole = net.columns <= 9 && classes.len() <= 12 && code.n() <= 120;
    let first = moment.focus.and_then(|item| scene.subject.bands.class_of(item)).filter(|_| !whole).unwrap_or(0);
    let shown: Vec<usize> =
        (first..classes.len()).chain(0..first).filter(finite).take(if whole { 12 } else { 1 }).collect();
    let (across, side) = match shown.len() {
        ..=1 => (1, 330),
        2..=4 => (2, 168),
        5 | 6 => (3, 160),
        7 | 8 => (4, 133),
        _ => (4, 108),
    };
    let (pitch, down) = (side + 22, (shown.len() as i32 + across - 1) / across);
    let mut figure = Figure::new(across * pitch, down * (side + HEADING + 6));
    let look = match Board::plane_look(code, &net, 0) {
        Look::Torus if !whole => Look::Marks,
        look => look,
    };
    let mut boards = Vec::new();
    for (slot, &index) in (0..).zip(&shown) {
        let class = &classes[index];
        let centre = (slot % across * pitch + pitch / 2, slot / across * (side + HEADING + 6) + HEADING + side / 2);
        let Some(&first) = class.items.first() else { continue };
        let board = Board {
            radius: 3,
            ..Board::new(scene.subject, net.clone(), look, centre, side - 6 * i32::from(net.q <= 3), 0)
        };
        figure.layer();
        let frame =
            figure.path(boxed(centre, (side / 2, side / 2), 3)).fill(if look == Look::Marks { PAPER } else { WASH });
        frame.stroke(RULE, "0.8").about(Thing::Class(index));
        figure
            .text((centre.0, centre.1 - side / 2 - 12), 15, &fitted(&class.name, 15, pitch))
            .fill(scene.colour(first))
            .bold(true);
        let items = class.items.iter().copied().take(net.columns + 1);
        if look == Look::Marks {
            colouring(&mut figure, scene, &board, items)
        } else {
            stroked(&mut figure, scene, &board, items)
        }
        boards.push((index, board));
    }
    figure.row = net.q;
    figure.light(move |lit, figure| light(figure, &boards, lit));
    let count = |&index: &usize| {
        let chosen = classes[index].items.iter().filter(|&&item| scene.selected(item)).count();
        fill("picture.classes-count", &[("count", &chosen), ("class", &excerpt(&classes[index].name))])
    };
    figure.details =
        say("picture.classes-counts", &[("counts", &shown.iter().map(count).collect::<Vec<_>>().join(", "))]);
    let parallel = |&index: &usize| {
        let items = Spot::on(code, Thing::Class(index)).items;
        code.union(&items).count() == items.iter().map(|item| code.column(item).count()).sum::<usize>()
    };
    let key = match (net.infinite > 0, shown.iter().all(parallel), whole) {
        (true, ..) => "picture.classes-projective",
        (_, false, _) => "picture.classes-meeting",
        (.., false) => "picture.classes-large",
        _ if look == Look::Marks => "picture.classes-colouring",
        _ => "picture.classes",
    };
    figure.caption = say(key, &[("classes", &classes.len())]);
    figure
}

fn stroked(figure: &mut Figure, scene: &Scene, board: &Board, items: impl Iterator<Item = Item> + Clone) {
    for item in items.clone() {
        let (stroke, selected) = (board.stroke(item), scene.selected(item));
        let (width, opacity) = if selected { ("3.5", "1") } else { ("1.4", "0.6") };
        figure.path(stroke.path.clone()).stroke(scene.colour(item), width).opacity(opacity);
        figure.path(stroke.path).stroke(CLEAR, "12").about(Thing::Item(item)).click(Action::Toggle(item));
    }
    let finite = board.net.placed().filter(|placed| !board.net.is_infinite(placed.1));
    figure
        .path(dots(&mut finite.map(|placed| board.at(placed.1))))
        .stroke(INK, if board.net.q <= 3 { "9" } else { "5" });
    for item in items {
        let Some(&cell) = board.net.cells_of(board.code(), item).first() else { continue };
        let size = (board.step * 3 / 5).min(15);
        let chip = scene.chip(figure, item, board.at(cell), strokes::plate(size, item), size);
        chip.control(item_label(scene.subject, item), scene.selected(item), Action::Toggle(item));
    }
}

/// Each point takes the shade, and where it fits the number, of the one line of the class that it lies on.
fn colouring(figure: &mut Figure, scene: &Scene, board: &Board, items: impl Iterator<Item = Item>) {
    let large = board.net.columns > 16;
    for (item, depth) in items.zip(DEPTHS.into_iter().cycle()).filter(|line| !large || scene.selected(line.0)) {
        let selected = scene.selected(item);
        let squares = figure.path(board.squares_of(item, board.step / 12)).fill(scene.colour(item));
        squares
            .opacity(if selected && !large {
                "1"
            } else if large {
                "0.6"
            } else {
                depth
            })
            .about(Thing::Item(item));
        squares.control(item_label(scene.subject, item), selected, Action::Toggle(item));
        let cells = board.net.cells_of(board.code(), item);
        for cell in cells.into_iter().filter(|&cell| board.net.q <= 5 && !board.net.is_infinite(cell)) {
            figure
                .text(board.at(cell), board.step / 2 - 2, &item)
                .fill(if selected { PAPER } else { INK })
                .bold(selected);
        }
    }
}

fn light(figure: &mut Figure, boards: &[(usize, Board)], lit: &Spot) {
    for (class, board) in boards {
        let own = |item: &Item| item.index() < board.code().n() && board.subject.bands.class_of(*item) == Some(*class);
        for item in lit.items.iter().filter(own).take(9) {
            match board.look {
                Look::Marks => drop(figure.path(board.squares_of(item, 0)).stroke(INK, "1.5")),
                _ => board.glow(figure, board.stroke(item).path, MUTED),
            }
        }
        let cells =
            lit.servers.iter().filter_map(|server| board.net.cell(server)).filter(|&cell| !board.net.is_infinite(cell));
        let half = (board.step / 2).min(15);
        figure.path(cells.map(|cell| boxed(board.at(cell), (half, half), half)).collect()).stroke(ACCENT, "2.5");
    }
}
