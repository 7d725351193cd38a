//! Every code that can be built from a name and a few numbers.
//!
//! A [`BuiltIn`] is a [`Name`] with parameters that it accepts, so building it cannot fail. Building takes time
//! linear in the size of the matrix. A code over a field also has [`Coordinates`].
//!
//! ```
//! use batch_codes::builtin::{BuiltIn, Options};
//! use batch_codes::{Item, Order, PrimePower, ranges};
//!
//! let options = Options::default().q(PrimePower::new(5)?).order(Order::Natural);
//! let plane = BuiltIn::new("affine".parse()?, options)?;
//! let item = Item::from_index(10);
//! assert_eq!(ranges::format(plane.build().column(item)), "1,8,15,17,24");
//!
//! let coordinates = plane.coordinates().expect("a plane is built over a field");
//! assert_eq!(coordinates.lines()[item.index()].equation(coordinates.field()), "y = 2x");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod band;
mod coordinates;
mod name;

pub use band::{Band, BandError};
pub use coordinates::{Coordinates, Line, Point};
pub use name::Name;

use crate::{
    Code, Construction, Family, Field, Order, PrimePower,
    construction::ConstructionError,
    designer::{Uniform, UniformError, UniformFamily},
    geometry::TransversalDesign,
};

/// Why a name and its options give no code.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuiltInError {
    /// No built-in code has this name.
    #[error("There is no construction “{0}”. Choose one of {names}.", names = Name::all().map(Name::as_str).collect::<Vec<_>>().join(", "))]
    UnknownName(String),
    /// A code over a field was asked for without q.
    #[error("{0} needs its order q, a prime power such as 4.")]
    MissingOrder(Name),
    /// A uniform family was asked for without m or k.
    #[error("{} needs m and k, such as m = {} and k = {}.", .0.name(), .0.example().m(), .0.example().k())]
    MissingSize(UniformFamily),
    /// `td-blocks` has from 2 to q+1 groups.
    #[error("With q = {q} the number of groups must be from 2 to {}; {groups} is not.", .q.get() + 1)]
    GroupsOutOfRange {
        /// The number asked for.
        groups: usize,
        /// The order.
        q: PrimePower,
    },
    /// A number of groups was given to a code over a field other than `td-blocks`.
    #[error("Only td-blocks takes a number of groups; {0} does not.")]
    GroupsNotTaken(Name),
    /// The construction does not exist at this q.
    #[error(transparent)]
    Construction(#[from] ConstructionError),
    /// The uniform family does not exist at this m and k.
    #[error(transparent)]
    Uniform(#[from] UniformError),
    /// The band was asked for without n or m.
    #[error("band needs n and m, such as n = {} and m = {}.", Band::EXAMPLE.n(), Band::EXAMPLE.m())]
    MissingBandSize,
    /// The band does not exist at this n and m.
    #[error(transparent)]
    Band(#[from] BandError),
}

/// The parameters of a built-in code, not yet checked. A uniform family takes m and k, the band n and m, and a code
/// over a field the rest. Each ignores what it does not take. Each setter takes a value or an `Option`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The order of the field.
    pub q: Option<PrimePower>,
    /// The number of groups of `td-blocks`, from 2 to q+1. The default is q−1, or 2 at q = 2.
    pub groups: Option<usize>,
    /// The number of items of the band.
    pub n: Option<usize>,
    /// The number of servers of a uniform family, or of the band.
    pub m: Option<usize>,
    /// The batch size of a uniform family. `uniform-bipartite` needs none.
    pub k: Option<usize>,
    /// The order of the groups and the classes.
    pub order: Order,
}

impl Options {
    /// Sets the order of the field.
    pub fn q(self, q: impl Into<Option<PrimePower>>) -> Self {
        Self { q: q.into(), ..self }
    }

    /// Sets the number of groups.
    pub fn groups(self, groups: impl Into<Option<usize>>) -> Self {
        Self { groups: groups.into(), ..self }
    }

    /// Sets the number of items.
    pub fn n(self, n: impl Into<Option<usize>>) -> Self {
        Self { n: n.into(), ..self }
    }

    /// Sets the number of servers.
    pub fn m(self, m: impl Into<Option<usize>>) -> Self {
        Self { m: m.into(), ..self }
    }

    /// Sets the batch size.
    pub fn k(self, k: impl Into<Option<usize>>) -> Self {
        Self { k: k.into(), ..self }
    }

    /// Sets the order of the groups and the classes. `None` is the paper's.
    pub fn order(self, order: impl Into<Option<Order>>) -> Self {
        Self { order: order.into().unwrap_or_default(), ..self }
    }
}

/// A built-in code, with parameters that it accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    recipe: Recipe,
    order: Order,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Recipe {
    Paper(Construction),
    /// The blocks of TD(q+1, q).
    FullTd(PrimePower),
    Projective(PrimePower),
    Uniform(Uniform),
    Band(Band),
}

impl BuiltIn {
    /// Checks the options against the name.
    pub fn new(name: Name, options: Options) -> Result<Self, BuiltInError> {
        let q = options.q.ok_or(BuiltInError::MissingOrder(name));
        let recipe = match (name, options.groups) {
            (Name::Uniform(family), _) => {
                let size = options.m.zip(options.k.or(family.fixed_k()));
                let (m, k) = size.ok_or(BuiltInError::MissingSize(family))?;
                return Ok(Uniform::new(family, m, k)?.into());
            }
            (Name::Band, _) => {
                let (n, m) = options.n.zip(options.m).ok_or(BuiltInError::MissingBandSize)?;
                return Ok(Band::new(n, m)?.into());
            }
            (Name::Paper(Family::TdBlocks), Some(groups)) => match q? {
                q if groups == q.get() + 1 => Recipe::FullTd(q),
                q if (2..=q.get()).contains(&groups) => {
                    Recipe::Paper(Construction::new(Family::TdBlocks, q, Some(groups))?)
                }
                q => return Err(BuiltInError::GroupsOutOfRange { groups, q }),
            },
            (Name::Paper(_) | Name::Projective, Some(_)) => return Err(BuiltInError::GroupsNotTaken(name)),
            (Name::Paper(family), None) => Recipe::Paper(Construction::new(family, q?, None)?),
            (Name::Projective, None) => Recipe::Projective(q?),
        };
        Ok(Self { recipe, order: options.order })
    }

    /// The family that it belongs to.
    pub fn name(self) -> Name {
        match self.recipe {
            Recipe::Paper(construction) => construction.family().into(),
            Recipe::FullTd(_) => Family::TdBlocks.into(),
            Recipe::Projective(_) => Name::Projective,
            Recipe::Uniform(uniform) => uniform.family().into(),
            Recipe::Band(_) => Name::Band,
        }
    }

    /// The options that give this code again. A number of groups that is the default is left out.
    pub fn options(self) -> Options {
        let options = Options::default().q(self.q()).order(self.order);
        match self.recipe {
            Recipe::Paper(construction) => options.groups(construction.custom_groups()),
            Recipe::FullTd(q) => options.groups(q.get() + 1),
            Recipe::Projective(_) => options,
            Recipe::Uniform(uniform) => options.m(uniform.m()).k(uniform.k()),
            Recipe::Band(band) => options.n(band.n()).m(band.m()),
        }
    }

    /// The order of its field, if it has one.
    pub fn q(self) -> Option<PrimePower> {
        match self.recipe {
            Recipe::Paper(construction) => Some(construction.q()),
            Recipe::FullTd(q) | Recipe::Projective(q) => Some(q),
            Recipe::Uniform(_) | Recipe::Band(_) => None,
        }
    }

    /// The number of groups of a code over a field. A projective plane's points at infinity count as one.
    pub fn groups(self) -> Option<usize> {
        match self.recipe {
            Recipe::Paper(construction) => Some(construction.groups()),
            Recipe::FullTd(q) | Recipe::Projective(q) => Some(q.get() + 1),
            Recipe::Uniform(_) | Recipe::Band(_) => None,
        }
    }

    /// The order of its groups and classes. A code that is not over a field has the paper's.
    pub fn order(self) -> Order {
        self.order
    }

    /// The construction, if it is one on a resolvable TD. That value does not know the [`Order`].
    pub fn construction(self) -> Option<Construction> {
        if let Recipe::Paper(construction) = self.recipe { Some(construction) } else { None }
    }

    /// Which of the paper's five codes this is. `td-blocks` is one only with its default number of groups.
    pub fn family(self) -> Option<Family> {
        self.construction().filter(|construction| construction.custom_groups().is_none()).map(Construction::family)
    }

    /// The uniform family with its parameters, if it is one.
    pub fn uniform(self) -> Option<Uniform> {
        if let Recipe::Uniform(uniform) = self.recipe { Some(uniform) } else { None }
    }

    /// The band with its size, if it is one.
    pub fn band(self) -> Option<Band> {
        if let Recipe::Band(band) = self.recipe { Some(band) } else { None }
    }

    /// The matrix, with its classes and groups.
    pub fn build(self) -> Code {
        let design = |q| TransversalDesign::over_in(&Field::new(q), self.order);
        match self.recipe {
            Recipe::Paper(construction) => construction.build_in(self.order),
            Recipe::FullTd(q) => design(q).with_slope_group(),
            Recipe::Projective(q) => design(q).projective_plane(),
            Recipe::Uniform(uniform) => uniform.build(),
            Recipe::Band(band) => band.build(),
        }
    }

    /// The point of each server and the line of each item, for a code over a field.
    pub fn coordinates(self) -> Option<Coordinates> {
        Some(Coordinates::new(self.name(), Field::new(self.q()?), self.groups()?, self.order))
    }
}

/// In the paper's order.
impl From<Construction> for BuiltIn {
    fn from(construction: Construction) -> Self {
        Self { recipe: Recipe::Paper(construction), order: Order::Paper }
    }
}

impl From<Band> for BuiltIn {
    fn from(band: Band) -> Self {
        Self { recipe: Recipe::Band(band), order: Order::Paper }
    }
}

impl From<Uniform> for BuiltIn {
    fn from(uniform: Uniform) -> Self {
        Self { recipe: Recipe::Uniform(uniform), order: Order::Paper }
    }
}
