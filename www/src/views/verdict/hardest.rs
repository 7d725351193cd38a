//! The batch of each size that reaches the fewest servers.

use crate::{
    state::Action,
    store::{use_model, use_store},
    text::{fill, words},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn HardestSlider() -> Html {
    let (store, model) = (use_store(), use_model());
    let (r, shown) = model.state.pointer.hardest.unwrap_or((1, false));
    let found = model.findings.hardest.get().and_then(|hardest| hardest.batches.batch(r));
    // The selection follows the slider, and the search as it improves.
    let outdated =
        found.as_ref().filter(|found| found.items != model.batch().items || (!shown && !model.batch().down.is_empty()));
    let select = outdated.map(|found| store.on(Action::SelectHardest(found.items.clone())));
    use_effect(move || select.into_iter().for_each(|select| select.emit(())));
    let oninput = store.with(|store, event: InputEvent| {
        store.dispatch(Action::Hardest(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize));
    });
    let claim = found.map_or_else(
        || words("hardest.looking"),
        |found| {
            fill(
                if found.proven { "hardest.proven" } else { "hardest.open" },
                &[("r", &r), ("least", &found.lower_bound)],
            )
        },
    );
    html! {
        <div class="hardest">
            <input type="range" min="1" max={model.code().n().to_string()} value={r.to_string()} aria-label={words("hardest.size")} {oninput} />
            <p>{ claim }</p>
        </div>
    }
}
