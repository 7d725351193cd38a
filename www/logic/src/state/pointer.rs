//! What the reader is pointing at.

use batch_codes::{Code, Item, ItemSet, Server, ServerSet};

/// What can be hovered or focused, and so lit in every view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HoverTarget {
    Item(Item),
    Server(Server),
    Class(usize),
    Group(usize),
}

/// Items and servers that the views point at together.
#[derive(Clone, Debug, PartialEq)]
pub struct Highlight {
    pub items: ItemSet,
    pub servers: ServerSet,
}

impl Highlight {
    pub fn none(code: &Code) -> Self {
        Self::of(code, [], [])
    }

    /// Those that the code does not have are left out.
    pub fn of(code: &Code, items: impl IntoIterator<Item = Item>, servers: impl IntoIterator<Item = Server>) -> Self {
        Self { items: ItemSet::of(code.n(), items), servers: ServerSet::of(code.m(), servers) }
    }

    pub fn on(code: &Code, target: HoverTarget) -> Self {
        let (classes, groups) = (&code.layout().classes, &code.layout().groups);
        match target {
            HoverTarget::Item(item) => Self::of(code, [item], []),
            HoverTarget::Server(server) => Self::of(code, [], [server]),
            HoverTarget::Class(at) => {
                Self::of(code, classes.get(at).into_iter().flat_map(|class| class.items.clone()), [])
            }
            HoverTarget::Group(at) => {
                Self::of(code, [], groups.get(at).into_iter().flat_map(|group| group.servers.clone()))
            }
        }
    }
}

/// What a click on a point of the plane asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Join,
    Parallel,
}

/// The item and the server that the Edit panel renames or removes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Target {
    pub item: Item,
    pub server: Server,
}

impl Default for Target {
    fn default() -> Self {
        Self { item: Item::from_index(0), server: Server::from_index(0) }
    }
}

impl Target {
    /// The nearest one that this code has.
    pub fn within(self, code: &Code) -> Self {
        Self {
            item: self.item.min(Item::from_index(code.n() - 1)),
            server: self.server.min(Server::from_index(code.m() - 1)),
        }
    }
}

/// The reader's request for a hardest batch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HardestRequest {
    pub size: usize,
    /// Whether an answer to it is the last step of the history, which a better answer then replaces.
    pub answered: bool,
}

/// It belongs to one code, and is dropped with it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointer {
    pub hover: Option<Highlight>,
    /// The column last clicked, where a range starts.
    pub anchor: Option<Item>,
    pub menu: Option<Server>,
    pub picked: Vec<Server>,
    pub picked_line: Option<Item>,
    pub highlight: Option<Highlight>,
    /// The class that the reader has opened, where only one can be shown at a time.
    pub open_class: Option<usize>,
    pub target: Target,
    /// How many hops of the matching's chain are on show. `None` while the reader is not stepping through it.
    pub chain_step: Option<usize>,
    /// The servers that are off only to show a failing case.
    pub failed: Option<ServerSet>,
    pub hardest: Option<HardestRequest>,
    /// The selection when the current drag began.
    pub sweep_base: Option<ItemSet>,
}

impl Pointer {
    pub fn pick(&mut self, server: Server, tool: Tool) {
        let again = self.picked.contains(&server);
        if again || self.picked.len() == 2 || tool == Tool::Parallel {
            self.picked.clear();
        }
        if !again {
            self.picked.push(server);
        }
    }
}
