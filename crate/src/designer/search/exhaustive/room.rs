//! How many more items fit inside each set of fewer than k servers. Sets are masks.

use super::{MOST_SERVERS, Work};
use crate::designer::{Shape, subsets::count};

/// One number for each size of a set, from 0 to k+1.
pub(super) type BySize = [usize; MOST_SERVERS + 2];

pub(super) struct Room {
    pub shape: Shape,
    /// The number of servers of each set.
    pub sizes: Vec<u8>,
    pub inside: Vec<u8>,
    /// The room of all sets of one size.
    pub total: BySize,
    /// `demand[i][j]` sets of size j contain a given set of size i.
    pub demand: [BySize; MOST_SERVERS + 2],
    /// For each set, the sets of k−1 servers that contain it.
    pub tops: Vec<Vec<usize>>,
}

impl Room {
    pub fn new(shape @ Shape { k, m, .. }: Shape) -> Self {
        let sizes: Vec<u8> = (0..1usize << m).map(|set| set.count_ones() as u8).collect();
        let (mut total, mut demand) = (BySize::default(), [BySize::default(); MOST_SERVERS + 2]);
        for j in 1..k {
            total[j] = j * count(m, j);
            (1..=j).for_each(|i| demand[i][j] = count(m - i, j - i));
        }
        let mut tops = vec![Vec::new(); 1 << m];
        for top in (0..1 << m).filter(|&top| usize::from(sizes[top]) == k - 1) {
            let subsets = std::iter::successors(Some(top), |set| Some(set.checked_sub(1)? & top));
            subsets.for_each(|set| tops[set].push(top));
        }
        Self { shape, inside: sizes.clone(), sizes, total, demand, tops }
    }

    pub fn size(&self, set: usize) -> usize {
        self.sizes[set].into()
    }

    /// Places an item, and lists the sets that it fills.
    pub fn take(&mut self, item: usize, full: &mut Vec<usize>) -> Work {
        let size = self.size(item);
        (size..self.shape.k).for_each(|j| self.total[j] -= self.demand[size][j]);
        self.each_superset(item, |set, room| {
            *room -= 1;
            if *room == 0 {
                full.push(set);
            }
        })
    }

    pub fn give_back(&mut self, item: usize) -> Work {
        let size = self.size(item);
        (size..self.shape.k).for_each(|j| self.total[j] += self.demand[size][j]);
        self.each_superset(item, |_, room| *room += 1)
    }

    fn each_superset(&mut self, item: usize, mut visit: impl FnMut(usize, &mut u8)) -> Work {
        let (all, mut set) = (self.sizes.len() - 1, item);
        while set != all {
            if self.size(set) < self.shape.k {
                visit(set, &mut self.inside[set]);
            }
            set = (set + 1) | item;
        }
        3 << (self.shape.m - self.size(item))
    }
}
