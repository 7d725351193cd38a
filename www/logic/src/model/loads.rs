//! How many of the selected items each server stores.

use batch_codes::{Code, ItemSet};

/// One count for each server.
#[derive(Clone)]
pub struct Loads(pub Vec<u16>);

impl Loads {
    pub fn of(code: &Code, items: &ItemSet) -> Self {
        let mut loads = Self(vec![0; code.m()]);
        loads.follow(code, &ItemSet::empty(code.n()), items);
        loads
    }

    /// It visits only the items that joined or left, so a click on a large code costs one column.
    pub fn follow(&mut self, code: &Code, before: &ItemSet, after: &ItemSet) {
        for item in after.without(before).iter() {
            code.column(item).iter().for_each(|server| self.0[server.index()] += 1);
        }
        for item in before.without(after).iter() {
            code.column(item).iter().for_each(|server| self.0[server.index()] -= 1);
        }
    }

    pub fn most(&self) -> usize {
        self.0.iter().copied().max().unwrap_or(0).into()
    }
}
