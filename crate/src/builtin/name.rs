//! The names of the built-in codes.

use super::BuiltInError;
use crate::{Family, code::excerpt, designer::UniformFamily};
use std::{fmt, str::FromStr};

/// A family of built-in codes, without its parameters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Name {
    /// One of the paper's five constructions.
    Paper(Family),
    /// The projective plane.
    Projective,
    /// One of the uniform families that were known before the paper.
    Uniform(UniformFamily),
}

impl Name {
    /// The paper's constructions in its order, the projective plane, then the uniform families.
    pub const ALL: [Self; 9] = [
        Self::Paper(Family::Td),
        Self::Paper(Family::Affine),
        Self::Paper(Family::TdBlocks),
        Self::Paper(Family::TdExtended),
        Self::Paper(Family::TdPunctured),
        Self::Projective,
        Self::Uniform(UniformFamily::Repeated),
        Self::Uniform(UniformFamily::Subsets),
        Self::Uniform(UniformFamily::Bipartite),
    ];

    /// The public name, as in commands, links and attributes.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Paper(family) => family.name(),
            Self::Projective => "projective",
            Self::Uniform(family) => family.name(),
        }
    }

    /// A few words for a menu.
    pub fn title(self) -> &'static str {
        match self {
            Self::Paper(family) => family.title(),
            Self::Projective => "Projective plane",
            Self::Uniform(family) => family.title(),
        }
    }

    /// Whether it is built over a field, from q. The others are built from m and k.
    pub fn is_geometric(self) -> bool {
        !matches!(self, Self::Uniform(_))
    }
}

impl From<Family> for Name {
    fn from(family: Family) -> Self {
        Self::Paper(family)
    }
}

impl From<UniformFamily> for Name {
    fn from(family: UniformFamily) -> Self {
        Self::Uniform(family)
    }
}

impl FromStr for Name {
    type Err = BuiltInError;

    fn from_str(name: &str) -> Result<Self, BuiltInError> {
        let name = name.trim();
        let known = Self::ALL.into_iter().find(|known| known.as_str().eq_ignore_ascii_case(name));
        known.ok_or_else(|| BuiltInError::UnknownName(excerpt(name)))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
