//! Everything that can change the state, as plain data.

use super::{
    document::Document,
    editing::Edit,
    import::Import,
    picker::CodeChoice,
    picture::{AnySettings, Picture, PictureSettings},
    pointer::{Highlight, HoverTarget, Tool},
    settings::Settings,
    unopened::Design,
    view::{Panel, Room, Sheet, Theme},
};
use batch_codes::{
    Item, ItemSet, Server,
    lesson::{exercise::ExerciseKind, proof::Fact},
    solver::Promise,
};
use std::rc::Rc;

/// A `String` in an action is a text as it was typed. The reducer checks it.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Toggle(Item),
    /// Selects from the last column clicked to this one.
    Extend(Item),
    /// Selects from one column to another.
    Grow(Item, Item),
    /// A drag. It selects, or deselects if it began on a selected column. `again` amends the same drag.
    Sweep {
        from: Item,
        to: Item,
        again: bool,
    },
    ToggleClass(usize),
    Select(ItemSet),
    SelectList(String),
    SelectMissing(Server),
    RandomBatch(usize),
    /// Asks for the hardest batch of this size.
    Hardest(usize),
    /// The hardest batch as far as it is known. One slide of the size is one step of the history.
    SelectHardest(ItemSet),
    Clear,
    ToggleServer(Server),
    /// Switches off this many servers at random, and selects every item that avoids them.
    RandomOutage(usize),
    /// Selects a failing case's items, and switches off its servers.
    ShowCase(Highlight),
    AllOn,
    Reads(String),
    Promise(Promise),
    Failures(String),
    Repeats(String),
    Undo,
    Redo,

    PickCode(CodeChoice),
    Open(Document),
    /// Opens an example and points at part of it.
    Demonstrate(Document, Highlight),
    Cell(Item, Server),
    Edit(Edit),
    TargetItem(String),
    TargetServer(String),

    Hover(Option<HoverTarget>),
    /// Lights these items and servers, each a list as in an attribute. A list that does not fit the code lights nothing.
    Highlight(String, String),
    Menu(Server),
    Point(Highlight),
    Pick(Server),
    PickLine(Item),
    Tool(Tool),
    /// Shows this class, where only one can be shown at a time.
    OpenClass(usize),
    /// Shows this many hops of the matching's chain. Without a number a chain shows whole, and a failed search not at all.
    ChainStep(Option<usize>),
    Tab(Panel),
    Picture(Picture),
    /// Gives a picture new settings; see [`Self::adjust`].
    Adjust(NewSettings),
    Theme(Theme),
    /// Opens an observation or a lemma in the Why panel, or goes back to the proof.
    Fact(Option<Fact>),
    /// Shows the paper's proof in place of the short one.
    LongProof(bool),
    Sheet(Option<Sheet>),
    PauseSearch(bool),
    /// Escape: closes the menu, else the notice, else the sheet.
    Dismiss,
    Notice(String),
    Complain(String),

    Paste(Rc<str>),
    Import(Box<Import>),
    /// Changes n, k or m in the designer's form.
    DesignField(usize, String),
    /// Puts this n in the form, and asks for a design.
    DesignFor(usize),
    Design(Design),

    /// Goes to a step of the tour, or leaves it.
    Tour(Option<usize>),
    /// Starts an exercise with a fresh seed, or leaves it.
    Exercise(Option<ExerciseKind>),
    /// Leaves the tour, the exercise or the sheet for the list of exercises.
    Practise,
    /// Opens this exercise of the homework.
    Task(usize),
    /// Types the number for this step, counted from 0.
    Answer(usize, String),
    Hint,
    Submit,
    Reveal,

    /// The element's attributes, and the names of those that changed.
    Configure(Settings, Vec<String>),
    OpenLink(String),
    OpenState(Settings),
    /// Merges a saved state into the homework.
    Resume(Settings),
    /// Marks the end of setting up: undo does not reach back before this.
    Begin,
    /// Forgets all that the reader and the attributes have set.
    Reset,
    /// The browser's colours have changed.
    Repaint,
    /// The explorer has another size.
    Room(Room),
}

#[derive(Clone, Debug)]
pub struct NewSettings(pub(super) Rc<dyn AnySettings>);

impl PartialEq for NewSettings {
    fn eq(&self, other: &Self) -> bool {
        *self.0 == *other.0
    }
}

impl Action {
    pub fn adjust(settings: impl PictureSettings) -> Self {
        Self::Adjust(NewSettings(Rc::new(settings)))
    }

    /// Whether it changes nothing but what is lit.
    pub fn is_hover(&self) -> bool {
        matches!(self, Self::Hover(_) | Self::Highlight(..))
    }

    /// Whether it leaves nothing behind that a link or undo would keep.
    pub fn is_passing(&self) -> bool {
        use Action::*;
        let shows =
            matches!(self, Menu(_) | Notice(_) | Complain(_) | Dismiss | Sheet(_) | ChainStep(_) | OpenClass(_));
        let drafts = matches!(self, Paste(_) | Import(_) | DesignField(..) | DesignFor(_) | Design(_));
        self.is_hover() || shows || drafts || matches!(self, PauseSearch(_) | Begin | Repaint | Room(_))
    }
}
