//! What a picture is drawn from: a code with a selection, and what is going on in it.

use super::{
    figure::Figure,
    path::{Point, boxed},
    shape::{Colour, PAPER, Shape},
};
use crate::{
    model::{Model, chain::Hop, loads::Loads},
    state::{Highlight, HoverTarget, LoadedCode, Tool, bands::Tint},
    text::{Prose, fill, say},
};
use batch_codes::{Batch, Code, Item, ItemSet, Server, ServerSet, Verdict, ranges};
use std::rc::Rc;

/// A code with a selection on it.
pub struct Scene<'a> {
    pub loaded: &'a Rc<LoadedCode>,
    pub batch: &'a Batch,
    pub verdict: Option<&'a Verdict>,
    pub loads: &'a Loads,
    /// What a panel is talking about. A hover goes to the figure's highlight layer instead.
    pub marked: &'a Highlight,
}

impl<'a> Scene<'a> {
    pub fn of(model: &'a Model) -> Self {
        Self {
            loaded: model.loaded(),
            batch: model.batch(),
            verdict: model.shown_verdict(),
            loads: &model.loads,
            marked: &model.marked,
        }
    }

    pub fn code(&self) -> &'a Code {
        &self.loaded.code
    }

    pub fn selected(&self, item: Item) -> bool {
        self.batch.items.contains(item)
    }

    pub fn reached(&self, server: Server) -> bool {
        self.verdict.is_some_and(|verdict| verdict.union.contains(server))
    }

    pub fn tint(&self, item: Item) -> Tint {
        self.loaded.bands.tint(item)
    }

    pub fn colour(&self, item: Item) -> Colour {
        self.tint(item).colour()
    }

    /// An item as a numbered box, which is filled while it is selected. Returns the box.
    pub fn chip<'f>(&self, figure: &'f mut Figure, item: Item, at: Point, half: Point, size: i32) -> &'f mut Shape {
        let (colour, selected) = (self.colour(item), self.selected(item));
        let (inside, number) = if selected { (colour, PAPER) } else { (PAPER, colour) };
        let index = figure.shapes.len();
        figure.path(boxed(at, half, 4)).fill(inside).stroke(colour, 1.2).about(HoverTarget::Item(item));
        figure.text(at, size, &item).fill(number).bold(selected);
        &mut figure.shapes[index]
    }

    /// The selection in words.
    pub fn summary(&self) -> Prose {
        match self.verdict {
            Some(verdict) if !verdict.union.is_empty() => say(
                "picture.summary",
                &[
                    ("items", &ranges::describe(&self.batch.items, 40)),
                    ("servers", &ranges::describe(&verdict.union, 40)),
                ],
            ),
            _ => Prose::default(),
        }
    }
}

/// What is going on in a scene.
pub struct Annotations<'a> {
    /// What a click on a point asks. Without it the picture takes no clicks.
    pub tool: Option<Tool>,
    /// The item that the reader dealt with last.
    pub focus: Option<Item>,
    /// The copies to ring, by ascending item.
    pub reads: Vec<(Item, Server)>,
    /// The hops to draw as arrows.
    pub hops: &'a [Hop],
    pub stuck: bool,
    /// Whether the reader is stepping through the chain.
    pub stepping: bool,
    /// The violator, or as much of it as a stuck chain has touched so far.
    pub short: Highlight,
    /// The code that this one has just replaced.
    pub previous: Option<&'a Rc<LoadedCode>>,
}

impl<'a> Annotations<'a> {
    pub fn still(scene: &Scene) -> Self {
        let violator = scene.verdict.and_then(|verdict| verdict.violator.clone());
        Self {
            tool: None,
            focus: None,
            reads: scene.verdict.into_iter().flat_map(Verdict::reads).collect(),
            hops: &[],
            stuck: false,
            stepping: false,
            short: violator
                .map_or_else(|| Highlight::none(scene.code()), |v| Highlight { items: v.items, servers: v.servers }),
            previous: None,
        }
    }

    pub fn of(model: &'a Model) -> Self {
        let (pointer, selected) = (&model.state.pointer, &model.batch().items);
        let mut notes = Self {
            tool: Some(model.state.tool()),
            focus: pointer.anchor.filter(|&item| selected.contains(item)).or(model.order.last().copied()),
            reads: selected.iter().filter_map(|item| Some((item, model.read_of(item)?))).collect(),
            hops: model.hops(),
            stuck: model.chain().is_some_and(|chain| chain.stuck),
            stepping: pointer.chain_step.is_some(),
            previous: model.previous.as_ref(),
            ..Self::still(&Scene::of(model))
        };
        if let Some(chain) = model.chain().filter(|chain| chain.stuck && notes.stepping) {
            let tried = ServerSet::of(model.code().m(), chain.until(pointer.chain_step).iter().map(|hop| hop.to));
            let holders = notes.reads.iter().filter(|read| tried.contains(read.1)).map(|read| read.0);
            notes.short =
                Highlight { items: ItemSet::of(model.code().n(), holders.chain([chain.newcomer])), servers: tried };
        }
        notes
    }

    /// Where not all can be shown: the items of the chain, then of the violator, then the selected ones.
    pub fn busiest_items(&self, scene: &Scene, most: usize) -> Vec<Item> {
        let told = self.hops.iter().map(|hop| hop.item).chain(self.focus).chain(self.short.items.iter());
        let unselected = scene.code().items().filter(|_| scene.batch.items.is_empty());
        first_distinct(told.chain(scene.batch.items.iter()).chain(unselected), most)
    }

    /// The servers of the chain, then those that are read, then those that are reached.
    pub fn busiest_servers(&self, scene: &Scene, most: usize) -> Vec<Server> {
        let told = self.hops.iter().map(|hop| hop.to).chain(self.short.servers.iter());
        let reached = scene.verdict.into_iter().flat_map(|verdict| verdict.union.iter());
        first_distinct(
            told.chain(self.reads.iter().map(|read| read.1)).chain(reached).chain(scene.code().servers()),
            most,
        )
    }

    /// What the red marks mean, if there are any.
    pub fn shortage(&self) -> Option<Prose> {
        let (items, servers) = (self.short.items.count(), self.short.servers.count());
        let key = match (self.stuck && self.stepping, servers) {
            (true, _) => "picture.search",
            (false, 0) => "picture.violator-nowhere",
            (false, _) => "picture.violator",
        };
        (items > 0).then(|| say(key, &[("items", &items), ("servers", &servers)]))
    }
}

/// The first `most` distinct things, in ascending order.
pub fn first_distinct<T: Ord>(things: impl Iterator<Item = T>, most: usize) -> Vec<T> {
    let mut kept = Vec::new();
    for thing in things {
        if let Err(at) = kept.binary_search(&thing) {
            kept.insert(at, thing);
        }
        if kept.len() == most {
            break;
        }
    }
    kept
}

pub fn equation(loaded: &LoadedCode, item: Item) -> Option<String> {
    let coordinates = loaded.coordinates.as_ref()?;
    Some(coordinates.line(item)?.equation(coordinates.field()))
}

/// An item with its equation, or else its points.
pub fn item_caption(loaded: &LoadedCode, item: Item) -> String {
    match equation(loaded, item) {
        Some(equation) => fill("picture.line", &[("item", &loaded.item_name(item)), ("equation", &equation)]),
        None => points_caption(loaded, item),
    }
}

pub fn points_caption(loaded: &LoadedCode, item: Item) -> String {
    let points = ranges::describe(loaded.code.column(item), 9);
    fill("picture.line-through", &[("item", &loaded.item_name(item)), ("points", &points)])
}

/// An item's name as a control.
pub fn item_label(loaded: &LoadedCode, item: Item) -> String {
    let (servers, name) = (ranges::describe(loaded.code.column(item), 12), loaded.item_name(item));
    match equation(loaded, item).or((name != item.to_string()).then_some(name)) {
        Some(name) => fill("picture.item-named", &[("item", &item), ("name", &name), ("servers", &servers)]),
        None => fill("picture.item", &[("item", &item), ("servers", &servers)]),
    }
}
