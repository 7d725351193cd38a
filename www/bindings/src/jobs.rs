//! The long calls, in slices that JavaScript schedules.

use crate::{Thrown, api, code_of, throw, to_js};
use batch_codes::{
    Code, Job, Reads,
    bounds::Parameters,
    code::packed,
    designer::Designer,
    formats::json::{DesignReport, PromiseReport, VerifyReport},
    solver::{Goal, Promise, Solver},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// Returns whether the job is finished.
pub fn run_for(job: &mut dyn Job, milliseconds: f64) -> bool {
    let end = now() + milliseconds;
    while !job.step() {
        if now() >= end {
            return false;
        }
    }
    true
}

#[derive(Serialize)]
pub struct VerifyProgress {
    pub k_min: usize,
    pub k_max: usize,
    pub permille: u32,
    pub finished: bool,
}

#[wasm_bindgen]
pub struct VerifyJob {
    code: Code,
    reads: Reads,
    claim: Option<usize>,
    /// Present if the call names failures or repeats.
    promise: Option<Promise>,
    solver: Solver,
}

#[wasm_bindgen]
impl VerifyJob {
    #[wasm_bindgen(constructor)]
    pub fn new(
        code: &str,
        claim: Option<usize>,
        down: &str,
        reads: usize,
        failures: Option<usize>,
        repeats: Option<usize>,
    ) -> Thrown<VerifyJob> {
        let code = code_of(code)?;
        let batch = api::batch(&code, "", down, reads)?;
        let solver = Solver::new(&code, &batch.down, batch.reads, claim.map_or(Goal::Exact, Goal::Decide));
        let promise = Promise::new(failures.unwrap_or(0), repeats.unwrap_or(1)).map_err(throw)?;
        let named = failures.or(repeats).map(|_| promise);
        Ok(Self { code, reads: batch.reads, claim, promise: named, solver: solver.promising(promise) })
    }

    pub fn run(&mut self, milliseconds: f64) -> Thrown<JsValue> {
        run_for(&mut self.solver, milliseconds);
        let status = self.solver.status();
        to_js(&VerifyProgress {
            k_min: status.k_min,
            k_max: status.k_max,
            permille: status.progress,
            finished: status.finished,
        })
    }

    pub fn report(&self) -> Thrown<JsValue> {
        let report = VerifyReport::new(&self.code, self.reads, self.claim, &self.solver.status());
        match self.promise {
            Some(promise) => to_js(&PromiseReport::new(report, promise, &self.solver)),
            None => to_js(&report),
        }
    }
}

#[derive(Serialize)]
struct DesignProgress {
    storage: usize,
    lower_bound: usize,
    permille: u32,
    finished: bool,
}

#[derive(Serialize)]
struct PackedDesign {
    code: String,
    lower_bound: usize,
    method: String,
    proof: Option<String>,
}

#[wasm_bindgen]
pub struct DesignJob(Designer);

#[wasm_bindgen]
impl DesignJob {
    #[wasm_bindgen(constructor)]
    pub fn new(n: usize, k: usize, m: usize) -> Thrown<DesignJob> {
        Parameters::new(n as u64, k, m).and_then(Designer::new).map(Self).map_err(throw)
    }

    pub fn run(&mut self, milliseconds: f64) -> Thrown<JsValue> {
        run_for(&mut self.0, milliseconds);
        let status = self.0.status();
        to_js(&DesignProgress {
            storage: status.storage,
            lower_bound: self.0.best_lower_bound(),
            permille: status.progress,
            finished: status.finished,
        })
    }

    pub fn report(&self) -> Thrown<JsValue> {
        to_js(&DesignReport::of(&self.0))
    }

    /// The result in the explorer's form.
    pub fn packed(&self) -> Thrown<JsValue> {
        let design = self.0.best();
        let proof = self.0.why_optimal();
        to_js(&PackedDesign {
            code: packed::to_text(&design.code),
            lower_bound: self.0.best_lower_bound(),
            method: design.method,
            proof,
        })
    }
}
