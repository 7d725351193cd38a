//! The pictures, as plain data. Their words are in text/pictures.txt.

mod chance;
mod chart;
mod classes;
mod copies;
pub mod counting;
pub mod derivation;
pub mod field;
pub mod figure;
mod first_free;
mod growth;
mod latin;
pub mod lines;
pub mod map;
mod plane;
pub mod proof;
pub mod scene;
mod shelves;
mod sides;
pub mod stress;
mod td;
pub mod thumbnail;

use crate::{model::Model, state::Picture};
use figure::Figure;
use scene::Scene;

pub fn draw(model: &Model, picture: Picture) -> Figure {
    let (scene, state) = (Scene::of(model), &model.state);
    match picture {
        Picture::Plane => plane::draw(&scene, Some(state.tool)),
        Picture::Td => td::draw(&scene, true),
        Picture::Classes => classes::draw(&scene),
        Picture::Latin => latin::draw(&scene),
        Picture::Field => field::draw(&scene, state.pointer.anchor),
        Picture::Shelves => shelves::draw(&scene),
        Picture::Derivation => derivation::draw(&scene, state.view.derivation),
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
