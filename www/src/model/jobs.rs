//! The long computations on the current code. They belong to one code and are dropped with it,
//! so an answer for an earlier code has no way to reach the screen.

use super::{
    chance::Trials,
    findings::{Axioms, Finding, Findings, Hardest, Search, Stress},
};
use crate::state::{Panel, Picture, Source, State, Subject};
use batch_codes::{
    Job, Reads, ServerSet,
    bounds::Assessment,
    geometry::{AxiomCheck, Recognizer, Shape},
    lesson::hardest::HardestBatches,
    solver::{Goal, Promise, Solver},
};
use std::rc::Rc;

/// The steps that the solver gets for each point of the chart of failures and repeats.
const STRESS_STEPS: usize = 2000;
/// The steps between two reports of the hardest batches.
const HARDEST_INTERVAL: usize = 200;

/// One step of a job, which writes down what it finds. It returns true when it is done.
type Step = Box<dyn FnMut(&mut Findings) -> bool>;

/// What k is asked under, beside the code's own promise.
#[derive(PartialEq)]
struct Conditions {
    down: ServerSet,
    reads: Reads,
    promise: Promise,
}

pub struct Jobs {
    pub findings: Findings,
    subject: Rc<Subject>,
    plain: Solver,
    conditional: Option<(Conditions, Solver)>,
    trials: Option<Trials>,
    tasks: Vec<Step>,
    paused: bool,
}

impl Jobs {
    pub fn new(subject: Rc<Subject>) -> Self {
        let plain = Solver::new(&subject.code, &ServerSet::empty(subject.code.m()), Reads::ONE, Goal::Exact);
        let findings = Findings {
            plain: Search { status: plain.status(), case: None, spent: 0.0 },
            conditional: None,
            assessment: Finding::Pending,
            recognition: Finding::Unasked,
            axioms: Finding::Unasked,
            chance: None,
            hardest: Finding::Unasked,
            stress: None,
        };
        Self { findings, subject, plain, conditional: None, trials: None, tasks: Vec::new(), paused: false }
    }

    /// Starts what the state calls for, and drops what it has outdated.
    pub fn follow(&mut self, state: &State) {
        let (subject, batch) = (&state.document.subject, &state.document.batch);
        if !Rc::ptr_eq(subject, &self.subject) {
            *self = Self::new(subject.clone());
        }
        self.paused = state.search_paused;
        let conditions = Conditions { down: state.own_outage(), reads: batch.reads, promise: state.view.promise };
        if conditions.down.is_empty() && (conditions.reads, conditions.promise) == (Reads::ONE, Promise::PLAIN) {
            (self.conditional, self.findings.conditional) = (None, None);
        } else if self.conditional.as_ref().is_none_or(|running| running.0 != conditions) {
            let solver =
                Solver::new(&subject.code, &conditions.down, batch.reads, Goal::Exact).promising(conditions.promise);
            self.findings.conditional = Some(Search { status: solver.status(), case: None, spent: 0.0 });
            self.conditional = Some((conditions, solver));
        }

        let (pictures, axioms) = (state.shows(Panel::GEOMETRY), state.shows(Panel("axioms")));
        if axioms || state.shows(Panel::EDIT) || (pictures && (subject.is_unsorted() || subject.lacks_parallels())) {
            self.recognise();
        }
        if axioms && self.findings.recognition != Finding::Pending {
            self.check_axioms();
        }
        if state.pointer.hardest.is_some() || (pictures && state.picture() == Picture::Growth) {
            self.find_hardest();
        }
        if state.shows(Panel::EXACT_K) || (pictures && state.picture() == Picture::Failures) {
            self.try_stress();
        }
        let draws = (pictures && state.picture() == Picture::Chance).then_some(state.view.draws);
        if self.trials.as_ref().map(|trials| trials.draws) != draws {
            let wanted = draws.zip(self.findings.plain.status.k());
            self.trials = wanted.and_then(|(draws, k)| Trials::new(&subject.code, k, draws));
        }
        self.findings.chance = self.trials.as_ref().map(|trials| Rc::new(trials.tally.clone()));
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

    fn find_hardest(&mut self) {
        if self.findings.hardest != Finding::Unasked {
            return;
        }
        self.findings.hardest = Finding::Pending;
        let (mut job, mut steps) = (HardestBatches::new(&self.subject.code), 0);
        self.tasks.push(Box::new(move |findings| {
            let done = job.step();
            steps += usize::from(job.is_ready());
            if done || steps % HARDEST_INTERVAL == 1 {
                findings.hardest =
                    Finding::of(Some(Hardest { sizes: job.sizes(), proven: job.proven(), batches: job.clone() }));
            }
            done
        }));
    }

    /// Up to three failures, and up to four requests for one item, one after another.
    fn try_stress(&mut self) {
        if self.findings.stress.is_some() {
            return;
        }
        self.findings.stress = Some(Vec::new());
        let code = self.subject.code.clone();
        let promises =
            [(0, 1), (1, 1), (2, 1), (3, 1), (0, 2), (0, 3), (0, 4)].into_iter().flat_map(|(f, r)| Promise::new(f, r));
        let start = move |promise| {
            (promise, Solver::new(&code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact).promising(promise), 0)
        };
        let mut solvers = promises.map(start).peekable();
        self.tasks.push(Box::new(move |findings| {
            let Some((promise, solver, steps)) = solvers.peek_mut() else { return true };
            *steps += 1;
            if solver.step() || *steps == STRESS_STEPS {
                let status = solver.status();
                findings.stress.get_or_insert_default().push(Stress {
                    promise: *promise,
                    least: status.k_min,
                    most: status.k_max,
                });
                solvers.next();
            }
            false
        }));
    }

    pub fn is_searching(&self) -> bool {
        !(self.paused || self.findings.plain.status.finished && self.findings.current().status.finished)
    }

    pub fn is_busy(&self) -> bool {
        self.is_searching() || !self.tasks.is_empty() || self.trials.as_ref().is_some_and(|trials| !trials.is_done())
    }

    /// Works for about `budget` milliseconds, or until nothing is left.
    pub fn work(&mut self, budget: f64, clock: fn() -> f64) {
        let end = clock() + budget;
        while self.is_busy() && clock() < end {
            self.trials.iter_mut().filter(|trials| !trials.is_done()).for_each(Trials::step);
            let Self { findings, plain, conditional, tasks, paused, .. } = self;
            tasks.retain_mut(|task| !task(findings));
            let conditional = conditional.as_mut().map(|running| &mut running.1).zip(findings.conditional.as_mut());
            for (solver, search) in [(plain, &mut findings.plain)].into_iter().chain(conditional) {
                if !*paused && !search.status.finished {
                    let start = clock();
                    solver.step();
                    let status = solver.status();
                    if search.case.is_none() || status.k_max != search.status.k_max {
                        search.case = solver.failing_case();
                    }
                    (search.status, search.spent) = (status, search.spent + clock() - start);
                }
            }
        }
        if let (Finding::Pending, Some(k)) = (&self.findings.assessment, self.findings.plain.status.k()) {
            self.findings.assessment = Finding::of(Assessment::of(&self.subject.code, k).ok());
        }
    }
}
