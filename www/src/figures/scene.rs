//! What a picture is drawn from: a code with a selection, and what is going on in it.

use super::figure::{Figure, PAPER, Point, Shape, boxed};
use crate::{
    model::{Model, loads::Loads, story::Hop},
    state::{Spot, Subject, Thing, Tool, bands::Tint},
    text::{Prose, fill, say},
};
use batch_codes::{Batch, Code, Item, ItemSet, Server, ServerSet, Verdict, ranges};
use std::rc::Rc;

/// A code with a selection on it.
pub struct Scene<'a> {
    pub subject: &'a Rc<Subject>,
    pub batch: &'a Batch,
    pub verdict: Option<&'a Verdict>,
    pub loads: &'a Loads,
    /// What a panel is talking about. A hover goes to the figure's light instead.
    pub marked: &'a Spot,
}

impl<'a> Scene<'a> {
    pub fn of(model: &'a Model) -> Self {
        Self {
            subject: model.subject(),
            batch: model.batch(),
            verdict: model.shown_verdict(),
            loads: &model.loads,
            marked: &model.marked,
        }
    }

    pub fn code(&self) -> &'a Code {
        &self.subject.code
    }

    pub fn selected(&self, item: Item) -> bool {
        self.batch.items.contains(item)
    }

    pub fn reached(&self, server: Server) -> bool {
        self.verdict.is_some_and(|verdict| verdict.union.contains(server))
    }

    pub fn tint(&self, item: Item) -> Tint {
        self.subject.bands.tint(item)
    }

    pub fn colour(&self, item: Item) -> &'static str {
        self.tint(item).colour()
    }

    /// An item as a numbered box, which is filled while it is selected. Returns the box.
    pub fn chip<'f>(&self, figure: &'f mut Figure, item: Item, at: Point, half: Point, size: i32) -> &'f mut Shape {
        let (colour, selected) = (self.colour(item), self.selected(item));
        let (inside, number) = if selected { (colour, PAPER) } else { (PAPER, colour) };
        let index = figure.shapes.len();
        figure.path(boxed(at, half, 4)).fill(inside).stroke(colour, "1.2").about(Thing::Item(item));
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
pub struct Moment<'a> {
    /// What a click on a point asks. Without it the picture takes no clicks.
    pub tool: Option<Tool>,
    /// The item that the reader dealt with last.
    pub focus: Option<Item>,
    /// The copies to ring, by ascending item.
    pub reads: Vec<(Item, Server)>,
    /// The hops to draw as arrows.
    pub hops: &'a [Hop],
    pub stuck: bool,
    /// Whether the reader is stepping through the story.
    pub stepping: bool,
    /// The violator, or as much of it as a stuck story has touched so far.
    pub short: Spot,
    /// The code that this one has just replaced.
    pub previous: Option<&'a Rc<Subject>>,
}

impl<'a> Moment<'a> {
    pub fn still(scene: &Scene) -> Self {
        let violator = scene.verdict.and_then(|verdict| verdict.violator.clone());
        Self {
            tool: None,
            focus: None,
            reads: scene.verdict.into_iter().flat_map(Verdict::reads).collect(),
            hops: &[],
            stuck: false,
            stepping: false,
            short: violator.map_or_else(|| Spot::none(scene.code()), |v| Spot { items: v.items, servers: v.servers }),
            previous: None,
        }
    }

    pub fn of(model: &'a Model) -> Self {
        let (pointer, selected) = (&model.state.pointer, &model.batch().items);
        let mut moment = Self {
            tool: Some(model.state.tool()),
            focus: pointer.anchor.filter(|&item| selected.contains(item)).or(model.order.last().copied()),
            reads: selected.iter().filter_map(|item| Some((item, model.read_of(item)?))).collect(),
            hops: model.hops(),
            stuck: model.story().is_some_and(|story| story.stuck),
            stepping: pointer.story_step.is_some(),
            previous: model.previous.as_ref(),
            ..Self::still(&Scene::of(model))
        };
        if let Some(story) = model.story().filter(|story| story.stuck && moment.stepping) {
            let tried = ServerSet::of(model.code().m(), story.until(pointer.story_step).iter().map(|hop| hop.to));
            let holders = moment.reads.iter().filter(|read| tried.contains(read.1)).map(|read| read.0);
            moment.short =
                Spot { items: ItemSet::of(model.code().n(), holders.chain([story.newcomer])), servers: tried };
        }
        moment
    }

    /// Where not all can be shown: the items of the story, then of the violator, then the selected ones.
    pub fn busiest_items(&self, scene: &Scene, most: usize) -> Vec<Item> {
        let told = self.hops.iter().map(|hop| hop.item).chain(self.focus).chain(self.short.items.iter());
        let unselected = scene.code().items().filter(|_| scene.batch.items.is_empty());
        first_distinct(told.chain(scene.batch.items.iter()).chain(unselected), most)
    }

    /// The servers of the story, then those that are read, then those that are reached.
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

pub fn equation(subject: &Subject, item: Item) -> Option<String> {
    let coordinates = subject.coordinates.as_ref()?;
    Some(coordinates.line(item)?.equation(coordinates.field()))
}

/// An item with its equation, or else its points.
pub fn item_caption(subject: &Subject, item: Item) -> String {
    match equation(subject, item) {
        Some(equation) => fill("picture.line", &[("item", &subject.item_name(item)), ("equation", &equation)]),
        None => points_caption(subject, item),
    }
}

pub fn points_caption(subject: &Subject, item: Item) -> String {
    let points = ranges::describe(subject.code.column(item), 9);
    fill("picture.line-through", &[("item", &subject.item_name(item)), ("points", &points)])
}

/// An item's name as a control.
pub fn item_label(subject: &Subject, item: Item) -> String {
    let (servers, name) = (ranges::describe(subject.code.column(item), 12), subject.item_name(item));
    match equation(subject, item).or((name != item.to_string()).then_some(name)) {
        Some(name) => fill("picture.item-named", &[("item", &item), ("name", &name), ("servers", &servers)]),
        None => fill("picture.item", &[("item", &item), ("servers", &servers)]),
    }
}
