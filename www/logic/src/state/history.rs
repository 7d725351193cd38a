//! Undo and redo.

use super::{document::Document, loaded::LoadedCode};
use batch_codes::{Batch, BuiltIn};
use std::{collections::VecDeque, rc::Rc};

/// How many steps back undo reaches.
const DEPTH: usize = 1000;
/// How many bytes of distinct matrices the history may hold.
const BUDGET: usize = 48 << 20;

/// A step of the history. A construction is quick to build again, so only its recipe is kept.
#[derive(Debug)]
enum HistoryStep {
    Recipe(BuiltIn, Batch),
    Whole(Document),
}

impl HistoryStep {
    fn of(document: Document) -> Rc<Self> {
        Rc::new(match document.loaded.recipe() {
            Some(recipe) if document.reads.is_empty() => Self::Recipe(recipe, document.batch),
            _ => Self::Whole(document),
        })
    }

    fn restore(&self, current: &Rc<LoadedCode>) -> Document {
        match self {
            Self::Whole(document) => document.clone(),
            Self::Recipe(recipe, batch) => {
                let same = current.recipe() == Some(*recipe);
                let loaded = if same { current.clone() } else { LoadedCode::built(*recipe) };
                Document { batch: batch.clone(), ..Document::new(loaded) }
            }
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct History {
    /// Each with the bytes that it alone keeps alive.
    past: VecDeque<(Rc<HistoryStep>, usize)>,
    future: Vec<Rc<HistoryStep>>,
}

impl History {
    /// Notes that `before` gave way to `after`.
    pub fn record(&mut self, before: Document, after: &Document) {
        self.future.clear();
        self.push(before, after);
        while self.past.len() > DEPTH || (self.past.len() > 1 && self.bytes() > BUDGET) {
            self.past.pop_front();
        }
    }

    pub fn bytes(&self) -> usize {
        self.past.iter().map(|step| step.1).sum()
    }

    fn push(&mut self, before: Document, after: &Document) {
        let free = before.loaded.recipe().is_some() || Rc::ptr_eq(&before.loaded, &after.loaded);
        let bytes = if free { 0 } else { before.loaded.bytes_beside(&after.loaded) };
        self.past.push_back((HistoryStep::of(before), bytes));
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// The document before `current`.
    pub fn undo(&mut self, current: &Document) -> Option<Document> {
        let earlier = self.past.pop_back()?.0.restore(&current.loaded);
        self.future.push(HistoryStep::of(current.clone()));
        Some(earlier)
    }

    /// The document after `current`.
    pub fn redo(&mut self, current: &Document) -> Option<Document> {
        let later = self.future.pop()?.restore(&current.loaded);
        self.push(current.clone(), &later);
        Some(later)
    }
}
