//! Trial and error for middling sizes, with the solver as the judge. Only what it has proven is kept.
//!
//! First come random codes with fewer and fewer copies of each item, where every violator found is mended
//! with one more copy. Then the best code loses one copy at a time, or moves it.

use super::{Record, STEP, Search, Work};
use crate::{
    Code, Item, Job, Reads, Server, ServerSet, Violator,
    designer::{Shape, draft::Draft},
    rng::Rng,
    solver::{Goal, Solver},
};

/// The steps that the solver may spend on one code.
const PATIENCE: usize = 1000;

/// Whether making a code and its solver fits in a step.
pub(super) fn suits(Shape { n, k, m }: Shape) -> bool {
    n <= 2048 && m <= 1024 && n * k <= 100_000
}

pub(super) struct Checked {
    rng: Rng,
    /// The copies of each item in the next random code.
    copies: usize,
    /// Random codes that led to nothing.
    failures: usize,
    /// The valid code that is being thinned, once random codes are over.
    thinned: Option<Code>,
    trial: Option<Trial>,
}

struct Trial {
    code: Code,
    storage: usize,
    solver: Solver,
    steps: usize,
}

impl Checked {
    pub fn new(record: &Record) -> Self {
        let (lower, n) = (record.lower_bound(), record.shape.n);
        let copies = ((record.storage() - 1) / n).min(2 * lower.div_ceil(n));
        Self { rng: Rng::new(2), copies, failures: 0, thinned: None, trial: None }
    }

    fn begin(&mut self, code: Code, k: usize) {
        let solver = Solver::new(&code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Decide(k));
        self.trial = Some(Trial { storage: code.storage(), code, solver, steps: 0 });
    }

    fn propose(&mut self, record: &Record) -> Code {
        self.copies = self.copies.min((record.storage() - 1) / record.shape.n);
        if self.copies >= 2 && self.failures < 2 {
            let code = self.random_code(record.shape);
            self.copies -= 1 + self.copies / 8;
            return code;
        }
        let current = self.thinned.take().filter(|code| code.storage() == record.storage());
        let mut code = self.thinned.insert(current.unwrap_or_else(|| record.design().code)).clone();
        let [a, b] = [(); 2].map(|()| Item::from_index(self.rng.below(code.n())));
        let item = if code.column(a).count() >= code.column(b).count() { a } else { b };
        if let Some(server) = self.pick(code.column(item)) {
            code.set(item, server, false);
        }
        code
    }

    /// Deals the servers from a shuffled deck, so that their loads are about equal.
    fn random_code(&mut self, shape: Shape) -> Code {
        let (mut draft, mut deck): (Draft, Vec<usize>) = (Draft::default(), (0..shape.m).collect());
        while draft.len() < shape.n {
            self.rng.shuffle(&mut deck);
            deck.chunks_exact(self.copies).for_each(|hand| draft.add(hand));
        }
        draft.truncate(shape.n);
        draft.to_code(shape)
    }

    /// Gives one of the violator's lighter items a copy outside it.
    fn mend(&mut self, code: &mut Code, violator: &Violator) -> Option<()> {
        let mut any = || violator.items.iter().nth(self.rng.below(violator.items.count()));
        let (a, b) = (any()?, any()?);
        let item = if code.column(a).count() <= code.column(b).count() { a } else { b };
        code.set(item, self.pick(&violator.servers.complement())?, true);
        Some(())
    }

    fn pick(&mut self, servers: &ServerSet) -> Option<Server> {
        servers.iter().nth(self.rng.below(servers.count()))
    }
}

impl Search for Checked {
    fn advance(&mut self, record: &mut Record) -> Option<Work> {
        let Shape { n, k, .. } = record.shape;
        let Some(mut trial) = self.trial.take() else {
            let code = self.propose(record);
            self.begin(code, k);
            return Some(100 * n);
        };
        trial.steps += 1;
        let finished = trial.solver.step();
        if !finished && trial.steps < PATIENCE {
            self.trial = Some(trial);
            return Some(STEP);
        }
        let status = trial.solver.status();
        if status.k_min >= k {
            record.offer_code(&trial.code, "random changes, each checked by the solver");
            self.thinned = Some(trial.code);
        } else if let Some(violator) = status.violator.filter(|_| finished && trial.storage < record.storage()) {
            self.mend(&mut trial.code, &violator)?;
            self.begin(trial.code, k);
        } else {
            self.failures += 1;
        }
        Some((1000 * n).min(STEP))
    }
}
