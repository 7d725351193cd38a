//! The list of exercises, and the card of the one in hand. The card takes the verdict's place.

use super::say;
use crate::{
    state::{Action, Field, Panel},
    views::{
        Ui,
        parts::{div, heading, list, live, plain, tag, when},
    },
};
use batch_codes::lesson::exercise::{Form, Kind};
use yew::prelude::*;

pub fn menu(ui: &Ui) -> Vec<Html> {
    let entry = |&kind: &Kind| tag("li", "", vec![ui.button(&kind.title(), Action::Exercise(Some(kind)))]);
    vec![say("", "exercises", &[]), tag("ol", "choices", Kind::ALL.iter().map(entry).collect())]
}

pub fn view(ui: &Ui) -> Html {
    let Some(attempt) = &ui.model.state.attempt else { return Html::default() };
    let exercise = &attempt.exercise;
    let how = match exercise.form {
        Form::Items => "how-items",
        Form::Reads => "how-reads",
        Form::Matrix => "how-matrix",
        Form::Number => "how-number",
    };
    let feedback = match &attempt.mark {
        Some(mark) if mark.is_right() => plain("p", "remark good", &["✓ ", &mark.feedback].concat()),
        Some(mark) => plain("p", "remark bad", &["✗ ", &mark.feedback].concat()),
        None => when(attempt.revealed(), &|| say("remark", "revealed", &[])),
    };
    let hints = exercise.hints.iter().take(attempt.hints).map(|hint| plain("li", "", hint)).collect();
    let help = match attempt.hints < exercise.hints.len() {
        true => ui.act(if attempt.hints == 0 { "Hint" } else { "Another hint" }, Action::Hint),
        false => ui.act("Show a solution", Action::Reveal),
    };
    let answer = when(exercise.form == Form::Number, &|| ui.input(Field::Answer, "number", "Answer", &""));
    let leave = when(ui.model.state.view.has(Panel::Exercises), &|| ui.button("All exercises", Action::Exercise(None)));
    let content = list(vec![
        heading(&exercise.kind.title()),
        plain("p", "prompt", &exercise.prompt),
        say("caption", how, &[]),
        div("row", vec![answer, ui.act("Check my answer", Action::Submit).class("primary").view(), help.view()]),
        html! { <div role="status">{ feedback }</div> },
        live(tag("ol", "hints", hints)),
        div("row", vec![ui.button("Another like this", Action::Exercise(Some(exercise.kind))), leave]),
        say("caption", "exercise-score", &[("seed", &exercise.seed), ("best", &attempt.best)]),
    ]);
    div("card task panel", vec![content])
}
