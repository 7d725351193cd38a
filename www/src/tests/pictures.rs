//! The pictures as data, on codes of every shape.

use crate::{
    figures::{self, figure::Figure},
    model::{Model, jobs::Jobs},
    state::{Action, Document, Picture, Spot, State, Subject, Thing},
    views::panels,
};
use batch_codes::{Class, Code, Group, Item, ItemSet, Layout, Server, rng::Rng};

fn opened(query: &str) -> Model {
    let mut state = State::new(1, panels::names());
    assert!(state.apply(Action::OpenLink(format!("v=1&{query}"))), "{query}");
    let findings = Jobs::new(state.document.subject.clone()).findings;
    Model::new(state, findings)
}

fn finish_jobs(model: &mut Model) {
    let mut jobs = Jobs::new(model.subject().clone());
    // The first round finds k, which calls for the second.
    for _ in 0..2 {
        jobs.follow(&model.state);
        jobs.work(1.0, || 0.0);
    }
    jobs.follow(&model.state);
    model.findings = jobs.findings;
}

/// The outline of each point's control, by its label without its number and state.
fn places(figure: &Figure) -> Vec<(String, String)> {
    let points = figure.shapes.iter().filter(|shape| matches!(shape.about, Some(Thing::Server(_))));
    let place = |label: &str| Some(label.split_once(" at ")?.1.split_once(')')?.0.to_owned());
    points.filter_map(|shape| Some((place(&shape.control.as_ref()?.label)?, shape.content.clone()))).collect()
}

#[test]
fn points_stay_in_place_from_the_plane_to_the_papers_codes() {
    for q in [3, 4, 5, 7, 8, 9] {
        let plane = figures::draw(&opened(&format!("construction=affine&q={q}")), Picture::Plane);
        assert_eq!(places(&plane).len(), q * q);
        for name in ["td", "td-blocks", "td-extended", "td-punctured"] {
            let model = opened(&format!("construction={name}&q={q}"));
            let figure = figures::draw(&model, model.picture());
            assert_eq!((figure.width, places(&figure).len()), (plane.width, model.code().m()), "{name} {q}");
            assert!(places(&figure).iter().all(|place| places(&plane).contains(place)), "{name} {q}");
        }
    }
}

#[test]
fn a_hover_changes_nothing_but_the_light() {
    for q in [3, 4, 16] {
        let mut model = opened(&format!("construction=affine&q={q}&select=1,7"));
        let pictures = [
            Picture::Plane,
            Picture::Td,
            Picture::Classes,
            Picture::Latin,
            Picture::Field,
            Picture::Graph,
            Picture::Shelves,
        ];
        let resting = pictures.map(|picture| figures::draw(&model, picture));
        model.apply(Action::Hover(Some(Thing::Item(Item::from_index(6)))));
        for (picture, before) in pictures.into_iter().zip(resting) {
            assert_eq!(figures::draw(&model, picture).shapes, before.shapes, "{picture:?}");
            let light = before.light.unwrap();
            assert_ne!(light.shapes(&model.lit()), light.shapes(&Spot::none(model.code())), "{picture:?} {q}");
        }
    }
}

#[test]
fn two_points_of_a_recognised_group_have_no_block() {
    let built = opened("construction=td-blocks&q=4");
    let columns = built.code().items().map(|item| built.code().column(item).clone()).collect();
    let mut model = opened("q=3");
    model.apply(Action::Open(Document::new(Subject::own(Code::from_columns(12, columns).unwrap()))));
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
    model.apply(Action::Open(Document::new(Subject::own(crowded))));
    finish_jobs(&mut model);
    assert!(model.findings.chance.as_ref().unwrap().best().unwrap() > 12);
    let figure = figures::draw(&model, Picture::Chance);
    assert!(figure.shapes.iter().any(|shape| shape.text.is_some() && shape.content == "3"));
}

/// A matrix that is no design, with groups and classes of any sizes.
fn ragged(rng: &mut Rng) -> Code {
    let (q, n) = (1 + rng.below(5), 1 + rng.below(14));
    let sizes: Vec<usize> =
        (0..1 + rng.below(q + 2)).map(|_| if rng.below(4) == 0 { 1 + rng.below(q + 1) } else { q }).collect();
    let m = sizes.iter().sum::<usize>() + rng.below(2);
    let column = |_| {
        let copies = rng.below(m.min(5) + 1);
        rng.sample(m, copies).into_iter().map(|index| index + 1).collect()
    };
    let columns: Vec<Vec<usize>> = (0..n).map(column).collect();
    let mut servers = (0..m).map(Server::from_index);
    let group = |(at, &size)| Group { name: format!("x = {}", at % 3), servers: servers.by_ref().take(size).collect() };
    let items: Vec<Item> = (0..rng.below(n + 1)).map(Item::from_index).collect();
    let (size, special) = (1 + rng.below(q + 1), rng.below(3));
    let class =
        |(at, items): (usize, &[Item])| Class { name: "class".into(), items: items.to_vec(), special: at == special };
    let layout = Layout {
        groups: sizes.iter().enumerate().map(group).collect(),
        classes: items.chunks(size).enumerate().map(class).collect(),
        ..Layout::default()
    };
    Code::from_numbers(m, &columns).unwrap().with_layout(layout).unwrap()
}

#[test]
fn every_picture_takes_any_layout() {
    let (mut rng, mut model) = (Rng::new(7), opened("q=3"));
    for _ in 0..1500 {
        let code = ragged(&mut rng);
        let (n, lit) = (code.n(), Spot::of(&code, code.items(), code.servers()));
        let items = ItemSet::of(n, code.items().filter(|_| rng.below(2) == 0));
        model.apply(Action::Open(Document::with_items(Subject::own(code), items)));
        model.apply(Action::Toggle(Item::from_index(rng.below(n))));
        for picture in [Picture::Plane, Picture::Td, Picture::Classes, Picture::Latin, Picture::Graph, Picture::Shelves]
        {
            let caption = figures::draw(&model, picture).frozen(&lit).caption.to_text();
            assert!(caption.len() > 20 && !caption.contains('{'), "{caption}");
        }
    }
}
