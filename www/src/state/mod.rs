//! The explorer's state and its one reducer. Plain data: nothing here knows the DOM or runs a search.

mod action;
pub mod attempt;
pub mod bands;
mod document;
mod editing;
pub mod link;
pub mod picker;
mod reducer;
pub mod settings;
mod subject;
#[cfg(test)]
mod tests;
pub mod tour;
mod view;

pub use action::{Action, Edit, Field, Spot, Thing, Tool};
pub use document::{Document, History};
pub use subject::{Source, Subject};
pub use view::{Panel, Picture, Sheet, Theme, View};

use attempt::Attempt;
use batch_codes::{Code, Item, Server, rng::Rng};
use settings::Settings;

/// A message that names the cause of a refusal.
pub type Refusal = String;

/// Turns any of the core's errors into a [`Refusal`].
pub fn refusal(error: impl std::fmt::Display) -> Refusal {
    error.to_string()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub error: bool,
}

/// What the reader is pointing at. It belongs to one code, and is dropped with it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointer {
    pub hover: Option<Thing>,
    /// The column last clicked, where a range starts.
    pub anchor: Option<Item>,
    pub menu: Option<Server>,
    pub picked: Vec<Server>,
    pub picked_line: Option<Item>,
    pub spot: Option<Spot>,
    /// The column and the row that the Edit panel renames or removes.
    pub target: (usize, usize),
    /// The selection when the current drag began.
    sweep_base: Option<batch_codes::ItemSet>,
}

pub struct State {
    pub document: Document,
    pub history: History,
    pub view: View,
    pub pointer: Pointer,
    pub tool: Tool,
    pub notice: Option<Notice>,
    pub tour: tour::Tour,
    pub attempt: Option<Attempt>,
    /// The element's attributes. A link that is silent on panels, theme or lock falls back on them.
    attributes: Settings,
    drafts: Vec<(Field, String)>,
    rng: Rng,
}

impl State {
    pub fn new(seed: u64) -> Self {
        Self {
            document: Document::started(Subject::first()),
            history: History::default(),
            view: View::new(),
            pointer: Pointer::default(),
            tool: Tool::default(),
            notice: None,
            tour: tour::Tour::default(),
            attempt: None,
            attributes: Settings::default(),
            drafts: Vec::new(),
            rng: Rng::new(seed),
        }
    }

    pub fn code(&self) -> &Code {
        &self.document.subject.code
    }

    /// What has been typed into a field and not yet taken.
    pub fn draft(&self, field: Field) -> Option<&str> {
        self.drafts.iter().find(|draft| draft.0 == field).map(|draft| draft.1.as_str())
    }

    fn set_draft(&mut self, field: Field, text: String) {
        self.drafts.retain(|draft| draft.0 != field);
        self.drafts.push((field, text));
    }

    /// Whether a click on a cell means the cell, and not its column.
    pub fn cells_clickable(&self) -> bool {
        match &self.attempt {
            Some(attempt) => attempt.uses_cells(),
            None => self.view.open_tabs().contains(&Panel::Edit),
        }
    }

    pub fn can_dismiss(&self) -> bool {
        self.pointer.menu.is_some() || self.notice.is_some() || self.view.sheet.is_some()
    }

    /// The line whose parallel is asked for: the last one picked or clicked, else the first selected.
    pub fn line_in_hand(&self) -> Option<Item> {
        self.pointer.picked_line.or(self.pointer.anchor).or_else(|| self.document.batch.items.iter().next())
    }

    /// The chosen picture, or the one that suits the code.
    pub fn picture(&self) -> Picture {
        let groups = &self.code().layout().groups;
        self.view.picture.unwrap_or(match groups.last() {
            None => Picture::Shelves,
            Some(_) if matches!(self.document.subject.source, Source::Uniform(_)) => Picture::Shelves,
            Some(group) if self.code().layout().classes.len() > groups.len() && group.servers.len() == groups.len() => {
                Picture::Plane
            }
            Some(_) => Picture::Td,
        })
    }
}

/// A whole number that a reader typed.
pub fn whole_number(what: &str, text: &str) -> Result<usize, Refusal> {
    let text = text.trim();
    let digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let shown = batch_codes::code::excerpt(text);
    text.parse().map_err(|_| match digits {
        true => format!("{what} = {shown} is too large."),
        false => format!("{what} must be a whole number; “{shown}” is not."),
    })
}
