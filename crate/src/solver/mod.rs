//! Exact k from the matrix alone, also when servers fail or requests repeat.
//!
//! By Hall's theorem a batch can be read unless some of its items are on too few servers. The solver
//! looks for the smallest such *violator*. Counting rules out sizes, and several searches take turns
//! on the rest, so that there are proven bounds on k after every step. The problem is NP-hard.
//! `docs/solver.md` gives the methods and why they are right.
//!
//! ```
//! use batch_codes::solver::{Goal, Promise, Solver};
//! use batch_codes::{Construction, Family, Job, PrimePower, Reads, ServerSet};
//!
//! let code = Construction::new(Family::Affine, PrimePower::new(4)?, None)?.build();
//! let down = ServerSet::empty(code.m());
//! let mut solver = Solver::new(&code, &down, Reads::ONE, Goal::Exact);
//! solver.finish();
//! assert_eq!(solver.status().k(), Some(16));
//!
//! // Any one server may fail.
//! let promise = Promise::new(1, 1)?;
//! let mut solver = Solver::new(&code, &down, Reads::ONE, Goal::Exact).promising(promise);
//! solver.finish();
//! assert_eq!(solver.status().k(), Some(14));
//! assert!(solver.failing_case().is_some_and(|case| case.holds(&code, &down, Reads::ONE, promise)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod avoiding;
mod bits;
mod counting;
mod eigenvalue;
mod flow;
mod growing;
mod hall;
mod matcher;
mod matrix;
mod orbits;
mod parts;
mod portfolio;
mod promise;
mod proven;
mod region;
mod structure;
mod swapping;
mod sweeping;
mod symmetry;
#[cfg(test)]
mod tests;

pub use promise::{FailingCase, Promise, PromiseError};

use crate::{Code, Job, Reads, ServerSet, Violator};
use counting::Counting;
use hall::Hall;
use matrix::Matrix;
use portfolio::Portfolio;
use proven::ProvenBounds;

/// An estimate of effort, in units of about a nanosecond. It stands in for a clock, so that every run is the same.
type Work = usize;

const STEP: Work = 200_000;

/// When the solver stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// Stop once k is known.
    Exact,
    /// Stop once it is known whether k is at least this.
    Decide(usize),
}

/// The argument that last raised `k_min`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The sizes and overlaps of the columns and rows leave no room for a smaller violator.
    Counting,
    /// All n items can be read at once.
    Matching,
    /// An exhaustive search found no smaller violator.
    Search,
}

/// What is proven so far: `k_min` ≤ k ≤ `k_max`. Under a [`Promise`] with repeats, k counts requests.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Status {
    /// Every batch of this size can be read.
    pub k_min: usize,
    /// k is at most this.
    pub k_max: usize,
    /// The smallest violator found. It has `k_max` + 1 items, and no proper subset of them is a violator.
    /// While there is none, `k_max` is n.
    ///
    /// Under a [`Promise`] it has the items and the working servers of [`Solver::failing_case`], which
    /// tells the rest. While there is none, `k_max` is n times the repeats.
    pub violator: Option<Violator>,
    /// Nodes of the search trees visited.
    pub nodes: u64,
    /// A rough share of the work done, from 0 to 1000. It never decreases, and is 1000 only when finished.
    pub progress: u32,
    /// Whether the goal is reached.
    pub finished: bool,
    /// How `k_min` was proven.
    pub method: Method,
}

impl Status {
    /// k, if the bounds have met.
    pub fn k(&self) -> Option<usize> {
        (self.k_min == self.k_max).then_some(self.k_min)
    }
}

/// The parts of the solver that run. Any choice gives the same k, so that each part can be tested against the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Techniques {
    /// Bounds from the sizes and overlaps of columns and rows, and from the second eigenvalue.
    pub counting: bool,
    /// The search from above, which bans servers. It also takes over when no other search can go on.
    pub avoiding: bool,
    /// The search from below, which keeps servers, and with it the symmetries and the search by parts.
    pub growing: bool,
    /// The local search for small violators.
    pub swapping: bool,
}

impl Techniques {
    /// The default.
    pub const ALL: Self = Self { counting: true, avoiding: true, growing: true, swapping: true };
}

enum Stage {
    Loading,
    Counting(Box<Counting>),
    Searching(Box<Portfolio>),
}

/// A [`Job`] that narrows the bounds on k. It sees the matrix and nothing else of the code.
pub struct Solver {
    matrix: Matrix,
    proven: ProvenBounds,
    reads: Reads,
    techniques: Techniques,
    stage: Stage,
    progress: usize,
}

impl Solver {
    /// Finds the largest k such that any k items can be read with the `down` servers off.
    pub fn new(code: &Code, down: &ServerSet, reads: Reads, goal: Goal) -> Self {
        Self::start(code, down, reads, goal, Promise::PLAIN)
    }

    fn start(code: &Code, down: &ServerSet, reads: Reads, goal: Goal, promise: Promise) -> Self {
        let matrix = Matrix::new(code, down, Hall::new(reads, promise, code.m()));
        let proven = ProvenBounds::new(&matrix, goal);
        Self { matrix, proven, reads, techniques: Techniques::ALL, stage: Stage::Loading, progress: 0 }
    }

    /// Asks for k under failures and repeated requests. A solver that has taken steps starts again.
    pub fn promising(self, promise: Promise) -> Self {
        Self::start(&self.matrix.code, &self.matrix.down, self.reads, self.proven.goal, promise).using(self.techniques)
    }

    /// Chooses the techniques, before the first step.
    pub fn using(self, techniques: Techniques) -> Self {
        Self { techniques, ..self }
    }

    /// The smallest batch found that breaks the promise. It has `k_max` + 1 requests.
    pub fn failing_case(&self) -> Option<FailingCase> {
        self.proven
            .best
            .as_ref()
            .map(|best| self.matrix.hall.failing_case(&self.matrix.violator(best), &self.matrix.down))
    }

    /// What is proven so far.
    pub fn status(&self) -> Status {
        let ProvenBounds { k_max, nodes, method, .. } = self.proven;
        let violator = self.failing_case().map(|FailingCase { items, servers, .. }| Violator { items, servers });
        let finished = self.proven.is_settled();
        let progress = if finished { 1000 } else { self.progress.min(999) as u32 };
        Status { k_min: self.proven.k_min(), k_max, violator, nodes, progress, finished, method }
    }

    fn advance(&mut self) -> Work {
        let Self { matrix, proven, techniques, stage, .. } = self;
        let work = match stage {
            Stage::Loading => matrix.load(),
            Stage::Counting(counting) => counting.advance(matrix, proven),
            Stage::Searching(portfolio) => Some(portfolio.advance(matrix, proven)),
        };
        work.unwrap_or_else(|| {
            if let Stage::Counting(counting) = stage {
                counting.note_overlaps(matrix);
            } else if let Some(violator) = matrix.lost_item() {
                // The searches count on every violator having more servers than can fail.
                proven.record(violator);
            }
            *stage = match stage {
                Stage::Loading if techniques.counting => Stage::Counting(Box::new(Counting::new(matrix))),
                _ => Stage::Searching(Box::new(Portfolio::new(matrix, *techniques))),
            };
            10 * (matrix.n + matrix.m)
        })
    }
}

impl Job for Solver {
    fn step(&mut self) -> bool {
        let mut work = 0;
        while work < STEP && !self.proven.is_settled() {
            work += self.advance();
        }
        if let Stage::Searching(portfolio) = &self.stage {
            self.progress = self.progress.max(portfolio.progress(&self.proven));
        }
        self.proven.is_settled()
    }
}
