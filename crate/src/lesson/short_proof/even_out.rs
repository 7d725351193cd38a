//! Two points in different groups of a TD(q−1,q) are off. Crossing out a few copies makes the rest regular.

use super::group_items;
use crate::{Batch, Code, Item, ItemSet, Server};

/// Once `crossed_out` is gone, each item that is left has `copies` copies, and no server holds more than `copies` of
/// those items. So any r of them reach r servers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EvenOut {
    /// The block through both points that are off.
    pub block: Item,
    /// The copy that each remaining group has on that block. A code without its groups needs none crossed out.
    pub crossed_out: Vec<(Item, Server)>,
    /// q−1.
    pub copies: usize,
}

impl EvenOut {
    /// `items` are those that miss both points.
    pub(super) fn new(code: &Code, q: usize, off: [Server; 2], items: &ItemSet) -> Option<Self> {
        let block = code.items().find(|&item| off.iter().all(|&point| code.stores(item, point)))?;
        let groups = group_items(code).filter(|&group| items.contains(group));
        let crossings = groups.map(|group| Some((group, code.column(group).first_common(code.column(block))?)));
        Some(Self { block, crossed_out: crossings.collect::<Option<_>>()?, copies: q - 1 })
    }

    /// The code without the copies that are crossed out.
    pub fn apply(&self, code: &Code) -> Code {
        let mut evened = code.clone();
        self.crossed_out.iter().for_each(|&(item, server)| evened.set(item, server, false));
        evened
    }

    /// The count shows that reads exist without naming them, so a matching finds them.
    pub(super) fn reads(&self, code: &Code, items: &ItemSet) -> Vec<(Item, Server)> {
        Batch::of(code, items.clone()).check(&self.apply(code)).reads().collect()
    }

    pub(super) fn holds(&self, code: &Code, items: &ItemSet) -> bool {
        let (evened, mut loads) = (self.apply(code), vec![0; code.m()]);
        items.iter().flat_map(|item| evened.column(item).iter()).for_each(|server| loads[server.index()] += 1);
        items.iter().all(|item| evened.column(item).count() == self.copies)
            && loads.into_iter().all(|load| load <= self.copies)
    }
}
