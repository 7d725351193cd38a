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
    let step = model.state.pointer.chain_step;
    html! { <>
        <p class="story" aria-live="polite">{ chain_words(&model) }</p>
        if let Some(chain) = model.chain().filter(|chain| chain.has_steps()) {
            if chain.stuck {
                <SearchSteps steps={chain.hops.len()} at={step} />
            } else {
                <Player cue={model.verdicts} steps={chain.hops.len()} at={chain.until(step).len()} />
            }
        }
    </> }
}

#[derive(Properties, PartialEq)]
struct SearchProps {
    steps: usize,
    /// `None` while only the shortage shows.
    at: Option<usize>,
}

/// A failed search, on request and one try at a time.
#[component]
fn SearchSteps(&SearchProps { steps, at }: &SearchProps) -> Html {
    let store = use_store();
    let go = |step| store.on(Action::ChainStep(step));
    html! {
        <span class="player">
            <Button class="link" onclick={go(at.is_none().then_some(1))}>{ words(if at.is_none() { "story.show-search" } else { "story.hide-search" }) }</Button>
            if let Some(at) = at { { stepper(at, steps, |step| go(Some(step))) } }
        </span>
    }
}

fn stepper(at: usize, steps: usize, go: impl Fn(usize) -> Callback<MouseEvent>) -> Html {
    html! { <>
        <Button class="quiet" label={words("story.back")} disabled={at == 0} onclick={go(at.saturating_sub(1))}>{ "‹" }</Button>
        <span>{ format!("{at}/{steps}") }</span>
        <Button class="quiet" label={words("story.forward")} disabled={at >= steps} onclick={go(at + 1)}>{ "›" }</Button>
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
            { stepper(at, steps, |step| go(step, false)) }
        </span>
    }
}
