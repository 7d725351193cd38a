//! Finds the parts and the symmetries of the matrix, and then searches by parts.

use super::{
    Work,
    matrix::Matrix,
    parts::Parts,
    proven::ProvenBounds,
    sweeping::SearchByParts,
    symmetry::{Finder, Group, Lister},
};

#[derive(Default)]
enum Stage {
    #[default]
    Sorting,
    Finding(Box<Finder>),
    Listing(Lister),
    Searching,
}

#[derive(Default)]
pub struct Structure {
    stage: Stage,
    parts: Parts,
    /// Empty until it is listed.
    group: Group,
    sweeping: Option<SearchByParts>,
    suits_parts: bool,
}

impl Structure {
    /// Whether the search by parts is likely to be the quickest, as far as is known yet.
    pub fn suits_parts(&self) -> bool {
        self.suits_parts
    }

    pub fn progress(&self, proven: &ProvenBounds) -> usize {
        self.sweeping.as_ref().map_or(0, |sweeping| sweeping.progress(proven))
    }

    /// The symmetries so far. They keep their numbers as the list grows.
    pub fn group(&self) -> &Group {
        match &self.stage {
            Stage::Listing(lister) => &lister.group,
            _ => &self.group,
        }
    }

    /// Whether symmetries are known to exist and to be a short way off.
    pub fn is_near_symmetries(&self) -> bool {
        match &self.stage {
            Stage::Finding(finder) => finder.is_promising(),
            Stage::Listing(_) => true,
            Stage::Sorting | Stage::Searching => false,
        }
    }

    /// Whether the parts and the symmetries are all found.
    pub fn is_ready(&self) -> bool {
        matches!(self.stage, Stage::Searching)
    }

    #[cfg(test)]
    pub fn can_search(&self) -> bool {
        self.sweeping.is_some()
    }

    /// Returns `None` when there is no more to find, and no search to run.
    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Option<Work> {
        let work = match &mut self.stage {
            _ if !matrix.has_lists() => return None,
            Stage::Sorting => self.parts.advance(matrix),
            Stage::Finding(finder) => finder.advance(matrix, &self.parts),
            Stage::Listing(lister) => lister.advance(),
            Stage::Searching => return self.sweeping.as_mut()?.advance(matrix, &self.parts, &self.group, proven),
        };
        work.or_else(|| Some(self.next_stage(matrix)))
    }

    fn next_stage(&mut self, matrix: &Matrix) -> Work {
        self.stage = match std::mem::take(&mut self.stage) {
            Stage::Sorting => {
                self.sweeping = SearchByParts::new(matrix, &self.parts);
                // Only the search by parts has a use for the symmetries of the items.
                Finder::new(matrix)
                    .filter(|_| !matrix.is_transposed || self.sweeping.is_some())
                    .map_or(Stage::Searching, |finder| Stage::Finding(Box::new(finder)))
            }
            Stage::Finding(finder) => Stage::Listing(finder.into_lister()),
            Stage::Listing(lister) => {
                self.group = lister.group;
                Stage::Searching
            }
            Stage::Searching => Stage::Searching,
        };
        // Its bound is good where servers overlap little, and it needs large parts or many symmetries to build on.
        let has_hold = 2 * self.parts.members.len() <= matrix.m || self.group.len() >= matrix.m;
        if !has_hold && self.is_ready() && self.group.len() <= 1 {
            self.sweeping = None;
        }
        self.suits_parts = self.sweeping.is_some() && has_hold && matrix.most_shared <= 1;
        100 + matrix.copies
    }
}
