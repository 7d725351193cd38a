//! Everything that undo covers.

use super::loaded::LoadedCode;
use batch_codes::{Batch, Code, Item, ItemSet, Server, code::Moves};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub loaded: Rc<LoadedCode>,
    pub batch: Batch,
    /// Reads chosen by hand in an exercise.
    pub reads: Vec<(Item, Server)>,
}

impl Document {
    pub fn new(loaded: Rc<LoadedCode>) -> Self {
        Self { batch: Batch::new(&loaded.code), loaded, reads: Vec::new() }
    }

    pub fn with_items(loaded: Rc<LoadedCode>, items: ItemSet) -> Self {
        let mut document = Self::new(loaded);
        document.batch.items = items;
        document
    }

    pub fn started(loaded: Rc<LoadedCode>) -> Self {
        let items = loaded.starter();
        Self::with_items(loaded, items)
    }

    /// The same request to a code whose rows and columns have moved.
    pub fn moved(&self, loaded: Rc<LoadedCode>, items: &Moves<Item>, servers: &Moves<Server>) -> Self {
        let batch =
            Batch { items: items.apply(&self.batch.items), down: servers.apply(&self.batch.down), ..self.batch };
        Self { loaded, batch, reads: Vec::new() }
    }

    /// The same request to a code of the same size.
    pub fn with_code(&self, code: Code) -> Self {
        Self { loaded: LoadedCode::own(code), ..self.clone() }
    }

    pub fn with_cell_toggled(&self, item: Item, server: Server) -> Self {
        let mut code = self.loaded.code.clone();
        code.set(item, server, !code.stores(item, server));
        self.with_code(code)
    }
}
