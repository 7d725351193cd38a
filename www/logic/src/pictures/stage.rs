//! How far the reader has come through a picture that is built up in stages. Several pictures share this setting.

use super::controls::{Button, Control, Row};
use crate::{
    model::Model,
    state::{
        Action,
        picture::{PictureSettings, Setting, ValueKind},
        refusal::whole_number,
    },
    text::{fill, words},
};

/// From 0. `None` is the finished picture.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stage(pub Option<usize>);

impl PictureSettings for Stage {
    const FIELDS: &[Setting<Self>] = &[Setting {
        key: "stage",
        kind: ValueKind::Number,
        write: |stage| stage.0.map(|stage| stage.to_string()),
        read: |stage, text| whole_number("stage", text).map(|number| stage.0 = Some(number)),
    }];
}

/// The stage on show in a picture whose last stage is `last`, if the reader is going through them.
pub fn stage(model: &Model, last: usize) -> Option<usize> {
    model.state.view.pictures.get::<Stage>().0.map(|stage| stage.min(last))
}

/// The buttons that go back and on. `next` is the key of the second one's label.
pub fn stepper(model: &Model, last: usize, next: &str) -> Row {
    let now = stage(model, last).unwrap_or(last);
    let go = |key, to: Option<usize>| Button::new(words(key), to.map(|to| Action::adjust(Stage(Some(to))))).into();
    let count = Control::Status(fill("stage.count", &[("stage", &now), ("last", &last)]));
    Row {
        tint: None,
        controls: vec![go("stage.back", now.checked_sub(1)), count, go(next, (now < last).then_some(now + 1))],
    }
}
