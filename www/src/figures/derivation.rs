//! From the affine plane to each of the paper's codes, on one picture.

use super::{
    figure::{BAD, Figure, RULE},
    plane,
    scene::{Net, Scene, Weight},
    td,
};
use crate::state::{Action, Document, Spot, Subject};
use crate::text::{Values, say};
use batch_codes::{
    Construction, Family, Group, Item, ItemSet, Job, Layout, PrimePower, Server,
    geometry::{AxiomCheck, Shape, ShapeKind},
};
use std::rc::Rc;

/// The order drawn: the reader's own if the picture stays readable, else 4.
fn order(scene: &Scene) -> Option<PrimePower> {
    scene.subject.construction().map(Construction::q).filter(|q| (3..=5).contains(&q.get())).or(PrimePower::new(4).ok())
}

/// The code of a step, from 0.
fn subject(q: PrimePower, step: usize) -> Option<Rc<Subject>> {
    use Family::*;
    let family = [Affine, TdBlocks, TdBlocks, Td, TdExtended, TdPunctured, Affine][step];
    let built = Subject::built(Construction::new(family, q, (step == 1).then_some(q.get())).ok()?);
    if step < 6 {
        return Some(built);
    }
    let group = |class: &batch_codes::Class| Group {
        name: class.name.clone(),
        servers: class.items.iter().map(|item| Server::from_index(item.index())).collect(),
    };
    let layout = Layout { groups: built.code.layout().classes.iter().map(group).collect(), ..Layout::default() };
    Some(Subject::own(built.code.transposed().with_layout(layout).ok()?))
}

/// The item of `to` that comes from the same line of the plane as `item` of `from`.
fn counterpart(from: &Subject, to: &Subject, item: Item) -> Option<Item> {
    let q = from.construction()?.q().get();
    to.construction().filter(|construction| construction.q().get() == q)?;
    let class = from.bands.class_of(item)?;
    let (own, other) = (&from.code.layout().classes[class].items, &to.code.layout().classes.get(class)?.items);
    // Construction V lacks the first block of each class, so blocks are counted from the end.
    let position = own.iter().position(|&member| member == item)?;
    other.get(if class < q { (position + other.len()).checked_sub(own.len())? } else { position }).copied()
}

/// A step's code, with the reader's selection carried over.
pub fn document(scene: &Scene, step: usize) -> Option<Document> {
    let subject = subject(order(scene)?, step)?;
    let items = carried(scene, &subject, &scene.batch.items);
    Some(Document::with_items(subject, items))
}

fn carried(scene: &Scene, to: &Subject, items: &ItemSet) -> ItemSet {
    match scene.subject == to {
        true => items.clone(),
        false => ItemSet::of(to.code.n(), items.iter().filter_map(|item| counterpart(scene.subject, to, item))),
    }
}

pub fn draw(scene: &Scene, step: usize) -> Figure {
    try_draw(scene, step).unwrap_or_default()
}

fn try_draw(own: &Scene, step: usize) -> Option<Figure> {
    let (order, Document { subject, batch, .. }) = (order(own)?, document(own, step)?);
    let (q, code, none) = (order.get(), &subject.code, Spot::none(&subject.code));
    let (verdict, lit) = (batch.check(code), Spot { items: carried(own, &subject, &own.lit.items), ..none.clone() });
    let scene = Scene { subject: &subject, batch: &batch, verdict: Some(&verdict), lit, marked: &none };
    let mut check = String::new();
    let mut figure = if step == 6 {
        let mut axioms = AxiomCheck::new(code, Shape { kind: ShapeKind::Transversal, q });
        axioms.finish();
        check = axioms
            .fault()
            .map_or_else(|| say("picture.derivation-checked", &[]).to_text(), |fault| fault.sentence.clone());
        td::draw(&scene, false)
    } else {
        let mut net = Net::of(code, true)?;
        net.columns = q;
        let (mut figure, board) = plane::board(&scene, &net);
        for item in code.items() {
            let new = subject.bands.class_of(item) == Some(q) && step != 5;
            let weight = if new && board.weight(item) == Weight::Faint { Weight::Thin } else { board.weight(item) };
            board.line(&mut figure, item, weight, counterpart(&subject, own.subject, item).map(Action::Toggle));
        }
        board.points(&mut figure, &|_| None);
        let places: Vec<_> = code.servers().filter_map(|server| net.place(server)).collect();
        for place in (0..q * q).map(|at| (at / q, at % q)).filter(|place| !places.contains(place)) {
            let (x, y) = board.at(place);
            let fresh = (step == 2 && place != (0, 0)) || (step == 5 && place == (0, 0));
            figure.path(format!("M{} {}l12 12m0 -12l-12 12", x - 6, y - 6)).stroke(if fresh { BAD } else { RULE }, "2");
        }
        figure
    };
    let (n, m, c) = (code.n(), code.m(), code.uniformity().unwrap_or(q - 1));
    let values: Values = &[
        ("q", &q),
        ("less", &(q - 1)),
        ("more", &(q + 1)),
        ("short", &(q - 3)),
        ("n", &n),
        ("m", &m),
        ("c", &c),
        ("check", &check),
    ];
    figure.caption = say(&format!("picture.derivation-{}", step + 1), values);
    if own.subject.construction().is_none_or(|construction| construction.q() != order) && *own.subject != *subject {
        figure.caption = figure.caption.then(say("picture.derivation-other", &[]));
    }
    Some(figure)
}
