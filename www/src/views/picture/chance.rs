//! The buttons that draw random placements, and what they found.

use crate::{
    model::chance::Trials,
    state::{Action, Document, Subject},
    store::{use_model, use_store},
    text::{fill, say, words},
    widgets::Button,
};
use batch_codes::ItemSet;
use yew::prelude::*;

#[component]
pub fn ChanceControls() -> Html {
    let store = use_store();
    let model = use_model();
    let (view, draws) = (&model.state.view, model.state.view.draws);
    if !Trials::suits(model.code()) {
        return Html::default();
    }
    // A bare figure stays what its page made it: one placement, or many.
    let counts = [1, 10, 100, 1000].into_iter().filter(|&count| !view.bare || (count > 1 && draws.count > 1));
    let tally = model.findings.chance.as_ref().filter(|tally| tally.drawn() == draws.count);
    let placement = tally.and_then(|tally| tally.last.clone()).filter(|_| draws.count == 1);
    let key = if draws.count == 1 { "chance.found-one" } else { "chance.found-many" };
    html! {
        <div class="dials">
            <div class="row">
                for count in counts {
                    <Button pressed={count == draws.count} label={fill("chance.draw", &[("count", &count)])}
                        onclick={store.on(Action::Set("draws", count.to_string()))}>{ count }</Button>
                }
                <Button onclick={store.on(Action::Set("draw", draws.next().to_string()))}>{ words("chance.again") }</Button>
                if let Some(placement) = placement.filter(|_| !view.bare && !view.locked) {
                    <Button onclick={store.with(move |store, _| {
                        let items = placement.worst.clone().map_or(ItemSet::empty(placement.code.n()), |worst| worst.items);
                        store.dispatch(Action::Open(Document::with_items(Subject::own(placement.code.clone()), items)));
                    })}>{ words("chance.open") }</Button>
                }
            </div>
            <p aria-live="polite">
                { tally.map_or_else(|| say("chance.working", &[]), |tally| say(key, &[
                    ("k", &tally.target),
                    ("best", &tally.best().unwrap_or(0)),
                    ("percent", &tally.percent_served().unwrap_or(0)),
                    ("good", &tally.as_good()),
                    ("drawn", &tally.drawn()),
                ])) }
            </p>
        </div>
    }
}
