//! Certificates and short proofs, in slices that JavaScript schedules.

use crate::{
    Thrown, api, code_of,
    jobs::{VerifyProgress, run_for},
    throw, to_js,
};
use batch_codes::{
    Code, Reads, ServerSet,
    certificate::{Certifier, check_conditions},
    code::packed,
    formats::json::{ExplainReport, PromiseReport, VerifyReport},
    geometry::Recognizer,
    lesson::short_proof::{ShortProof, ShortProofError},
    ranges,
    solver::Promise,
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct CertificateJob {
    code: Code,
    claim: Option<usize>,
    /// Whether the call names failures or repeats, which can only be 0 and 1.
    names_promise: bool,
    certifier: Certifier,
}

#[wasm_bindgen]
impl CertificateJob {
    /// Takes the arguments of a `VerifyJob`.
    #[wasm_bindgen(constructor)]
    pub fn new(
        code: &str,
        claim: Option<usize>,
        down: &str,
        reads: usize,
        failures: Option<usize>,
        repeats: Option<usize>,
    ) -> Thrown<CertificateJob> {
        let code = code_of(code)?;
        let batch = api::batch(&code, "", down, reads)?;
        let promise = Promise::new(failures.unwrap_or(0), repeats.unwrap_or(1)).map_err(throw)?;
        check_conditions(&batch.down, batch.reads, promise).map_err(throw)?;
        Ok(Self { certifier: Certifier::new(&code), code, claim, names_promise: failures.or(repeats).is_some() })
    }

    /// For the explorer, which collects the pieces of [`Self::take_text`] for a download.
    #[wasm_bindgen(js_name = fromPacked)]
    pub fn from_packed(code: &str) -> Thrown<CertificateJob> {
        let code = packed::from_text(code).map_err(throw)?;
        Ok(Self { certifier: Certifier::new(&code), code, claim: None, names_promise: false })
    }

    /// Throws as soon as the certificate is known to be too large.
    pub fn run(&mut self, milliseconds: f64) -> Thrown<JsValue> {
        let finished = run_for(&mut self.certifier, milliseconds);
        if let Some(error) = self.certifier.error() {
            return Err(throw(error));
        }
        let status = self.certifier.solver().status();
        let permille = (status.progress + self.certifier.progress()) / 2;
        to_js(&VerifyProgress { k_min: status.k_min, k_max: status.k_max, permille, finished })
    }

    /// What was written since the last call.
    #[wasm_bindgen(js_name = takeText)]
    pub fn take_text(&mut self) -> String {
        self.certifier.take_text()
    }

    /// The report of a `VerifyJob`, with the certificate. None of its text may have been taken.
    pub fn report(&mut self) -> Thrown<JsValue> {
        let certificate =
            if self.certifier.is_complete() { js_sys::JSON::parse(&self.take_text())? } else { JsValue::NULL };
        let solver = self.certifier.solver();
        let report = VerifyReport::new(&self.code, Reads::ONE, self.claim, &solver.status());
        let report = if self.names_promise {
            to_js(&PromiseReport::new(report, Promise::PLAIN, solver))
        } else {
            to_js(&report)
        }?;
        js_sys::Reflect::set(&report, &"certificate".into(), &certificate)?;
        Ok(report)
    }
}

#[derive(Serialize)]
struct ExplainProgress {
    finished: bool,
}

#[wasm_bindgen]
pub struct ExplainJob {
    off: ServerSet,
    recognizer: Recognizer,
}

#[wasm_bindgen]
impl ExplainJob {
    #[wasm_bindgen(constructor)]
    pub fn new(code: &str, off: &str) -> Thrown<ExplainJob> {
        let code = code_of(code)?;
        Ok(Self { off: ranges::parse(off, code.m()).map_err(throw)?, recognizer: Recognizer::new(&code) })
    }

    pub fn run(&mut self, milliseconds: f64) -> Thrown<JsValue> {
        to_js(&ExplainProgress { finished: run_for(&mut self.recognizer, milliseconds) })
    }

    pub fn report(&self) -> Thrown<JsValue> {
        let recognition = self.recognizer.recognition().ok_or(ShortProofError::OtherCode);
        let proof = recognition.and_then(ShortProof::new).map_err(throw)?;
        to_js(&ExplainReport::new(&proof, &proof.case(&self.off).map_err(throw)?))
    }
}
