//! The chain of moves in one sentence, and the buttons that replay it.

use crate::{
    store::{use_model, use_store},
    widgets::Button,
};
use cbc_logic::{state::Action, text::words, wording::chain::chain_words};
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Milliseconds between two steps of a replay.
const PACE: u32 = 900;

#[component]
pub fn ChainSentence() -> Html {
    let model = use_model();
    html! { <>
        <p class="story" aria-live="polite">{ chain_words(&model) }</p>
        if let Some(chain) = model.chain().filter(|chain| chain.has_steps()) {
            <Player cue={model.verdicts} steps={chain.hops.len()} at={chain.until(model.state.pointer.chain_step).len()} />
        }
    </> }
}

#[derive(Properties, PartialEq)]
struct PlayerProps {
    /// Changes with the chain.
    cue: u32,
    steps: usize,
    at: usize,
}

#[component]
fn Player(&PlayerProps { cue, steps, at }: &PlayerProps) -> Html {
    let store = use_store();
    let played = use_state_eq(|| None);
    let (playing, next) = (*played == Some(cue) && at < steps, store.on(Action::ChainStep(Some(at + 1))));
    use_effect_with((playing, at), move |_| {
        let timer = playing.then(|| Timeout::new(PACE, move || next.emit(())));
        || drop(timer)
    });
    let go = |step: usize, play: bool| {
        let played = played.setter();
        store.with(move |store, _| {
            played.set(play.then_some(cue));
            store.dispatch(Action::ChainStep(Some(step)));
        })
    };
    html! {
        <span class="player">
            <Button class="link" onclick={go(if playing { at } else { 0 }, !playing)}>{ words(if playing { "story.pause" } else { "story.replay" }) }</Button>
            <Button class="quiet" label={words("story.back")} disabled={at == 0} onclick={go(at.saturating_sub(1), false)}>{ "‹" }</Button>
            <span>{ format!("{at}/{steps}") }</span>
            <Button class="quiet" label={words("story.forward")} disabled={at == steps} onclick={go(at + 1, false)}>{ "›" }</Button>
        </span>
    }
}
