//! First frames as HTML, for an element to show until it is live.
//!
//! A still has the markup of the live views, and so their layout under the same style sheet. It has no style attribute
//! and needs no script. Its shapes and its sentences come from the code that the live views use.

mod cards;
mod markup;
mod surround;

use crate::{
    matrix,
    model::Model,
    pictures,
    state::{Action, Panel},
    text::Prose,
    wording::exercise::{square_on_paper, steps_on_paper},
};
use batch_codes::drawing::escape;
use markup::{div, said, tag};

/// The room that the matrix has on a laptop's first screen, in pixels.
const FIRST_SCREEN_ROOM: (f64, f64) = (596.0, 432.0);
/// The width of a column of text, in pixels.
pub const COLUMN: f64 = 624.0;

fn still(class: &str, model: &Model, inside: &str) -> String {
    div("cbc-still", &div("mount", &div(&format!("root {class} {}", model.state.view.theme.name()), inside)))
}

/// The whole explorer, as index.html opens.
pub fn first_screen(model: &Model) -> String {
    let title = |heading: &str, beside: &str| div("card-title", &(tag("h2", "", heading) + beside));
    let matrix = title(&said("layout.matrix"), &cards::legend()) + &cards::matrix(model, FIRST_SCREEN_ROOM);
    let picture = title(&escape(&pictures::heading(model.picture())), "") + &cards::picture(model);
    let body = [
        div("card matrix", &matrix),
        div("card side pictured", &picture),
        div("bar", &(cards::verdict(model) + &surround::toolbar(model))),
        surround::questions(model),
    ];
    still("fill", model, &(surround::top(model) + &div("body columns-2", &body.concat())))
}

/// A bare figure: those of the matrix, the picture and the verdict that it has. It is laid out for this many
/// pixels, and scales to any other width.
pub fn figure(model: &Model, width: f64) -> String {
    let view = &model.state.view;
    let mut parts = Vec::new();
    if view.has(Panel::Matrix) {
        parts.push(div("card matrix", &cards::matrix(model, room(model, width))));
    }
    if view.has(Panel::Geometry) {
        parts.push(div("card side pictured", &cards::picture(model)));
    }
    let columns = format!("body columns-{}", parts.len());
    if view.panels.contains(&Panel::Verdict) {
        parts.push(div("bar", &cards::verdict(model)));
    }
    still("bare", model, &div(&columns, &parts.concat()))
}

/// About the room that a bare figure of this width gives its matrix.
fn room(model: &Model, width: f64) -> (f64, f64) {
    match (model.state.view.has(Panel::Geometry), model.state.view.panels.contains(&Panel::Verdict)) {
        (true, _) => (width / 2.0 - 4.0, 420.0),
        (false, true) => (width, 350.0),
        (false, false) => (width, 330.0),
    }
}

/// Every exercise of the homework, worded for paper.
pub fn exercises(model: &Model) -> String {
    // A model of its own, since a clone would share the matching of the one on screen.
    let mut model = Model::new(model.state.clone(), model.findings.clone());
    let mut list = String::new();
    for task in 0..model.state.homework.as_ref().map_or(0, |homework| homework.tasks.len()) {
        model.apply(Action::Task(task));
        let Some(exercise) = model.state.attempt.as_ref().map(|attempt| &attempt.exercise) else { continue };
        let mut html = tag(
            "p",
            "",
            &format!(
                "<strong>{}.</strong> {}",
                escape(&exercise.kind.title()),
                Prose::with_formulas(&exercise.paper_prompt).to_html()
            ),
        );
        html += &(steps_on_paper(exercise, "") + &square_on_paper(exercise));
        if exercise.kind.needs_matrix() {
            html += &cards::matrix(&model, (COLUMN, 330.0));
        }
        list += &tag("li", "", &html);
    }
    still("bare", &model, &tag("ol", "on-paper", &list))
}

/// A bare figure for a page that has none of our style sheets: its matrix and its picture on white, side by side.
/// `None` if a part of it is too large to draw.
pub fn self_contained(model: &Model) -> Option<String> {
    let mut figures = Vec::new();
    if model.state.view.has(Panel::Matrix) {
        figures.push(matrix::figure::draw(model, room(model, COLUMN))?);
    }
    if model.state.view.has(Panel::Geometry) {
        figures.push(Some(pictures::at_rest(model)).filter(|figure| !figure.shapes.is_empty())?);
    }
    let size = format!("width=\"{}%\" height=\"100%\" role=\"img\"", 100usize.checked_div(figures.len())?);
    Some(figures.iter().map(|figure| figure.to_svg_sized(0, &size).replace('\n', "")).collect())
}
