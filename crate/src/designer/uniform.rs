//! The optimal uniform codes that were known before the paper.

use super::subsets::each_subset;
use crate::{
    Class, Code, Group, Item, Layout, Server, ServerSet,
    bounds::binomial,
    code::{MAX_SIDE, excerpt},
};
use std::str::FromStr;

/// A family of optimal uniform codes, without its m and k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UniformFamily {
    /// c = k−1: k−1 items on each set of k−1 servers.
    Repeated,
    /// c = k−2: one item on each set of k−2 servers.
    Subsets,
    /// c = 2, k = 5: the edges of a balanced complete bipartite graph.
    Bipartite,
}

/// Why there is no such [`Uniform`] code.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum UniformError {
    /// No family has this name.
    #[error("There is no uniform family “{0}”. Choose uniform-repeated, uniform-subsets or uniform-bipartite.")]
    UnknownName(String),
    /// k is below [`UniformFamily::least_k`].
    #[error("{} needs k of at least {}; k = {k} is too small.", .family.name(), .family.least_k())]
    BatchTooSmall {
        /// The family asked for.
        family: UniformFamily,
        /// The batch size.
        k: usize,
    },
    /// The bipartite family was asked for with this other k.
    #[error("uniform-bipartite has k = 5, not k = {0}.")]
    BatchNotFive(usize),
    /// k > m.
    #[error("k = {k} is more than m = {m}: each item of a batch needs a server of its own.")]
    BatchOverServers {
        /// The batch size.
        k: usize,
        /// The number of servers.
        m: usize,
    },
    /// The code would have more than [`MAX_SIDE`] items.
    #[error("With m = {m} and k = {k} the code has more than {MAX_SIDE} items, which is the limit.")]
    TooLarge {
        /// The batch size.
        k: usize,
        /// The number of servers.
        m: usize,
    },
}

impl UniformFamily {
    /// Every family.
    pub const ALL: [Self; 3] = [Self::Repeated, Self::Subsets, Self::Bipartite];

    /// The public name, as in commands, links and attributes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Repeated => "uniform-repeated",
            Self::Subsets => "uniform-subsets",
            Self::Bipartite => "uniform-bipartite",
        }
    }

    /// A few words for a menu.
    pub fn title(self) -> &'static str {
        match self {
            Self::Repeated => "Repeated subsets, c = k−1",
            Self::Subsets => "All subsets, c = k−2",
            Self::Bipartite => "Complete bipartite, c = 2",
        }
    }

    /// The smallest k that the family takes.
    pub fn least_k(self) -> usize {
        match self {
            Self::Repeated => 2,
            Self::Subsets => 3,
            Self::Bipartite => 5,
        }
    }

    /// The only k that the family takes, if it takes only one.
    pub fn fixed_k(self) -> Option<usize> {
        (self == Self::Bipartite).then_some(5)
    }

    /// A member that is small enough to take in at a glance.
    pub fn example(self) -> Uniform {
        let (m, k) = match self {
            Self::Repeated => (4, 3),
            Self::Subsets => (5, 4),
            Self::Bipartite => (6, 5),
        };
        Uniform::new(self, m, k).expect("the examples are in range")
    }
}

impl FromStr for UniformFamily {
    type Err = UniformError;

    fn from_str(name: &str) -> Result<Self, UniformError> {
        let name = name.trim();
        let known = Self::ALL.into_iter().find(|family| family.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| UniformError::UnknownName(excerpt(name)))
    }
}

/// A uniform family, with parameters that it accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Uniform {
    family: UniformFamily,
    n: usize,
    k: usize,
    m: usize,
}

impl Uniform {
    /// Checks that the family has a member with this m and k, and that it fits in a code.
    pub fn new(family: UniformFamily, m: usize, k: usize) -> Result<Self, UniformError> {
        if family.fixed_k().is_some_and(|fixed| fixed != k) {
            return Err(UniformError::BatchNotFive(k));
        } else if k < family.least_k() {
            return Err(UniformError::BatchTooSmall { family, k });
        } else if k > m {
            return Err(UniformError::BatchOverServers { k, m });
        }
        let n = match family {
            _ if m > MAX_SIDE => None,
            UniformFamily::Repeated => binomial(m, k - 1).map(|sets| sets * (k as u64 - 1)),
            UniformFamily::Subsets => binomial(m, k - 2),
            UniformFamily::Bipartite => Some((m * m / 4) as u64),
        };
        let n = n.filter(|&n| n <= MAX_SIDE as u64).ok_or(UniformError::TooLarge { k, m })?;
        Ok(Self { family, n: n as usize, k, m })
    }

    /// The family that it belongs to.
    pub fn family(self) -> UniformFamily {
        self.family
    }

    /// The number of items.
    pub fn n(self) -> usize {
        self.n
    }

    /// The k that it is built for. The computed k is larger only where n = m.
    pub fn k(self) -> usize {
        self.k
    }

    /// The number of servers.
    pub fn m(self) -> usize {
        self.m
    }

    /// The number of copies of each item.
    pub fn c(self) -> usize {
        match self.family {
            UniformFamily::Repeated => self.k - 1,
            UniformFamily::Subsets => self.k - 2,
            UniformFamily::Bipartite => 2,
        }
    }

    /// The classes are the rounds of repeats, the sets with one first server, or the matchings of the graph.
    pub fn build(self) -> Code {
        let (m, left) = (self.m, self.m / 2);
        let mut columns = Vec::new();
        let mut layout = Layout::default();
        let mut add = |noun: &str, class: usize, servers: &[usize]| {
            if layout.classes.len() == class {
                layout.classes.push(Class { name: format!("{noun} {}", class + 1), items: Vec::new(), special: false });
            }
            layout.classes[class].items.push(Item::from_index(columns.len()));
            columns.push(ServerSet::of(m, servers.iter().map(|&server| Server::from_index(server))));
            true
        };
        let c = self.c();
        match self.family {
            UniformFamily::Repeated => (0..c).for_each(|round| each_subset(m, c, |set| add("round", round, set))),
            UniformFamily::Subsets if c == 1 => each_subset(m, c, |set| add("round", 0, set)),
            UniformFamily::Subsets => each_subset(m, c, |set| add("from", set[0], set)),
            UniformFamily::Bipartite => {
                for edge in 0..self.n {
                    let (shift, server) = (edge / left, edge % left);
                    add("matching", shift, &[server, left + (server + shift) % (m - left)]);
                }
                for (name, side) in [("left", 0..left), ("right", left..m)] {
                    layout
                        .groups
                        .push(Group { name: name.to_owned(), servers: side.map(Server::from_index).collect() });
                }
            }
        }
        Code::from_columns(m, columns).and_then(|code| code.with_layout(layout)).expect("the size was checked")
    }
}
