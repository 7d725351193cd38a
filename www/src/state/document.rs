//! Everything that undo covers.

use super::subject::Subject;
use batch_codes::{Batch, Code, Item, ItemSet, Server, code::Moves};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub subject: Rc<Subject>,
    pub batch: Batch,
    /// Reads chosen by hand in an exercise.
    pub reads: Vec<(Item, Server)>,
}

impl Document {
    pub fn new(subject: Rc<Subject>) -> Self {
        Self { batch: Batch::new(&subject.code), subject, reads: Vec::new() }
    }

    pub fn with_items(subject: Rc<Subject>, items: ItemSet) -> Self {
        let mut document = Self::new(subject);
        document.batch.items = items;
        document
    }

    pub fn started(subject: Rc<Subject>) -> Self {
        let items = subject.starter();
        Self::with_items(subject, items)
    }

    /// The same request to a code whose rows and columns have moved.
    pub fn moved(&self, subject: Rc<Subject>, items: &Moves<Item>, servers: &Moves<Server>) -> Self {
        let batch =
            Batch { items: items.apply(&self.batch.items), down: servers.apply(&self.batch.down), ..self.batch };
        Self { subject, batch, reads: Vec::new() }
    }

    /// The same request to a code of the same size.
    pub fn with_code(&self, code: Code) -> Self {
        Self { subject: Subject::own(code), ..self.clone() }
    }

    pub fn with_cell_toggled(&self, item: Item, server: Server) -> Self {
        let mut code = self.subject.code.clone();
        code.set(item, server, !code.stores(item, server));
        self.with_code(code)
    }
}
