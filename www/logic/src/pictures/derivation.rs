//! From the affine plane to each of the paper's codes, on one picture.

use super::{
    controls::{Button, Control, Controls},
    kind::PictureKind,
};
use crate::{
    figures::{
        figure::Figure,
        points_and_lines::{self, ItemsAs},
        scene::{Annotations, Scene},
    },
    model::{Model, loads::Loads},
    state::{
        Action, Document, Highlight, HoverTarget, LoadedCode, Picture, Tool,
        picture::{PictureSettings, Setting, ValueKind},
        refusal::step_number,
    },
    text::{Values, fill, say, words},
};
use batch_codes::{
    BuiltIn, Class, Family, Group, Item, ItemSet, Job, Layout, PrimePower, Server,
    builtin::Options,
    geometry::{AxiomCheck, Shape, ShapeKind},
};
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    settings: Some(|| Rc::new(Step::default())),
    controls,
    ..PictureKind::new(Picture("derivation"), |model, scene, notes| {
        draw(scene, step(model), notes.compact).unwrap_or_default()
    })
};

/// The step on show, from 0.
#[derive(Debug, Default, PartialEq)]
struct Step(usize);

impl PictureSettings for Step {
    const FIELDS: &[Setting<Self>] = &[Setting {
        key: "derivation",
        kind: ValueKind::Number,
        write: |step| (step.0 > 0).then(|| (step.0 + 1).to_string()),
        read: |step, text| step_number("derivation", text, STEPS.len()).map(|number| step.0 = number),
    }];
}

fn step(model: &Model) -> usize {
    model.state.view.pictures.get::<Step>().0
}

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
    scene.loaded.recipe().and_then(BuiltIn::q).filter(|q| (3..=5).contains(&q.get())).or(PrimePower::new(4).ok())
}

/// The steps that lead to another code, from 0. At q = 3, Construction IV is Construction III again.
fn steps(scene: &Scene) -> Vec<usize> {
    let extends = order(scene).is_some_and(|q| q.get() > 3);
    (0..STEPS.len()).filter(|&step| extends || STEPS[step].0 != Family::TdExtended).collect()
}

/// The code of a step, from 0.
fn loaded(scene: &Scene, step: usize) -> Option<Rc<LoadedCode>> {
    let (q, numbering) = (order(scene)?, scene.loaded.recipe().map(BuiltIn::order));
    let options = Options::default().q(q).order(numbering).groups((step == 1).then_some(q.get()));
    let built = LoadedCode::built(BuiltIn::new(STEPS[step].0.into(), options).ok()?);
    if step + 1 < STEPS.len() {
        return Some(built);
    }
    let group = |class: &Class| Group {
        name: class.name.clone(),
        servers: class.items.iter().map(|item| Server::from_index(item.index())).collect(),
    };
    let layout = Layout { groups: built.code.layout().classes.iter().map(group).collect(), ..Layout::default() };
    Some(LoadedCode::own(built.code.transposed().with_layout(layout).ok()?))
}

/// The item of `to` that is the same line of the plane as `item` of `from`.
fn counterpart(from: &LoadedCode, to: &LoadedCode, item: Item) -> Option<Item> {
    match (&from.coordinates, &to.coordinates) {
        (Some(own), Some(other)) if own.field().order() == other.field().order() => other.item_on(own.line(item)?),
        _ => (from == to).then_some(item),
    }
}

fn carried(from: &LoadedCode, to: &LoadedCode, items: &ItemSet) -> ItemSet {
    ItemSet::of(to.code.n(), items.iter().filter_map(|item| counterpart(from, to, item)))
}

/// A step's code, with the reader's selection carried over.
fn document(scene: &Scene, step: usize) -> Option<Document> {
    let loaded = loaded(scene, step)?;
    let items = carried(scene.loaded, &loaded, &scene.batch.items);
    Some(Document::with_items(loaded, items))
}

fn draw(own: &Scene, step: usize, compact: bool) -> Option<Figure> {
    let (order, Document { loaded: shown, batch, .. }) = (order(own)?, document(own, step)?);
    let (q, code, none) = (order.get(), &shown.code, Highlight::none(&shown.code));
    let (verdict, before) = (batch.check(code), STEPS[step].1.and_then(|before| loaded(own, before)));
    let loads = Loads::of(code, &batch.items);
    let scene = Scene { loaded: &shown, batch: &batch, verdict: Some(&verdict), loads: &loads, marked: &none };
    let notes =
        Annotations { tool: Some(Tool::Join), previous: before.as_ref(), compact, ..Annotations::still(&scene) };
    let mut figure = points_and_lines::picture(&scene, &notes, ItemsAs::Blocks);
    hand_back(&mut figure, &shown, own.loaded);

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
    if own.loaded.recipe().and_then(BuiltIn::q) != Some(order) && **own.loaded != *shown {
        figure.caption = figure.caption.then(say("picture.derivation-other", &[]));
    }
    Some(figure)
}

/// Makes the lines of a step stand for the reader's own, where they have them. Nothing else takes a click.
fn hand_back(figure: &mut Figure, shown: &Rc<LoadedCode>, own: &Rc<LoadedCode>) {
    for shape in &mut figure.shapes {
        let item = if let Some(HoverTarget::Item(item)) = shape.about { counterpart(shown, own, item) } else { None };
        shape.about = item.map(HoverTarget::Item);
        shape.click = shape.click.take().and(item).map(Action::Toggle);
        shape.control = shape.control.take().zip(item).map(|(mut control, item)| {
            control.action = Action::Toggle(item);
            control
        });
    }
    if let Some(layer) = &mut figure.highlight {
        let (draw, shown, own) = (layer.draw.clone(), shown.clone(), own.clone());
        layer.draw = Rc::new(move |lit, figure| {
            draw(&Highlight { items: carried(&own, &shown, &lit.items), ..Highlight::none(&shown.code) }, figure);
        });
    }
}

fn controls(model: &Model) -> Controls {
    let (view, scene, current) = (&model.state.view, Scene::of(model), step(model));
    let steps = steps(&scene);
    let go = |face, key, to: Option<&usize>| {
        Button::new(face, to.map(|&to| Action::adjust(Step(to)))).label(words(key)).into()
    };
    let reached = steps.iter().filter(|&&step| step <= current).count();
    let mut row = vec![
        go("‹", "picture.previous", steps.iter().rfind(|&&step| step < current)),
        Control::Status(fill("picture.step", &[("step", &reached), ("steps", &steps.len())])),
        go("›", "picture.next", steps.iter().find(|&&step| step > current)),
    ];
    if let Some(document) = document(&scene, current).filter(|_| !view.locked && !view.bare) {
        let open = (document.loaded != *model.loaded()).then_some(Action::Open(document));
        row.push(Button::new(words("picture.open"), open).label(words("picture.open-step")).into());
    }
    Controls { steps: row, ..Controls::default() }
}
