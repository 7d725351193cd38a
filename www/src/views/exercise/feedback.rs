//! What the student is told: the mark, the attempts that are left, the hints and the solution.

use crate::{
    browser::window::has_anchor,
    store::{use_model, use_store},
    widgets::with_formulas,
};
use batch_codes::lesson::exercise::ExerciseKind;
use cbc_logic::{
    text::{fill, words},
    wording::exercise::place_in_lesson,
};
use yew::prelude::*;

#[component]
pub fn Feedback() -> Html {
    let model = use_model();
    let Some(attempt) = &model.state.attempt else { return Html::default() };
    let (exercise, limit) = (&attempt.exercise, model.state.view.attempts);
    let is_right = attempt.mark.as_ref().is_some_and(|mark| mark.is_right());
    let is_good = is_right || attempt.has_advanced();
    let left = limit.filter(|_| !attempt.revealed()).map(|limit| limit.saturating_sub(attempt.wrong));
    html! { <>
        <div role="status">
            if let Some(mark) = &attempt.mark {
                <p class={classes!("remark", if is_good { "good" } else { "bad" })}>
                    { if is_good { "✓ " } else { "✗ " } }{ &mark.feedback }
                    if is_right { { " " }<LessonLink kind={exercise.kind} /> }
                </p>
            }
            if let Some(left) = left.filter(|&left| left == 0 || !is_right) {
                <p class="caption">{ fill(if left == 0 { "exercise.spent" } else { "exercise.attempts" }, &[("left", &left)]) }</p>
            }
        </div>
        <div class="help-given" aria-live="polite">
            <ol class="hints" hidden={attempt.revealed()}>
                for hint in exercise.hints.iter().take(attempt.hints) { <li>{ with_formulas(hint) }</li> }
            </ol>
            if attempt.revealed() {
                <p class="remark"><b>{ words("exercise.solution") }</b>{ " " }{ with_formulas(&exercise.written_answer) }</p>
                <p class="caption">
                    if attempt.shows_solution(&model.state.document) { { words("exercise.on-screen") }{ " " } }
                    { words("exercise.given-up") }
                </p>
            }
        </div>
    </> }
}

#[derive(Properties, PartialEq)]
struct LessonLinkProps {
    kind: ExerciseKind,
}

/// Leads to the section that explains the exercise: on this page, or else in a new tab, so that no work is lost.
/// A single offline file has no lesson beside it.
#[component]
fn LessonLink(&LessonLinkProps { kind }: &LessonLinkProps) -> Html {
    let base = use_store().base();
    match place_in_lesson(kind) {
        Some((_, anchor)) if has_anchor(anchor) => {
            html! { <a href={format!("#{anchor}")}>{ words("exercise.lesson") }</a> }
        }
        Some((page, anchor)) if !base.is_empty() => {
            html! { <a href={format!("{base}{page}#{anchor}")} target="_blank">{ words("exercise.lesson") }</a> }
        }
        _ => Html::default(),
    }
}
