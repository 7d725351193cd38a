//! From the affine plane to each of the paper's codes, on one picture.

use super::{
    figure::Figure,
    plane::{self, Reading},
    scene::{Moment, Scene},
};
use crate::{
    model::loads::Loads,
    state::{Action, Document, Spot, Subject, Thing, Tool},
    text::{Values, say, words},
};
use batch_codes::{
    BuiltIn, Class, Family, Group, Item, ItemSet, Job, Layout, PrimePower, Server,
    builtin::Options,
    geometry::{AxiomCheck, Shape, ShapeKind},
};
use std::rc::Rc;

/// Each step's code, and the step that it is made from. The last step transposes its plane.
const STEPS: [(Family, Option<usize>); 7] = [
    (Family::Affine, None),
    (Family::TdBlocks, Some(0)),
    (Family::TdBlocks, Some(1)),
    (Family::Td, Some(2)),
    (Family::TdExtended, Some(2)),
    (Family::TdPunctured, Some(4)),
    (Family::Affine, None),
];

/// The order drawn: the reader's own if the picture stays readable, else 4.
fn order(scene: &Scene) -> Option<PrimePower> {
    scene.subject.recipe().and_then(BuiltIn::q).filter(|q| (3..=5).contains(&q.get())).or(PrimePower::new(4).ok())
}

/// The steps that lead to another code, from 0. At q = 3, Construction IV is Construction III again.
pub fn steps(scene: &Scene) -> Vec<usize> {
    let extends = order(scene).is_some_and(|q| q.get() > 3);
    (0..STEPS.len()).filter(|&step| extends || STEPS[step].0 != Family::TdExtended).collect()
}

/// The code of a step, from 0.
fn subject(scene: &Scene, step: usize) -> Option<Rc<Subject>> {
    let (q, numbering) = (order(scene)?, scene.subject.recipe().map(BuiltIn::order));
    let options = Options::default().q(q).order(numbering).groups((step == 1).then_some(q.get()));
    let built = Subject::built(BuiltIn::new(STEPS[step].0.into(), options).ok()?);
    if step + 1 < STEPS.len() {
        return Some(built);
    }
    let group = |class: &Class| Group {
        name: class.name.clone(),
        servers: class.items.iter().map(|item| Server::from_index(item.index())).collect(),
    };
    let layout = Layout { groups: built.code.layout().classes.iter().map(group).collect(), ..Layout::default() };
    Some(Subject::own(built.code.transposed().with_layout(layout).ok()?))
}

/// The item of `to` that is the same line of the plane as `item` of `from`.
fn counterpart(from: &Subject, to: &Subject, item: Item) -> Option<Item> {
    match (&from.coordinates, &to.coordinates) {
        (Some(own), Some(other)) if own.field().order() == other.field().order() => other.item_on(own.line(item)?),
        _ => (from == to).then_some(item),
    }
}

fn carried(from: &Subject, to: &Subject, items: &ItemSet) -> ItemSet {
    ItemSet::of(to.code.n(), items.iter().filter_map(|item| counterpart(from, to, item)))
}

/// A step's code, with the reader's selection carried over.
pub fn document(scene: &Scene, step: usize) -> Option<Document> {
    let subject = subject(scene, step)?;
    let items = carried(scene.subject, &subject, &scene.batch.items);
    Some(Document::with_items(subject, items))
}

pub fn draw(own: &Scene, step: usize) -> Option<Figure> {
    let (order, Document { subject: shown, batch, .. }) = (order(own)?, document(own, step)?);
    let (q, code, none) = (order.get(), &shown.code, Spot::none(&shown.code));
    let (verdict, before) = (batch.check(code), STEPS[step].1.and_then(|before| subject(own, before)));
    let loads = Loads::of(code, &batch.items);
    let scene = Scene { subject: &shown, batch: &batch, verdict: Some(&verdict), loads: &loads, marked: &none };
    let moment = Moment { tool: Some(Tool::Join), previous: before.as_ref(), ..Moment::still(&scene) };
    let mut figure = plane::picture(&scene, &moment, Reading::Blocks);
    hand_back(&mut figure, &shown, own.subject);

    let mut check = String::new();
    if step + 1 == STEPS.len() {
        let mut axioms = AxiomCheck::new(code, Shape { kind: ShapeKind::Transversal, q });
        axioms.finish();
        check = axioms.fault().map_or_else(|| words("picture.derivation-checked"), |fault| fault.sentence.clone());
    }
    let values: Values = &[
        ("q", &q),
        ("less", &(q - 1)),
        ("more", &(q + 1)),
        ("short", &(q - 3)),
        ("n", &code.n()),
        ("m", &code.m()),
        ("check", &check),
    ];
    figure.caption = match before.is_some_and(|before| before.code.same_matrix(code)) {
        true => say("picture.derivation-nothing", values),
        false => say(&format!("picture.derivation-{}", step + 1), values),
    };
    if own.subject.recipe().and_then(BuiltIn::q) != Some(order) && **own.subject != *shown {
        figure.caption = figure.caption.then(say("picture.derivation-other", &[]));
    }
    Some(figure)
}

/// Makes the lines of a step stand for the reader's own, where they have them. Nothing else takes a click.
fn hand_back(figure: &mut Figure, shown: &Rc<Subject>, own: &Rc<Subject>) {
    for shape in &mut figure.shapes {
        let item = if let Some(Thing::Item(item)) = shape.about { counterpart(shown, own, item) } else { None };
        shape.about = item.map(Thing::Item);
        shape.click = shape.click.take().and(item).map(Action::Toggle);
        shape.control = shape.control.take().zip(item).map(|(mut control, item)| {
            control.action = Action::Toggle(item);
            control
        });
    }
    if let Some(light) = &mut figure.light {
        let (draw, shown, own) = (light.draw.clone(), shown.clone(), own.clone());
        light.draw = Rc::new(move |lit, figure| {
            draw(&Spot { items: carried(&own, &shown, &lit.items), ..Spot::none(&shown.code) }, figure);
        });
    }
}
