//! A recognised design: its classes and groups, and the order that sorts its matrix into bands.

use super::{Shape, ShapeKind, TEXT, TransversalDesign};
use crate::{
    Class, Code, Group, Item, ItemSet, Layout, Server, ServerSet,
    code::{MAX_SIDE, Moves},
};

/// Whether the blocks fall into parallel classes. For a projective plane this is about its affine part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resolvable {
    /// The classes were found.
    Yes,
    /// Proved, by a finished search or because every two blocks meet.
    No,
    /// The search gave up.
    Unknown,
}

/// A design that was found in a matrix, whose axioms all hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recognition {
    /// Which design it is.
    pub shape: Shape,
    /// Whether its blocks fall into parallel classes.
    pub resolvable: Resolvable,
    /// A few sentences for the reader.
    pub description: String,
    /// The matrix in its own order. Its layout has the classes and groups found, and keeps the names.
    pub code: Code,
    /// The items class by class, each class in the order of its points in the first group.
    pub item_order: Vec<Item>,
    /// The servers group by group, each group in the order of the first class.
    pub server_order: Vec<Server>,
}

impl Recognition {
    /// The classes and groups that were found, in the matrix's own numbering.
    pub fn layout(&self) -> &Layout {
        self.code.layout()
    }

    /// What sorting does, so that a selection can follow.
    pub fn moves(&self) -> (Moves<Item>, Moves<Server>) {
        (
            Moves::new(self.code.n(), self.item_order.iter().copied().map(Some)),
            Moves::new(self.code.m(), self.server_order.iter().copied().map(Some)),
        )
    }

    /// The code sorted into bands, in time linear in its storage.
    pub fn sorted(&self) -> Code {
        let (items, servers) = self.moves();
        self.code.rearranged(&items, &servers).unwrap_or_else(|_| self.code.clone())
    }

    /// Whether [`Self::design`] has an answer: for a plane, or a TD(q, q).
    pub fn has_design(&self) -> bool {
        self.shape.is_plane() || self.layout().groups.len() == self.shape.q
    }

    /// The design on which [`crate::Family::build_on`] builds all five constructions. A projective
    /// plane loses its last line, and the points on it.
    pub fn design(&self) -> Option<TransversalDesign> {
        let q = self.shape.q;
        let sorted = (self.has_design() && (2..=MAX_SIDE.isqrt()).contains(&q)).then(|| self.sorted())?;
        let blocks = sorted.items().take(q * q);
        let heights = blocks.flat_map(|block| sorted.column(block).iter().take(q).map(|p| (p.index() % q) as u8));
        TransversalDesign::from_heights(q, heights.collect())
    }
}

pub(super) fn band_name(key: &str, index: usize) -> String {
    TEXT.fill(&format!("name.{key}"), &[("number", &(index + 1))])
}

/// A TD within a matrix.
#[derive(Clone, Debug)]
pub(super) struct Parts {
    pub code: Code,
    pub shape: Shape,
    pub groups: Vec<Vec<Server>>,
    pub blocks: ItemSet,
}

impl Parts {
    /// Labels and orders a design that satisfies its axioms. `classes` lists the blocks class by class.
    pub fn arrange(&self, resolvable: Resolvable, classes: Option<Vec<Item>>) -> Option<Recognition> {
        let Self { code, shape, .. } = self;
        let mut item_order = self.order_blocks(classes)?;
        let mut layout = Layout { classes: Vec::new(), groups: Vec::new(), ..code.layout().clone() };
        let mut add_class = |key, items: &[Item], special| {
            let name = band_name(key, layout.classes.len());
            layout.classes.push(Class { name, items: items.to_vec(), special });
        };
        let projective = shape.kind == ShapeKind::ProjectivePlane;
        let class_key = if projective { "pencil" } else { "class" };
        if resolvable == Resolvable::Yes {
            item_order.chunks(shape.q).for_each(|class| add_class(class_key, class, false));
        }

        let mut groups = self.groups.clone();
        if resolvable == Resolvable::Yes {
            for group in &mut groups {
                let members = self.server_set(group);
                let first_class = item_order.iter().take(shape.q);
                *group = first_class.filter_map(|&block| code.column(block).first_common(&members)).collect();
            }
        }
        let rest = self.blocks.complement();
        let column_of = |group: &Vec<Server>| rest.iter().find(|&item| code.stores(item, group[0]));
        let group_columns: Vec<Item> = groups.iter().filter_map(column_of).collect();
        if !group_columns.is_empty() {
            add_class(if shape.is_plane() { class_key } else { "special" }, &group_columns, !shape.is_plane());
            item_order.extend(group_columns);
        }
        if projective {
            let horizon = Item::from_index(code.n() - 1);
            add_class("horizon", &[horizon], true);
            let meeting = |&line: &Item| code.column(line).first_common(code.column(horizon));
            groups.push(item_order.iter().step_by(shape.q).filter_map(meeting).collect());
            item_order.push(horizon);
        }
        let server_order = groups.concat();
        for (index, servers) in groups.into_iter().enumerate() {
            let name = band_name(if projective && index == shape.q { "infinite" } else { "group" }, index);
            layout.groups.push(Group { name, servers });
        }
        let code = code.clone().with_layout(layout).ok()?;
        let description = self.describe(&code, resolvable);
        Some(Recognition { shape: *shape, resolvable, description, code, item_order, server_order })
    }

    fn server_set(&self, servers: &[Server]) -> ServerSet {
        ServerSet::of(self.code.m(), servers.iter().copied())
    }

    /// Without classes, blocks go by the difference of their heights in the first two groups. In a
    /// TD(2, q) that makes classes.
    fn order_blocks(&self, classes: Option<Vec<Item>>) -> Option<Vec<Item>> {
        let q = self.shape.q;
        let height = |block, group: usize| self.groups[group].iter().position(|&point| self.code.stores(block, point));
        let resolved = classes.is_some();
        let blocks = classes.unwrap_or_else(|| self.blocks.iter().collect());
        let mut order = blocks.clone();
        for (at, &block) in blocks.iter().enumerate() {
            let y = height(block, 0)?;
            let class = if resolved { at / q } else { (height(block, 1)? + q - y) % q };
            order[class * q + y] = block;
        }
        Some(order)
    }

    fn describe(&self, code: &Code, resolvable: Resolvable) -> String {
        let q = self.shape.q;
        let (key, classes) = match (self.shape.kind, resolvable) {
            (ShapeKind::AffinePlane, _) => ("found.affine", q + 1),
            (ShapeKind::ProjectivePlane, _) => ("found.projective", q + 1),
            (_, Resolvable::Yes) => ("found.resolvable", q),
            (_, Resolvable::No) => ("found.unresolvable", q),
            (_, Resolvable::Unknown) => ("found.undecided", q),
        };
        let text = TEXT.fill(key, &[("title", &self.shape.title(code)), ("classes", &classes)]);
        if self.shape.is_plane() || code.n() == q * q { text } else { text + " " + &TEXT.get("found.with-groups") }
    }
}
