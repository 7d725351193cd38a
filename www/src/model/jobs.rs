//! The long computations on the current code. They belong to one code and are dropped with it,
//! so an answer for an earlier code has no way to reach the screen.

use super::findings::{Axioms, Finding, Findings, Search};
use crate::state::{Panel, Picture, Source, State, Subject};
use batch_codes::{
    Job, Reads, ServerSet,
    bounds::Assessment,
    geometry::{AxiomCheck, Recognizer, Shape},
    lesson::least_union::LeastUnionSearch,
    solver::{Goal, Solver},
};
use std::rc::Rc;

/// One step of a job, which writes down what it finds. It returns true when it is done.
type Task = Box<dyn FnMut(&mut Findings) -> bool>;

pub struct Jobs {
    pub findings: Findings,
    subject: Rc<Subject>,
    plain: Solver,
    conditional: Option<((ServerSet, Reads), Solver)>,
    tasks: Vec<Task>,
    paused: bool,
}

impl Jobs {
    pub fn new(subject: Rc<Subject>) -> Self {
        let plain = Solver::new(&subject.code, &ServerSet::empty(subject.code.m()), Reads::ONE, Goal::Exact);
        let findings = Findings {
            plain: Search { status: plain.status(), spent: 0.0 },
            conditional: None,
            assessment: Finding::Pending,
            recognition: Finding::Unasked,
            axioms: Finding::Unasked,
            least_unions: Finding::Unasked,
        };
        Self { findings, subject, plain, conditional: None, tasks: Vec::new(), paused: false }
    }

    /// Starts what the state calls for, and drops what it has outdated.
    pub fn follow(&mut self, state: &State) {
        let (subject, batch) = (&state.document.subject, &state.document.batch);
        if !Rc::ptr_eq(subject, &self.subject) {
            *self = Self::new(subject.clone());
        }
        self.paused = state.search_paused;
        let conditions = (batch.down.clone(), batch.reads);
        if batch.down.is_empty() && batch.reads == Reads::ONE {
            (self.conditional, self.findings.conditional) = (None, None);
        } else if self.conditional.as_ref().is_none_or(|running| running.0 != conditions) {
            let solver = Solver::new(&subject.code, &batch.down, batch.reads, Goal::Exact);
            self.findings.conditional = Some(Search { status: solver.status(), spent: 0.0 });
            self.conditional = Some((conditions, solver));
        }

        let (pictures, axioms) = (state.shows(Panel::GEOMETRY), state.shows(Panel("axioms")));
        if axioms || state.shows(Panel::EDIT) || (pictures && subject.is_unsorted()) {
            self.recognise();
        }
        if axioms && self.findings.recognition != Finding::Pending {
            self.check_axioms();
        }
        if pictures && state.picture() == Picture::Growth {
            self.find_least_unions();
        }
    }

    fn start<J: Job + 'static>(&mut self, mut job: J, finish: impl Fn(&J, &mut Findings) + 'static) {
        self.tasks.push(Box::new(move |findings| job.step().then(|| finish(&job, findings)).is_some()));
    }

    fn recognise(&mut self) {
        if self.findings.recognition == Finding::Unasked && matches!(self.subject.source, Source::Own(_)) {
            self.findings.recognition = Finding::Pending;
            self.start(Recognizer::new(&self.subject.code), |job, findings| {
                findings.recognition = Finding::of(job.recognition().cloned());
            });
        }
    }

    fn check_axioms(&mut self) {
        if self.findings.axioms != Finding::Unasked {
            return;
        }
        // A recognised design is checked with the classes and groups that were found.
        let (code, shape) = match self.findings.recognition.get() {
            Some(found) => (&found.code, Some(found.shape)),
            None => (&self.subject.code, Shape::suiting(&self.subject.code)),
        };
        self.findings.axioms = Finding::Absent;
        if let Some(shape) = shape {
            let (title, check) = (shape.title(code), AxiomCheck::new(code, shape));
            self.findings.axioms = Finding::Pending;
            self.start(check, move |job, findings| {
                findings.axioms = Finding::of(Some(Axioms { title: title.clone(), list: job.axioms().to_vec() }));
            });
        }
    }

    fn find_least_unions(&mut self) {
        if self.findings.least_unions == Finding::Unasked {
            self.findings.least_unions = Finding::Absent;
            if let Ok(search) = LeastUnionSearch::new(&self.subject.code) {
                self.findings.least_unions = Finding::Pending;
                self.start(search, |job, findings| findings.least_unions = Finding::of(job.result().cloned()));
            }
        }
    }

    pub fn is_searching(&self) -> bool {
        !(self.paused || self.findings.plain.status.finished && self.findings.current().status.finished)
    }

    pub fn is_busy(&self) -> bool {
        self.is_searching() || !self.tasks.is_empty()
    }

    /// Works for about `budget` milliseconds, or until nothing is left.
    pub fn work(&mut self, budget: f64, clock: fn() -> f64) {
        let end = clock() + budget;
        while self.is_busy() && clock() < end {
            let Self { findings, plain, conditional, tasks, paused, .. } = self;
            tasks.retain_mut(|task| !task(findings));
            let conditional = conditional.as_mut().map(|running| &mut running.1).zip(findings.conditional.as_mut());
            for (solver, search) in [(plain, &mut findings.plain)].into_iter().chain(conditional) {
                if !*paused && !search.status.finished {
                    let start = clock();
                    solver.step();
                    *search = Search { status: solver.status(), spent: search.spent + clock() - start };
                }
            }
        }
        if let (Finding::Pending, Some(k)) = (&self.findings.assessment, self.findings.plain.status.k()) {
            self.findings.assessment = Finding::of(Assessment::of(&self.subject.code, k).ok());
        }
    }
}
