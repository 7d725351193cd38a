//! Finds symmetries by singling out servers and refining colours, the method of McKay's nauty.
//!
//! The *base* is a sequence of servers which, singled out in turn, give every server its own colour.
//! For each, from the last to the first, the finder tries other servers of its colour in its place.
//! If the rest of the base can be replaced so that the colours come out the same, they spell a symmetry.

use super::{
    Lister, Permutation,
    colouring::{Colour, Colouring},
};
use crate::{
    rng::Rng,
    solver::{Work, matrix::Matrix, parts::Parts},
};

/// One refinement must fit in a step.
const MOST_COPIES: usize = 1 << 18;
/// The length of the base, times the servers.
const MOST_COLOURS: usize = 1 << 20;
/// After this much work, only symmetries that keep each part in place are tried. They are quick to find.
/// After twice as much the finder stops.
const BUDGET: Work = 300_000_000;
/// An attempt is given up after this many trials for each server of the matrix.
const PATIENCE: usize = 8;

/// One server of the base.
struct Level {
    /// The stable colours before it is singled out.
    colours: Colouring,
    server: u16,
    colour: Colour,
    /// The checksum after each refinement that followed.
    checksums: Vec<Colour>,
}

/// Servers that are still to be tried in the place of one server of the base. The last comes first.
struct Candidates {
    colours: Colouring,
    candidates: Vec<u16>,
}

pub struct Finder {
    levels: Vec<Level>,
    /// The colours at the end of the base, and their number.
    leaf: Colouring,
    cells: usize,
    base_is_complete: bool,
    /// The level whose images are looked for. The servers of earlier levels stay in place.
    top: usize,
    /// The choices from `top` down.
    choices: Vec<Candidates>,
    /// The colours of the candidate that is on trial, and the refinements that they have had.
    trial: Option<(Colouring, usize)>,
    trials_left: usize,
    /// For each server, a label of its orbit under the symmetries so far.
    orbits: Vec<u16>,
    /// The servers that were tried at `top`, and the one of the base.
    tried: Vec<u16>,
    generators: Vec<Permutation>,
    /// The product of the orbits' sizes at the levels that are done.
    order: usize,
    spent: Work,
    rng: Rng,
}

impl Finder {
    /// Returns `None` if the matrix is too large.
    pub fn new(matrix: &Matrix) -> Option<Self> {
        (matrix.copies <= MOST_COPIES).then(|| Self {
            levels: Vec::new(),
            leaf: Colouring::new(matrix),
            cells: 0,
            base_is_complete: false,
            top: 0,
            choices: Vec::new(),
            trial: None,
            trials_left: 0,
            orbits: (0..matrix.m as u16).collect(),
            tried: Vec::new(),
            generators: Vec::new(),
            order: 1,
            spent: 0,
            rng: Rng::new(0),
        })
    }

    /// Whether there is a symmetry, and a base short enough for the others to follow soon.
    pub fn is_promising(&self) -> bool {
        !self.generators.is_empty() && self.levels.len() <= 16
    }

    /// Hands on the symmetries that were found, and the base, whose images tell symmetries apart.
    pub fn into_lister(self) -> Lister {
        Lister::new(
            self.orbits.len(),
            self.levels.iter().map(|level| level.server).collect(),
            self.generators,
            self.order,
        )
    }

    /// Returns `None` when it has no more to try.
    pub fn advance(&mut self, matrix: &Matrix, parts: &Parts) -> Option<Work> {
        let work = if !self.base_is_complete {
            self.extend_base(matrix)?
        } else if let Some((colours, rounds)) = self.trial.take() {
            self.continue_trial(matrix, parts, colours, rounds)
        } else {
            self.next_candidate(matrix, parts)?
        };
        self.spent += work;
        (self.spent < 2 * BUDGET).then_some(work)
    }

    fn extend_base(&mut self, matrix: &Matrix) -> Option<Work> {
        let checksum = self.leaf.refine(matrix);
        if let Some(level) = self.levels.last_mut() {
            level.checksums.push(checksum);
        }
        let (cells, colour) = self.leaf.census();
        if cells == matrix.m {
            (self.base_is_complete, self.top) = (true, self.levels.len());
        } else if cells <= self.cells {
            // The colours are stable. A server of the largest cell tends to split the most.
            let server = self.leaf.cell(colour)[0];
            let singled = self.leaf.singling_out(server);
            let colours = std::mem::replace(&mut self.leaf, singled);
            self.levels.push(Level { colours, server, colour, checksums: Vec::new() });
        }
        self.cells = cells;
        (self.levels.len() * matrix.m <= MOST_COLOURS).then_some(Colouring::work(matrix) + 25 * matrix.m)
    }

    fn next_candidate(&mut self, matrix: &Matrix, parts: &Parts) -> Option<Work> {
        if self.trials_left == 0 {
            self.choices.truncate(1);
        }
        let depth = self.choices.len();
        let Some(choice) = self.choices.last_mut() else {
            if let Some(&server) = self.tried.first() {
                let orbit = self.orbits[usize::from(server)];
                self.order = self.order.saturating_mul(self.orbits.iter().filter(|&&other| other == orbit).count());
            }
            self.top = self.top.checked_sub(1)?;
            self.tried = vec![self.levels[self.top].server];
            return Some(self.open_choice(parts, self.levels[self.top].colours.clone()));
        };
        let model = self.levels[self.top + depth - 1].server;
        let Some(server) = choice.candidates.pop().filter(|&server| self.spent < BUDGET || parts.joins(server, model))
        else {
            self.choices.pop();
            return Some(50);
        };
        if depth == 1 {
            // One server speaks for its whole orbit, whether it succeeds or fails.
            let orbit = |server: u16| self.orbits[usize::from(server)];
            if self.tried.iter().any(|&earlier| orbit(earlier) == orbit(server)) {
                return Some(10 + self.tried.len());
            }
            self.tried.push(server);
            self.trials_left = PATIENCE * matrix.m;
        }
        self.trials_left -= 1;
        self.trial = Some((choice.colours.singling_out(server), 0));
        Some(50 + matrix.m + self.tried.len())
    }

    fn continue_trial(&mut self, matrix: &Matrix, parts: &Parts, mut colours: Colouring, rounds: usize) -> Work {
        let next = self.top + self.choices.len();
        let checksums = &self.levels[next - 1].checksums;
        if let Some(&checksum) = checksums.get(rounds) {
            self.trial = (colours.refine(matrix) == checksum).then_some((colours, rounds + 1));
            return Colouring::work(matrix);
        }
        if next < self.levels.len() {
            return self.open_choice(parts, colours);
        }
        if let Some(symmetry) = self.leaf.symmetry_to(&colours, matrix) {
            self.join_orbits(&symmetry);
            self.generators.push(symmetry);
            self.choices.truncate(1);
        }
        2 * Colouring::work(matrix) + 50 * (matrix.n + matrix.m)
    }

    /// Lists the candidates of the next level: those of the same part first, and otherwise at random.
    fn open_choice(&mut self, parts: &Parts, colours: Colouring) -> Work {
        let level = &self.levels[self.top + self.choices.len()];
        let mut cell = colours.cell(level.colour);
        self.rng.shuffle(&mut cell);
        let (near, mut candidates): (Vec<u16>, _) = cell.iter().partition(|&&server| parts.joins(server, level.server));
        candidates.extend(near);
        self.choices.push(Candidates { colours, candidates });
        200 + 2 * self.orbits.len() + 10 * cell.len()
    }

    /// Merges orbits by union and find, then labels each server with the least of its orbit.
    fn join_orbits(&mut self, symmetry: &[u16]) {
        let root = |orbits: &mut [u16], mut server: usize| {
            while usize::from(orbits[server]) != server {
                orbits[server] = orbits[usize::from(orbits[server])];
                server = orbits[server].into();
            }
            server
        };
        for (server, &image) in symmetry.iter().enumerate() {
            let (a, b) = (root(&mut self.orbits, server), root(&mut self.orbits, image.into()));
            self.orbits[a.max(b)] = a.min(b) as u16;
        }
        for server in 0..self.orbits.len() {
            self.orbits[server] = root(&mut self.orbits, server) as u16;
        }
    }
}
