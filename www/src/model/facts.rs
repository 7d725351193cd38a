//! The value of `element.facts`: what a page's prose may quote. What is not known is null.

use super::Model;
use crate::state::Picture;
use serde::Serialize;

#[derive(Serialize)]
pub struct Facts {
    n: usize,
    m: usize,
    storage: usize,
    /// The copies of each item, if all have equally many.
    copies: Option<usize>,
    k: Option<usize>,
    /// The paper's bound (1) for this n, k and m.
    storage_bound: Option<u64>,
    selected: usize,
    servers_down: usize,
    union_size: Option<usize>,
    served: Option<bool>,
    violator_items: Option<usize>,
    violator_servers: Option<usize>,

    // Each of the rest belongs to one picture.
    stuck: Option<usize>,
    common_points: Option<usize>,
    drawn: Option<usize>,
    drawn_as_good: Option<usize>,
    drawn_best_k: Option<usize>,
    drawn_percent_served: Option<usize>,
}

impl Facts {
    pub fn of(model: &Model) -> Self {
        let code = model.code();
        let batch = model.batch();
        let verdict = model.shown_verdict();
        let findings = &model.findings;
        let violator = verdict.and_then(|verdict| verdict.violator.as_ref());
        let (picture, tally) = (model.state.picture(), findings.chance.as_deref());
        let bound = findings.assessment.get().and_then(|assessment| assessment.parameters.storage_bound().ok());
        Self {
            n: code.n(),
            m: code.m(),
            storage: model.subject().storage,
            copies: code.uniformity(),
            k: findings.plain.status.k(),
            storage_bound: bound.map(|bound| bound.value),
            selected: batch.items.count(),
            servers_down: batch.down.count(),
            union_size: verdict.map(|verdict| verdict.union.count()),
            served: verdict.map(|verdict| verdict.served()),
            violator_items: violator.map(|violator| violator.items.count()),
            violator_servers: violator.map(|violator| violator.servers.count()),
            stuck: (picture == Picture::FirstFree).then(|| batch.first_free(code, model.order.clone()).stuck.len()),
            common_points: model
                .state
                .view
                .lines
                .common_points()
                .filter(|_| picture == Picture::Lines)
                .map(|all| all.len()),
            drawn: tally.map(|tally| tally.drawn()),
            drawn_as_good: tally.map(|tally| tally.as_good()),
            drawn_best_k: tally.and_then(|tally| tally.best()),
            drawn_percent_served: tally.and_then(|tally| tally.percent_served()),
        }
    }
}
