//! The Pictures tab: one picture, with the controls that belong to it.

use super::tables;
use crate::{
    extras,
    figures::{self, TEXT, derivation, figure::Figure, scene::Scene},
    model::incidence,
    state::{Action, Field, Panel, Picture, Tool, View},
    views::{
        Ui,
        parts::{div, list, live, plain, prose, when},
        svg,
    },
};
use batch_codes::ranges;
use yew::Html;

/// A figure, the controls above it, and what stands below it.
pub type Parts = (Figure, Html, Html);

pub fn view(ui: &Ui) -> Vec<Html> {
    let (state, picture) = (&ui.model.state, ui.model.state.picture());
    // Cut down to a figure in a text, it shows the picture and little else.
    let full = state.view.has(Panel::Controls) || state.view.tabs().len() > 3;
    let (figure, controls, below) = match figures::draw_points(ui.model, picture) {
        Some(figure) if figure.shapes.is_empty() => (figure, Html::default(), Html::default()),
        Some(figure) => {
            let tables = when(full && picture == Picture::Td, &|| tables::design(ui));
            (figure, when(full, &|| tools(ui)), list(vec![answer(ui), tables]))
        }
        None => extras::get().map(|extras| (extras.picture)(ui, picture)).unwrap_or_default(),
    };
    let options: Vec<_> = Picture::ALL.iter().map(|picture| (picture.name(), picture.title().to_owned())).collect();
    let menu = when(full, &|| ui.select(Field::Picture, "Picture", picture.name(), &options));
    let unsorted = full && state.document.subject.is_unsorted();
    let recognised = extras::get().filter(|_| unsorted).map(|extras| (extras.recognised)(ui));
    vec![
        recognised.unwrap_or_default(),
        div("row", vec![menu, controls]),
        svg::drawing(ui, picture.title(), &figure),
        below,
        prose("p", "caption", &figure.caption),
    ]
}

/// A picture other than the plane and the TD.
pub fn other(ui: &Ui, picture: Picture) -> Parts {
    let (controls, below) = match picture {
        Picture::Field => (Html::default(), tables::equation(ui)),
        Picture::Derivation => (steps(ui), Html::default()),
        Picture::Growth => (worst_case(ui), Html::default()),
        _ => Default::default(),
    };
    (figures::draw(ui.model, picture), controls, below)
}

fn tools(ui: &Ui) -> Html {
    let tool = |text, tool| ui.act(text, Action::Tool(tool)).pressed(ui.model.state.tool == tool).view();
    div("segments", vec![tool("Join points", Tool::Join), tool("Find parallel", Tool::Parallel)])
}

fn answer(ui: &Ui) -> Html {
    let (state, question) = (&ui.model.state, incidence::ask(&ui.model.state));
    let point = |at: usize| state.pointer.picked.get(at).map_or(0, |server| server.number());
    let (line, items) = (state.line_in_hand().map_or(0, |item| item.number()), ranges::describe(&question.found, 6));
    let text = TEXT.fill(
        question.key,
        &[("a", &point(0)), ("b", &point(1)), ("line", &line), ("items", &items), ("count", &question.found.count())],
    );
    let mut with_found = ui.model.batch().items.clone();
    with_found.union_with(&question.found);
    let select =
        when(with_found != ui.model.batch().items, &|| ui.button("Select it", Action::Select(with_found.clone())));
    let intro = if question.key == "join-0" { TEXT.get("intro") + " " } else { String::new() };
    div("row answer", vec![live(prose("p", "", &(intro + &text))), select])
}

fn steps(ui: &Ui) -> Html {
    let (view, step) = (&ui.model.state.view, ui.model.state.view.derivation);
    let open = derivation::document(&Scene::of(ui.model), step).filter(|_| !view.locked);
    let open = open.map(|document| {
        let other = *document.subject != *ui.model.subject();
        ui.act("Open", Action::Open(document)).label("Open this step in the matrix").enabled(other).view()
    });
    list(vec![
        ui.act("‹", Action::Derivation(step.saturating_sub(1))).label("Previous step").enabled(step > 0).view(),
        live(plain("span", "", &format!("Step {}/{}", step + 1, View::DERIVATION_STEPS))),
        ui.act("›", Action::Derivation(step + 1)).label("Next step").enabled(step + 1 < View::DERIVATION_STEPS).view(),
        open.unwrap_or_default(),
    ])
}

fn worst_case(ui: &Ui) -> Html {
    let r = ui.model.batch().items.count();
    let witness = ui.model.analysis.least_unions().flatten().and_then(|least| least.witness(r)).filter(|_| r > 0);
    witness.map(|items| ui.button(&format!("Select the worst {r}"), Action::Select(items))).unwrap_or_default()
}
