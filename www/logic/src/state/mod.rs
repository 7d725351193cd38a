//! The explorer's state and its one reducer. Plain data: nothing here knows the DOM or runs a search.
//!
//! [`State`] is made of parts that do not know it. `reducer`, `touring`, `exercising` and `stored` change it.

mod action;
pub mod attempt;
pub mod bands;
mod document;
mod editing;
mod exercising;
mod family;
mod history;
pub mod homework;
pub mod import;
pub mod link;
mod loaded;
pub mod picker;
pub mod picture;
mod pointer;
mod record;
mod reducer;
pub mod refusal;
pub mod settings;
mod stored;
pub mod tour;
mod touring;
pub mod unopened;
pub mod view;

pub use action::Action;
pub use document::Document;
pub use editing::Edit;
pub use loaded::{LoadedCode, Source};
pub use picture::Picture;
pub use pointer::{Highlight, HoverTarget, Target, Tool};
pub use view::{Panel, Sheet, Theme, View};

use batch_codes::{
    Code, Item, ServerSet,
    lesson::exercise::{ExerciseKind, Mark},
    rng::Rng,
};
use history::History;
use pointer::Pointer;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub error: bool,
}

#[derive(Clone)]
pub struct State {
    pub document: Document,
    pub history: History,
    pub view: View,
    pub pointer: Pointer,
    pub tool: Tool,
    pub notice: Option<Notice>,
    pub tour: tour::Tour,
    pub attempt: Option<attempt::Attempt>,
    pub homework: Option<homework::Homework>,
    /// The score that the last action earned, from 0 to 1.
    pub scored: Option<f64>,
    pub unopened: unopened::UnopenedCodes,
    pub search_paused: bool,
    /// Counts the changes of the browser's colours.
    pub repaints: u32,
    /// What was on screen before the exercise.
    set_aside: Option<Rc<(Document, History)>>,
    attributes: settings::Settings,
    rng: Rng,
}

impl State {
    pub fn new(seed: u64, pictures: picture::PictureList) -> Self {
        Self {
            document: Document::started(LoadedCode::first()),
            history: History::default(),
            view: View::new(pictures),
            pointer: Pointer::default(),
            tool: Tool::default(),
            notice: None,
            tour: tour::Tour::default(),
            attempt: None,
            homework: None,
            scored: None,
            unopened: unopened::UnopenedCodes::default(),
            search_paused: false,
            repaints: 0,
            set_aside: None,
            attributes: settings::Settings::default(),
            rng: Rng::new(seed),
        }
    }

    pub fn code(&self) -> &Code {
        &self.document.loaded.code
    }

    pub fn open_tabs(&self) -> Vec<Panel> {
        self.view.open_tabs(self.code().n())
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.attempt.is_none() && self.open_tabs().contains(&panel)
    }

    /// Whether the exercise on screen has a matrix, and whether it has a picture.
    pub fn exercise_figures(&self) -> Option<(bool, bool)> {
        let attempt = self.attempt.as_ref()?;
        Some(match attempt.exercise.kind {
            // Its code has the least storage, and so is the answer.
            ExerciseKind::CountRows => (attempt.revealed() || attempt.mark.as_ref().is_some_and(Mark::is_right), false),
            ExerciseKind::LatinSquare => (true, true),
            ExerciseKind::ComputeBound | ExerciseKind::StorageBound => (true, false),
            _ => (true, self.view.has(Panel::Geometry)),
        })
    }

    /// Whether the matrix goes without its bands and its union column.
    pub fn is_plain(&self) -> bool {
        self.view.plain || self.tour.current().is_some_and(|step| step.picture == Picture::SHELVES)
    }

    /// Whether the paper's proof takes the place of the short one.
    pub fn wants_papers_proof(&self) -> bool {
        self.view.long_proof && self.document.loaded.family().is_some()
    }

    /// Whether the picture comes with the choice of others. Cut down to a figure in a text, it stands alone.
    pub fn offers_pictures(&self) -> bool {
        (self.view.has(Panel::Controls) || self.view.panels.len() > 3)
            && !self.view.bare
            && !self.tour.active
            && self.attempt.is_none()
    }

    /// Whether a click on a cell means the cell, and not its column.
    pub fn cells_clickable(&self) -> bool {
        let editing = || self.shows(Panel::Edit) || self.tour.current().is_some_and(|step| step.cells);
        self.attempt.as_ref().map_or_else(editing, |attempt| attempt.uses_cells())
    }

    /// The servers that the reader switched off, without those of a failing case that is on show.
    pub fn own_outage(&self) -> ServerSet {
        let down = &self.document.batch.down;
        self.pointer.failed.as_ref().map_or_else(|| down.clone(), |failed| down.without(failed))
    }

    pub fn can_select(&self) -> bool {
        self.attempt.as_ref().is_none_or(|attempt| !attempt.uses_cells())
    }

    pub fn can_dismiss(&self) -> bool {
        self.pointer.menu.is_some() || self.notice.is_some() || self.view.sheet.is_some()
    }

    /// What a click on a point asks. Where every two lines meet, there is no parallel to ask for.
    pub fn tool(&self) -> Tool {
        let has_no_use = || self.attempt.is_some() || self.document.loaded.lacks_parallels();
        if self.tool == Tool::Parallel && has_no_use() { Tool::Join } else { self.tool }
    }

    /// The line whose parallel is asked for: the last one picked or clicked, else the first selected.
    pub fn line_in_hand(&self) -> Option<Item> {
        self.pointer.picked_line.or(self.pointer.anchor).or_else(|| self.document.batch.items.iter().next())
    }

    /// The chosen picture, or the one that suits the code.
    pub fn picture(&self) -> Picture {
        self.view.picture.filter(|_| self.attempt.is_none()).unwrap_or_else(|| self.suitable_picture())
    }

    pub fn suitable_picture(&self) -> Picture {
        let layout = self.code().layout();
        let side = layout.groups.len();
        match layout.groups.last() {
            None => Picture::SHELVES,
            Some(_) if layout.groups.iter().any(|group| group.servers.is_empty()) => Picture::SHELVES,
            Some(_) if self.document.loaded.recipe().is_some_and(|recipe| recipe.q().is_none()) => Picture::SHELVES,
            Some(group) if layout.classes.len() > side && group.servers.len() == side => Picture::PLANE,
            Some(_) => Picture::TD,
        }
    }

    /// Makes a document the current one, as one step of the history.
    fn commit(&mut self, document: Document) {
        if document != self.document {
            let before = self.replace(document);
            self.history.record(before, &self.document);
        }
    }

    /// Returns the document that gave way. What pointed into it is dropped.
    fn replace(&mut self, document: Document) -> Document {
        let before = std::mem::replace(&mut self.document, document);
        (self.pointer.highlight, self.pointer.chain_step, self.pointer.hardest) = (None, None, None);
        if before.batch.down != self.document.batch.down {
            self.pointer.failed = None;
        }
        if let Some(attempt) = &mut self.attempt {
            attempt.mark = None;
        }
        if !Rc::ptr_eq(&before.loaded, &self.document.loaded) {
            let target = self.pointer.target.within(self.code());
            (self.pointer, self.search_paused) = (Pointer { target, ..Pointer::default() }, false);
        }
        self.search_paused &=
            (&before.batch.down, before.batch.reads) == (&self.document.batch.down, self.document.batch.reads);
        before
    }
}
