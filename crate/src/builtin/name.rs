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
    /// The [`Band`](super::Band).
    Band,
}

impl Name {
    /// The paper's constructions in its order, the projective plane, then the uniform families.
    /// [`Self::all`] has the band too.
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

    /// Every name: [`Self::ALL`], then the band.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.into_iter().chain([Self::Band])
    }

    /// The public name, as in commands, links and attributes.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Paper(family) => family.name(),
            Self::Projective => "projective",
            Self::Uniform(family) => family.name(),
            Self::Band => "band",
        }
    }

    /// A few words for a menu.
    pub fn title(self) -> &'static str {
        match self {
            Self::Paper(family) => family.title(),
            Self::Projective => "Projective plane",
            Self::Uniform(family) => family.title(),
            Self::Band => "Band",
        }
    }

    /// Whether it is built over a field, from q. A uniform family is built from m and k, and the band from n and m.
    pub fn is_geometric(self) -> bool {
        matches!(self, Self::Paper(_) | Self::Projective)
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
        let known = Self::all().find(|known| known.as_str().eq_ignore_ascii_case(name));
        known.ok_or_else(|| BuiltInError::UnknownName(excerpt(name)))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
