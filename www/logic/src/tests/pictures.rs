//! The pictures as data, on codes of every shape.

use crate::{
    element::{self, Fact, Facts, finish_jobs},
    figures::{figure::Figure, point_grid::PointGrid, shape::Form},
    model::Model,
    pictures,
    state::{Action, Document, Highlight, HoverTarget, LoadedCode, Picture},
};
use batch_codes::{Code, Item, Server, builtin::Point};

fn opened(query: &str) -> Model {
    let mut model = element::fresh(1);
    assert!(model.apply(Action::OpenLink(format!("v=1&{query}"))), "{query}");
    model.previous = None;
    model
}

/// The outline of each point's control, by the point's coordinates.
fn places(model: &Model, figure: &Figure) -> Vec<(Point, Form)> {
    let coordinates = model.loaded().coordinates.as_ref().unwrap();
    let controls = figure.shapes.iter().filter(|shape| shape.control.is_some());
    controls
        .filter_map(|shape| match shape.about? {
            HoverTarget::Server(server) => Some((coordinates.point(server)?, shape.form.clone())),
            _ => None,
        })
        .collect()
}

#[test]
fn an_edited_construction_keeps_its_places_whatever_its_groups_are_called() {
    for (q, order) in
        [(3, "paper"), (4, "paper"), (5, "paper"), (5, "natural"), (7, "paper"), (7, "natural"), (9, "paper")]
    {
        for name in ["affine", "td", "td-blocks", "td-extended", "td-punctured"] {
            let built = opened(&format!("construction={name}&q={q}&order={order}")).loaded().clone();
            let (mut code, mut layout) = (built.code.clone(), built.code.layout().clone());
            code.set(
                Item::from_index(0),
                Server::from_index(1),
                !code.stores(Item::from_index(0), Server::from_index(1)),
            );
            layout.groups.iter_mut().for_each(|group| group.name = "x = 1".to_owned());
            let cells = |loaded: &LoadedCode| Vec::from_iter(PointGrid::of(loaded).unwrap().placed());
            assert_eq!(cells(&LoadedCode::own(code.with_layout(layout).unwrap())), cells(&built), "{name} {q} {order}");
        }
    }
}

#[test]
fn points_stay_in_place_from_the_plane_to_the_papers_codes() {
    for q in [3, 4, 5, 7, 8, 9] {
        let affine = opened(&format!("construction=affine&q={q}"));
        let plane = pictures::draw(&affine, Picture::PLANE);
        assert_eq!(places(&affine, &plane).len(), q * q);
        for name in ["td", "td-blocks", "td-extended", "td-punctured"] {
            let model = opened(&format!("construction={name}&q={q}"));
            let figure = pictures::draw(&model, model.picture());
            assert_eq!((figure.width, places(&model, &figure).len()), (plane.width, model.code().m()), "{name} {q}");
            assert!(places(&model, &figure).iter().all(|place| places(&affine, &plane).contains(place)), "{name} {q}");
        }
    }
}

#[test]
fn a_hover_changes_nothing_but_the_highlight_layer() {
    for q in [3, 4, 16] {
        let mut model = opened(&format!("construction=affine&q={q}&select=1,7"));
        let pictures = [
            Picture::PLANE,
            Picture::TD,
            Picture("classes"),
            Picture("latin"),
            Picture("field"),
            Picture("graph"),
            Picture::SHELVES,
        ];
        let resting = pictures.map(|picture| pictures::draw(&model, picture));
        model.apply(Action::Hover(Some(HoverTarget::Item(Item::from_index(6)))));
        for (picture, before) in pictures.into_iter().zip(resting) {
            assert_eq!(pictures::draw(&model, picture).shapes, before.shapes, "{picture:?}");
            let light = before.highlight.unwrap();
            assert_ne!(light.shapes(&model.hovered()), light.shapes(&Highlight::none(model.code())), "{picture:?} {q}");
        }
    }
}

#[test]
fn two_points_of_a_recognised_group_have_no_block() {
    let built = opened("construction=td-blocks&q=4");
    let columns = built.code().items().map(|item| built.code().column(item).clone()).collect();
    let mut model = opened("q=3");
    model.apply(Action::Open(Document::new(LoadedCode::own(Code::from_columns(12, columns).unwrap()))));
    finish_jobs(&mut model);
    for index in [0, 1] {
        model.apply(Action::Pick(Server::from_index(index)));
    }
    assert_eq!(model.question().answer.unwrap().to_text(), "Points 1 and 2 are in one group, so no block joins them.");
}

#[test]
fn the_histogram_holds_a_code_that_is_worse_than_chance() {
    let mut model = opened("picture=chance&draws=10");
    let crowded = Code::from_numbers(36, &vec![vec![1, 2, 3]; 20]).unwrap();
    model.apply(Action::Open(Document::new(LoadedCode::own(crowded))));
    finish_jobs(&mut model);
    assert!(matches!(Facts::of(&model).get("drawn_best_k"), Some(Fact::Number(13..))));
    let figure = pictures::draw(&model, Picture("chance"));
    assert!(figure.shapes.iter().any(|shape| matches!(&shape.form, Form::Text(text) if text.words == "3")));
}

#[test]
fn no_exported_picture_asks_the_reader_to_act() {
    for (kind, q) in pictures::ALL.iter().flat_map(|kind| ["2", "3", "4", "5", "11"].map(|q| (kind, q))) {
        let model = opened(&format!("picture={}&q={q}", kind.picture.name()));
        let figure = pictures::at_rest(&model);
        for file in [figure.to_svg(), figure.to_tikz()] {
            let prompt = ["Select ", "Click", "click", "Pick "].into_iter().find(|word| file.contains(word));
            assert_eq!(prompt, None, "{} at q = {q}: {}", kind.picture.name(), figure.caption.to_text());
        }
    }
}
