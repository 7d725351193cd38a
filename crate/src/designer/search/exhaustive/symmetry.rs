//! Whether a list of items is the first among all those that differ only in the names of the servers.
//!
//! Items are masks, sorted by size and then from the greatest down, and lists compare by their first
//! difference. Every beginning of a first list is a first list, so a search may drop all others at once.

use super::Work;

/// The most work that one test may take. Past it the list is kept, which costs time but loses no code.
const ALLOWANCE: Work = 60_000;

/// Servers that no item so far tells apart, and the end of the run of places that they will take.
#[derive(Clone, Copy, Default)]
struct Cell {
    servers: u16,
    top: u8,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Canonicity {
    /// A renaming gives an earlier list.
    Repeat,
    /// Every renaming gives a later list, whatever larger items follow.
    Rigid,
    /// Some renaming gives the same list, or the test ran out of work.
    Open,
}

pub(super) struct Renaming<'a> {
    items: &'a [usize],
    /// The number of ones of each mask.
    sizes: &'a [u8],
    /// The renamings found that give the same list, counted as two where servers are interchangeable.
    symmetries: usize,
    pub work: Work,
}

impl<'a> Renaming<'a> {
    pub fn new(items: &'a [usize], sizes: &'a [u8]) -> Self {
        Self { items: &items[..items.len().min(64)], sizes, symmetries: 0, work: 0 }
    }

    pub fn canonicity(&mut self, m: usize) -> Canonicity {
        match self.extend(&[Cell { servers: (1 << m) - 1, top: m as u8 }], 0, 0) {
            true => Canonicity::Repeat,
            false if self.symmetries == 1 && self.work < ALLOWANCE => Canonicity::Rigid,
            false => Canonicity::Open,
        }
    }

    /// The items in `used` have been renamed to the first `depth` items. Tries each other one as the next,
    /// and returns whether that leads to an earlier list.
    fn extend(&mut self, cells: &[Cell], depth: usize, used: u64) -> bool {
        let Some(&goal) = self.items.get(depth) else {
            self.symmetries += 1 + usize::from(cells.len() < cells[0].top.into());
            return false;
        };
        let (mut ties, mut before) = (0u64, 0);
        for (index, &item) in self.items.iter().enumerate() {
            if used >> index & 1 == 1 || item == before {
                continue;
            } else if self.sizes[item] != self.sizes[goal] {
                break;
            }
            before = item;
            // The greatest mask that the item can become has its servers at the top of each cell.
            let mut image = 0;
            for cell in cells {
                image |= (1 << cell.top) - (1 << (cell.top - self.sizes[item & usize::from(cell.servers)]));
            }
            self.work += 4 + 2 * cells.len();
            if image > goal {
                return true;
            }
            ties |= u64::from(image == goal) << index;
        }
        while ties != 0 && self.work < ALLOWANCE {
            // The newest item is the likeliest to show an earlier list, as the others showed none before.
            let index = ties.ilog2() as usize;
            ties ^= 1 << index;
            let (item, mut finer, mut count) = (self.items[index] as u16, [Cell::default(); 16], 0);
            for cell in cells {
                let mut top = cell.top;
                for servers in [cell.servers & item, cell.servers & !item] {
                    finer[count] = Cell { servers, top };
                    count += usize::from(servers != 0);
                    top -= self.sizes[usize::from(servers)];
                }
            }
            self.work += 40;
            if self.extend(&finer[..count], depth + 1, used | 1 << index) {
                return true;
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::{Canonicity, Renaming};
    use crate::{designer::draft::bits, rng::Rng};
    use std::cmp::Reverse;

    #[test]
    fn standing_agrees_with_trying_every_renaming() {
        const M: usize = 5;
        let sizes: Vec<u8> = (0..1usize << M).map(|set| set.count_ones() as u8).collect();
        let maps = (0..M.pow(M as u32)).map(|code| std::array::from_fn(|at| code / M.pow(at as u32) % M));
        let renamings: Vec<[usize; M]> = maps.filter(|map| (0..M).all(|server| map.contains(&server))).collect();
        let mut rng = Rng::new(4);
        for _ in 0..300 {
            let items: Vec<usize> = (0..=rng.below(7)).map(|_| 1 + rng.below((1 << M) - 1)).collect();
            let renamed = |map: &[usize; M]| {
                let image = |&item: &usize| (sizes[item], Reverse(bits(item).map(|s| 1 << map[s]).sum::<usize>()));
                let mut list: Vec<_> = items.iter().map(image).collect();
                list.sort();
                list
            };
            let mut lists: Vec<_> = renamings.iter().map(renamed).collect();
            lists.sort();
            let first = if lists[0] == lists[1] { Canonicity::Open } else { Canonicity::Rigid };
            for list in &lists {
                let masks: Vec<usize> = list.iter().map(|item| item.1.0).collect();
                let expected = if *list == lists[0] { first } else { Canonicity::Repeat };
                assert!(Renaming::new(&masks, &sizes).canonicity(M) == expected, "{masks:?}");
            }
        }
    }
}
