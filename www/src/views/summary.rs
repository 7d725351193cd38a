//! The code in words: the problem that it solves, and its numbers.

use crate::{
    model::Model,
    state::{Action, Panel, Picture},
    store::{use_selector, use_store},
    text::{Prose, fill, say, words},
    widgets::{Button, Defined},
};
use yew::prelude::*;

#[component]
pub fn Problem() -> Html {
    let sentence = use_selector(problem);
    html! { <p class="problem">{ (*sentence).clone() }</p> }
}

fn problem(model: &Model) -> Prose {
    let (subject, status) = (model.subject(), &model.findings.plain.status);
    let goal = match (status.k(), status.k_min) {
        (None, 0) | (Some(0), _) => "problem.open",
        (_, 1) => "problem.one",
        _ => "problem.any",
    };
    let means = match subject.recipe() {
        Some(recipe) if recipe.q().is_none() => "problem.pattern",
        Some(_) if model.state.suitable_picture() == Picture::Plane => "problem.plane",
        Some(_) => "problem.design",
        None => "problem.own",
    };
    say(goal, &[("k", &status.k_min)]).then(say(means, &[]))
}

#[derive(Properties, PartialEq)]
pub struct SummaryProps {
    /// Whether the problem is stated above, so that k needs fewer words.
    pub brief: bool,
}

#[component]
pub fn Summary(&SummaryProps { brief }: &SummaryProps) -> Html {
    let (n, m, storage) = *use_selector(|model| (model.code().n(), model.code().m(), model.subject().storage));
    let (least, most, progress, paused) = *use_selector(|model| {
        let status = &model.findings.plain.status;
        (status.k_min, status.k_max, status.progress, model.state.search_paused)
    });
    let optimal = *use_selector(optimality);
    let term = |key, definition, count: usize| {
        html! {
            <Defined definition={say(definition, &[])}>{ fill(key, &[("count", &count), ("most", &most)]) }</Defined>
        }
    };
    let (promise, check) = match (least == most, least) {
        (true, 0) => ("summary.nothing", "summary.checked"),
        (true, _) => (if brief { "summary.k-brief" } else { "summary.k" }, "summary.checked"),
        (false, _) => ("summary.range", if paused { "summary.stopped" } else { "summary.checking" }),
    };
    html! {
        <p class="summary">
            { term("summary.item", "term.item", n) }
            { term("summary.server", "term.server", m) }
            { term("summary.copy", "term.copy", storage) }
            { term(promise, "term.k", least) }
            <Badge text={fill(check, &[("percent", &(progress / 10))])} good={least == most && least > 0} panel={Panel::EXACT_K} />
            if let Some(key) = optimal { <Badge text={words(key)} good=true panel={Panel::BOUNDS} /> }
        </p>
    }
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

#[derive(Properties, PartialEq)]
struct BadgeProps {
    text: String,
    good: bool,
    /// Where the evidence is.
    panel: Panel,
}

#[component]
fn Badge(&BadgeProps { ref text, good, panel }: &BadgeProps) -> Html {
    let store = use_store();
    let offered = *use_selector(move |model| model.state.view.is_tabbed() && model.state.view.has(panel));
    let class = classes!("badge", good.then_some("good"));
    html! { if offered { <Button {class} onclick={store.on(Action::Tab(panel))}>{ text.clone() }</Button> } else { <span {class}>{ text }</span> } }
}
