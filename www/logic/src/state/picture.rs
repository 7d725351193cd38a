//! What the state knows of the pictures: their names, and that some have settings. The module `pictures` has the rest.

use super::{
    refusal::{Problems, Refusal},
    settings::Settings,
};
use crate::text::words;
use std::{any::Any, fmt::Debug, rc::Rc};

/// A picture, by its public name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Picture(pub &'static str);

impl Picture {
    // Those that the state or the model has to name.
    pub const PLANE: Self = Self("plane");
    pub const TD: Self = Self("td");
    pub const SHELVES: Self = Self("shelves");
    pub const SHORT_PROOF: Self = Self("short-proof");
    pub const GROWTH: Self = Self("growth");

    pub fn name(self) -> &'static str {
        self.0
    }

    pub fn title(self) -> String {
        words(&format!("picture.{}.title", self.0))
    }
}

/// How a setting's value is written in an attribute and in `element.state`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueKind {
    Text,
    Number,
    /// It is true by being there.
    Flag,
}

/// A field of `T` as text: an attribute of the element, and a key of links and states.
pub struct Setting<T> {
    pub key: &'static str,
    pub kind: ValueKind,
    /// What a link holds, unless the field has its first value.
    pub write: fn(&T) -> Option<String>,
    pub read: fn(&mut T, &str) -> Result<(), Refusal>,
}

/// What a reader can set in one picture.
pub trait PictureSettings: Any + Debug + Default + PartialEq {
    const FIELDS: &[Setting<Self>];
}

/// [`PictureSettings`] of any type, so that the state can hold those of all pictures in one list.
pub trait AnySettings: Any + Debug {
    fn keys(&self) -> Vec<(&'static str, ValueKind)>;
    fn write(&self, settings: &mut Settings);
    /// Settings of the same type, with the values that are named, and first values for the rest.
    fn read(&self, settings: &Settings, problems: &mut Problems) -> Rc<dyn AnySettings>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: PictureSettings> AnySettings for T {
    fn keys(&self) -> Vec<(&'static str, ValueKind)> {
        T::FIELDS.iter().map(|field| (field.key, field.kind)).collect()
    }

    fn write(&self, settings: &mut Settings) {
        T::FIELDS.iter().for_each(|field| settings.put(field.key, (field.write)(self)));
    }

    fn read(&self, settings: &Settings, problems: &mut Problems) -> Rc<dyn AnySettings> {
        let mut fresh = T::default();
        for field in T::FIELDS {
            if let Some(text) = settings.get(field.key) {
                problems.check((field.read)(&mut fresh, text));
            }
        }
        Rc::new(fresh)
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

impl PartialEq for dyn AnySettings {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}

/// Every picture that there is, and the current settings of those that have any.
#[derive(Clone, Debug, PartialEq)]
pub struct PictureList {
    pub names: Rc<[Picture]>,
    pub settings: Vec<Rc<dyn AnySettings>>,
}

impl PictureList {
    pub fn get<T: PictureSettings>(&self) -> &T {
        let mut all = self.settings.iter().map(|settings| &**settings as &dyn Any);
        all.find_map(<dyn Any>::downcast_ref).expect("a picture in the list names its settings")
    }

    pub(super) fn at_first_values(&self) -> Self {
        let first = |settings: &Rc<dyn AnySettings>| settings.read(&Settings::default(), &mut Problems::default());
        Self { names: self.names.clone(), settings: self.settings.iter().map(first).collect() }
    }

    /// Replaces the settings that have the same type.
    pub(super) fn set(&mut self, new: Rc<dyn AnySettings>) {
        let kind = |settings: &dyn Any| settings.type_id();
        self.settings.iter_mut().filter(|old| kind(&***old) == kind(&*new)).for_each(|old| *old = new.clone());
    }
}
