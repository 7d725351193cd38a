//! What a picture is drawn from: a code with a selection, and what is going on in it.

use super::{
    figure::Figure,
    path::{Point, boxed},
    shape::{BAD, Colour, MUTED, PAPER, RULE, Shape, WASH},
};
use crate::{
    model::{Model, chain::Hop, loads::Loads},
    state::{Highlight, HoverTarget, LoadedCode, Tool, attempt::Attempt, bands::Tint},
    text::{Prose, fill, say},
};
use batch_codes::{Batch, Code, Item, Server, Verdict, ranges};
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
        let colour = self.colour(item);
        let paint = if self.selected(item) { [colour, colour, PAPER] } else { [PAPER, colour, colour] };
        painted_chip(figure, item, at, half, size, paint)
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
    /// Whether the points take clicks too. In most exercises their answers would give the solution away.
    pub points_pressable: bool,
    /// Whether only the line in focus is strong, since a click on a point changes that line.
    pub one_line: bool,
    /// Whether to draw less, so that the labels can be read on a phone.
    pub compact: bool,
    /// The item that the reader dealt with last.
    pub focus: Option<Item>,
    /// The copies to ring, by ascending item.
    pub reads: Vec<(Item, Server)>,
    /// The hops to draw as arrows.
    pub hops: &'a [Hop],
    pub stuck: bool,
    /// Whether the reader is stepping through the chain.
    pub stepping: bool,
    /// The shortage, or as much of it as the search on show has met.
    pub short: Highlight,
    /// The code that this one has just replaced.
    pub previous: Option<&'a Rc<LoadedCode>>,
}

impl<'a> Annotations<'a> {
    pub fn still(scene: &Scene) -> Self {
        let shortage = scene.verdict.and_then(|verdict| verdict.violator.clone());
        Self {
            tool: None,
            points_pressable: true,
            one_line: false,
            compact: false,
            focus: None,
            reads: scene.verdict.filter(|verdict| verdict.served()).into_iter().flat_map(Verdict::reads).collect(),
            hops: &[],
            stuck: false,
            stepping: false,
            short: shortage
                .map_or_else(|| Highlight::none(scene.code()), |v| Highlight { items: v.items, servers: v.servers }),
            previous: None,
        }
    }

    pub fn of(model: &'a Model) -> Self {
        let (pointer, selected) = (&model.state.pointer, &model.batch().items);
        let answers_in_cells = model.state.attempt.as_ref().map(Attempt::uses_cells);
        Self {
            tool: Some(model.state.tool()),
            focus: match answers_in_cells {
                Some(true) => pointer.anchor,
                _ => pointer.anchor.filter(|&item| selected.contains(item)).or(model.order.last().copied()),
            },
            reads: selected.iter().filter_map(|item| Some((item, model.read_of(item)?))).collect(),
            hops: model.hops(),
            stuck: model.chain().is_some_and(|chain| chain.stuck),
            stepping: pointer.chain_step.is_some(),
            previous: model.previous.as_ref(),
            short: model.shortage().unwrap_or_else(|| Highlight::none(model.code())),
            points_pressable: answers_in_cells != Some(false),
            one_line: answers_in_cells == Some(true),
            compact: model.state.view.room.narrow && !model.state.view.bare,
        }
    }

    /// Where not all can be shown: the items of the chain, then of the shortage, then the selected ones.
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

    /// Whether a plane of order q gets its key. On a phone the matrix's own numbers stand in for it.
    pub fn has_key(&self, q: usize) -> bool {
        !self.compact || q <= 3
    }

    /// Whether a shortage is on show. All else then recedes.
    pub fn has_shortage(&self) -> bool {
        !self.short.items.is_empty()
    }

    /// An item as a numbered box. Beside a shortage, only the items of the shortage are filled. Returns the box.
    pub fn chip<'f>(
        &self,
        figure: &'f mut Figure,
        scene: &Scene,
        item: Item,
        at: Point,
        half: Point,
        size: i32,
    ) -> &'f mut Shape {
        let paint = match (self.short.items.contains(item), scene.selected(item)) {
            _ if !self.has_shortage() => return scene.chip(figure, item, at, half, size),
            (true, _) => [BAD, BAD, PAPER],
            (false, true) => [WASH, scene.colour(item), MUTED],
            (false, false) => [PAPER, RULE, MUTED],
        };
        painted_chip(figure, item, at, half, size, paint)
    }

    /// What the red marks mean, if there are any.
    pub fn shortage(&self) -> Option<Prose> {
        let (items, servers) = (self.short.items.count(), self.short.servers.count());
        let key = match (self.stuck && self.stepping, servers) {
            (true, _) => "picture.search",
            (false, 0) => "picture.shortage-nowhere",
            (false, _) => "picture.shortage",
        };
        (items > 0).then(|| say(key, &[("items", &items), ("servers", &servers)]))
    }
}

/// `paint` is for the inside, the edge and the number.
fn painted_chip(figure: &mut Figure, item: Item, at: Point, half: Point, size: i32, paint: [Colour; 3]) -> &mut Shape {
    let ([inside, edge, number], index) = (paint, figure.shapes.len());
    figure.path(boxed(at, half, 4)).fill(inside).stroke(edge, 1.2).about(HoverTarget::Item(item));
    figure.text(at, size, &item).fill(number).bold(number == PAPER);
    &mut figure.shapes[index]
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
