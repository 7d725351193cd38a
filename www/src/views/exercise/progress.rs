//! Where the student stands in a set of exercises.

use crate::{store::use_store, widgets::Button};
use cbc_logic::{
    state::{Action, homework::Homework},
    text::{fill, words},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct SetProgressProps {
    pub set: Homework,
}

/// A button for each exercise of the set, and the mark so far.
#[component]
pub fn SetProgress(SetProgressProps { set }: &SetProgressProps) -> Html {
    let store = use_store();
    let solved = set.solved();
    let count = set.tasks.len();
    let entry = |at: usize| {
        let (best, title) = (set.records[at].best, set.tasks[at].kind.title());
        let (key, class) = match best {
            0 => ("set.entry", None),
            100 => ("set.entry-solved", Some("solved")),
            _ => ("set.entry-partly", Some("partly")),
        };
        html! {
            <Button class={classes!(class)} pressed={at == set.open} onclick={store.on(Action::Task(at))}
                label={fill(key, &[("number", &(at + 1)), ("title", &title), ("best", &best)])}>{ at + 1 }</Button>
        }
    };
    let key = if solved == count { "set.finished" } else { "set.progress" };
    html! {
        <div class="row set-progress">
            <div class="row" role="group" aria-label={words("set.label")}>for at in 0..count { { entry(at) } }</div>
            <p class="caption" aria-live="polite">{ fill(key, &[("solved", &solved), ("count", &count), ("percent", &set.percent())]) }</p>
        </div>
    }
}
