//! Everything that a reader can do, as plain data.

use super::{Document, Panel, Sheet, Theme};
use batch_codes::{
    Item, ItemSet, Server, ServerSet,
    lesson::{exercise::Kind, proof::Fact},
};

/// What can be hovered or focused, and so lit in every view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Thing {
    Item(Item),
    Server(Server),
    Class(usize),
    Group(usize),
}

impl Thing {
    /// The value of the `data-about` attribute that stands for it.
    pub fn key(self) -> String {
        let (kind, index) = match self {
            Self::Item(item) => ('i', item.index()),
            Self::Server(server) => ('s', server.index()),
            Self::Class(class) => ('c', class),
            Self::Group(group) => ('g', group),
        };
        format!("{kind}{index}")
    }

    pub fn from_key(key: &str) -> Option<Self> {
        let (kind, index) = key.split_at_checked(1)?;
        let index = index.parse().ok()?;
        Some(match kind {
            "i" => Self::Item(Item::from_index(index)),
            "s" => Self::Server(Server::from_index(index)),
            "c" => Self::Class(index),
            _ => Self::Group(index),
        })
    }
}

/// Items and servers that the views point at together.
#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub items: ItemSet,
    pub servers: ServerSet,
}

impl Spot {
    pub fn none(code: &batch_codes::Code) -> Self {
        Self { items: ItemSet::empty(code.n()), servers: ServerSet::empty(code.m()) }
    }
}

/// A place to type or choose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    // These show part of the state, and change it when committed.
    Construction,
    Order,
    Groups,
    UniformServers,
    UniformBatch,
    Select,
    Reads,
    Picture,
    EditItem,
    EditServer,
    ItemName,
    ServerName,
    // These only hold what was typed until a button uses it.
    BlankItems,
    BlankServers,
    DesignItems,
    DesignBatch,
    DesignServers,
    Answer,
    ImportText,
    ShareKind,
    SharePanels,
    ShareLock,
    ShareSeed,
}

impl Field {
    pub fn shows_state(self) -> bool {
        (self as usize) < Self::BlankItems as usize
    }
}

/// What a click on a point of the plane asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Join,
    Parallel,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddItem,
    AddServer,
    RemoveItem,
    RemoveServer,
    Blank,
    Transpose,
}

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
    SelectMissing(Server),
    RandomBatch(usize),
    Clear,
    ToggleServer(Server),
    /// Switches off this many servers at random, and selects every item that avoids them.
    RandomOutage(usize),
    AllOn,
    Undo,
    Redo,

    StepOrder(isize),
    Open(Document),
    /// Opens an example and points at part of it.
    Demonstrate(Document, Spot),
    Cell(Item, Server),
    Edit(Edit),

    Draft(Field, String),
    Commit(Field, String),

    Hover(Option<Thing>),
    Menu(Server),
    Point(Spot),
    Pick(Server),
    PickLine(Item),
    Tool(Tool),
    Tab(Panel),
    Derivation(usize),
    /// Opens an observation or a lemma in the Why tab, or goes back to the proof.
    Fact(Option<Fact>),
    /// Puts this n in the Design form. The store then runs the designer.
    DesignFor(usize),
    Theme(Theme),
    Sheet(Option<Sheet>),
    /// Escape: closes the menu, else the sheet, else the notice.
    Dismiss,
    Notice(String),
    Complain(String),

    /// Goes to a step of the tour, or leaves it.
    Tour(Option<usize>),
    /// Starts an exercise with a fresh seed, or leaves it.
    Exercise(Option<Kind>),
    Hint,
    Submit,
    Reveal,
}

impl Action {
    /// Whether it leaves nothing behind that a link or undo would keep.
    pub fn is_passing(&self) -> bool {
        match self {
            Self::Draft(field, _) => *field != Field::Answer,
            other => matches!(
                other,
                Self::Hover(_) | Self::Menu(_) | Self::Notice(_) | Self::Complain(_) | Self::Dismiss | Self::Sheet(_)
            ),
        }
    }
}
