//! The pictures. Each is one module, which holds its settings, its job, its drawing and its controls.
//!
//! To add one, write a module with a `KIND`, give it a line in [`ALL`], and put its words in www/text.
//! `fewest_copies` is the smallest example, and `chance` has every part.

mod asking;
pub mod controls;
mod exercise;
mod kind;
mod stage;

mod algorithm;
mod chance;
mod classes;
mod compare;
mod copies;
mod derivation;
pub mod failures;
mod fewest_copies;
mod field;
mod first_free;
mod graph;
mod growth;
mod latin;
mod lines;
mod most_items;
mod parallels;
mod plane;
mod rows;
mod shelves;
mod short_proof;
mod td;
mod write_latin;

use crate::{
    figures::{
        figure::Figure,
        scene::{Annotations, Scene},
    },
    model::{Model, jobs::Jobs},
    state::{Highlight, Picture, State, picture::PictureList},
    text::words,
};
use controls::Controls;
use kind::{PictureKind, Shortcut};

/// In the order of the menu.
pub const ALL: &[PictureKind] = &[
    plane::KIND,
    classes::KIND,
    td::KIND,
    latin::KIND,
    field::KIND,
    graph::KIND,
    shelves::KIND,
    derivation::KIND,
    short_proof::KIND,
    rows::KIND,
    growth::KIND,
    most_items::KIND,
    fewest_copies::KIND,
    failures::KIND,
    lines::KIND,
    parallels::KIND,
    write_latin::KIND,
    first_free::KIND,
    algorithm::KIND,
    copies::KIND,
    chance::KIND,
    compare::KIND,
];

fn kind(picture: Picture) -> &'static PictureKind {
    ALL.iter().find(|kind| kind.picture == picture).expect("the state holds only pictures of the list")
}

/// What a fresh state needs to know of the pictures.
pub fn list() -> PictureList {
    PictureList {
        names: ALL.iter().map(|kind| kind.picture).collect(),
        settings: ALL.iter().filter_map(|kind| Some(kind.settings?())).collect(),
    }
}

/// The jobs for a state's code, among them that of whichever picture is on show.
pub fn jobs(state: &State) -> Jobs {
    Jobs::new(state.document.loaded.clone(), |state, jobs| (kind(state.picture()).job)(state, jobs))
}

/// During an exercise, its own picture takes the place of any other.
pub fn draw(model: &Model, picture: Picture) -> Figure {
    if let Some(attempt) = &model.state.attempt {
        return exercise::draw(model, attempt);
    }
    let loaded = model.drawn_code();
    (kind(picture).draw)(model, &Scene { loaded: &loaded, ..Scene::of(model) }, &Annotations::of(model))
}

/// The picture on show with nothing hovered, as a file or a still needs it.
pub fn at_rest(model: &Model) -> Figure {
    draw(model, model.picture()).frozen(&Highlight::none(model.code()))
}

pub fn controls(model: &Model) -> Controls {
    if model.state.attempt.is_some() { Controls::default() } else { (kind(model.picture()).controls)(model) }
}

/// The heading of the card around a picture.
pub fn heading(picture: Picture) -> String {
    kind(picture).heading.map_or_else(|| picture.title(), words)
}

/// The pictures that have a button for this code, each with its label. The menu has them all.
pub fn shortcuts(model: &Model) -> Vec<(Picture, String)> {
    let suiting = if model.has_groups() { Shortcut::WithGroups } else { Shortcut::WithoutGroups };
    let with = |shortcut| ALL.iter().filter(move |kind| kind.shortcut == shortcut).map(|kind| kind.picture);
    let labelled = |picture: Picture| (picture, words(&format!("picture.{}.short", picture.name())));
    with(suiting).chain(with(Shortcut::Always)).map(labelled).collect()
}
