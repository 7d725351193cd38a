//! The products of some symmetries, as a list: the whole group that they generate, if it fits.

use super::Permutation;
use crate::solver::Work;
use std::collections::HashSet;

/// One pass over the list must fit in a step.
const MOST_SYMMETRIES: usize = 1 << 15;
/// The symmetries times the servers: 8 MB.
const MOST_IMAGES: usize = 1 << 22;

/// Symmetries, numbered from 0.
#[derive(Default)]
pub struct Group {
    servers: usize,
    images: Vec<u16>,
}

impl Group {
    pub fn len(&self) -> usize {
        self.images.len() / self.servers.max(1)
    }

    /// The numbers of all but the first, which is the identity.
    pub fn all(&self) -> Vec<u32> {
        (1..self.len() as u32).collect()
    }

    /// Where a symmetry takes each server.
    pub fn get(&self, symmetry: u32) -> &[u16] {
        &self.images[symmetry as usize * self.servers..][..self.servers]
    }

    pub fn image(&self, symmetry: u32, server: u16) -> u16 {
        self.get(symmetry)[usize::from(server)]
    }
}

/// Builds a [`Group`] by multiplying each listed symmetry with each generator.
pub struct Lister {
    pub group: Group,
    base: Vec<u16>,
    generators: Vec<Permutation>,
    most: usize,
    /// A hash of the base's images, for each listed symmetry.
    seen: HashSet<u64>,
    /// The next product: a listed symmetry and a generator.
    next: (u32, usize),
}

impl Lister {
    /// Memory is set aside for `order` symmetries, since moving a long list would take more than a step.
    pub fn new(servers: usize, base: Vec<u16>, mut generators: Vec<Permutation>, order: usize) -> Self {
        // The last to be found move the most, so they are the ones to have in a list that is cut short.
        generators.reverse();
        let most = MOST_SYMMETRIES.min(MOST_IMAGES / servers);
        let mut seen = HashSet::with_capacity(order.min(most));
        seen.insert(hash(base.iter().copied()));
        let mut images = Vec::with_capacity(order.min(most) * servers);
        images.extend(0..servers as u16);
        Self { group: Group { servers, images }, base, generators, most, seen, next: (0, 0) }
    }

    /// Returns `None` once the list is complete or full.
    pub fn advance(&mut self) -> Option<Work> {
        let Self { group, base, generators, most, seen, next: (symmetry, at) } = self;
        let generator = generators.get(*at).filter(|_| (*symmetry as usize) < seen.len() && seen.len() < *most)?;
        let mut work = 40 + 2 * base.len();
        if seen.insert(hash(base.iter().map(|&server| generator[usize::from(group.image(*symmetry, server))]))) {
            let start = group.images.len();
            group
                .images
                .extend_from_within(*symmetry as usize * group.servers..(*symmetry as usize + 1) * group.servers);
            group.images[start..].iter_mut().for_each(|image| *image = generator[usize::from(*image)]);
            work += 2 * group.servers;
        }
        (*symmetry, *at) = if *at + 1 < generators.len() { (*symmetry, *at + 1) } else { (*symmetry + 1, 0) };
        Some(work)
    }
}

fn hash(images: impl Iterator<Item = u16>) -> u64 {
    images.fold(0, |hash, image| (hash.rotate_left(23) ^ u64::from(image)).wrapping_mul(0x9e37_79b9_7f4a_7c15))
}
