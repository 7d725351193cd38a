//! A code beside the band and beside chance: the k of each when all is well, with a failure, and with repeats.
//!
//! The band has the code's n and m. The random placements have even rows, and the code's copies of each item. The
//! solver gets a fixed number of steps for each, so the job always ends, with bounds where it has not found k.
//!
//! ```
//! use batch_codes::lesson::comparison::Comparison;
//! use batch_codes::{Construction, Family, Job, PrimePower};
//!
//! let plane = Construction::new(Family::Affine, PrimePower::new(3)?, None)?.build();
//! let mut comparison = Comparison::new(&plane, 20, 1)?;
//! comparison.finish();
//! assert_eq!(comparison.code().map(|scores| scores.map(|k| k.k_min)), Some([9, 7, 7]));
//! assert_eq!(comparison.band().map(|scores| scores.map(|k| k.k_min)), Some([9, 5, 3]));
//! assert_eq!(comparison.chance().len(), 20);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::chance::even_placement_like;
use crate::{
    Code, Job, Reads, ServerSet,
    builtin::{Band, BandError},
    solver::{FailingCase, Goal, Promise, Solver},
};

/// The most copies of a code that is compared. The plane of order 11 has 1,452.
pub const MAX_STORAGE: usize = 1500;

/// The steps that the solver may spend on one k.
const PATIENCE: usize = 200;

/// Why a code is not compared.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ComparisonError {
    /// There is no band of its size.
    #[error(transparent)]
    Band(#[from] BandError),
    /// It has this many copies, which is more than [`MAX_STORAGE`].
    #[error("A code with {0} copies is too large to compare: the limit is {MAX_STORAGE}.")]
    TooLarge(usize),
}

/// What is proven about one k.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Score {
    /// k is at least this.
    pub k_min: usize,
    /// k is at most this. It is `k_min` unless the solver ran out of steps.
    pub k_max: usize,
    /// A batch of `k_max` + 1 requests that fails, if there is one.
    pub failing_case: Option<FailingCase>,
}

/// A score for each of [`Comparison::promises`].
pub type Scores = [Score; 3];

/// A [`Job`] that scores the code, then the band, then one random placement after another.
pub struct Comparison {
    code: Code,
    band: Band,
    placements: usize,
    seed: u64,
    finished: Vec<Scores>,
    current: Option<Contestant>,
}

/// The code that is being scored.
struct Contestant {
    code: Code,
    scores: Vec<Score>,
    solver: Solver,
    steps: usize,
}

impl Comparison {
    /// Random placement i, counted from 0, is [`even_placement_like`] with the seed `seed` + i.
    pub fn new(code: &Code, placements: usize, seed: u64) -> Result<Self, ComparisonError> {
        let band = Band::new(code.n(), code.m())?;
        if code.storage() > MAX_STORAGE {
            return Err(ComparisonError::TooLarge(code.storage()));
        }
        Ok(Self { code: code.clone(), band, placements, seed, finished: Vec::new(), current: None })
    }

    /// The plain k, k with any one server down, and k with each item wanted up to twice.
    pub fn promises() -> [Promise; 3] {
        [(0, 1), (1, 1), (0, 2)].map(|(failures, repeats)| Promise::new(failures, repeats).unwrap_or(Promise::PLAIN))
    }

    /// The scores of the code, once they are known.
    pub fn code(&self) -> Option<Scores> {
        self.finished.first().cloned()
    }

    /// The scores of the band, once they are known.
    pub fn band(&self) -> Option<Scores> {
        self.finished.get(1).cloned()
    }

    /// The scores of the random placements so far.
    pub fn chance(&self) -> &[Scores] {
        self.finished.get(2..).unwrap_or_default()
    }

    fn is_finished(&self) -> bool {
        self.finished.len().checked_sub(2) == Some(self.placements)
    }

    fn next_contestant(&self) -> Contestant {
        let code = match self.finished.len() {
            0 => self.code.clone(),
            1 => self.band.build(),
            done => even_placement_like(&self.code, self.seed.wrapping_add(done as u64 - 2)),
        };
        Contestant::new(code, Vec::new())
    }
}

impl Contestant {
    /// Starts on the first promise that has no score.
    fn new(code: Code, scores: Vec<Score>) -> Self {
        let solver = Solver::new(&code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact);
        Self { solver: solver.promising(Comparison::promises()[scores.len()]), code, scores, steps: 0 }
    }
}

impl Job for Comparison {
    fn step(&mut self) -> bool {
        let Some(mut current) = self.current.take() else {
            self.current = (!self.is_finished()).then(|| self.next_contestant());
            return self.current.is_none();
        };
        current.steps += 1;
        if !current.solver.step() && current.steps < PATIENCE {
            self.current = Some(current);
            return false;
        }
        let (status, failing_case) = (current.solver.status(), current.solver.failing_case());
        current.scores.push(Score { k_min: status.k_min, k_max: status.k_max, failing_case });
        match Scores::try_from(current.scores) {
            Ok(scores) => self.finished.push(scores),
            Err(scores) => self.current = Some(Contestant::new(current.code, scores)),
        }
        self.is_finished()
    }
}
