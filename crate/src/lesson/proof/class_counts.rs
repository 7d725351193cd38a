//! A selection in the terms of the proof: how many columns it takes from each class.

use super::NoProof;
use crate::{Code, Family, ItemSet};
use std::cmp::Reverse;

/// q, if the code has the sizes and the classes of this family.
pub(super) fn order(family: Family, code: &Code) -> Option<usize> {
    let layout = code.layout();
    let plane = usize::from(family == Family::Affine);
    let plain = || layout.classes.iter().filter(|class| !class.special);
    let q = plain().count().checked_sub(plane).filter(|q| q + plane >= 3)?;
    let (class_size, special, m) = match family {
        Family::Td => (q, q - 1, q * q - q),
        Family::Affine => (q, 0, q * q),
        Family::TdBlocks => (q, 0, q * q - q),
        Family::TdExtended => (q, q - 3, q * q - q),
        Family::TdPunctured => (q - 1, q - 3, q * q - q - 1),
    };
    let n = (q + plane) * class_size + special;
    let classed: usize = layout.classes.iter().map(|class| class.items.len()).sum();
    let sized = (code.n(), classed, code.m()) == (n, n, m) && plain().all(|class| class.items.len() == class_size);
    (sized && (plane == 1 || layout.groups.len() == q - 1)).then_some(q)
}

pub(super) struct ClassCounts<'a> {
    code: &'a Code,
    selection: &'a ItemSet,
    pub family: Family,
    pub q: usize,
    pub counts: Vec<usize>,
    /// The parallel classes, fullest first. There are at least three.
    pub ranking: Vec<usize>,
    pub i: usize,
    pub j: usize,
    pub x: usize,
    pub largest: usize,
    /// The count of the second fullest parallel class.
    pub runner_up: usize,
}

impl<'a> ClassCounts<'a> {
    pub fn new(family: Family, code: &'a Code, selection: &'a ItemSet) -> Result<Self, NoProof> {
        let q = order(family, code).filter(|_| selection.capacity() == code.n());
        let q = q.ok_or(NoProof::LayoutDoesNotFit(family))?;
        let (r, k) = (selection.count(), family.stated_k(q));
        if r == 0 || r > k {
            return Err(if r == 0 { NoProof::Empty } else { NoProof::BeyondK { r, k } });
        }
        let classes = &code.layout().classes;
        let counts: Vec<usize> =
            classes.iter().map(|class| class.items.iter().filter(|&&item| selection.contains(item)).count()).collect();
        let mut ranking: Vec<usize> = (0..classes.len()).filter(|&class| !classes[class].special).collect();
        ranking.sort_by_key(|&class| Reverse(counts[class]));
        let s: usize = ranking.iter().map(|&class| counts[class]).sum();
        // In the plane j runs from 1 to q + 1, and in a TD from 0 to q − 1.
        let i = (s - usize::from(family == Family::Affine)) / ranking.len();
        let (j, x) = (s - i * ranking.len(), r - s);
        let (largest, runner_up) = (counts[ranking[0]], counts[ranking[1]]);
        Ok(Self { code, selection, family, q, counts, ranking, i, j, x, largest, runner_up })
    }

    /// Whether the special columns are groups less a point, as in IV and V.
    pub fn short_groups(&self) -> bool {
        matches!(self.family, Family::TdExtended | Family::TdPunctured)
    }

    /// So many selected columns from each of the fullest classes, and perhaps all the special ones.
    pub fn take(&self, columns: &[usize], special: bool) -> ItemSet {
        let classes = &self.code.layout().classes;
        let mut taken = ItemSet::empty(self.code.n());
        let parallel = self.ranking.iter().zip(columns).map(|(&class, &count)| (&classes[class], count));
        let special = classes.iter().filter(|class| special && class.special).map(|class| (class, self.x));
        for (class, count) in parallel.chain(special) {
            let selected = class.items.iter().filter(|&&item| self.selection.contains(item));
            selected.take(count).for_each(|&item| taken.insert(item));
        }
        taken
    }

    /// How many points of the TD the two fullest classes leave uncovered, and in how many groups.
    /// The point that Construction V removes is one of them.
    pub fn left_over(&self) -> (usize, usize) {
        let covered = self.code.union(&self.take(&[self.q; 2], false));
        let groups = self.code.layout().groups.iter();
        let open = groups.filter(|group| group.servers.iter().filter(|&&p| covered.contains(p)).count() < self.q);
        (self.q * (self.q - 1) - covered.count(), open.count())
    }
}
