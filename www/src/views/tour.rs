//! The tour's current step.

use super::{
    Ui,
    parts::{div, live, plain, prose, tag},
};
use crate::state::{Action, tour::STEPS};
use batch_codes::text::Catalog;
use yew::prelude::*;

const TEXT: Catalog = Catalog(include_str!("../../text/tour.txt"));

pub fn view(ui: &Ui) -> Html {
    let (model, tour) = (ui.model, &ui.model.state.tour);
    let (r, union) = (model.batch().items.count(), model.verdict.union.count());
    let text = |part: &str| TEXT.fill(&[tour.key(), ".", part].concat(), &[("r", &r), ("union", &union)]);
    let reaction = if tour.done {
        prose("p", "reaction done", &["✓ ", &text("done")].concat())
    } else {
        prose("p", "reaction", &text("nudge"))
    };
    let next = match (tour.step + 1 == STEPS, tour.done) {
        (true, _) => "Finish",
        (_, true) => "Next",
        _ => "Skip",
    };
    let buttons = vec![
        ui.act("Back", Action::Tour(tour.step.checked_sub(1))).enabled(tour.step > 0).view(),
        ui.act(next, Action::Tour(Some(tour.step + 1))).class(if tour.done { "primary" } else { "" }).view(),
        ui.act("×", Action::Tour(None)).class("quiet").label("Leave the tour").view(),
    ];
    let title =
        tag("h2", "", vec![plain("span", "count", &format!("{}/{STEPS} ", tour.step + 1)), text("title").into()]);
    html! {
        <section class="card tour" aria-label="Tour">
            { live(div("", vec![title, prose("p", "", &text("text"))])) }
            { live(div("", vec![prose("p", "ask", &text("task")), reaction])) }
            { div("row", buttons) }
        </section>
    }
}
