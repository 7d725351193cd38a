//! The pictures, as plain data. Their words are in text/pictures.txt.

mod arrows;
mod board;
mod cast;
mod chance;
mod change;
mod chart;
mod classes;
mod copies;
pub mod counting;
pub mod derivation;
pub mod field;
pub mod figure;
mod first_free;
mod graph;
mod growth;
mod latin;
mod light;
pub mod lines;
pub mod map;
mod net;
mod plane;
mod points;
mod print;
pub mod proof;
mod removal;
pub mod scene;
mod shelves;
mod sides;
pub mod stress;
mod strokes;
mod svg;
pub mod thumbnail;
mod tikz;
mod tikz_path;
mod tray;

use crate::{
    model::Model,
    state::{Picture, Subject},
};
use figure::Figure;
use plane::Reading;
use scene::{Moment, Scene};
use std::rc::Rc;

/// The code as it is drawn: an unsorted matrix gets the classes and groups that were found in it.
pub fn subject(model: &Model) -> Rc<Subject> {
    model.recognised().map_or_else(|| model.subject().clone(), |found| Subject::own(found.code.clone()))
}

pub fn draw(model: &Model, picture: Picture) -> Figure {
    let subject = subject(model);
    let scene = Scene { subject: &subject, ..Scene::of(model) };
    let (state, moment) = (&model.state, Moment::of(model));
    match picture {
        Picture::Plane if model.shows_removal() => removal::draw(model, &scene).unwrap_or_default(),
        Picture::Plane => plane::picture(&scene, &moment, Reading::Lines),
        Picture::Td => plane::picture(&scene, &moment, Reading::Blocks),
        Picture::Classes => classes::draw(&scene, &moment),
        Picture::Latin => latin::draw(&scene),
        Picture::Field => field::draw(&scene, state.pointer.anchor),
        Picture::Graph => graph::draw(&scene, &moment),
        Picture::Shelves => shelves::draw(&scene, &moment),
        Picture::Derivation => derivation::draw(&scene, state.view.derivation).unwrap_or_default(),
        Picture::Growth => growth::draw(model),
        Picture::MostItems => counting::assessed(model, counting::most_items),
        Picture::FewestCopies => counting::assessed(model, counting::fewest_copies),
        Picture::Lines => lines::draw(&state.view.lines),
        Picture::FirstFree => first_free::draw(model),
        Picture::Copies => copies::draw(model),
        Picture::Chance => chance::draw(model),
        Picture::Failures => stress::draw(model),
    }
}
