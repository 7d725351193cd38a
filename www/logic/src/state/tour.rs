//! The tour: what each step sets up, and what it waits for. Its words are in text/tour.txt.

use super::{
    document::Document,
    loaded::LoadedCode,
    picker,
    picture::Picture,
    pointer::{Pointer, Tool},
    settings::Settings,
    view::Panel,
};
use crate::text::words;
use batch_codes::{Code, Family, Layout, Outcome, Verdict, ranges};
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tour {
    pub active: bool,
    /// From 0. It is kept while the tour is left, so that it can be resumed.
    pub step: usize,
    /// Whether the reader has done what the step asks. It stays so while they play on.
    pub done: bool,
    /// What was on screen before the tour. Leaving it brings that back.
    pub set_aside: Option<Document>,
}

impl Tour {
    pub fn current(&self) -> Option<&'static Step> {
        STEPS.get(self.step).filter(|_| self.active)
    }
}

/// What the reader has made of a step.
pub struct Work<'a> {
    pub loaded: &'a LoadedCode,
    /// The number of selected items.
    pub r: usize,
    /// The number of servers that are switched off.
    pub off: usize,
    pub verdict: Verdict,
    pub pointer: &'a Pointer,
}

pub struct Step {
    /// Its entries in text/tour.txt.
    pub key: &'static str,
    /// Without settings the code is six items on three servers.
    code: &'static [(&'static str, &'static str)],
    select: &'static str,
    pub tab: Panel,
    pub picture: Picture,
    pub tool: Tool,
    /// Whether a click on a cell stores a copy.
    pub cells: bool,
    /// The part of the page that the task needs beside the figures. The others are hidden.
    pub needs: Option<Panel>,
    pub goal: fn(&Work) -> bool,
}

const SHELVES: Step = Step {
    key: "",
    code: &[],
    select: "",
    tab: Panel::Geometry,
    picture: Picture::SHELVES,
    tool: Tool::Join,
    cells: false,
    needs: None,
    goal: |_| true,
};
const PLANE: Step = Step { code: &[("q", "3")], picture: Picture::PLANE, ..SHELVES };
const BLOCKS: Step = Step { code: &[("construction", "td-blocks"), ("q", "4")], picture: Picture::TD, ..SHELVES };
const FIRST: Step = Step { code: &[("construction", "td"), ("q", "4")], ..BLOCKS };

pub const STEPS: &[Step] = &[
    Step { key: "clash", goal: |work| work.r == 2 && !work.verdict.served(), ..SHELVES },
    Step {
        key: "copy",
        select: "1,2",
        cells: true,
        goal: |work| work.r >= 2 && work.verdict.served() && work.loaded.storage > 6,
        ..SHELVES
    },
    Step { key: "lines", select: "1", goal: |work| work.r == 3 && work.verdict.union.count() == 9, ..PLANE },
    Step { key: "join", goal: |work| work.pointer.picked.len() == 2, ..PLANE },
    Step {
        key: "parallel",
        select: "4",
        tool: Tool::Parallel,
        goal: |work| work.pointer.picked.len() == 1 && !work.verdict.union.contains(work.pointer.picked[0]),
        ..PLANE
    },
    Step { key: "hall", select: "1,4,7,10", picture: Picture::GROWTH, goal: |work| !work.verdict.served(), ..PLANE },
    Step { key: "td", select: "1", goal: |work| work.r == 2 && work.verdict.union.count() == 5, ..BLOCKS },
    Step {
        key: "hidden",
        code: &[("construction", "td-blocks"), ("q", "4"), ("groups", "2")],
        select: "1,2,5,6,10,13",
        goal: |work| work.verdict.outcome == Outcome::HiddenShortage,
        ..BLOCKS
    },
    Step { key: "why", select: "1,2,5", tab: Panel::Why, goal: |work| work.off == 2 && work.r == 10, ..FIRST },
    Step { key: "limit", tab: Panel::ExactK, goal: |work| work.r == 12 && !work.verdict.served(), ..FIRST },
    Step {
        key: "optimal",
        tab: Panel::Bounds,
        needs: Some(Panel::Header),
        goal: |work| {
            matches!(work.loaded.family(), Some(Family::Td | Family::Affine | Family::TdExtended | Family::TdPunctured))
        },
        ..BLOCKS
    },
];

impl Step {
    pub fn document(&self, current: &Rc<LoadedCode>) -> Option<Document> {
        let loaded = if self.code.is_empty() {
            let code = Code::from_numbers(3, &[1, 1, 2, 2, 3, 3].map(|server| vec![server])).ok()?;
            LoadedCode::own(code.with_layout(Layout { name: Some(words("tour.example")), ..Layout::default() }).ok()?)
        } else {
            picker::loaded(&Settings::of(self.code), current).ok()?
        };
        let items = ranges::parse(self.select, loaded.code.n()).ok()?;
        Some(Document::with_items(loaded, items))
    }
}
