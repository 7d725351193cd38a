//! Constructions I to V of Silberstein and Gál. Servers are points; items are blocks and groups.
//!
//! Each starts from a resolvable [`TransversalDesign`], keeps some of its groups, and may add them as items.
//! [`BuiltIn`](crate::BuiltIn) builds these and the other built-in codes from a name.
//!
//! ```
//! use batch_codes::{Construction, Family, PrimePower};
//!
//! let construction = Construction::new(Family::Td, PrimePower::new(4)?, None)?;
//! let code = construction.build();
//! assert_eq!((code.n(), code.m(), code.storage(), construction.stated_k()), (19, 12, 60, Some(11)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::{
    Class, Code, Field, Group, Item, Layout, Order, PrimePower, Server, ServerSet,
    code::{Moves, excerpt},
    geometry::TransversalDesign,
};
use std::str::FromStr;

/// One of the paper's five constructions, without its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// I: the blocks and the groups of TD(q−1, q).
    Td,
    /// II: the lines of the affine plane of order q.
    Affine,
    /// III: the blocks of TD(q−1, q), or of any resolvable TD(groups, q).
    TdBlocks,
    /// IV: III and its first q−3 groups, each without its first point.
    TdExtended,
    /// V: IV without server 1 and the items on it.
    TdPunctured,
}

/// Why there is no such [`Construction`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ConstructionError {
    /// No family has this name.
    #[error("There is no construction “{0}”. Choose td, affine, td-blocks, td-extended or td-punctured.")]
    UnknownName(String),
    /// The family needs q ≥ 3.
    #[error("Construction {} ({}) needs q of at least 3; q = {q} is too small.", .family.numeral(), .family.name())]
    OrderTooSmall {
        /// The family asked for.
        family: Family,
        /// The order asked for.
        q: usize,
    },
    /// A resolvable TD has from 2 to q groups.
    #[error("With q = {q} the number of groups must be from 2 to {q}; {groups} is not.")]
    GroupsOutOfRange {
        /// The number asked for.
        groups: usize,
        /// The order.
        q: usize,
    },
    /// A number of groups was given to a family other than [`Family::TdBlocks`].
    #[error("Only td-blocks takes a number of groups; {} does not.", .0.name())]
    GroupsNotTaken(Family),
}

impl Family {
    /// In the paper's order, I to V.
    pub const ALL: [Self; 5] = [Self::Td, Self::Affine, Self::TdBlocks, Self::TdExtended, Self::TdPunctured];

    /// The public name, as in commands, links and attributes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Td => "td",
            Self::Affine => "affine",
            Self::TdBlocks => "td-blocks",
            Self::TdExtended => "td-extended",
            Self::TdPunctured => "td-punctured",
        }
    }

    /// Its number in the paper, from "I" to "V".
    pub fn numeral(self) -> &'static str {
        match self {
            Self::Td => "I",
            Self::Affine => "II",
            Self::TdBlocks => "III",
            Self::TdExtended => "IV",
            Self::TdPunctured => "V",
        }
    }

    /// A few words for a menu.
    pub fn title(self) -> &'static str {
        match self {
            Self::Td => "TD blocks and groups",
            Self::Affine => "Affine plane",
            Self::TdBlocks => "TD blocks",
            Self::TdExtended => "TD, extended",
            Self::TdPunctured => "TD, punctured",
        }
    }

    /// The k that the paper states at order q. It is a claim; the solver computes k.
    pub fn stated_k(self, q: usize) -> usize {
        let square = q.saturating_mul(q);
        if self == Self::Affine { square } else { (square - q).saturating_sub(1) }
    }

    /// Builds this family on any design, whether or not it comes from a field.
    pub fn build_on(self, design: &TransversalDesign, groups: Option<usize>) -> Result<Code, ConstructionError> {
        let groups = self.group_count(design.order(), groups)?;
        Ok(self.assemble(design, groups))
    }

    fn group_count(self, q: usize, asked: Option<usize>) -> Result<usize, ConstructionError> {
        match (self, asked) {
            (Self::TdBlocks, Some(groups)) if (2..=q).contains(&groups) => Ok(groups),
            (Self::TdBlocks, Some(groups)) => Err(ConstructionError::GroupsOutOfRange { groups, q }),
            (Self::TdBlocks, None) => Ok((q - 1).max(2)),
            (_, Some(_)) => Err(ConstructionError::GroupsNotTaken(self)),
            (Self::Affine, None) => Ok(q),
            (_, None) if q < 3 => Err(ConstructionError::OrderTooSmall { family: self, q }),
            (_, None) => Ok(q - 1),
        }
    }

    fn assemble(self, design: &TransversalDesign, groups: usize) -> Code {
        const FITS: &str = "a design that fits in a code gives constructions that do";
        let q = design.order();
        let m = groups * q;
        let mut columns = Vec::new();
        let mut classes = Vec::new();
        let mut add_class = |name: &str, special: bool, members: Vec<ServerSet>| {
            let items: Vec<Item> = (columns.len()..columns.len() + members.len()).map(Item::from_index).collect();
            columns.extend(members);
            classes.extend((!items.is_empty()).then(|| Class { name: name.to_owned(), items, special }));
        };
        for class in 0..q {
            let blocks = (0..q).map(|block| ServerSet::of(m, design.block(class, block).take(groups)));
            add_class(design.class_name(class), false, blocks.collect());
        }
        let from_groups = |count, skip| (0..count).map(|g| ServerSet::of(m, design.group(g).skip(skip))).collect();
        match self {
            Self::Td => add_class("groups", true, from_groups(groups, 0)),
            Self::Affine => add_class("vertical", false, from_groups(groups, 0)),
            Self::TdBlocks => {}
            Self::TdExtended | Self::TdPunctured => add_class("short groups", true, from_groups(q - 3, 1)),
        }
        let band = |g| Group { name: design.group_name(g).to_owned(), servers: design.group(g).collect() };
        let layout = Layout { classes, groups: (0..groups).map(band).collect(), ..Layout::default() };
        let code = Code::from_columns(m, columns).and_then(|code| code.with_layout(layout)).expect(FITS);
        if self != Self::TdPunctured {
            return code;
        }
        let first = Server::from_index(0);
        let items = Moves::keeping(code.n(), &|item| !code.stores(item, first), 0);
        code.rearranged(&items, &Moves::keeping(m, &|server| server != first, 0)).expect(FITS)
    }
}

impl FromStr for Family {
    type Err = ConstructionError;

    fn from_str(name: &str) -> Result<Self, ConstructionError> {
        let name = name.trim();
        let known = Self::ALL.into_iter().find(|family| family.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| ConstructionError::UnknownName(excerpt(name)))
    }
}

/// A family over GF(q), with parameters that it accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Construction {
    family: Family,
    q: PrimePower,
    groups: usize,
}

impl Construction {
    /// `groups` is for [`Family::TdBlocks`] only, where it defaults to q−1 (2 at q = 2).
    pub fn new(family: Family, q: PrimePower, groups: Option<usize>) -> Result<Self, ConstructionError> {
        Ok(Self { family, q, groups: family.group_count(q.get(), groups)? })
    }

    /// Which of the five it is.
    pub fn family(self) -> Family {
        self.family
    }

    /// The order of its field.
    pub fn q(self) -> PrimePower {
        self.q
    }

    /// The number of groups of its servers.
    pub fn groups(self) -> usize {
        self.groups
    }

    /// The number of groups, if it is not the family's default.
    pub fn custom_groups(self) -> Option<usize> {
        (self.family.group_count(self.q.get(), None) != Ok(self.groups)).then_some(self.groups)
    }

    /// The k that the paper states, if it states one for these parameters.
    pub fn stated_k(self) -> Option<usize> {
        (self.q.get() >= 3 && self.custom_groups().is_none()).then(|| self.family.stated_k(self.q.get()))
    }

    /// The matrix with its classes and groups, in the paper's order.
    pub fn build(self) -> Code {
        self.build_in(Order::Paper)
    }

    /// The matrix with its classes and groups, in the given order.
    pub fn build_in(self, order: Order) -> Code {
        self.family.assemble(&TransversalDesign::over_in(&Field::new(self.q), order), self.groups)
    }
}
