//! The code in one line.

use super::{
    TEXT, Ui,
    parts::{list, plain, tag},
};
use crate::state::{Action, Panel};
use yew::prelude::*;

pub fn view(ui: &Ui) -> Html {
    let (model, analysis) = (ui.model, &ui.model.analysis);
    let term = |key: &str, count: usize| {
        let text = TEXT.fill(&["summary-", key].concat(), &[("count", &count)]);
        html! { <span title={TEXT.get(&["term-", key].concat()).replace('*', "")}>{ text }</span> }
    };
    let badge = |text: &str, class, panel| match model.state.view.has(panel) {
        true => ui.act(text, Action::Tab(panel)).class(class).view(),
        false => plain("span", class, &text),
    };
    let status = &analysis.plain.status;
    let (promise, check) = match status.k() {
        Some(0) => (plain("span", "", &TEXT.get("summary-nothing")), badge("✓ checked", "badge", Panel::ExactK)),
        Some(k) => (term("k", k), badge("✓ checked", "badge good", Panel::ExactK)),
        None => {
            let range = TEXT.fill("summary-range", &[("least", &status.k_min), ("most", &status.k_max)]);
            let state =
                if analysis.paused { "stopped".to_owned() } else { format!("checking… {}%", status.progress / 10) };
            (plain("span", "", &range), badge(&state, "badge", Panel::ExactK))
        }
    };
    let optimal = analysis.assessment.as_ref().and_then(|assessment| {
        match (assessment.has_optimal_storage() || model.designers_proof().is_some(), assessment.is_optimal_uniform()) {
            (true, true) => Some("optimal"),
            (true, false) => Some("optimal storage"),
            (false, uniform) => uniform.then_some("optimal uniform"),
        }
    });
    let terms = vec![
        term("item", model.code().n()),
        term("server", model.code().m()),
        term("copy", model.subject().storage),
        promise,
    ];
    let optimal = optimal.map(|text| badge(text, "badge good", Panel::Bounds));
    tag("p", "summary", vec![list(terms), check, optimal.unwrap_or_default()])
}
