//! A transversal design TD(ℓ, q) has ℓ groups of q points, and blocks that take one point from
//! each group, so that two points of different groups lie in exactly one block. It is resolvable
//! if its q² blocks fall into q parallel classes, each of which covers every point once.

use super::recognition::band_name;
use crate::{Field, Order, Server};

/// A resolvable TD(q, q). Its first ℓ groups are a resolvable TD(ℓ, q), and with its groups as one
/// more parallel class it is an affine plane of order q.
///
/// Point y of group g is server g·q + y. Block b of every class contains point b of group 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TransversalDesign {
    order: usize,
    /// The y of each block in each group, indexed by class, then block, then group.
    heights: Vec<u8>,
    class_names: Vec<String>,
    group_names: Vec<String>,
}

impl TransversalDesign {
    /// The blocks are the lines y = a·x + b over the field, with a class for each slope a, in the paper's order.
    pub fn over(field: &Field) -> Self {
        Self::over_in(field, Order::Paper)
    }

    /// Like [`Self::over`], with the groups and the classes in the given order.
    pub fn over_in(field: &Field, order: Order) -> Self {
        let q = field.order().get();
        let xs: Vec<usize> = (0..q).map(|group| order.group_x(field, group)).collect();
        let slopes: Vec<usize> = (0..q).map(|class| order.class_slope(field, class)).collect();
        let sums: Vec<u8> = (0..q * q).map(|at| field.add(at / q, at % q) as u8).collect();
        let mut heights = Vec::with_capacity(q * q * q);
        for &slope in &slopes {
            let rises: Vec<usize> = xs.iter().map(|&x| field.mul(slope, x)).collect();
            for plus_b in sums.chunks(q) {
                heights.extend(rises.iter().map(|&rise| plus_b[rise]));
            }
        }
        Self {
            order: q,
            heights,
            class_names: slopes.iter().map(|&slope| format!("slope {}", field.name(slope))).collect(),
            group_names: xs.iter().map(|&x| format!("x = {}", field.name(x))).collect(),
        }
    }

    /// `None` unless the heights are in the normal form above. The axioms are not checked.
    pub(super) fn from_heights(order: usize, heights: Vec<u8>) -> Option<Self> {
        let firsts = heights.iter().step_by(order).map(|&y| usize::from(y));
        let normal = heights.len() == order.pow(3) && firsts.eq((0..order * order).map(|block| block % order));
        let names = |key| (0..order).map(|index| band_name(key, index)).collect();
        normal.then(|| Self { order, heights, class_names: names("class"), group_names: names("group") })
    }

    /// q: the number of groups, of classes, and of points in a group.
    pub fn order(&self) -> usize {
        self.order
    }

    /// The points of a block, one for each group in order. There are none unless both numbers are below q.
    pub fn block(&self, class: usize, block: usize) -> impl Iterator<Item = Server> {
        let q = self.order;
        let heights = if class < q && block < q { &self.heights[(class * q + block) * q..][..q] } else { &[] };
        heights.iter().enumerate().map(move |(group, &y)| Server::from_index(group * q + usize::from(y)))
    }

    /// The points of a group. There are none unless its number is below q.
    pub fn group(&self, group: usize) -> impl Iterator<Item = Server> + use<> {
        let q = self.order;
        (if group < q { group * q..(group + 1) * q } else { 0..0 }).map(Server::from_index)
    }

    /// Such as "slope 2". It is empty unless the number is below q.
    pub fn class_name(&self, class: usize) -> &str {
        self.class_names.get(class).map_or("", String::as_str)
    }

    /// Such as "x = 2". It is empty unless the number is below q.
    pub fn group_name(&self, group: usize) -> &str {
        self.group_names.get(group).map_or("", String::as_str)
    }
}
