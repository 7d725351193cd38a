//! Hall's condition on the selection, in words first.

mod chain;
mod hardest;

use crate::{
    store::{use_model, use_selector, use_store},
    widgets::{Button, prose},
};
use batch_codes::ranges::describe;
use cbc_logic::{
    state::Action,
    text::{fill, words},
    wording::verdict::{Meters, VerdictWords, meters, verdict_words},
};
use chain::ChainSentence;
use hardest::HardestSlider;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct VerdictProps {
    /// Whether it is for screen readers alone.
    pub quiet: bool,
}

#[component]
pub fn VerdictCard(&VerdictProps { quiet }: &VerdictProps) -> Html {
    let store = use_store();
    let model = use_model();
    let (state, batch) = (&model.state, model.batch());
    let VerdictWords { headline, outcome, detail, mood } = verdict_words(&model);
    let sliding = state.pointer.hardest.is_some();
    html! { <>
        <div class={classes!("verdict", mood, quiet.then_some("unseen"))} part="verdict">
            if !state.view.bare { { bars(meters(&model)) } }
            <div>
                <p role="status">
                    <span class="headline">{ prose(&headline) }</span>{ " " }<span class="outcome">{ prose(&outcome) }</span>
                    if let Some(detail) = detail { { " " }<span class="detail">{ detail }</span> }
                </p>
                if !quiet {
                    <div class="below">
                        if sliding { <HardestSlider /> } else { <Evidence /><ChainSentence /> }
                        if !batch.down.is_empty() && !state.view.bare {
                            <Button class="link" onclick={store.on(Action::AllOn)}>{ words("toolbar.all-on") }</Button>
                        }
                    </div>
                }
            </div>
        </div>
        if quiet && sliding { <HardestSlider /> }
    </> }
}

/// The two numbers of the verdict as bars, one above the other.
fn bars(Meters { bars, scale }: Meters) -> Html {
    html! {
        <div class={classes!("meters", (scale <= 28).then_some("ticked"))} aria-hidden="true" ~style={format!("--scale:{scale};--tick:{}px", 112 / scale)}>
            for (label, count) in bars { <span>{ label }</span><i ~style={format!("--count:{count}")} /> }
        </div>
    }
}

/// What a hovered item would add. It lies over the chain's sentence, so nothing moves under the pointer.
#[component]
fn Evidence() -> Html {
    let text = use_selector(|model| {
        let (fresh, added) = model.preview()?;
        let key = if fresh.count() == 1 { "preview.item" } else { "preview.class" };
        let total = model.verdict.union.count() + added.count();
        Some(fill(key, &[("items", &describe(&fresh, 6)), ("added", &added.count()), ("total", &total)]))
    });
    html! { if let Some(text) = &*text { <p class="evidence">{ text }</p> } }
}
