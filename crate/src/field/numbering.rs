//! In which order a design lists its groups and its parallel classes.

use super::Field;
use crate::code::excerpt;
use std::{fmt, str::FromStr};

/// The order of the groups and the parallel classes of a design over a field.
///
/// A TD keeps only its first groups, so `Natural` may give another code than `Paper`: with 4 to q−3 groups, and
/// where only some groups are items too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// Groups at x = 0, α⁰, α¹, α², … and slopes 0, α⁰, α⁻¹, α⁻², …. It gives the paper's matrices.
    #[default]
    Paper,
    /// For prime q, groups at x = 0, 1, 2, … and slopes 0, 1, 2, …. For other q it is the paper's order.
    Natural,
    /// The paper's groups, with slopes 0, 1, 2, … for prime q and 0, 1, α, α², … for other q. It always gives the
    /// paper's code, with its classes in another order.
    Rising,
}

/// A name that is not that of an [`Order`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("There is no order “{0}”. Choose paper, natural or rising.")]
pub struct UnknownOrder(String);

impl Order {
    /// The two orders of the groups, the default first. [`Self::Rising`] has the paper's.
    pub const ALL: [Self; 2] = [Self::Paper, Self::Natural];

    /// The public name, as in commands, links and attributes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Natural => "natural",
            Self::Rising => "rising",
        }
    }

    /// The x at which a group sits. Groups count from 0.
    pub fn group_x(self, field: &Field, group: usize) -> usize {
        if self.counts_upward(field) { group % field.order().get() } else { field.group_x(group) }
    }

    /// The slope of a parallel class. Classes count from 0.
    pub fn class_slope(self, field: &Field, class: usize) -> usize {
        match (self, field.order().is_prime()) {
            (Self::Natural | Self::Rising, true) => class % field.order().get(),
            (Self::Rising, false) => field.group_x(class),
            (Self::Paper | Self::Natural, _) => field.class_slope(class),
        }
    }

    fn counts_upward(self, field: &Field) -> bool {
        self == Self::Natural && field.order().is_prime()
    }
}

impl FromStr for Order {
    type Err = UnknownOrder;

    fn from_str(name: &str) -> Result<Self, UnknownOrder> {
        let name = name.trim();
        let known = Self::ALL.into_iter().chain([Self::Rising]).find(|order| order.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| UnknownOrder(excerpt(name)))
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}
