//! The code in words: the problem that it solves, and its numbers.

use crate::{
    model::Model,
    state::{Panel, Picture},
    text::{Prose, fill, say, words},
};

pub fn problem(model: &Model) -> Prose {
    let (loaded, status) = (model.loaded(), &model.findings.plain.status);
    let goal = match (status.k(), status.k_min) {
        (None, 0) | (Some(0), _) => "problem.open",
        (_, 1) => "problem.one",
        _ => "problem.any",
    };
    let means = match loaded.recipe() {
        Some(recipe) if recipe.q().is_none() => "problem.pattern",
        Some(_) if model.state.suitable_picture() == Picture::PLANE => "problem.plane",
        Some(_) => "problem.design",
        None => "problem.own",
    };
    say(goal, &[("k", &status.k_min)]).then(say(means, &[]))
}

#[derive(PartialEq)]
pub struct Summary {
    /// Each number in words, with the key of its definition.
    pub terms: [(String, &'static str); 4],
    pub badges: Vec<Badge>,
}

#[derive(PartialEq)]
pub struct Badge {
    pub text: String,
    pub good: bool,
    /// Where the evidence is, if the reader can go there.
    pub panel: Option<Panel>,
}

pub fn summary(model: &Model) -> Summary {
    let (view, status) = (&model.state.view, &model.findings.plain.status);
    let (least, most) = (status.k_min, status.k_max);
    let (promise, check) = match (least == most, least) {
        (true, 0) => ("summary.nothing", "summary.checked"),
        // Under the header the problem is stated, so k needs fewer words.
        (true, _) => (if view.has(Panel::Header) { "summary.k-brief" } else { "summary.k" }, "summary.checked"),
        (false, _) => ("summary.range", if model.state.search_paused { "summary.stopped" } else { "summary.checking" }),
    };
    let term = |key, count: usize, definition| (fill(key, &[("count", &count), ("most", &most)]), definition);
    let badge = |text, good, panel| Badge { text, good, panel: (view.is_tabbed() && view.has(panel)).then_some(panel) };
    let mut badges =
        vec![badge(fill(check, &[("percent", &(status.progress / 10))]), least == most && least > 0, Panel::ExactK)];
    badges.extend(optimality(model).map(|key| badge(words(key), true, Panel::Bounds)));
    let terms = [
        term("summary.item", model.code().n(), "term.item"),
        term("summary.server", model.code().m(), "term.server"),
        term("summary.copy", model.loaded().storage, "term.copy"),
        term(promise, least, "term.k"),
    ];
    Summary { terms, badges }
}

/// In which sense the code is optimal for its plain k. A code that serves only single items earns no praise.
fn optimality(model: &Model) -> Option<&'static str> {
    let assessment = model.findings.assessment.get().filter(|assessment| assessment.parameters.k() > 1)?;
    match (assessment.has_optimal_storage() || model.designers_proof().is_some(), assessment.is_optimal_uniform()) {
        (true, true) => Some("summary.optimal"),
        (true, false) => Some("summary.optimal-storage"),
        (false, uniform) => uniform.then_some("summary.optimal-uniform"),
    }
}
