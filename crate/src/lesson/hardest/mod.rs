//! The hardest batch of each size: r items that reach as few servers as possible, for any code.
//!
//! One greedy pass ranks all items, so it gives a batch of every size at once. A pass either takes next the item
//! that adds the fewest servers, or gives up next the server that loses the fewest items. Later passes start from
//! a part of a best batch. A batch is proven least where it meets a counting bound, and for every r where the code
//! is small enough for [`LeastUnionSearch`]. A pass takes time linear in n·m.
//!
//! ```
//! use batch_codes::lesson::hardest::HardestBatches;
//! use batch_codes::{Construction, Family, Job, PrimePower};
//!
//! let plane = Construction::new(Family::Affine, PrimePower::new(7)?, None)?.build();
//! let mut search = HardestBatches::new(&plane);
//! search.finish();
//! let triangle = search.batch(3).expect("the plane has three lines");
//! assert_eq!((triangle.union.count(), triangle.proven), (7 + 6 + 5, true));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod counting;
mod growth;
mod matrix;
mod record;

use super::least_union::LeastUnionSearch;
use crate::{Code, Item, ItemSet, Job, Server, ServerSet, code::Index, rng::Rng};
use counting::Counting;
use growth::Growth;
use matrix::{Matrix, scan_work};
use record::{Ranking, Record};

/// The work of one step, in operations on 64 bits.
const STEP_WORK: usize = 300_000;
/// No pass starts after this many steps, or after this many passes.
const MOST_STEPS: usize = 1000;
const MOST_PASSES: usize = 2000;
/// The passes before an exact search, which will settle every size anyway.
const PASSES_BEFORE_EXACT: usize = 40;

/// The best batch of one size that is known.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HardBatch {
    /// As many items as were asked for.
    pub items: ItemSet,
    /// The servers that they reach.
    pub union: ServerSet,
    /// No batch of this size reaches fewer servers than this.
    pub lower_bound: usize,
    /// Whether the union meets the lower bound. If not, a harder batch may exist.
    pub proven: bool,
}

/// Searches for the hardest batch of every size. Its random choices are seeded, so a run repeats exactly.
#[derive(Clone, Debug)]
pub struct HardestBatches {
    code: Code,
    matrix: Matrix,
    record: Record,
    stage: Stage,
    rng: Rng,
    steps: usize,
    passes: usize,
}

#[derive(Clone, Debug)]
enum Stage {
    /// Copies the columns into `matrix`.
    Load,
    /// Takes items, those that add the fewest servers first.
    Gather(Growth<Item, Server>),
    /// Gives up servers, those that lose the fewest items first.
    Shed(Growth<Server, Item>),
    /// Counts the union of each start of a ranking, of which `done` items reach `union`.
    Score {
        ranking: Ranking,
        done: usize,
        union: ServerSet,
    },
    CountColumns(Counting),
    CountRows(Counting),
    Exact(Box<LeastUnionSearch>),
    Done,
}

impl HardestBatches {
    /// Starts the search.
    pub fn new(code: &Code) -> Self {
        let (matrix, record) = (Matrix::default(), Record::new(code.n()));
        Self { code: code.clone(), matrix, record, stage: Stage::Load, rng: Rng::new(0), steps: 0, passes: 0 }
    }

    /// The best batch of r items so far, or `None` if r is more than n. It changes only for one with a smaller
    /// union. Until [`Self::is_ready`] it may be just the first r items.
    pub fn batch(&self, r: usize) -> Option<HardBatch> {
        let entry = self.record.0.get(r)?;
        let items = ItemSet::of(self.code.n(), entry.first[..r].iter().copied());
        let union = self.code.union(&items);
        Some(HardBatch { proven: union.count() == entry.lower_bound, lower_bound: entry.lower_bound, items, union })
    }

    /// The size of the union of [`Self::batch`] for each r from 1 to n. It is empty until [`Self::is_ready`].
    pub fn sizes(&self) -> Vec<usize> {
        self.record.0[1..].iter().map(|entry| entry.union).filter(|_| self.is_ready()).collect()
    }

    /// For each entry of [`Self::sizes`], whether it is proven least.
    pub fn proven(&self) -> Vec<bool> {
        self.record.0[1..].iter().map(|entry| entry.union == entry.lower_bound).filter(|_| self.is_ready()).collect()
    }

    /// Whether the first pass is over, so that every size has a batch worth showing.
    pub fn is_ready(&self) -> bool {
        self.passes > 0
    }

    /// Does a little of the current stage, and returns the work.
    fn advance(&mut self) -> usize {
        let (columns, rows) = (self.matrix.by_columns(), self.matrix.by_rows());
        let work = match &mut self.stage {
            Stage::Load => self.matrix.load(&self.code),
            Stage::Gather(growth) => growth.advance(columns, &mut self.rng),
            Stage::Shed(growth) => growth.advance(rows, &mut self.rng),
            Stage::Score { ranking, done, union } => ranking.get(*done).map(|&item| {
                *done += 1;
                union.union_with(self.code.column(item));
                self.record.offer(ranking, *done, union.count());
                3 * scan_work(union)
            }),
            Stage::CountColumns(counting) => counting.advance(columns),
            Stage::CountRows(counting) => counting.advance(rows),
            Stage::Exact(search) => (!search.step()).then_some(STEP_WORK),
            Stage::Done => Some(STEP_WORK),
        };
        work.unwrap_or_else(|| {
            let finished = std::mem::replace(&mut self.stage, Stage::Done);
            self.stage = self.stage_after(finished);
            8 * (self.code.n() + self.code.m())
        })
    }

    fn stage_after(&mut self, finished: Stage) -> Stage {
        let (n, m) = (self.code.n(), self.code.m());
        let score = |ranking| Stage::Score { ranking, done: 0, union: ServerSet::empty(m) };
        match finished {
            Stage::Load => Stage::Gather(Growth::new(self.matrix.by_columns(), Vec::new())),
            Stage::Gather(growth) => score(growth.taken.into()),
            Stage::Shed(growth) => {
                // The items that were lost last come first. Those with no copy are never lost.
                let homeless = self.code.items().filter(|item| self.matrix.weights[item.index()] == 0);
                score(homeless.chain(growth.reached.into_iter().rev()).collect())
            }
            Stage::Score { .. } => {
                self.passes += 1;
                match self.passes {
                    1 => Stage::Shed(Growth::new(self.matrix.by_rows(), Vec::new())),
                    2 => Stage::CountColumns(Counting::new(self.matrix.by_columns())),
                    _ => self.search_on(),
                }
            }
            Stage::CountColumns(counting) => {
                self.record.raise(counting.bounds(self.matrix.by_columns()));
                Stage::CountRows(Counting::new(self.matrix.by_rows()))
            }
            Stage::CountRows(counting) => {
                // r items can miss d servers only if those servers hold at most the other n − r.
                let held = counting.bounds(self.matrix.by_rows());
                self.record.raise((0..=n).map(|r| m + 1 - held.partition_point(|&least| least <= n - r)));
                self.search_on()
            }
            Stage::Exact(search) => {
                if let Some(least) = search.result() {
                    self.record.raise([0].into_iter().chain(least.sizes.iter().copied()));
                    for pool in least.pools() {
                        let ranking: Ranking = pool.iter().collect();
                        let union = self.code.union(pool).count();
                        (1..=ranking.len()).for_each(|r| self.record.offer(&ranking, r, union));
                    }
                }
                Stage::Done
            }
            Stage::Done => Stage::Done,
        }
    }

    /// The exact search, or another pass from a size that is still open.
    fn search_on(&mut self) -> Stage {
        let open = self.record.open_sizes();
        let Some(&r) = open.get(self.rng.below(open.len())) else { return Stage::Done };
        if self.passes == PASSES_BEFORE_EXACT
            && let Ok(search) = LeastUnionSearch::new(&self.code)
        {
            return Stage::Exact(Box::new(search));
        }
        if self.passes >= MOST_PASSES || (self.passes > PASSES_BEFORE_EXACT && self.steps >= MOST_STEPS) {
            return Stage::Done;
        }
        let batch = &self.record.0[r].latest[..r];
        if self.passes.is_multiple_of(2) {
            let start = shaken(batch.to_vec(), self.code.n(), &mut self.rng);
            Stage::Gather(Growth::new(self.matrix.by_columns(), start))
        } else {
            let spared = self.code.union(&ItemSet::of(self.code.n(), batch.iter().copied())).complement();
            let start = shaken(spared.iter().collect(), self.code.m(), &mut self.rng);
            Stage::Shed(Growth::new(self.matrix.by_rows(), start))
        }
    }
}

impl Job for HardestBatches {
    fn step(&mut self) -> bool {
        self.steps = self.steps.saturating_add(1);
        let mut work = 0;
        while work < STEP_WORK {
            work += self.advance();
        }
        matches!(self.stage, Stage::Done)
    }
}

/// A random part of the members, and half of the time one more out of `count`, to lead the next pass elsewhere.
fn shaken<T: Index>(mut members: Vec<T>, count: usize, rng: &mut Rng) -> Vec<T> {
    rng.shuffle(&mut members);
    members.truncate(rng.below(members.len()).max(rng.below(members.len())));
    if rng.below(2) == 0 {
        members.push(T::from_index(rng.below(count)));
    }
    members
}
