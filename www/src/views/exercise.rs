//! The exercise in hand. Its card stands beside the matrix, in the picture's place.

use crate::{
    store::{use_model, use_store},
    widgets::{Button, Field},
};
use batch_codes::lesson::exercise::Form;
use cbc_logic::{
    state::{Action, Panel, homework::Homework},
    text::{fill, words},
};
use yew::prelude::*;

#[component]
pub fn ExerciseCard() -> Html {
    let store = use_store();
    let model = use_model();
    let (state, set) = (&model.state, model.state.open_set());
    let Some(attempt) = &state.attempt else { return Html::default() };
    let exercise = &attempt.exercise;
    let how = match exercise.form {
        Form::Items => "exercise.how-items",
        Form::Reads => "exercise.how-reads",
        Form::Matrix => "exercise.how-matrix",
        Form::Number => "exercise.how-number",
    };
    let (help, action) = match attempt.hints {
        0 => ("exercise.hint", Action::Hint),
        taken if taken < exercise.hints.len() => ("exercise.next-hint", Action::Hint),
        _ => ("exercise.reveal", Action::Reveal),
    };
    let shown = attempt.shows_solution(&state.document);
    let next = set.filter(|_| attempt.best == 100).and_then(Homework::next_unsolved);
    html! {
        <div class="card task panel">
            if let Some(set) = set { <SetProgress set={set.clone()} /> }
            <h2>{ exercise.kind.title() }</h2>
            <p class="prompt">{ &exercise.prompt }</p>
            <p class="caption">{ words(how) }</p>
            <div class="row">
                if exercise.form == Form::Number {
                    <Field label={words("exercise.answer")} value={attempt.answer.clone()} onenter={store.on(Action::Submit)}
                        oninput={store.with(|store, text| store.dispatch(Action::Answer(text)))} />
                }
                <Button class={classes!(next.is_none().then_some("primary"))} onclick={store.on(Action::Submit)}>{ words("exercise.check") }</Button>
                <Button onclick={store.on(action)} disabled={shown}>{ words(help) }</Button>
            </div>
            <div role="status">
                if let Some(mark) = &attempt.mark {
                    <p class={classes!("remark", if mark.is_right() { "good" } else { "bad" })}>
                        { if mark.is_right() { "✓ " } else { "✗ " } }{ &mark.feedback }
                    </p>
                }
            </div>
            <div class="row">
                if let Some(next) = next { <Button class="primary" onclick={store.on(Action::Task(next))}>{ words("set.next") }</Button> }
            </div>
            <div class="help-given" aria-live="polite">
                <ol class="hints">for hint in exercise.hints.iter().take(attempt.hints) { <li>{ hint }</li> }</ol>
                if attempt.revealed() {
                    <p class="remark"><b>{ words("exercise.solution") }</b>{ " " }{ exercise.written_answer() }</p>
                    <p class="caption">if shown { { words("exercise.on-screen") }{ " " } }{ words("exercise.given-up") }</p>
                }
            </div>
            <div class="row task-foot">
                <p class="caption">{ fill("exercise.score", &[("seed", &exercise.seed), ("best", &attempt.best)]) }</p>
                <Button class="quiet" onclick={store.on(Action::Exercise(Some(exercise.kind)))}>{ words("exercise.another") }</Button>
                if set.is_none() && state.view.has(Panel::Exercises) {
                    <Button class="quiet" onclick={store.on(Action::Practise)}>{ words("exercise.all") }</Button>
                }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SetProgressProps {
    set: Homework,
}

/// A button for each exercise of the set, and the mark so far.
#[component]
fn SetProgress(SetProgressProps { set }: &SetProgressProps) -> Html {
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
