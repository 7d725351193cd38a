//! Runs the designer, which lives in batch-codes.wasm.

use super::handle::{PROGRESS_INTERVAL, SLICE, Store};
use crate::browser::{
    host::{DesignJob, DesignProgress, PackedDesign, decode, fetched, settled},
    window::now,
};
use batch_codes::code::packed;
use cbc_logic::{
    figures::map::StorageMap,
    state::{Action, Document, LoadedCode, refusal::Refusal, unopened::Design},
};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::platform::spawn_local;

impl Store {
    /// Storage against n, up to `most` items.
    pub async fn storage_map(&self, k: usize, m: usize, most: usize) -> Result<StorageMap, Refusal> {
        Ok(fetched(self.0.host.storage_map(k, m, most)).await?)
    }

    /// Designs for the numbers in the form, and opens the result.
    pub fn design(&self) {
        self.cancel_design();
        let (store, ticket) = (self.clone(), self.0.designs.get());
        spawn_local(async move {
            if let Err(Refusal(problem)) = store.try_design(ticket).await {
                store.dispatch(Action::Complain(problem));
            }
        });
    }

    pub fn cancel_design(&self) {
        self.0.designs.update(|ticket| ticket + 1);
        self.0.enough.set(false);
        self.dispatch(Action::Design(Design::Nothing));
    }

    pub fn take_best_design(&self) {
        self.0.enough.set(true);
    }

    async fn try_design(&self, ticket: u32) -> Result<(), Refusal> {
        let ([n, k, m], before) = (self.model().state.unopened.form.numbers()?, self.model().loaded().clone());
        let job: DesignJob = settled(self.0.host.start_design(n, k, m)).await?.unchecked_into();
        let found = self.drive(&job, ticket).await;
        job.free();
        let Some(PackedDesign { code, lower_bound, method, proof }) = found? else { return Ok(()) };
        let loaded = LoadedCode::own(packed::from_text(&code)?);
        self.dispatch(Action::Design(Design::Found { loaded: loaded.clone(), k, lower_bound, method, proof }));
        // A reader who has turned to another code meanwhile is offered the result instead.
        if Rc::ptr_eq(self.model().loaded(), &before) {
            self.dispatch(Action::Open(Document::new(loaded)));
        }
        Ok(())
    }

    /// `None` if the search is cancelled.
    async fn drive(&self, job: &DesignJob, ticket: u32) -> Result<Option<PackedDesign>, Refusal> {
        let mut drawn = now();
        while self.pause().await && self.0.designs.get() == ticket {
            let DesignProgress { storage, lower_bound, permille, finished } = decode(job.run(2.0 * SLICE))?;
            if finished || self.0.enough.get() {
                return Ok(Some(decode(job.packed())?));
            }
            if now() - drawn > PROGRESS_INTERVAL {
                self.dispatch(Action::Design(Design::Searching { storage, lower_bound, permille }));
                drawn = now();
            }
        }
        Ok(None)
    }
}
