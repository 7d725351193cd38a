//! The long computations on the current code. They belong to one code and are dropped with it,
//! so an answer for an earlier code has no way to reach the screen.

use super::findings::{Axioms, Finding, Findings, Hardest, Search, Stress};
use crate::state::{LoadedCode, Panel, Picture, Source, State, picture::PictureList};
use batch_codes::{
    Job, Reads, ServerSet,
    bounds::Assessment,
    geometry::{AxiomCheck, Recognizer, Shape},
    lesson::{hardest::HardestBatches, short_proof::ShortProof},
    solver::{Goal, Promise, Solver},
};
use std::{any::Any, rc::Rc};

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

/// A computation that only one picture needs. It is dropped when the picture or its settings change.
pub trait PictureJob {
    fn step(&mut self);
    fn is_done(&self) -> bool;
    /// What it has found so far; see [`Findings::of_picture`].
    fn findings(&self) -> Rc<dyn Any>;
}

/// Starts what the picture on show needs: a job of its own, or one that it shares with a panel.
/// It is called after every change until it gives a job.
pub type StartJob = fn(&State, &mut Jobs) -> Option<Box<dyn PictureJob>>;

struct RunningJob {
    picture: Picture,
    settings: PictureList,
    job: Box<dyn PictureJob>,
}

pub struct Jobs {
    pub findings: Findings,
    loaded: Rc<LoadedCode>,
    plain: Solver,
    conditional: Option<(Conditions, Solver)>,
    start_job: StartJob,
    picture: Option<RunningJob>,
    tasks: Vec<Step>,
    /// The reads that the chart of failures and repeats is for, and its job until that is done.
    stress: Option<(Reads, Option<Step>)>,
    paused: bool,
}

impl Jobs {
    pub fn new(loaded: Rc<LoadedCode>, start_job: StartJob) -> Self {
        let plain = Solver::new(&loaded.code, &ServerSet::empty(loaded.code.m()), Reads::ONE, Goal::Exact);
        let findings = Findings {
            plain: Search { status: plain.status(), case: None, spent: 0.0 },
            conditional: None,
            assessment: Finding::Pending,
            recognition: Finding::Unasked,
            axioms: Finding::Unasked,
            short_proof: Finding::Unasked,
            picture: None,
            hardest: Finding::Unasked,
            stress: None,
        };
        Self {
            findings,
            loaded,
            plain,
            conditional: None,
            start_job,
            picture: None,
            tasks: Vec::new(),
            stress: None,
            paused: false,
        }
    }

    /// Starts what the state calls for, and drops what it has outdated.
    pub fn follow(&mut self, state: &State) {
        let (loaded, batch) = (&state.document.loaded, &state.document.batch);
        if !Rc::ptr_eq(loaded, &self.loaded) {
            *self = Self::new(loaded.clone(), self.start_job);
        }
        self.paused = state.search_paused;
        let conditions = Conditions { down: state.own_outage(), reads: batch.reads, promise: state.view.promise };
        if conditions.down.is_empty() && (conditions.reads, conditions.promise) == (Reads::ONE, Promise::PLAIN) {
            (self.conditional, self.findings.conditional) = (None, None);
        } else if self.conditional.as_ref().is_none_or(|running| running.0 != conditions) {
            let solver =
                Solver::new(&loaded.code, &conditions.down, batch.reads, Goal::Exact).promising(conditions.promise);
            self.findings.conditional = Some(Search { status: solver.status(), case: None, spent: 0.0 });
            self.conditional = Some((conditions, solver));
        }

        let (pictures, axioms) = (state.shows(Panel::Geometry), state.shows(Panel::Axioms));
        if axioms || state.shows(Panel::Edit) || (pictures && (loaded.is_unsorted() || loaded.lacks_parallels())) {
            self.recognise();
        }
        if axioms && self.findings.recognition != Finding::Pending {
            self.check_axioms();
        }
        if state.shows(Panel::Why) {
            self.find_short_proof();
        }
        if state.pointer.hardest.is_some() {
            self.find_hardest();
        }
        if state.shows(Panel::ExactK) {
            self.try_stress(batch.reads);
        }
        let (picture, settings) = (state.picture(), &state.view.pictures);
        self.picture.take_if(|running| !pictures || running.picture != picture || running.settings != *settings);
        if pictures && self.picture.is_none() {
            let job = (self.start_job)(state, self);
            self.picture = job.map(|job| RunningJob { picture, settings: settings.clone(), job });
        }
        self.findings.picture = self.picture.as_ref().map(|running| running.job.findings());
    }

    fn start<J: Job + 'static>(&mut self, mut job: J, finish: impl Fn(&J, &mut Findings) + 'static) {
        self.tasks.push(Box::new(move |findings| job.step().then(|| finish(&job, findings)).is_some()));
    }

    fn recognise(&mut self) {
        if self.findings.recognition == Finding::Unasked && matches!(self.loaded.source, Source::Own(_)) {
            self.findings.recognition = Finding::Pending;
            self.start(Recognizer::new(&self.loaded.code), |job, findings| {
                findings.recognition = Finding::of(job.recognition().cloned());
            });
        }
    }

    /// The proof rests on the design that is recognised in the matrix, whatever the code is called.
    pub fn find_short_proof(&mut self) {
        if !matches!(self.findings.short_proof, Finding::Unasked) {
            return;
        }
        self.findings.short_proof = Finding::Pending;
        let loaded = self.loaded.clone();
        self.start(Recognizer::new(&loaded.code), move |job, findings| {
            let found = job.recognition().cloned().map(|mut found| {
                // A construction keeps its own classes, and so their colours.
                if loaded.family().is_some() {
                    found.code = loaded.code.clone();
                }
                found
            });
            findings.short_proof = Finding::of(found.and_then(|found| ShortProof::new(&found).ok()));
        });
    }

    fn check_axioms(&mut self) {
        if self.findings.axioms != Finding::Unasked {
            return;
        }
        // A recognised design is checked with the classes and groups that were found.
        let (code, shape) = match self.findings.recognition.get() {
            Some(found) => (&found.code, Some(found.shape)),
            None => (&self.loaded.code, Shape::suiting(&self.loaded.code)),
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

    pub fn find_hardest(&mut self) {
        if self.findings.hardest != Finding::Unasked {
            return;
        }
        self.findings.hardest = Finding::Pending;
        let (mut job, mut steps) = (HardestBatches::new(&self.loaded.code), 0);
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

    /// Up to three failures, and up to four requests for one item, one after another, at these reads for each server.
    pub fn try_stress(&mut self, reads: Reads) {
        if self.stress.as_ref().is_some_and(|running| running.0 == reads) {
            return;
        }
        self.findings.stress = Some(Vec::new());
        let code = self.loaded.code.clone();
        let promises =
            [(0, 1), (1, 1), (2, 1), (3, 1), (0, 2), (0, 3), (0, 4)].into_iter().flat_map(|(f, r)| Promise::new(f, r));
        let start = move |promise| {
            (promise, Solver::new(&code, &ServerSet::empty(code.m()), reads, Goal::Exact).promising(promise), 0)
        };
        let mut solvers = promises.map(start).peekable();
        let step: Step = Box::new(move |findings| {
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
        });
        self.stress = Some((reads, Some(step)));
    }

    pub fn is_searching(&self) -> bool {
        !(self.paused || self.findings.plain.status.finished && self.findings.current().status.finished)
    }

    pub fn is_busy(&self) -> bool {
        self.is_searching()
            || !self.tasks.is_empty()
            || matches!(self.stress, Some((_, Some(_))))
            || self.picture.as_ref().is_some_and(|running| !running.job.is_done())
    }

    /// Works for about `budget` milliseconds, or until nothing is left.
    pub fn work(&mut self, budget: f64, clock: fn() -> f64) {
        let end = clock() + budget;
        while self.is_busy() && clock() < end {
            self.picture.iter_mut().filter(|running| !running.job.is_done()).for_each(|running| running.job.step());
            let Self { findings, plain, conditional, tasks, stress, paused, .. } = self;
            stress.iter_mut().for_each(|running| drop(running.1.take_if(|step| step(findings))));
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
            self.findings.assessment = Finding::of(Assessment::of(&self.loaded.code, k).ok());
        }
    }
}
