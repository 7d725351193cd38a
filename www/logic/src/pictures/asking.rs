//! The questions that the plane and the design both take: the line through two points, and a line's parallel.

use super::controls::{Button, Controls};
use crate::{
    model::Model,
    state::{Action, Tool},
    text::words,
};

pub fn controls(model: &Model) -> Controls {
    let (question, asking) = (model.question(), model.state.tool() == Tool::Parallel);
    let parallel =
        Button::new(words("picture.parallel"), Action::Tool(if asking { Tool::Join } else { Tool::Parallel }));
    let mut items = model.batch().items.clone();
    items.union_with(&question.found);
    let adds = items != model.batch().items && !model.state.tour.active;
    Controls {
        tools: Vec::from_iter((!model.loaded().lacks_parallels()).then(|| parallel.pressed(asking).into())),
        answer: question.answer,
        follow_up: adds.then(|| Button::new(words("picture.select"), Action::Select(items))),
        ..Controls::default()
    }
}
