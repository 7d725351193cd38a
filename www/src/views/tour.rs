//! The tour's current step.

use crate::{
    store::{use_model, use_store},
    widgets::{Button, focus::use_borrowed_focus, say},
};
use cbc_logic::{
    state::{Action, tour::STEPS},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn TourCard() -> Html {
    let store = use_store();
    let model = use_model();
    let node = use_borrowed_focus(false);
    let tour = &model.state.tour;
    let r = model.batch().items.count();
    let union = model.verdict.union.count();
    let text = |part: &str| say(&format!("tour.{}.{part}", STEPS[tour.step].key), &[("r", &r), ("union", &union)]);
    let next = match (tour.step + 1 == STEPS.len(), tour.done) {
        (true, _) => "tour.finish",
        (_, true) => "tour.next",
        _ => "tour.skip",
    };
    html! {
        <section ref={node} class="card tour" aria-label={words("header.tour")}>
            <div aria-live="polite">
                <h2><span class="count">{ format!("{}/{} ", tour.step + 1, STEPS.len()) }</span>{ text("title") }</h2>
                <p>{ text("text") }</p>
            </div>
            <div aria-live="polite">
                <p class="ask">{ text("task") }</p>
                if tour.done { <p class="reaction done">{ "✓ " }{ text("done") }</p> } else { <p class="reaction">{ text("nudge") }</p> }
            </div>
            <div class="row">
                <Button onclick={store.on(Action::Tour(tour.step.checked_sub(1)))} disabled={tour.step == 0}>{ words("tour.back") }</Button>
                <Button onclick={store.on(Action::Tour(Some(tour.step + 1)))} class={classes!(tour.done.then_some("primary"))}>{ words(next) }</Button>
                <Button onclick={store.on(Action::Tour(None))} class="quiet" label={words("tour.leave")}>{ "×" }</Button>
            </div>
        </section>
    }
}
