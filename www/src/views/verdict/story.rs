//! The chain of moves in one sentence, and the buttons that replay it.

use crate::{
    model::{Model, story::Story},
    state::{Action, Panel},
    store::{use_model, use_store},
    text::{Values, fill, words},
    widgets::Button,
};
use batch_codes::ranges::describe;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

/// Milliseconds between two steps of a replay.
const PACE: u32 = 900;
/// The most moves that the sentence names.
const MOST_NAMED: usize = 3;
/// Longer lists of a violator's items and servers give way to their counts, so that the sentence keeps to a line.
const LONGEST_LISTS: usize = 30;

#[component]
pub fn StoryLine() -> Html {
    let model = use_model();
    html! { <>
        <p class="story" aria-live="polite">{ model.story().map_or_else(|| invitation(&model), |story| sentence(&model, story)) }</p>
        if let Some(story) = model.story().filter(|story| story.has_steps()) {
            <Player cue={model.verdicts} steps={story.hops.len()} at={story.until(model.state.pointer.story_step).len()} />
        }
    </> }
}

fn invitation(model: &Model) -> String {
    let state = &model.state;
    match (state.view.has(Panel::MATRIX), state.shows(Panel::GEOMETRY)) {
        _ if state.view.bare || state.tour.active => String::new(),
        (true, _) if state.cells_clickable() => words("story.click-number"),
        (true, _) if model.batch().items.is_empty() => words("story.click-first"),
        (true, _) if model.order.len() >= model.findings.plain.status.k_max => words("story.click-any"),
        (true, _) => words("story.click-column"),
        (false, true) => words("story.click-picture"),
        (false, false) => String::new(),
    }
}

fn sentence(model: &Model, story: &Story) -> String {
    let (subject, hops) = (model.subject(), &story.hops);
    let about = |key, at: usize| {
        fill(key, &[("item", &subject.item_name(hops[at].item)), ("server", &subject.server_name(hops[at].to))])
    };
    if let Some(short) = model.verdict.violator.as_ref().filter(|_| story.stuck) {
        let item = subject.item_name(story.newcomer);
        let items = describe(&short.items, 8);
        let servers = describe(&short.servers, 8);
        let (r, union) = (short.items.count(), short.servers.count());
        let values: Values = &[("item", &item), ("items", &items), ("servers", &servers), ("r", &r), ("union", &union)];
        let stuck = match union {
            0 => "story.nowhere",
            _ if items.len() + servers.len() > LONGEST_LISTS => "story.stuck-many",
            1 => "story.stuck-one",
            _ => "story.stuck",
        };
        return match model.state.pointer.story_step.filter(|step| (1..hops.len()).contains(step)) {
            Some(step) => about("story.tries", step - 1),
            None => fill(stuck, values),
        };
    }
    if hops.len() == 1 {
        return about("story.free", 0);
    }
    let mut moves: Vec<_> = (1..hops.len())
        .take(MOST_NAMED)
        .map(|at| about(if at == 1 { "story.moved" } else { "story.moved-too" }, at))
        .collect();
    if hops.len() > MOST_NAMED + 1 {
        moves.push(fill("story.more", &[("count", &(hops.len() - 1 - MOST_NAMED))]));
    }
    format!("{} {}.", about("story.needed", 0), moves.join(", "))
}

#[derive(Properties, PartialEq)]
struct PlayerProps {
    /// Changes with the story.
    cue: u32,
    steps: usize,
    at: usize,
}

#[component]
fn Player(&PlayerProps { cue, steps, at }: &PlayerProps) -> Html {
    let store = use_store();
    let played = use_state_eq(|| None);
    let (playing, next) = (*played == Some(cue) && at < steps, store.on(Action::StoryStep(Some(at + 1))));
    use_effect_with((playing, at), move |_| {
        let timer = playing.then(|| Timeout::new(PACE, move || next.emit(())));
        || drop(timer)
    });
    let go = |step: usize, play: bool| {
        let played = played.setter();
        store.with(move |store, _| {
            played.set(play.then_some(cue));
            store.dispatch(Action::StoryStep(Some(step)));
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
