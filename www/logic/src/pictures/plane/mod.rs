//! The plane: servers as points, and items as lines.

mod removal;

use super::{
    asking,
    controls::{Button, Controls},
    kind::{PictureKind, Shortcut},
};
use crate::{
    figures::{
        figure::Figure,
        points_and_lines::{self, ItemsAs},
        scene::{Annotations, Scene},
    },
    model::Model,
    state::{Action, Picture},
    text::words,
};
use removal::Without;
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    heading: Some("layout.geometry"),
    shortcut: Shortcut::WithGroups,
    settings: Some(|| Rc::new(Without::default())),
    controls,
    ..PictureKind::new(Picture::PLANE, draw)
};

/// What is left out. Only a projective plane leaves out anything.
fn without(model: &Model) -> Without {
    if model.is_projective_plane() { *model.state.view.pictures.get() } else { Without::Nothing }
}

fn draw(model: &Model, scene: &Scene, notes: &Annotations) -> Figure {
    let rest = (without(model) != Without::Nothing).then(|| removal::draw(model, scene, without(model)));
    rest.flatten().unwrap_or_else(|| points_and_lines::picture(scene, notes, ItemsAs::Lines))
}

/// Where all lines meet there is no parallel to ask for, but a line or a point can be removed.
fn controls(model: &Model) -> Controls {
    let gone = without(model);
    let mut controls = if gone == Without::Nothing { asking::controls(model) } else { Controls::default() };
    if model.is_projective_plane() {
        let button = |(part, key)| {
            let next = if gone == part { Without::Nothing } else { part };
            Button::new(words(key), Action::adjust(next)).pressed(gone == part).into()
        };
        controls.tools =
            [(Without::Line, "picture.remove-line"), (Without::Point, "picture.remove-point")].map(button).into();
    }
    controls
}
