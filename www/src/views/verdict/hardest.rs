//! The batch of each size that reaches the fewest servers.

use crate::store::{use_model, use_store};
use cbc_logic::{
    state::Action,
    text::{fill, words},
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn HardestSlider() -> Html {
    let store = use_store();
    let model = use_model();
    let r = model.state.pointer.hardest.map_or(1, |request| request.size);
    let oninput = store.with(|store, event: InputEvent| {
        store.dispatch(Action::Hardest(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize));
    });
    let claim = model.hardest().map_or_else(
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
            <label>
                <span>{ fill("summary.item", &[("count", &r)]) }</span>
                <input type="range" min="1" max={model.code().n().to_string()} value={r.to_string()} aria-label={words("hardest.size")} {oninput} />
            </label>
            <p>{ claim }</p>
        </div>
    }
}
