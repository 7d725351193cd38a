//! Runs the designer, which lives in the core module, and fetches its map.

use super::{PROGRESS_INTERVAL, SLICE, Store, spawn};
use crate::{
    host::{DesignJob, Record, settled},
    model::desk::{Design, Span, StorageMap},
    state::{Action, Document, Field, Panel, Refusal, State, Subject, refusal, whole_number},
    views::dom,
};
use batch_codes::{
    bounds::Parameters,
    code::{MAX_SIDE, packed},
};
use wasm_bindgen::JsCast;

/// The fields of the form, with their labels and first values.
pub const DESIGN_DEFAULTS: [(Field, &str, &str); 3] =
    [(Field::DesignItems, "n", "12"), (Field::DesignBatch, "k", "4"), (Field::DesignServers, "m", "6")];

/// n, k and m as typed.
fn form(state: &State) -> Result<[usize; 3], Refusal> {
    let [n, k, m] =
        DESIGN_DEFAULTS.map(|(field, label, default)| whole_number(label, state.draft(field).unwrap_or(default)));
    let (n, k, m) = (n?, k?, m?);
    Parameters::new(n as u64, k, m).map_err(refusal)?;
    Ok([n, k, m])
}

impl Store {
    /// Keeps the map in step with the form, while the form is in sight.
    pub fn follow_design_form(&self) {
        let mut model = self.0.model.borrow_mut();
        let Some([n, k, m]) = model.shows(Panel::Design).then(|| form(&model.state).ok()).flatten() else { return };
        if model
            .desk
            .map_request
            .is_some_and(|[old_k, old_m, most]| (old_k, old_m) == (k, m) && (n <= most || most == MAX_SIDE))
        {
            return;
        }
        let request = [k, m, (3 * n.min(MAX_SIDE)).max(2 * m).min(MAX_SIDE)];
        model.desk.map_request = Some(request);
        let store = self.clone();
        spawn(Box::pin(async move {
            let result = settled(store.0.host.storage_map(k, m, request[2])).await;
            match result {
                _ if store.model().desk.map_request != Some(request) => {}
                Ok(map) => store.update(&mut |model| model.desk.map = Some(read_map(k, m, &map))),
                Err(error) => store.dispatch(Action::Complain(error.message())),
            }
        }));
    }

    pub fn design(&self) {
        let store = self.clone();
        spawn(Box::pin(async move {
            if let Err(problem) = store.try_design().await {
                store.dispatch(Action::Complain(problem));
            }
        }));
    }

    /// Ends the search. With `keep`, its best code so far is opened.
    pub fn stop_design(&self, keep: bool) {
        self.update(&mut |model| {
            model.desk.stop_design = true;
            if !keep {
                model.desk.designs += 1;
                model.desk.design = Design::Nothing;
            }
        });
    }

    async fn try_design(&self) -> Result<(), Refusal> {
        self.update(&mut |model| {
            (model.desk.designs, model.desk.stop_design) = (model.desk.designs + 1, false);
            (model.desk.design, model.state.notice) = (Design::Nothing, None);
        });
        let [n, k, m] = form(&self.model().state)?;
        let code_before = self.model().codes;
        let (ticket, mut drawn) = (self.model().desk.designs, dom::now());
        let job: DesignJob =
            settled(self.0.host.start_design(n, k, m)).await.map_err(|error| error.message())?.unchecked_into();
        let found = loop {
            if !self.pause().await || self.model().desk.designs != ticket {
                break None;
            }
            let status = job.run(2.0 * SLICE);
            if status.field("finished").is_truthy() || self.model().desk.stop_design {
                break Some(job.packed());
            }
            if dom::now() - drawn > PROGRESS_INTERVAL {
                let [storage, lower_bound, progress] =
                    ["storage", "lower_bound", "permille"].map(|name| status.number(name));
                self.update(&mut |model| model.desk.design = Design::Searching { storage, lower_bound, progress });
                drawn = dom::now();
            }
        };
        job.free();
        let Some(found) = found else { return Ok(()) };
        let subject = Subject::own(packed::from_text(&found.text("code").unwrap_or_default()).map_err(refusal)?);
        self.update(&mut |model| {
            let (method, proof) = (found.text("method").unwrap_or_default(), found.text("proof"));
            model.desk.design = Design::Found {
                subject: subject.clone(),
                k,
                lower_bound: found.number("lower_bound") as usize,
                method,
                proof,
            };
        });
        // A reader who has turned to another code meanwhile is offered the result instead.
        if self.model().codes == code_before {
            self.dispatch(Action::Open(Document::new(subject)));
        }
        Ok(())
    }
}

fn read_map(k: usize, m: usize, map: &Record) -> StorageMap {
    let (spans, labels) = (map.numbers("spans"), map.texts("labels").unwrap_or_default());
    let span = |(&[first, last, exact], label): (&[u32; 3], String)| Span { first, last, exact: exact == 1, label };
    StorageMap {
        k,
        m,
        points: map.numbers("points").as_chunks().0.to_vec(),
        spans: spans.as_chunks().0.iter().zip(labels).map(span).collect(),
    }
}
