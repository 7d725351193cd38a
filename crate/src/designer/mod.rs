//! The code with the least storage that we can find for given n, k and m.
//! `docs/designing.md` gives the method, and why each claim of optimality is proven.
//!
//! ```
//! use batch_codes::designer::{Designer, Proof};
//! use batch_codes::{Job, bounds::Parameters};
//!
//! let mut designer = Designer::new(Parameters::new(9, 5, 6)?)?;
//! designer.finish();
//! let design = designer.best();
//! assert_eq!((design.code.storage(), design.proof), (18, Some(Proof::Search)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod design;
mod draft;
mod knowledge;
mod map;
mod recipe;
mod record;
mod search;
mod stored;
mod subsets;
mod uniform;

pub use design::{Design, Proof};
pub use knowledge::{Knowledge, KnowledgeMap, KnownSpan};
pub use map::{Coverage, Point, Span, StorageMap};
pub use uniform::{Uniform, UniformError, UniformFamily};

use crate::{
    Job,
    bounds::{BestBound, BoundSource, ParameterError, Parameters},
    code::MAX_SIDE,
};
use record::Record;
use search::Schedule;

/// Where a [`Designer`] stands: `lower_bound` ≤ N(n,k,m) ≤ `storage`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status {
    /// The storage of the best code so far.
    pub storage: usize,
    /// No code has less storage than this.
    pub lower_bound: usize,
    /// The share of the work allowance that is spent, from 0 to 1000. It is 1000 only when finished.
    pub progress: u32,
    /// Whether the storage is proven least, or the allowance is spent.
    pub finished: bool,
}

/// Starts from the best construction, and searches until the storage is proven least or the work allowance
/// is spent. Its random choices are seeded, so a run repeats exactly.
pub struct Designer {
    record: Record,
    schedule: Schedule,
    /// The best bound that needs no search. The record holds only those that a [`Proof`] can name.
    known: BestBound,
}

impl Designer {
    /// For m ≤ 8 it starts from [`Parameters::computed`]. Fails only if n is too large for a code.
    pub fn new(parameters: Parameters) -> Result<Self, ParameterError> {
        let mut record = Record::new(Shape::of(parameters)?, parameters.lower_bound());
        // A published value is built by a construction, and the search takes no time to prove it afresh.
        if parameters.published().is_none()
            && let Some((computed, draft)) = parameters.computed().zip(stored::draft(parameters))
        {
            record.offer(draft, "a stored code from an earlier search");
            while record.lower_bound() < computed.lower_bound as usize {
                record.raise_lower_bound();
            }
        }
        Ok(Self::start(record, parameters.best_bound(), 1))
    }

    /// Uses nothing of [`Parameters::computed`], and has `effort` times the usual allowance, from 1 to 100.
    pub fn from_scratch(parameters: Parameters, effort: usize) -> Result<Self, ParameterError> {
        let lower = parameters.lower_bound();
        let known = Some(parameters.best_bound()).filter(|best| best.source != BoundSource::Computed);
        let known = known.unwrap_or(BestBound { value: lower.value, source: BoundSource::Argument(lower.argument) });
        Ok(Self::start(Record::new(Shape::of(parameters)?, lower), known, effort.clamp(1, 100)))
    }

    fn start(record: Record, known: BestBound, effort: usize) -> Self {
        Self { schedule: Schedule::new(&record, known.value as usize, effort), record, known }
    }

    /// Where the search stands. It is cheap enough to ask after every step.
    pub fn status(&self) -> Status {
        let finished = self.is_finished();
        let progress = if finished { 1000 } else { self.schedule.progress().min(999) };
        Status { storage: self.record.storage(), lower_bound: self.record.lower_bound(), progress, finished }
    }

    /// The best code so far, valid at any moment. This builds the matrix; [`Self::status`] does not.
    pub fn best(&self) -> Design {
        self.record.design()
    }

    /// No code has less storage than this. It is the lower bound of [`Self::status`], or [`Parameters::best_bound`]
    /// where that is higher.
    pub fn best_lower_bound(&self) -> usize {
        self.record.lower_bound().max(self.known.value as usize)
    }

    /// Why the storage of [`Self::best`] is least, as a clause, or `None` where that is unproven.
    ///
    /// This gives [`Design::proof`], and also cites a [`BoundSource`] for which a [`Proof`] has no place.
    pub fn why_optimal(&self) -> Option<String> {
        let BestBound { value, source } = self.known;
        let has_proof = matches!(source, BoundSource::Argument(_) | BoundSource::Computed);
        let source = (!has_proof && value == self.record.storage() as u64).then_some(source);
        match (self.record.proof(), source) {
            (Some(proof), Some(source)) => Some(format!("it meets {source}, and {proof}")),
            (None, Some(source)) => Some(format!("it meets {source}")),
            (proof, None) => proof.map(|proof| proof.to_string()),
        }
    }

    fn is_finished(&self) -> bool {
        self.record.is_optimal() || self.schedule.is_over(&self.record)
    }
}

impl Job for Designer {
    fn step(&mut self) -> bool {
        if !self.is_finished() {
            self.schedule.step(&mut self.record);
        }
        self.is_finished()
    }
}

/// Parameters small enough for a code, so that every storage fits in 27 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Shape {
    n: usize,
    k: usize,
    m: usize,
}

impl Shape {
    fn of(parameters: Parameters) -> Result<Self, ParameterError> {
        match (parameters.n(), MAX_SIDE as u64) {
            (n, limit) if n > limit => Err(ParameterError::TooManyItems { n, limit }),
            (n, _) => Ok(Self { n: n as usize, k: parameters.k(), m: parameters.m() }),
        }
    }
}
