//! Picking and ordering the exercises of a set.

use crate::{
    browser::{focus, window::now},
    store::use_store,
    widgets::{Button, CommitField},
};
use batch_codes::lesson::exercise::ExerciseKind;
use cbc_logic::{
    share::draft::Draft,
    state::{Action, homework::Task, refusal::whole_number},
    text::{fill, words},
};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ComposerProps {
    pub draft: Draft,
    pub onchange: Callback<Draft>,
}

#[component]
pub fn Composer(ComposerProps { draft, onchange }: &ComposerProps) -> Html {
    let store = use_store();
    let node = use_node_ref();
    let pressed = use_mut_ref(|| None::<Element>);
    // A button loses the focus when its row moves or goes.
    let (list, button) = (node.clone(), pressed.clone());
    use_effect(move || {
        if let Some(button) = button.take() {
            let first = || list.cast::<Element>().as_ref().and_then(focus::first_stop);
            Some(button).filter(focus::is_shown).or_else(first).inspect(focus::give);
        }
    });
    let edit = |change: Rc<dyn Fn(&mut Draft)>| {
        let (draft, pressed) = (draft.clone(), pressed.clone());
        onchange.reform(move |event: MouseEvent| {
            let mut next = draft.clone();
            change(&mut next);
            pressed.replace(event.target_dyn_into());
            next
        })
    };
    let reseed = |at: usize| {
        let (draft, onchange) = (draft.clone(), onchange.clone());
        store.with(move |store, text: String| {
            let mut next = draft.clone();
            let read = whole_number(&words("share.instance"), &text).map(|seed| next.entries[at].seed = seed as u32);
            read.map(|()| onchange.emit(next)).map_err(|problem| store.dispatch(Action::Complain(problem.0))).is_ok()
        })
    };
    let row = |at: usize| {
        let (entry, last) = (&draft.entries[at], at + 1 == draft.entries.len());
        let label = |key| fill(key, &[("title", &entry.kind.title())]);
        html! {
            <li key={entry.id}><div class="row">
                <span>{ entry.kind.title() }</span>
                if !entry.personal {
                    <CommitField label={words("share.instance")} value={entry.seed.to_string()} oncommit={reseed(at)} />
                }
                <div class="stepper">
                    <Button label={label("share.up")} disabled={at == 0} onclick={edit(Rc::new(move |draft| draft.entries.swap(at, at - 1)))}>{ "↑" }</Button>
                    <Button label={label("share.down")} disabled={last} onclick={edit(Rc::new(move |draft| draft.entries.swap(at, at + 1)))}>{ "↓" }</Button>
                    <Button label={label("share.remove")} onclick={edit(Rc::new(move |draft| _ = draft.entries.remove(at)))}>{ "×" }</Button>
                </div>
            </div></li>
        }
    };
    html! {
        <div ref={node} class="composer">
            <p class="caption">{ fill(if draft.is_full() { "share.full" } else { "share.pick" }, &[("most", &Task::MOST)]) }</p>
            <div class="row kinds">
                for &kind in ExerciseKind::ALL {
                    <Button label={fill("share.add", &[("title", &kind.title())])} disabled={draft.is_full()}
                        onclick={edit(Rc::new(move |draft| draft.add(kind, now().to_bits())))}>{ format!("+ {}", kind.title()) }</Button>
                }
            </div>
            <ol aria-label={words("set.label")}>{ for (0..draft.entries.len()).map(row) }</ol>
        </div>
    }
}
