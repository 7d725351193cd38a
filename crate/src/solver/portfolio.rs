//! Runs the searches side by side, since no one of them is quick on every matrix.

use super::{
    Techniques, Work,
    avoiding::SearchFromAbove,
    eigenvalue::Eigenvalue,
    growing::{Reach, SearchFromBelow},
    matcher::{Match, Matcher},
    matrix::Matrix,
    proven::ProvenBounds,
    structure::Structure,
    swapping::TabuSearch,
};

/// A search keeps its turn for this long, which spares the caches.
const TURN: Work = 20_000;
/// A matrix that is settled within this much work is not examined for its structure.
const HEAD_START: u64 = 200_000;
const RETIRED: u64 = u64::MAX;

#[derive(Clone, Copy)]
enum Search {
    FromAbove,
    Tabu,
    Full,
    Rising,
    Structure,
    /// The structure of the transposed matrix.
    Items,
}

const SEARCHES: [Search; 6] =
    [Search::FromAbove, Search::Tabu, Search::Full, Search::Rising, Search::Structure, Search::Items];

/// The handicaps of [`SEARCHES`]: the full search from below is the best one on most matrices.
const USUAL: [u8; 6] = [24, 12, 1, 10, 20, 20];
/// When the best violator avoids only a few servers, the tree from above is small.
const SHALLOW: [u8; 6] = [1, 12, 6, 24, 20, 20];
/// When the full search is on course for minutes or more, the time is better spent on the two bounds.
const ENDLESS: [u8; 6] = [16, 4, 3, 1, 4, 4];
/// On a design where a violator needs many of the servers, or few items, the search by parts is far ahead.
const IN_PARTS: [u8; 6] = [100, 12, 30, 100, 1, 1];

pub struct Portfolio {
    avoiding: SearchFromAbove,
    swapping: TabuSearch,
    full: SearchFromBelow,
    rising: SearchFromBelow,
    structure: Structure,
    /// Only when one server cannot meet all the requests for an item.
    items: Option<(Matrix, Structure)>,
    /// Until it is applied or fails.
    eigenvalue: Option<Eigenvalue>,
    /// Finds a violator in a lead.
    follower: Option<Matcher>,
    following: bool,
    /// For each search, its work so far times its handicap. The least has the next turn.
    debts: [u64; 6],
    current: Search,
    /// The work of the current turn.
    turn: Work,
}

impl Portfolio {
    pub fn new(matrix: &Matrix, techniques: Techniques) -> Self {
        let Techniques { counting, avoiding, swapping, growing } = techniques;
        Self {
            avoiding: SearchFromAbove::new(matrix),
            swapping: TabuSearch::new(matrix),
            full: SearchFromBelow::new(Reach::Full),
            rising: SearchFromBelow::new(Reach::Rising),
            structure: Structure::default(),
            items: (matrix.hall.idle() == 0).then(|| Some((matrix.transposed()?, Structure::default()))).flatten(),
            eigenvalue: Eigenvalue::new(matrix).filter(|_| counting),
            follower: None,
            following: false,
            debts: [
                (avoiding, 0),
                (swapping, 0),
                (growing, 0),
                (growing, 0),
                (growing, HEAD_START),
                (growing, HEAD_START),
            ]
            .map(|(on, debt)| if on { debt } else { RETIRED }),
            current: Search::FromAbove,
            turn: 0,
        }
    }

    /// The progress of the search that is nearest its end, in thousandths.
    pub fn progress(&self, proven: &ProvenBounds) -> usize {
        self.avoiding.progress().max(self.full.progress()).max(self.structure.progress(proven))
    }

    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Work {
        if let Some(lead) = proven.lead.take() {
            self.following = true;
            return self.follower.get_or_insert_with(|| Matcher::new(matrix)).select(&lead);
        }
        if let Some(follower) = self.follower.as_mut().filter(|_| self.following) {
            let (outcome, work) = follower.advance(matrix, proven);
            self.following = outcome == Match::Unfinished;
            return work;
        }
        // One matching of all items comes first: it settles k = n, or gives the first violator.
        if proven.best.is_none() {
            return self.avoiding.advance(matrix, proven);
        }
        if let Some(work) = self.eigenvalue.as_mut().map(|eigenvalue| eigenvalue.advance(matrix, proven)) {
            self.eigenvalue.take_if(|_| work.is_none());
            return work.unwrap_or(matrix.copies);
        }
        if self.turn >= TURN || self.debts[self.current as usize] == RETIRED {
            self.pass_turn(proven);
        }
        let work = match self.current {
            Search::FromAbove => Some(self.avoiding.advance(matrix, proven)),
            Search::Tabu => self.swapping.advance(matrix, proven),
            Search::Full => self.full.advance(matrix, self.structure.group(), proven),
            Search::Rising => self.rising.advance(matrix, self.structure.group(), proven),
            Search::Structure => self.structure.advance(matrix, proven),
            Search::Items => self.items.as_mut().and_then(|(transposed, items)| items.advance(transposed, proven)),
        };
        if work.is_none() {
            self.debts[self.current as usize] = RETIRED;
        }
        self.turn += work.unwrap_or(0);
        work.unwrap_or(0)
    }

    fn pass_turn(&mut self, proven: &ProvenBounds) {
        let charge = self.handicap(proven) * std::mem::take(&mut self.turn) as u64;
        let debt = &mut self.debts[self.current as usize];
        *debt = debt.saturating_add(charge);
        // If all have retired, the search from above finishes the job.
        self.current = Search::FromAbove;
        for search in SEARCHES {
            if self.debts[search as usize] < self.debts[self.current as usize] {
                self.current = search;
            }
        }
    }

    /// The inverse of the current search's share of the time.
    fn handicap(&self, proven: &ProvenBounds) -> u64 {
        let spent = self.debts[Search::Full as usize];
        let handicaps = if self.avoiding.servers() <= proven.limit() + 4 {
            SHALLOW
        } else if self.structure.suits_parts() && 5 * proven.limit() >= 2 * self.avoiding.servers()
            || self.items.as_ref().is_some_and(|(_, items)| items.suits_parts())
        {
            IN_PARTS
        } else if spent > (1 + self.full.progress() as u64) * 100_000_000 {
            ENDLESS
        } else {
            USUAL
        };
        match self.current {
            Search::Structure if self.structure.is_near_symmetries() => 1,
            search => handicaps[search as usize].into(),
        }
    }
}
