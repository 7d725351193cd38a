//! The pictures, as plain data. Their words are in text/pictures.txt.

pub mod chart;
mod classes;
pub mod derivation;
pub mod field;
pub mod figure;
mod growth;
mod latin;
pub mod plane;
pub mod scene;
mod shelves;
pub mod td;

use crate::{model::Model, state::Picture};
use batch_codes::{ranges, text::Catalog};
use figure::Figure;
use scene::Scene;

pub const TEXT: Catalog = Catalog(include_str!("../../text/pictures.txt"));

/// The plane or the TD, which the first screen may show. `None` for any other picture.
pub fn draw_points(model: &Model, picture: Picture) -> Option<Figure> {
    match picture {
        Picture::Plane => Some(plane::draw(&Scene::of(model), Some(model.state.tool))),
        Picture::Td => Some(td::draw(&Scene::of(model), true)),
        _ => None,
    }
}

pub fn draw(model: &Model, picture: Picture) -> Figure {
    let (scene, state) = (Scene::of(model), &model.state);
    match picture {
        Picture::Plane | Picture::Td => draw_points(model, picture).unwrap_or_default(),
        Picture::Classes => classes::draw(&scene),
        Picture::Latin => latin::draw(&scene),
        Picture::Field => field::draw(&scene, state.pointer.anchor),
        Picture::Shelves => shelves::draw(&scene),
        Picture::Derivation => derivation::draw(&scene, state.view.derivation),
        Picture::Growth => growth::draw(model),
    }
}

/// The selection in words, for a picture of points and lines.
fn summary(scene: &Scene, left_out: usize) -> String {
    let Some(verdict) = scene.verdict else { return String::new() };
    let (items, servers) = (ranges::describe(&scene.batch.items, 8), ranges::describe(&verdict.union, 8));
    let key = match (scene.batch.items.is_empty(), left_out) {
        (true, _) => "summary-empty",
        (_, 0) => "summary",
        _ => "summary-part",
    };
    TEXT.fill(
        key,
        &[("items", &items), ("servers", &if servers.is_empty() { "none" } else { &servers }), ("more", &left_out)],
    )
}
