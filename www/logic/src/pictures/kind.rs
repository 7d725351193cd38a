//! What a picture's module hands to the list.

use super::controls::Controls;
use crate::{
    figures::{
        figure::Figure,
        scene::{Annotations, Scene},
    },
    model::{Model, jobs::StartJob},
    state::{Picture, picture::AnySettings},
};
use std::rc::Rc;

/// A number that a page may quote while the picture is on show: its public name, and its value if that is known.
pub type Fact = (&'static str, fn(&Model) -> Option<usize>);

pub struct PictureKind {
    /// Its title is the entry `picture.NAME.title`.
    pub picture: Picture,
    pub draw: fn(&Model, &Scene, &Annotations) -> Figure,
    /// The key of its card's heading. Without one, that is its title.
    pub heading: Option<&'static str>,
    /// Which codes give it a button beside the menu. The button's label is the entry `picture.NAME.short`.
    pub shortcut: Shortcut,
    /// Its settings at their first values.
    pub settings: Option<fn() -> Rc<dyn AnySettings>>,
    pub job: StartJob,
    pub controls: fn(&Model) -> Controls,
    pub facts: &'static [Fact],
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shortcut {
    Never,
    WithGroups,
    WithoutGroups,
    Always,
}

impl PictureKind {
    /// A picture that has a drawing and nothing else.
    pub const fn new(picture: Picture, draw: fn(&Model, &Scene, &Annotations) -> Figure) -> Self {
        Self {
            picture,
            draw,
            heading: None,
            shortcut: Shortcut::Never,
            settings: None,
            job: |_, _| None,
            controls: |_| Controls::default(),
            facts: &[],
        }
    }
}
