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

pub(super) struct Renaming<'a> {
    items: &'a [usize],
    /// The number of ones of each mask.
    sizes: &'a [u8],
    pub work: Work,
}

impl<'a> Renaming<'a> {
    pub fn new(items: &'a [usize], sizes: &'a [u8]) -> Self {
        Self { items: &items[..items.len().min(64)], sizes, work: 0 }
    }

    /// Whether some renaming of the m servers is found to give an earlier list.
    pub fn improves(&mut self, m: usize) -> bool {
        self.extend(&[Cell { servers: (1 << m) - 1, top: m as u8 }], 0, 0)
    }

    /// The items in `used` have been renamed to the first `depth` items. Tries each other one as the next.
    fn extend(&mut self, cells: &[Cell], depth: usize, used: u64) -> bool {
        let Some(&goal) = self.items.get(depth) else { return false };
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
