//! Hall's condition on the selection, in words.

use crate::{
    model::Model,
    state::Panel,
    text::{Prose, Values, fill, say, words},
};
use batch_codes::{Outcome, Reads};

pub struct VerdictWords {
    /// How many items reach how many servers.
    pub headline: Prose,
    /// Whether they can be read.
    pub outcome: Prose,
    /// What a failure says about the code.
    pub detail: Option<String>,
    /// The CSS class that colours it.
    pub mood: Option<&'static str>,
}

pub fn verdict_words(model: &Model) -> VerdictWords {
    let (state, verdict, batch) = (&model.state, &model.verdict, model.batch());
    let r = batch.items.count();
    let union = verdict.union.count();
    let t = batch.reads.get();
    let repeats = state.view.promise.repeats();
    let (items, servers) =
        verdict.violator.as_ref().map_or((0, 0), |short| (short.items.count(), short.servers.count()));
    let (headline, outcome) = match (verdict.outcome, model.serves_repeats) {
        _ if r == 0 => ("verdict.none", "verdict.empty"),
        (_, Some(true)) => ("verdict.reach", "verdict.repeats-served"),
        (_, Some(false)) => ("verdict.reach", "verdict.repeats-fail"),
        (Outcome::Served, _) if r == 1 => ("verdict.reach", "verdict.single"),
        (Outcome::Served, _) if t > 1 => ("verdict.reach", "verdict.shared"),
        (Outcome::Served, _) => ("verdict.reach", "verdict.served"),
        (Outcome::UnionTooSmall, _) if r == 1 => ("verdict.reach", "verdict.single-fails"),
        (Outcome::UnionTooSmall, _) => ("verdict.reach-only", "verdict.small"),
        (Outcome::HiddenShortage, _) if servers == 0 => ("verdict.reach", "verdict.hidden-none"),
        (Outcome::HiddenShortage, _) => ("verdict.reach", "verdict.hidden"),
    };
    let values: Values = &[
        ("r", &r),
        ("union", &union),
        ("t", &t),
        ("items", &items),
        ("servers", &servers),
        ("repeats", &repeats),
        ("requests", &(r * repeats)),
    ];
    let mood = (r > 0).then_some(if verdict.served() && model.serves_repeats != Some(false) { "good" } else { "bad" });
    // A figure in a text and the tour's first steps come before k is explained.
    let knows_k = !state.view.bare && state.tour.current().is_none_or(|step| step.tab != Panel::Geometry);
    let detail = (!verdict.served() && knows_k).then(|| promise(model, items));
    VerdictWords { headline: say(headline, values), outcome: say(outcome, values), detail, mood }
}

/// Tells a batch that asks too much from a code that fails.
fn promise(model: &Model, violator: usize) -> String {
    let (batch, status) = (model.batch(), &model.findings.plain.status);
    let key = match status.k() {
        _ if !batch.down.is_empty() => "promise.down",
        Some(0) => "promise.zero",
        Some(_) if batch.reads == Reads::ONE || violator > status.k_max => "promise.beyond",
        _ => "promise.unknown",
    };
    fill(key, &[("k", &status.k_max), ("off", &batch.down.count()), ("most", &violator.saturating_sub(1))])
}

/// The verdict as two bars: what is asked for, and what the servers that are reached can deliver.
pub struct Meters {
    /// Each with its label.
    pub bars: [(String, usize); 2],
    /// The length of a full bar.
    pub scale: usize,
}

pub fn meters(model: &Model) -> Meters {
    let (reads, repeats) = (model.batch().reads.get(), model.state.view.promise.repeats());
    let asked = model.batch().items.count() * repeats;
    let demand = words(if repeats == 1 { "verdict.items" } else { "verdict.requests" });
    let supply = fill(if reads == 1 { "verdict.servers" } else { "verdict.reads" }, &[("t", &reads)]);
    Meters {
        bars: [(demand, asked), (supply, model.verdict.union.count() * reads)],
        scale: (model.code().m() * reads).max(asked),
    }
}
