//! The exercise in hand. Its card takes the verdict's place.

use crate::{
    state::{Action, Panel},
    store::{use_model, use_store},
    text::{fill, say, words},
    widgets::{Button, Field},
};
use batch_codes::lesson::exercise::Form;
use yew::prelude::*;

#[component]
pub fn ExerciseCard() -> Html {
    let (store, model) = (use_store(), use_model());
    let Some(attempt) = &model.state.attempt else { return Html::default() };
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
    html! {
        <div class="card task panel">
            <h2>{ exercise.kind.title() }</h2>
            <p class="prompt">{ &exercise.prompt }</p>
            <p class="caption">{ words(how) }</p>
            <div class="row">
                if exercise.form == Form::Number {
                    <Field label={words("exercise.answer")} value={attempt.answer.clone()} onenter={store.on(Action::Submit)}
                        oninput={store.with(|store, text| store.dispatch(Action::Answer(text)))} />
                }
                <Button class="primary" onclick={store.on(Action::Submit)}>{ words("exercise.check") }</Button>
                <Button onclick={store.on(action)}>{ words(help) }</Button>
            </div>
            <div role="status">
                if let Some(mark) = &attempt.mark {
                    <p class={classes!("remark", if mark.is_right() { "good" } else { "bad" })}>
                        { if mark.is_right() { "✓ " } else { "✗ " } }{ &mark.feedback }
                    </p>
                } else if attempt.revealed() {
                    <p class="remark">{ say("exercise.revealed", &[]) }</p>
                }
            </div>
            <div aria-live="polite"><ol class="hints">for hint in exercise.hints.iter().take(attempt.hints) { <li>{ hint }</li> }</ol></div>
            <div class="row">
                <Button onclick={store.on(Action::Exercise(Some(exercise.kind)))}>{ words("exercise.another") }</Button>
                if model.state.view.has(Panel::EXERCISES) { <Button onclick={store.on(Action::Exercise(None))}>{ words("exercise.all") }</Button> }
            </div>
            <p class="caption">{ fill("exercise.score", &[("seed", &exercise.seed), ("best", &attempt.best)]) }</p>
        </div>
    }
}
