//! A picture's controls as plain data. The Yew crate shows them live, and the still draws them at rest.

use crate::{
    state::{Action, bands::Tint},
    text::Prose,
};
use std::{ops::RangeInclusive, rc::Rc};

#[derive(Default)]
pub struct Controls {
    /// Rows under the drawing. A bare figure keeps them.
    pub rows: Vec<Row>,
    /// What came of them, in a sentence under the rows.
    pub finding: Prose,
    /// The way through a picture of several steps. A bare figure keeps these too.
    pub steps: Vec<Control>,
    /// What stands beside the choice of picture, in the whole explorer.
    pub tools: Vec<Control>,
    /// The answer to what the reader has asked of the picture. It takes the caption's place.
    pub answer: Option<Prose>,
    /// What the answer offers to do next.
    pub follow_up: Option<Button>,
}

pub struct Row {
    pub tint: Option<Tint>,
    pub controls: Vec<Control>,
}

pub enum Control {
    Button(Button),
    Slider(Slider),
    /// What a row is about, after the mark that stands for it in the drawing.
    Title {
        mark: &'static str,
        text: String,
    },
    /// A text that a screen reader says when it changes.
    Status(String),
    /// A fold with the design's groups and blocks as tables.
    BlockTables,
}

pub struct Button {
    pub face: String,
    /// Its name, where its face alone would not do.
    pub label: Option<String>,
    pub pressed: Option<bool>,
    /// Whether it looks like a check box.
    pub toggle: bool,
    /// Without one it is disabled.
    pub action: Option<Action>,
}

impl Button {
    pub fn new(face: impl ToString, action: impl Into<Option<Action>>) -> Self {
        Self { face: face.to_string(), label: None, pressed: None, toggle: false, action: action.into() }
    }

    pub fn label(self, label: String) -> Self {
        Self { label: Some(label), ..self }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }
}

impl From<Button> for Control {
    fn from(button: Button) -> Self {
        Self::Button(button)
    }
}

pub struct Slider {
    pub label: String,
    /// What stands before it.
    pub letter: &'static str,
    pub range: RangeInclusive<usize>,
    pub value: usize,
    /// The value as it is read out.
    pub text: String,
    pub action: Rc<dyn Fn(usize) -> Action>,
}
