//! Proofs of k that fit in a picture, for an affine plane and for a TD(q−1,q) with or without its groups.
//!
//! Fewer than k servers leave out at least m−k+1. So any k items can be read if, whichever m−k+1 servers are switched
//! off, the items that miss them can all be read together. That is one server in a plane and two in a TD. For each
//! choice this module gives the reads, from the axioms alone, and recounts them on the matrix. The rows and columns
//! may be in any order. One choice costs about n·m/64 word operations, and evening out adds a matching.
//!
//! ```
//! use batch_codes::lesson::short_proof::{Pattern, ShortProof};
//! use batch_codes::{Construction, Family, Job, PrimePower, geometry::Recognizer, ranges};
//!
//! let code = Construction::new(Family::Td, PrimePower::new(4)?, None)?.build();
//! let mut recognizer = Recognizer::new(&code);
//! recognizer.finish();
//! let proof = ShortProof::new(recognizer.recognition().expect("it is a TD"))?;
//! let case = proof.case(&ranges::parse("1,2", code.m())?)?;
//! assert!(proof.k() == 11 && case.reads.len() == 10 && matches!(case.pattern, Pattern::Fans(_)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod even_out;
mod fans;
mod pinwheel;

pub use even_out::EvenOut;
pub use fans::Fan;
pub use pinwheel::Vane;

use super::say;
use crate::{
    Code, Item, ItemSet, Server, ServerSet, Violator,
    geometry::{Recognition, ShapeKind},
    text::Catalog,
};

const TEXT: Catalog = Catalog(include_str!("short_proof.txt"));

/// Why there is no short proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShortProofError {
    /// The matrix is some other design, or none.
    #[error("The short proofs are about an affine plane, or a TD(q−1,q) with or without its groups. This is neither.")]
    OtherCode,
    /// The proof switches off this many servers, and was given another number.
    #[error("The proof for this code switches off exactly {} of its servers.", if *.0 == 1 { "one" } else { "two" })]
    ServersOff(usize),
    /// The matrix is not the design that its [`Recognition`] claims.
    #[error("The proof does not hold on this matrix, so it breaks the axioms of its design.")]
    Recount,
}

/// The short proof for one matrix.
#[derive(Clone, Debug)]
pub struct ShortProof {
    /// The matrix, with the classes and groups that were recognised.
    code: Code,
    q: usize,
    is_plane: bool,
}

/// One choice of servers to switch off, and how the items that miss them are read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OffCase {
    /// The servers that are switched off.
    pub off: ServerSet,
    /// The items with no copy on them.
    pub items: ItemSet,
    /// A server of its own for each of those items, by ascending item.
    pub reads: Vec<(Item, Server)>,
    /// Why such reads exist.
    pub pattern: Pattern,
}

/// Why the items that miss the switched-off servers can be read together.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// One point of a plane. There is a vane for each class.
    Pinwheel(Vec<Vane>),
    /// Two points in one group of a TD. There is a fan for each other point of that group.
    Fans(Vec<Fan>),
    /// Two points in different groups of a TD.
    EvenOut(EvenOut),
}

impl ShortProof {
    /// The proof for what a [`Recognizer`](crate::geometry::Recognizer) found.
    pub fn new(recognition: &Recognition) -> Result<Self, ShortProofError> {
        let (code, q) = (&recognition.code, recognition.shape.q);
        let is_plane = match recognition.shape.kind {
            ShapeKind::AffinePlane if q >= 2 && q.checked_mul(q) == Some(code.m()) => true,
            ShapeKind::Transversal if q >= 3 && q.checked_mul(q - 1) == Some(code.m()) => false,
            _ => return Err(ShortProofError::OtherCode),
        };
        Ok(Self { code: code.clone(), q, is_plane })
    }

    /// The matrix, with the classes and groups that a [`Pattern`] refers to.
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// The k that it proves: m for a plane, and m−1 for a TD.
    pub fn k(&self) -> usize {
        self.code.m() + 1 - self.servers_off()
    }

    /// How many servers a case switches off: 1 for a plane, and 2 for a TD.
    pub fn servers_off(&self) -> usize {
        if self.is_plane { 1 } else { 2 }
    }

    /// Why k is no larger: k+1 items that cannot be read. In a TD they all miss the first server.
    pub fn failing_batch(&self) -> Violator {
        let missed = ServerSet::of(self.code.m(), self.code.servers().take(self.servers_off() - 1));
        let items = ItemSet::of(self.code.n(), self.code.avoiding(&missed).iter().take(self.k() + 1));
        Violator { servers: self.code.union(&items), items }
    }

    /// The case for these servers, after [`OffCase::holds`] has recounted it.
    pub fn case(&self, off: &ServerSet) -> Result<OffCase, ShortProofError> {
        let code = &self.code;
        let servers: Vec<Server> = off.iter().collect();
        if servers.len() != self.servers_off() || off.first_from(code.m()).is_some() {
            return Err(ShortProofError::ServersOff(self.servers_off()));
        }
        let off = ServerSet::of(code.m(), off.iter());
        let items = code.avoiding(&off);
        let (pattern, mut reads) = self.pattern(&servers, &items).ok_or(ShortProofError::Recount)?;
        reads.sort_unstable();
        Some(OffCase { off, items, reads, pattern }).filter(|case| case.holds(code)).ok_or(ShortProofError::Recount)
    }

    /// What is proved, and why it is enough to switch servers off.
    pub fn claim(&self) -> String {
        say(TEXT, "claim", if self.is_plane { "plane" } else { "td" }, &[("k", self.k()), ("fewer", self.k() - 1)])
    }

    /// The argument for one of its cases, in words.
    pub fn reason(&self, case: &OffCase) -> String {
        let q = self.q;
        let has_groups = self.code.n() > q * q;
        let part = match case.pattern {
            Pattern::Pinwheel(_) => "pinwheel",
            Pattern::Fans(_) if has_groups => "fans",
            Pattern::Fans(_) => "fans-of-blocks",
            Pattern::EvenOut(_) if has_groups && q > 3 => "even-out",
            Pattern::EvenOut(_) => "even-already",
        };
        let numbers = [("q", q), ("more", q + 1), ("fewer", q - 1), ("rest", q - 2), ("items", case.items.count())];
        say(TEXT, "reason", part, &numbers)
    }

    fn pattern(&self, off: &[Server], items: &ItemSet) -> Option<(Pattern, Vec<(Item, Server)>)> {
        let code = &self.code;
        let &[first, second] = off else {
            let vanes = pinwheel::vanes(code, off[0])?;
            let reads = vanes.iter().flat_map(|vane| vane.reads.iter().copied()).collect();
            return Some((Pattern::Pinwheel(vanes), reads));
        };
        let group = |server| code.layout().groups.iter().position(|group| group.servers.contains(&server));
        if group(first)? == group(second)? {
            let fans = fans::fans(code, group(first)?, off)?;
            let reads = fans.iter().flat_map(|fan| fan.reads.iter().copied()).collect();
            Some((Pattern::Fans(fans), reads))
        } else {
            let even_out = EvenOut::new(code, self.q, [first, second], items)?;
            let reads = even_out.reads(code, items);
            Some((Pattern::EvenOut(even_out), reads))
        }
    }
}

impl OffCase {
    /// Recounts on a matrix: the items are those that miss the servers, each is read from a copy on a server of its
    /// own, and evening out leaves the numbers that it claims.
    pub fn holds(&self, code: &Code) -> bool {
        let servers = ServerSet::of(code.m(), self.reads.iter().map(|read| read.1));
        self.items == code.avoiding(&self.off)
            && self.items.iter().eq(self.reads.iter().map(|read| read.0))
            && self.reads.iter().all(|&(item, server)| code.stores(item, server))
            && servers.count() == self.reads.len()
            && match &self.pattern {
                Pattern::EvenOut(even_out) => even_out.holds(code, &self.items),
                Pattern::Pinwheel(_) | Pattern::Fans(_) => true,
            }
    }
}

/// The items of a TD that are its groups. Construction III has none.
fn group_items(code: &Code) -> impl Iterator<Item = Item> {
    code.layout().classes.iter().filter(|class| class.special).flat_map(|class| class.items.iter().copied())
}
