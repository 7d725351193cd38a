//! A certificate of a code's k, which a few lines in any language can check.
//!
//! A failing batch of k+1 items shows that k is no larger. For each set of m−k+1 servers, reads for all the items
//! that miss them show that it is no smaller. The [`Solver`] finds k, and one [`Matching`](crate::Matching) moves
//! from each set to the next. `docs/command.md` has the format and a checker.
//!
//! ```
//! use batch_codes::{Code, Job, certificate::Certifier};
//!
//! let mut certifier = Certifier::new(&Code::from_numbers(2, &[vec![1], vec![2], vec![1, 2]])?);
//! certifier.finish();
//! assert_eq!(certifier.error(), None);
//! let certificate: serde_json::Value = serde_json::from_str(&certifier.take_text())?;
//! assert_eq!(certificate["k"], 2);
//! assert_eq!(certificate["cases"][0].to_string(), r#"{"off":[1],"reads":[[2,2]]}"#);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod cases;
mod limits;
mod text;

pub use limits::{CertificateError, MAX_SIZE, check_conditions, check_size};

use crate::{
    Code, Job, Reads, ServerSet,
    solver::{Goal, Solver, Status},
};
use cases::Cases;

/// The work in one step, counted in items, servers and words of a set that are looked at.
const STEP_WORK: usize = 40_000;

/// A [`Job`] that finds k and then writes its certificate as JSON, a piece at a time.
pub struct Certifier {
    code: Code,
    solver: Solver,
    stage: Stage,
    text: String,
}

enum Stage {
    Solving,
    Writing(Box<Cases>),
    Done,
    Refused(CertificateError),
}

impl Certifier {
    /// The certificate is for the plain k: see [`check_conditions`].
    pub fn new(code: &Code) -> Self {
        let solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact);
        Self { code: code.clone(), solver, stage: Stage::Solving, text: String::new() }
    }

    /// The solver, with what it has proven so far.
    pub fn solver(&self) -> &Solver {
        &self.solver
    }

    /// The share of the cases that are written, from 0 to 1000. It is 1000 only when the certificate is whole.
    pub fn progress(&self) -> u32 {
        match &self.stage {
            Stage::Solving | Stage::Refused(_) => 0,
            Stage::Writing(cases) => cases.progress().min(999),
            Stage::Done => 1000,
        }
    }

    /// Whether the last piece of the certificate is written.
    pub fn is_complete(&self) -> bool {
        matches!(self.stage, Stage::Done)
    }

    /// Why the job ended without a certificate. It ends as soon as the bounds on k show that one would be too large.
    pub fn error(&self) -> Option<&CertificateError> {
        if let Stage::Refused(error) = &self.stage { Some(error) } else { None }
    }

    /// What was written since the last call. The pieces, in order, are the certificate.
    pub fn take_text(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    fn solve(&mut self) {
        self.solver.step();
        let Status { k_min, k_max, violator, finished, .. } = self.solver.status();
        if let Err(error) = check_size(self.code.m(), k_min, k_max) {
            self.stage = Stage::Refused(error);
        } else if finished {
            text::open(&mut self.text, k_min, violator.as_ref());
            self.stage = Stage::Writing(Box::new(Cases::new(&self.code, k_min)));
        }
    }
}

impl Job for Certifier {
    fn step(&mut self) -> bool {
        match &mut self.stage {
            Stage::Solving => self.solve(),
            Stage::Writing(cases) => {
                let mut work = 0;
                while work < STEP_WORK && !cases.is_finished() {
                    work += cases.advance(&self.code, &mut self.text);
                }
                if cases.is_finished() {
                    text::close(&mut self.text);
                    self.stage = Stage::Done;
                }
            }
            Stage::Done | Stage::Refused(_) => {}
        }
        matches!(self.stage, Stage::Done | Stage::Refused(_))
    }
}
