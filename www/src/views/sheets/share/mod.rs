//! Handing the current view, or exercises, to others: what to share, how, and a preview.

mod composer;
mod handout;

use crate::{
    store::{use_model, use_store},
    widgets::{Button, CommitField, Menu},
};
use cbc_logic::{
    share::{self, Framing, draft::Draft},
    state::{Action, Panel, State, link, view::read_attempts},
    text::words,
};
use composer::Composer;
use handout::Handout;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum What {
    Explorer,
    Figure,
    Exercise,
    Set,
}

impl What {
    fn on_offer(state: &State) -> &'static [Self] {
        match (&state.attempt, state.open_set()) {
            (_, Some(_)) => &[Self::Set],
            (Some(_), None) => &[Self::Exercise, Self::Set],
            (None, None) => &[Self::Explorer, Self::Figure, Self::Set],
        }
    }

    fn title(self) -> String {
        words(match self {
            Self::Explorer => "share.explorer",
            Self::Figure => "share.figure",
            Self::Exercise => "share.exercise",
            Self::Set => "share.set",
        })
    }

    /// Values for `panels`, and their titles. The first is the usual one.
    fn presets(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Figure => {
                &[("geometry", "share.picture"), ("matrix", "share.matrix"), ("matrix,geometry", "share.both")]
            }
            Self::Explorer | Self::Exercise | Self::Set => &[
                ("", "share.whole"),
                ("summary,matrix,controls,geometry", "share.most"),
                ("matrix,geometry", "share.both"),
                ("matrix", "share.matrix"),
            ],
        }
    }
}

/// A larger code is not previewed, since that would build and check it a second time.
const LARGEST_PREVIEW: usize = 2_000_000;

#[component]
pub fn Share() -> Html {
    let model = use_model();
    let (state, offers) = (&model.state, What::on_offer(&model.state));
    let chosen = use_state(|| if state.shows(Panel::Exercises) { What::Set } else { offers[0] });
    let panels = use_state(|| "");
    let locked = use_state(|| false);
    let buttons = use_state(|| false);
    let set = use_state(|| Draft::of(state));
    let what = if offers.contains(&chosen) { *chosen } else { offers[0] };
    let presets = what.presets();
    let preset = presets.iter().find(|preset| preset.0 == *panels).unwrap_or(&presets[0]).0;

    let draft = match what {
        What::Explorer | What::Figure => None,
        What::Exercise => Some(Draft { attempts: set.attempts, ..Draft::of(state).with_personal(set.personal) }),
        What::Set => Some((*set).clone()),
    };
    let settings = match &draft {
        Some(draft) => share::exercises(state, draft, what == What::Set),
        None => share::view(
            state,
            Framing { panels: preset, bare: what == What::Figure, locked: *locked, buttons: *buttons },
        ),
    };
    let (link, empty) = (link::write(&settings), draft.as_ref().is_some_and(|draft| draft.entries.is_empty()));
    let (choose_panels, toggled) = (panels.setter(), (*set).clone().with_personal(!set.personal));
    let onpanels = move |at: usize| choose_panels.set(presets[at].0);
    let limited = set.clone();
    let onattempts = use_store().with(move |store, text: String| {
        let read = read_attempts(&text).map(|attempts| limited.set(Draft { attempts, ..(*limited).clone() }));
        read.map_err(|problem| store.dispatch(Action::Complain(problem.0))).is_ok()
    });
    let handout = html! { <Handout {settings} draft={draft.clone()} /> };
    html! { <>
        <div>
            <div class="segments" role="group" aria-label={words("share.what")}>
                for &offer in offers { <Button pressed={offer == what} onclick={setting(&chosen, offer)}>{ offer.title() }</Button> }
            </div>
            if what == What::Set { <Composer draft={(*set).clone()} onchange={Callback::from(set.setter())} /> }
            <div class="row">
                if draft.is_some() {
                    <Button class="toggle" pressed={set.personal} onclick={setting(&set, toggled)}>{ words("share.personal") }</Button>
                    <CommitField label={words("share.attempts")} placeholder={words("share.no-limit")} oncommit={onattempts}
                        value={set.attempts.map(|attempts| attempts.to_string()).unwrap_or_default()} />
                } else {
                    <Menu label={words("share.panels")} value={preset} onchange={onpanels}
                        options={presets.iter().map(|&(panels, title)| (panels, words(title))).collect::<Vec<_>>()} />
                    if what == What::Explorer {
                        <Button class="toggle" pressed={*locked} onclick={setting(&locked, !*locked)}>{ words("share.lock") }</Button>
                    } else {
                        <Button class="toggle" pressed={*buttons} onclick={setting(&buttons, !*buttons)}>{ words("share.buttons") }</Button>
                    }
                }
            </div>
            if what != What::Set { { handout.clone() } }
        </div>
        if what != What::Set {
            <div>
                <h2>{ words("share.preview") }</h2>
                if model.code().n() * model.code().m() > LARGEST_PREVIEW {
                    <p class="caption">{ words("share.no-preview") }</p>
                } else {
                    <div class="preview" key={link.clone()} inert=true><cbc-explorer ~link={link} /></div>
                }
            </div>
        } else if !empty {
            <div>{ handout }</div>
            <div class="trial">
                <h2>{ words("share.try") }</h2>
                <div key={link.clone()}><cbc-explorer ~link={link} /></div>
            </div>
        }
    </> }
}

/// A click that sets a piece of a component's own state.
fn setting<T: Clone + 'static>(handle: &UseStateHandle<T>, value: T) -> Callback<MouseEvent> {
    Callback::from(handle.setter()).reform(move |_| value.clone())
}
