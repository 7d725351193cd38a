//! Colours the servers by their place in the matrix, so that a symmetry keeps every colour.
//!
//! A colour is a hash. If two collide, a symmetry may be missed, but [`Colouring::symmetry_to`] lets no false one by.

use super::Permutation;
use crate::solver::{
    Work,
    matrix::{Lines, Matrix},
};

pub type Colour = u32;

#[derive(Clone)]
pub struct Colouring(Vec<Colour>);

impl Colouring {
    /// One colour for all, but that each empty server has its own and so stays in place.
    pub fn new(matrix: &Matrix) -> Self {
        Self((0..matrix.m).map(|server| if matrix.used.contains(server) { 1 } else { mix(!server as u32) }).collect())
    }

    /// The same, with a new colour for one server.
    pub fn singling_out(&self, server: u16) -> Self {
        let mut colours = self.0.clone();
        colours[usize::from(server)] = mix(!colours[usize::from(server)]);
        Self(colours)
    }

    /// Colours each item by its servers, then each server by its items. Returns a checksum.
    pub fn refine(&mut self, matrix: &Matrix) -> Colour {
        let items = self.of_items(matrix);
        for (server, colour) in self.0.iter_mut().enumerate() {
            *colour = mix(colour.rotate_left(7) ^ sum(&matrix.rows, server, &items));
        }
        self.0.iter().fold(0, |sum, &colour| sum.wrapping_add(colour))
    }

    /// The cost of [`Self::refine`].
    pub fn work(matrix: &Matrix) -> Work {
        100 + matrix.copies + 4 * (matrix.n + matrix.m)
    }

    /// The number of colours, and the one that the most servers have.
    pub fn census(&self) -> (usize, Colour) {
        let order = ranked(&self.0);
        let cells = || order.chunk_by(|a, b| a.0 == b.0);
        (cells().count(), cells().max_by_key(|cell| cell.len()).map_or(0, |cell| cell[0].0))
    }

    /// The servers of one colour.
    pub fn cell(&self, colour: Colour) -> Vec<u16> {
        (0..).zip(&self.0).filter(|&(_, &own)| own == colour).map(|(server, _)| server).collect()
    }

    /// Pairs the servers, and the items, of two colourings in the order of their colours. Returns the
    /// pairing of the servers if it takes every copy to a copy.
    pub fn symmetry_to(&self, other: &Self, matrix: &Matrix) -> Option<Permutation> {
        let servers = pairing(&self.0, &other.0);
        let items = pairing(&self.of_items(matrix), &other.of_items(matrix));
        let keeps_copies = items.iter().enumerate().all(|(item, &image)| {
            let column = matrix.columns.set(usize::from(image));
            matrix.columns.list(item).iter().all(|&server| column.contains(servers[usize::from(server)].into()))
        });
        keeps_copies.then_some(servers)
    }

    fn of_items(&self, matrix: &Matrix) -> Vec<Colour> {
        (0..matrix.n).map(|item| mix(sum(&matrix.columns, item, &self.0))).collect()
    }
}

fn sum(lines: &Lines, line: usize, colours: &[Colour]) -> Colour {
    lines.list(line).iter().fold(0, |sum, &member| sum.wrapping_add(colours[usize::from(member)]))
}

fn mix(value: u32) -> Colour {
    let value = (value ^ value >> 16).wrapping_add(0x9e37_79b9).wrapping_mul(0x85eb_ca6b);
    let value = (value ^ value >> 13).wrapping_mul(0xc2b2_ae35);
    value ^ value >> 16
}

/// Each colour with its owner, in ascending order.
fn ranked(colours: &[Colour]) -> Vec<(Colour, u16)> {
    let mut order: Vec<_> = colours.iter().copied().zip(0..).collect();
    order.sort_unstable();
    order
}

/// A one-to-one map, whatever the colours are.
fn pairing(from: &[Colour], to: &[Colour]) -> Permutation {
    let mut images = vec![0; from.len()];
    for ((_, owner), (_, image)) in ranked(from).into_iter().zip(ranked(to)) {
        images[usize::from(owner)] = image;
    }
    images
}
