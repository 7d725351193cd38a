//! The state together with all that follows from it. Views read this and compute nothing heavy.

pub mod analysis;
pub mod desk;
pub mod incidence;

use crate::{
    extras,
    state::{Document, Panel, Picture, Spot, State, Subject, Theme, Thing},
};
use analysis::Analysis;
use batch_codes::{
    Batch, Code, Item, ItemSet, Matching, Server, ServerSet, Verdict,
    lesson::proof::{self, Explanation, NoProof},
};
use std::rc::Rc;

pub struct Model {
    pub state: State,
    pub desk: desk::Desk,
    pub analysis: Analysis,
    pub verdict: Verdict,
    /// The selected items, in the order in which they were selected.
    pub order: Vec<Item>,
    /// The reads that the last change moved, each with the server that it left.
    pub moved: Vec<(Item, Server)>,
    /// Counts the verdicts.
    pub matchings: u32,
    /// Counts the changes of code.
    pub codes: u32,
    /// Counts the changes of colour scheme.
    pub appearance: u32,
    /// What is hovered or focused.
    pub lit: Spot,
    /// What a panel is talking about.
    pub marked: Spot,
    /// The proof on the selection, while its panel is open and the code is one of the five.
    pub explanation: Option<Result<Explanation, NoProof>>,
    matching: Matching,
    /// What `verdict` is about, and the theme last seen.
    seen: (Document, Theme),
}

impl Model {
    pub fn new(seed: u64) -> Self {
        let state = State::new(seed);
        let (document, mut matching) = (state.document.clone(), Matching::new(state.code()));
        Self {
            desk: desk::Desk::default(),
            analysis: Analysis::new(document.subject.clone()),
            verdict: matching.update(state.code(), &document.batch),
            order: document.batch.items.iter().collect(),
            moved: Vec::new(),
            matchings: 0,
            codes: 0,
            appearance: 0,
            lit: Spot::none(state.code()),
            marked: Spot::none(state.code()),
            explanation: None,
            matching,
            seen: (document, state.view.theme),
            state,
        }
    }

    pub fn subject(&self) -> &Subject {
        &self.state.document.subject
    }

    pub fn code(&self) -> &Code {
        self.state.code()
    }

    pub fn batch(&self) -> &Batch {
        &self.state.document.batch
    }

    pub fn cells_clickable(&self) -> bool {
        self.state.cells_clickable()
    }

    /// The verdict, unless it would give away an exercise.
    pub fn shown_verdict(&self) -> Option<&Verdict> {
        self.state.attempt.is_none().then_some(&self.verdict)
    }

    /// The copy to ring: the one that is read, or in an exercise the one that the reader chose.
    pub fn read_of(&self, item: Item) -> Option<Server> {
        match self.shown_verdict() {
            Some(verdict) => verdict.assignment[item.index()],
            None => self.state.document.reads.iter().find(|read| read.0 == item).map(|read| read.1),
        }
    }

    /// The servers that the hovered items would add to the union, if any of them is not yet selected.
    pub fn preview(&self) -> Option<ServerSet> {
        let (verdict, fresh) = (self.shown_verdict()?, self.lit.items.without(&self.batch().items));
        (!fresh.is_empty()).then(|| self.code().union(&fresh).without(&verdict.union).without(&self.batch().down))
    }

    /// Why the storage is least, if the designer has proved that of the code on screen.
    pub fn designers_proof(&self) -> Option<&str> {
        match &self.desk.design {
            desk::Design::Found { subject, proof, .. } if **subject == *self.subject() => proof.as_deref(),
            _ => None,
        }
    }

    pub fn shows(&self, panel: Panel) -> bool {
        self.state.attempt.is_none() && self.state.view.open_tabs().contains(&panel)
    }

    /// Catches up with the state. Returns whether the code or the batch changed.
    pub fn refresh(&mut self) -> bool {
        let (document, (seen, theme)) = (&self.state.document, &self.seen);
        let same_code = Rc::ptr_eq(&document.subject, &seen.subject);
        let changed = !same_code || document.batch != seen.batch;
        self.appearance += u32::from(*theme != self.state.view.theme);
        if changed {
            self.judge(same_code);
        }
        self.seen = (self.state.document.clone(), self.state.view.theme);
        self.state.follow_tour(&self.verdict);
        if changed || !self.shows(Panel::Why) {
            self.explanation = None;
        }
        if let Some(extras) = extras::get() {
            (extras.deepen)(self);
        }
        (self.lit, self.marked) = (self.hovered(), self.talked_about());
        changed
    }

    /// Whether anything in sight comes from the extras.
    pub fn wants_extras(&self) -> bool {
        let (state, tabs) = (&self.state, self.state.view.open_tabs());
        let basic = |&tab: &Panel| tab == Panel::Geometry && matches!(state.picture(), Picture::Plane | Picture::Td);
        state.view.sheet.is_some() || state.tour.active || state.attempt.is_some() || !tabs.iter().all(basic)
    }

    /// Computes, or starts to compute, what the open panels show.
    pub fn deepen(&mut self) {
        let pictures = self.shows(Panel::Geometry);
        if self.shows(Panel::Axioms) || self.shows(Panel::Edit) || (pictures && self.subject().is_unsorted()) {
            self.analysis.want_recognition();
        }
        if self.shows(Panel::Axioms) {
            self.analysis.want_axioms();
        }
        if pictures && self.state.picture() == Picture::Growth {
            self.analysis.want_least_unions();
        }
        if self.shows(Panel::Why) && self.explanation.is_none() {
            self.explanation =
                self.subject().family().map(|family| proof::explain(family, self.code(), &self.batch().items));
        }
    }

    fn judge(&mut self, same_code: bool) {
        let Document { subject, batch, .. } = &self.state.document;
        let before = std::mem::replace(&mut self.verdict, self.matching.update(&subject.code, batch));
        let left =
            |&(item, server): &(Item, Server)| self.verdict.assignment[item.index()].is_some_and(|now| now != server);
        self.moved = if same_code { before.reads().filter(left).take(64).collect() } else { Vec::new() };
        self.matchings += 1;
        self.codes += u32::from(!same_code);
        self.order.retain(|&item| batch.items.contains(item));
        let known = ItemSet::of(subject.code.n(), self.order.iter().copied());
        self.order.extend(batch.items.without(&known).iter());
        self.analysis.follow(&self.state.document);
    }

    fn hovered(&self) -> Spot {
        let (mut spot, layout) = (Spot::none(self.code()), self.code().layout());
        match self.state.pointer.hover {
            Some(Thing::Item(item)) => spot.items.insert(item),
            Some(Thing::Server(server)) => spot.servers.insert(server),
            Some(Thing::Class(class)) => {
                layout.classes.get(class).iter().flat_map(|c| &c.items).for_each(|&i| spot.items.insert(i))
            }
            Some(Thing::Group(group)) => {
                layout.groups.get(group).iter().flat_map(|g| &g.servers).for_each(|&s| spot.servers.insert(s))
            }
            None => {}
        }
        spot
    }

    fn talked_about(&self) -> Spot {
        let (state, mut spot) = (&self.state, Spot::none(self.code()));
        if let Some(attempt) = &state.attempt {
            let mark = attempt.mark.as_ref().filter(|mark| !mark.items.is_empty() || !mark.servers.is_empty());
            let (items, servers) =
                mark.map_or((&attempt.exercise.given, &attempt.exercise.marked), |mark| (&mark.items, &mark.servers));
            spot.servers = ServerSet::of(self.code().m(), servers.iter());
            // A batch to assign is shown as the selection.
            spot.items = ItemSet::of(
                self.code().n(),
                items.iter().filter(|_| mark.is_some() || *items != self.batch().items || attempt.uses_selection()),
            );
        } else if let Some(pointed) = &state.pointer.spot {
            spot = pointed.clone();
        } else if let Some(Ok(explanation)) = self.explanation.as_ref().filter(|_| state.view.fact.is_none()) {
            spot.items = explanation.used.clone();
        } else if self.shows(Panel::Geometry) && matches!(state.picture(), Picture::Plane | Picture::Td) {
            spot = incidence::ask(state).spot;
        }
        spot
    }
}
