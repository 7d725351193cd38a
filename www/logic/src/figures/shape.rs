//! One mark of a figure: an outline or a text, its paint, and what pointing at it does.

use super::path::{Path, Point};
use crate::state::{Action, HoverTarget};
pub use batch_codes::drawing::Colour;

pub const INK: Colour = Colour::Ink;
pub const MUTED: Colour = Colour::Muted;
pub const RULE: Colour = Colour::Rule;
pub const PAPER: Colour = Colour::Paper;
pub const WASH: Colour = Colour::Wash;
pub const BAD: Colour = Colour::Bad;
pub const ACCENT: Colour = Colour::Accent;
pub const GOOD: Colour = Colour::Good;
pub const CLEAR: Colour = Colour::Clear;

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub form: Form,
    pub fill: Option<Colour>,
    /// The colour and the width of its outline.
    pub stroke: Option<(Colour, f32)>,
    /// The lengths of the dashes and the gaps, in turn.
    pub dash: Option<&'static [u8]>,
    pub opacity: Option<f32>,
    pub about: Option<HoverTarget>,
    pub control: Option<Control>,
    /// What a click does where another shape is the control for the keyboard.
    pub click: Option<Action>,
    pub motion: Option<Motion>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Path(Path),
    Text(Text),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub words: String,
    /// A point on its baseline.
    pub at: Point,
    pub anchor: Anchor,
    pub size: i32,
    pub bold: bool,
    /// Whether it reads upwards.
    pub upright: bool,
}

/// Which part of a text stands at its point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// How a shape comes onto the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    /// A solid stroke, from its start to its end.
    Draws,
    Arrives,
    /// From full strength to its own opacity.
    Leaves,
}

/// What makes a shape a button.
#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub label: String,
    pub pressed: bool,
    pub action: Action,
}

impl Shape {
    pub fn new(form: Form) -> Self {
        Self {
            form,
            fill: None,
            stroke: None,
            dash: None,
            opacity: None,
            about: None,
            control: None,
            click: None,
            motion: None,
        }
    }

    /// Whether it leaves a mark on paper.
    pub fn is_visible(&self) -> bool {
        let empty = match &self.form {
            Form::Path(path) => path.is_empty(),
            Form::Text(text) => text.words.is_empty(),
        };
        let mut colours = self.fill.into_iter().chain(self.stroke.map(|stroke| stroke.0));
        !empty && colours.any(|colour| colour != CLEAR)
    }

    pub fn fill(&mut self, colour: Colour) -> &mut Self {
        self.fill = Some(colour);
        self
    }

    pub fn stroke(&mut self, colour: Colour, width: f32) -> &mut Self {
        self.stroke = Some((colour, width));
        self
    }

    pub fn dash(&mut self, pattern: &'static [u8]) -> &mut Self {
        self.dash = Some(pattern);
        self
    }

    pub fn opacity(&mut self, opacity: f32) -> &mut Self {
        self.opacity = Some(opacity);
        self
    }

    pub fn anchor(&mut self, anchor: Anchor) -> &mut Self {
        if let Form::Text(text) = &mut self.form {
            text.anchor = anchor;
        }
        self
    }

    pub fn bold(&mut self, bold: bool) -> &mut Self {
        if let Form::Text(text) = &mut self.form {
            text.bold = bold;
        }
        self
    }

    pub fn about(&mut self, target: HoverTarget) -> &mut Self {
        self.about = Some(target);
        self
    }

    pub fn click(&mut self, action: Action) -> &mut Self {
        self.click = Some(action);
        self
    }

    pub fn motion(&mut self, motion: Motion) -> &mut Self {
        self.motion = Some(motion);
        self
    }

    pub fn control(&mut self, label: String, pressed: bool, action: Action) -> &mut Self {
        self.control = Some(Control { label, pressed, action });
        self
    }
}
