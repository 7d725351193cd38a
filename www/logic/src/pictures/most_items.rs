//! Bound (2) as boxes of places, which the items fill. With a stage, the reader drops them in one by one.

use super::{
    controls::Controls,
    kind::PictureKind,
    stage::{stage, stepper},
};
use crate::{figures::counting, model::Model, state::Picture, text::say};

pub const KIND: PictureKind = PictureKind {
    controls,
    ..PictureKind::new(Picture("most-items"), |model, _, _| {
        counting::assessed(model, |loaded, assessment| counting::boxes(loaded, assessment, dropped(model)))
    })
};

/// The last stage is one item more than the code has.
fn dropped(model: &Model) -> Option<usize> {
    stage(model, model.code().n() + 1)
}

fn controls(model: &Model) -> Controls {
    let (Some(dropped), n) = (dropped(model), model.code().n()) else { return Controls::default() };
    let key = match dropped {
        0 => "counting.empty",
        _ if dropped > n => "counting.one-more",
        _ => "counting.dropped",
    };
    Controls {
        rows: vec![stepper(model, n + 1, "counting.drop")],
        finding: say(key, &[("item", &dropped)]),
        ..Controls::default()
    }
}
