//! The picture of the exercise on screen, in which the student can answer. It is not in the list of pictures.

use crate::{
    figures::{
        figure::Figure,
        latin_board::{self, BoardCell},
        points_and_lines::{self, ItemsAs},
        scene::{Annotations, Scene},
        shape::{ACCENT, BAD},
    },
    model::Model,
    state::{Action, attempt::Attempt},
    text::say,
};
use batch_codes::{
    Item,
    lesson::exercise::{ExerciseKind, Form, Square},
};

pub fn draw(model: &Model, attempt: &Attempt) -> Figure {
    let (code, exercise) = (model.code(), &attempt.exercise);
    if let Some(square) = Square::of(code).filter(|_| exercise.kind == ExerciseKind::LatinSquare) {
        let cells: Vec<_> = code.items().map(|item| cell(model, attempt, square, item)).collect();
        return Figure { caption: say("exercise.picture-square", &[]), ..latin_board::draw(&cells) };
    }
    // The servers of a plane are as many groups as each group has points.
    let is_plane = code.layout().groups.len().pow(2) == code.m();
    let notes = Annotations { previous: None, ..Annotations::of(model) };
    let items = if is_plane { ItemsAs::Lines } else { ItemsAs::Blocks };
    let what = say(if is_plane { "exercise.picture-plane" } else { "exercise.picture-design" }, &[]);
    let how = match exercise.form {
        _ if code.layout().groups.first().is_some_and(|group| !notes.has_key(group.servers.len())) => {
            "exercise.picture-no-key"
        }
        Form::Items | Form::Number => "exercise.picture-items",
        Form::Reads => "exercise.picture-reads",
        Form::Matrix => "exercise.picture-matrix",
    };
    Figure { caption: what.then(say(how, &[])), ..points_and_lines::picture(&Scene::of(model), &notes, items) }
}

/// A click gives the cell its next symbol. After the last it is empty again.
fn cell(model: &Model, attempt: &Attempt, square: Square, item: Item) -> BoardCell {
    let (side, symbol) = (square.side(), square.symbol(item).unwrap_or(0));
    let latest = (model.state.pointer.anchor == Some(item)).then_some(ACCENT);
    let next = Action::Cell(item, square.server_of((symbol + 1).min(side)));
    BoardCell {
        points: vec![item.index() / side + 1, item.index() % side + 1, symbol],
        colour: if model.marked.items.contains(item) { Some(BAD) } else { latest },
        action: (!attempt.exercise.given.contains(item)).then_some(next),
        item: Some(item),
    }
}
