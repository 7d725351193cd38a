//! The exercise in hand: its question, the buttons that answer it, and what comes of that.

mod feedback;
mod progress;

use crate::{
    browser::focus,
    store::{use_model, use_store},
    widgets::{Button, Field, with_formulas},
};
use batch_codes::lesson::exercise::{ExerciseKind, Form};
use cbc_logic::{
    state::{Action, Panel, homework::Homework},
    text::{fill, words},
};
use feedback::Feedback;
use progress::SetProgress;
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn ExerciseCard() -> Html {
    let store = use_store();
    let model = use_model();
    let (state, set) = (&model.state, model.state.open_set());
    let Some(attempt) = &state.attempt else { return Html::default() };
    let exercise = &attempt.exercise;
    let how = match (exercise.kind, exercise.form) {
        (ExerciseKind::DropItems, _) => "exercise.how-drop",
        (ExerciseKind::LatinSquare, _) => "exercise.how-square",
        (_, Form::Items) => "exercise.how-items",
        (_, Form::Reads) => "exercise.how-reads",
        (_, Form::Matrix) => "exercise.how-matrix",
        (_, Form::Number) => "exercise.how-number",
    };
    let spent = attempt.is_spent(state.view.attempts);
    let (help, action) = match attempt.hints {
        0 if !spent => ("exercise.hint", Action::Hint),
        taken if taken < exercise.hints.len() && !spent => ("exercise.next-hint", Action::Hint),
        _ => ("exercise.reveal", Action::Reveal),
    };
    let next = set.filter(|_| attempt.best == 100).and_then(Homework::next_unsolved);
    let another = store.on(Action::Exercise(Some(exercise.kind)));
    html! {
        <div class="card task panel">
            if let Some(set) = set { <SetProgress set={set.clone()} /> }
            <div class="asking">
                <h2>{ exercise.kind.title() }</h2>
                <p class="prompt">{ with_formulas(&exercise.prompt) }</p>
                if exercise.steps.is_empty() { <p class="caption">{ words(how) }</p> } else { <Steps /> }
            </div>
            <div class="answering">
                <div class="row">
                    if exercise.form == Form::Number && exercise.steps.is_empty() { <AnswerField step={0} label={words("exercise.answer")} /> }
                    <Button class={classes!((next.is_none() && !spent).then_some("primary"))} onclick={store.on(Action::Submit)}>{ words("exercise.check") }</Button>
                    <Button onclick={store.on(action)} disabled={attempt.shows_solution(&state.document)}>{ words(help) }</Button>
                    if let Some(next) = next {
                        <Button class="primary" onclick={store.on(Action::Task(next))}>{ words("set.next") }</Button>
                    } else if spent {
                        <Button class="primary" onclick={another.clone()}>{ words("exercise.new-instance") }</Button>
                    }
                </div>
                <Feedback />
            </div>
            <div class="row task-foot">
                <p class="caption">{ fill("exercise.score", &[("seed", &exercise.seed), ("best", &attempt.best)]) }</p>
                <Button class="quiet" onclick={another}>{ words("exercise.another") }</Button>
                if set.is_none() && state.view.has(Panel::Exercises) {
                    <Button class="quiet" onclick={store.on(Action::Practise)}>{ words("exercise.all") }</Button>
                }
            </div>
        </div>
    }
}

/// The steps that are open, each with its field. A step that has just opened takes the focus.
#[component]
fn Steps() -> Html {
    let model = use_model();
    let attempt = model.state.attempt.as_ref();
    let newest = use_node_ref();
    let node = newest.clone();
    use_effect_with(
        attempt.filter(|attempt| attempt.has_advanced()).map(|attempt| attempt.answers.len()),
        move |opened| {
            let field =
                opened.and(node.cast::<Element>()).and_then(|list| list.query_selector("li:last-child input").ok()?);
            field.inspect(focus::give);
        },
    );
    let Some(attempt) = attempt else { return Html::default() };
    let steps = &attempt.exercise.steps;
    html! {
        <ol ref={newest} class="task-steps">
            for (step, question) in steps.iter().enumerate().take(attempt.answers.len()) {
                <li><div class="row">
                    <p>{ with_formulas(question) }</p>
                    <AnswerField {step} label={fill("exercise.step", &[("step", &(step + 1)), ("steps", &steps.len())])} />
                </div></li>
            }
        </ol>
    }
}

#[derive(Properties, PartialEq)]
struct AnswerFieldProps {
    step: usize,
    label: AttrValue,
}

#[component]
fn AnswerField(&AnswerFieldProps { step, ref label }: &AnswerFieldProps) -> Html {
    let store = use_store();
    let model = use_model();
    let value = model.state.attempt.as_ref().and_then(|attempt| attempt.answers.get(step).cloned()).unwrap_or_default();
    let oninput = store.with(move |store, text| store.dispatch(Action::Answer(step, text)));
    html! { <Field {label} {value} {oninput} onenter={store.on(Action::Submit)} /> }
}
