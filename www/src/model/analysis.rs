//! The long computations on the current code. They belong to one code and are dropped with it,
//! so an answer for an earlier code has no way to reach the screen.

use crate::state::{Document, Source, Subject};
use batch_codes::{
    Job, Reads, ServerSet,
    bounds::Assessment,
    geometry::{AxiomCheck, Recognizer, Shape},
    lesson::least_union::{LeastUnionSearch, LeastUnions},
    solver::{Goal, Solver, Status},
};
use std::rc::Rc;

/// A search rests after this many milliseconds of work, until the reader asks for more.
const PATIENCE: f64 = 30_000.0;

/// A job, and whether it has finished.
pub struct Running<J> {
    pub job: J,
    pub finished: bool,
    /// Called through a pointer, so that a job's code is linked only where the job is started.
    step: fn(&mut J) -> bool,
}

impl<J: Job> Running<J> {
    fn new(job: J) -> Self {
        Self { job, finished: false, step: J::step }
    }

    fn step(&mut self) -> bool {
        let had_work = !self.finished;
        self.finished = self.finished || (self.step)(&mut self.job);
        had_work
    }
}

pub struct Search {
    solver: Running<Solver>,
    pub status: Status,
    /// Milliseconds of work.
    pub spent: f64,
}

impl Search {
    fn new(subject: &Subject, down: &ServerSet, reads: Reads) -> Self {
        let solver = Solver::new(&subject.code, down, reads, Goal::Exact);
        Self { status: solver.status(), solver: Running::new(solver), spent: 0.0 }
    }
}

pub struct Analysis {
    subject: Rc<Subject>,
    /// k with every server on and one read each: the code's own promise.
    pub plain: Search,
    /// k with servers off or more reads, while that is what the reader has set.
    conditional: Option<(ServerSet, Reads, Search)>,
    pub assessment: Option<Assessment>,
    pub paused: bool,
    /// Milliseconds of search since the reader last asked for it.
    unattended: f64,
    pub axioms: Option<(Shape, Running<AxiomCheck>)>,
    pub recognizer: Option<Running<Recognizer>>,
    /// `Some(None)` once the code has proved too large.
    least: Option<Option<Running<LeastUnionSearch>>>,
}

impl Analysis {
    pub fn new(subject: Rc<Subject>) -> Self {
        Self {
            plain: Search::new(&subject, &ServerSet::empty(subject.code.m()), Reads::ONE),
            conditional: None,
            assessment: None,
            paused: false,
            unattended: 0.0,
            axioms: None,
            recognizer: None,
            least: None,
            subject,
        }
    }

    pub fn follow(&mut self, Document { subject, batch, .. }: &Document) {
        if !Rc::ptr_eq(subject, &self.subject) {
            *self = Self::new(subject.clone());
        }
        if batch.down.is_empty() && batch.reads == Reads::ONE {
            self.conditional = None;
        } else if self.conditional.as_ref().is_none_or(|(down, reads, _)| (down, *reads) != (&batch.down, batch.reads))
        {
            self.conditional = Some((batch.down.clone(), batch.reads, Search::new(subject, &batch.down, batch.reads)));
            self.set_paused(false);
        }
    }

    pub fn want_recognition(&mut self) {
        if self.recognizer.is_none() && matches!(self.subject.source, Source::Own(_)) {
            self.recognizer = Some(Running::new(Recognizer::new(&self.subject.code)));
        }
    }

    pub fn want_axioms(&mut self) {
        if self.axioms.is_some() || self.recognizer.as_ref().is_some_and(|recognizer| !recognizer.finished) {
            return;
        }
        // A recognised design is checked with the classes and groups that were found.
        let (code, shape) = match self.recognizer.as_ref().and_then(|recognizer| recognizer.job.recognition()) {
            Some(found) => (&found.code, Some(found.shape)),
            None => (&self.subject.code, Shape::suiting(&self.subject.code)),
        };
        self.axioms = shape.map(|shape| (shape, Running::new(AxiomCheck::new(code, shape))));
    }

    pub fn want_least_unions(&mut self) {
        self.least.get_or_insert_with(|| LeastUnionSearch::new(&self.subject.code).ok().map(Running::new));
    }

    /// `None` if the code is too large, and `Some(None)` while they are being computed.
    pub fn least_unions(&self) -> Option<Option<&LeastUnions>> {
        Some(self.least.as_ref()?.as_ref()?.job.result())
    }

    /// The search under the reader's own conditions.
    pub fn current(&self) -> &Search {
        self.conditional.as_ref().map_or(&self.plain, |conditional| &conditional.2)
    }

    pub fn is_conditional(&self) -> bool {
        self.conditional.is_some()
    }

    pub fn k_now(&self) -> Option<usize> {
        self.current().status.k()
    }

    pub fn set_paused(&mut self, paused: bool) {
        (self.paused, self.unattended) = (paused, 0.0);
    }

    /// Works for about `budget` milliseconds. Returns whether anything is left to do.
    pub fn work(&mut self, budget: f64, clock: fn() -> f64) -> bool {
        let end = clock() + budget;
        let left = loop {
            let mut worked = self.recognizer.as_mut().is_some_and(Running::step)
                || self.axioms.as_mut().is_some_and(|axioms| axioms.1.step())
                || self.least.as_mut().and_then(Option::as_mut).is_some_and(Running::step);
            let searches = [Some(&mut self.plain), self.conditional.as_mut().map(|conditional| &mut conditional.2)];
            for search in searches.into_iter().flatten().filter(|search| !self.paused && !search.solver.finished) {
                let start = clock();
                worked |= search.solver.step();
                search.status = search.solver.job.status();
                let spent = clock() - start;
                search.spent += spent;
                self.unattended += spent;
            }
            if !worked || clock() >= end {
                break worked;
            }
        };
        self.paused |= self.unattended > PATIENCE;
        if self.assessment.is_none() {
            self.assessment = self.plain.status.k().and_then(|k| Assessment::of(&self.subject.code, k).ok());
        }
        left
    }
}
