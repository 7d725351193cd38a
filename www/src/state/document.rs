//! Everything that undo covers, and its history.

use super::Subject;
use batch_codes::{Batch, Item, ItemSet, Server};
use std::rc::Rc;

/// How many steps back undo reaches.
const DEPTH: usize = 1000;
/// How many bytes of distinct matrices the history may hold.
const BUDGET: usize = 48 << 20;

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
}

/// A step of the history. A construction is quick to build again, so only its recipe is kept.
#[derive(Debug)]
enum Kept {
    Recipe(batch_codes::Construction, Batch),
    Whole(Document),
}

impl Kept {
    fn of(document: Document) -> Self {
        match document.subject.construction() {
            Some(construction) if document.reads.is_empty() => Self::Recipe(construction, document.batch),
            _ => Self::Whole(document),
        }
    }

    fn restore(self, current: &Rc<Subject>) -> Document {
        match self {
            Self::Whole(document) => document,
            Self::Recipe(construction, batch) => {
                let same = current.construction() == Some(construction);
                Document {
                    subject: if same { current.clone() } else { Subject::built(construction) },
                    batch,
                    reads: Vec::new(),
                }
            }
        }
    }
}

#[derive(Debug, Default)]
pub struct History {
    /// Each with the bytes that it alone keeps alive.
    past: Vec<(Kept, usize)>,
    future: Vec<Kept>,
}

impl History {
    /// Notes that `before` gave way to `after`.
    pub fn record(&mut self, before: Document, after: &Document) {
        self.future.clear();
        self.push(before, after);
        while self.past.len() > DEPTH
            || (self.past.len() > 1 && self.past.iter().map(|step| step.1).sum::<usize>() > BUDGET)
        {
            self.past.remove(0);
        }
    }

    fn push(&mut self, before: Document, after: &Document) {
        let (old, new) = (&before.subject.code, &after.subject.code);
        let bytes = match before.subject.construction().is_some() || Rc::ptr_eq(&before.subject, &after.subject) {
            true => 0,
            // An edit shares nearly all its columns with the code before it.
            false if old.m() == new.m() && old.n().abs_diff(new.n()) <= 1 => before.subject.overhead(),
            false => before.subject.overhead() + old.n() * old.m() / 8,
        };
        self.past.push((Kept::of(before), bytes));
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn undo(&mut self, document: &mut Document) {
        if let Some((kept, _)) = self.past.pop() {
            let earlier = kept.restore(&document.subject);
            self.future.push(Kept::of(std::mem::replace(document, earlier)));
        }
    }

    pub fn redo(&mut self, document: &mut Document) {
        if let Some(kept) = self.future.pop() {
            let later = kept.restore(&document.subject);
            let before = std::mem::replace(document, later);
            self.push(before, document);
        }
    }
}
