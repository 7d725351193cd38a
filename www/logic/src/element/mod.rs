//! What `<cbc-explorer>` takes and tells, apart from any browser.

mod facts;

pub use facts::{Fact, Facts};

use crate::{
    model::Model,
    pictures,
    state::{Action, State, picture::ValueKind, refusal::Refusal, settings::Settings, view::SETTINGS},
    text::words,
};
use std::{sync::LazyLock, time::Instant};

/// Every attribute that the element follows. The builder hands them to the glue, which needs them before the wasm.
pub fn attributes() -> Vec<(&'static str, ValueKind)> {
    let texts = [
        "construction",
        "order",
        "code",
        "family",
        "src",
        "reading",
        "select",
        "down",
        "exercise",
        "exercises",
        "buttons",
    ];
    let numbers = ["q", "groups", "n", "m", "k", "reads", "tour", "seed"];
    let mut all = vec![("fill", ValueKind::Flag), ("remember", ValueKind::Flag)];
    all.extend(texts.map(|key| (key, ValueKind::Text)));
    all.extend(numbers.map(|key| (key, ValueKind::Number)));
    all.extend(SETTINGS.iter().map(|(_, setting)| (setting.key, setting.kind)));
    all.extend(pictures::list().settings.iter().flat_map(|settings| settings.keys()));
    all
}

/// A model before any setting. The seed decides its random batches and fresh exercises.
pub fn fresh(seed: u64) -> Model {
    let state = State::new(seed, pictures::list());
    let findings = pictures::jobs(&state).findings;
    Model::new(state, findings)
}

/// An element with these attributes, as it is first drawn. None of its searches has run yet.
pub fn configured(attributes: Settings) -> Result<Model, Refusal> {
    let (mut model, keys) = (fresh(1), Vec::from_iter(attributes.pairs().map(|(key, _)| key.to_owned())));
    if !keys.is_empty() && !model.apply(Action::Configure(attributes, keys)) {
        return Err(Refusal(model.state.notice.map(|notice| notice.text).unwrap_or_default()));
    }
    model.apply(Action::Begin);
    Ok(model)
}

/// The same once its searches have ended.
pub fn first_frame(attributes: Settings) -> Result<Model, Refusal> {
    let mut model = configured(attributes)?;
    if finish_jobs(&mut model) { Ok(model) } else { Err(Refusal(words("refusal.too-hard"))) }
}

/// Runs every search that the state calls for. Returns whether they ended within half a minute.
/// It reads the system's clock, which a browser does not have.
pub fn finish_jobs(model: &mut Model) -> bool {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    let clock = || START.elapsed().as_secs_f64() * 1000.0;
    let (mut jobs, deadline) = (pictures::jobs(&model.state), clock() + 30_000.0);
    jobs.follow(&model.state);
    loop {
        jobs.work(100.0, clock);
        // The end of one job may call for another.
        jobs.follow(&model.state);
        if !jobs.is_busy() || clock() > deadline {
            model.take_findings(jobs.findings.clone());
            return !jobs.is_busy();
        }
    }
}
