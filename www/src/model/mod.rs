//! The state together with all that follows from it.

pub mod chance;
pub mod facts;
pub mod findings;
mod incidence;
pub mod jobs;
pub mod loads;
pub mod story;

use crate::state::{Action, Document, Panel, Picture, Spot, State, Subject, desk::Design, view::Without};
use batch_codes::{
    Batch, Code, Family, Item, ItemSet, Matching, Server, ServerSet, Verdict,
    builtin::Name,
    geometry::{Recognition, ShapeKind},
    lesson::{
        hardest::HardBatch,
        proof::{self, Explanation, NoProof},
    },
};
use findings::Findings;
use incidence::Question;
use loads::Loads;
use std::{cell::RefCell, rc::Rc};
use story::{Hop, Story};

#[derive(Clone)]
pub struct Model {
    pub state: State,
    pub findings: Findings,
    pub verdict: Rc<Verdict>,
    /// The selected items, in the order in which they were selected.
    pub order: Vec<Item>,
    pub loads: Loads,
    /// With repeats, whether the batch is served when each item is asked for that often.
    pub serves_repeats: Option<bool>,
    /// How the last change of the batch was met.
    story: Option<Rc<Story>>,
    /// The construction that this one has just replaced at the same q, until the batch changes.
    pub previous: Option<Rc<Subject>>,
    /// Counts the verdicts.
    pub verdicts: u32,
    /// What a panel is talking about.
    pub marked: Spot,
    /// The proof on the selection, while its panel is open and the code is one of the five.
    pub explanation: Option<Rc<Result<Explanation, NoProof>>>,
    /// Shared with earlier snapshots, which never use it, since a copy for each would be slow.
    matching: Rc<RefCell<Matching>>,
}

impl Model {
    pub fn new(state: State, findings: Findings) -> Self {
        let code = state.code();
        let batch = &state.document.batch;
        let mut matching = Matching::new(state.code());
        Self {
            findings,
            verdict: Rc::new(matching.update(code, batch)),
            order: batch.items.iter().collect(),
            loads: Loads::of(code, &batch.items),
            serves_repeats: None,
            story: None,
            previous: None,
            verdicts: 0,
            marked: Spot::none(code),
            explanation: None,
            matching: Rc::new(RefCell::new(matching)),
            state,
        }
    }

    /// Runs the reducer and catches up with it. Returns whether the action was taken.
    pub fn apply(&mut self, action: Action) -> bool {
        let (before, hover) = (self.state.document.clone(), action.is_hover());
        if action == Action::Begin {
            // Setting up is nothing that the reader did.
            self.previous = None;
            self.story.iter_mut().for_each(|story| Rc::make_mut(story).fresh = false);
        }
        if matches!(&action, Action::Configure(_, changed) if changed.iter().any(|key| key == "select")) {
            // A batch that is given whole was selected in no other order than its own.
            self.order.clear();
        }
        let taken = self.state.apply(action);
        if !hover {
            self.follow(&before);
        }
        taken
    }

    pub fn subject(&self) -> &Rc<Subject> {
        &self.state.document.subject
    }

    pub fn code(&self) -> &Code {
        self.state.code()
    }

    pub fn batch(&self) -> &Batch {
        &self.state.document.batch
    }

    /// The verdict, unless it would give away an exercise.
    pub fn shown_verdict(&self) -> Option<&Verdict> {
        self.state.attempt.is_none().then_some(&self.verdict)
    }

    pub fn story(&self) -> Option<&Story> {
        self.story.as_deref().filter(|_| self.state.attempt.is_none())
    }

    /// The hops of the story that are on show, to be drawn as numbered arrows.
    pub fn hops(&self) -> &[Hop] {
        // A plain figure may come before chains are explained, so it has arrows only with their sentence.
        let told = !self.state.view.plain || self.state.view.has(Panel::VERDICT);
        let story = self.story().filter(|story| told && story.has_steps());
        story.map_or(&[], |story| story.arrows(self.state.pointer.story_step))
    }

    /// The copy to ring: the one that is read at this step of the story, or in an exercise the one that the reader chose.
    pub fn read_of(&self, item: Item) -> Option<Server> {
        if let (Some(story), Some(step)) = (self.story(), self.state.pointer.story_step)
            && let Some(hop) = story.hops.iter().skip(step).find(|hop| hop.item == item)
        {
            return hop.from;
        }
        match self.shown_verdict() {
            Some(verdict) => verdict.assignment[item.index()],
            None => self.state.document.reads.iter().find(|read| read.0 == item).map(|read| read.1),
        }
    }

    /// The design that was found in a matrix which has no classes of its own.
    pub fn recognised(&self) -> Option<&Recognition> {
        self.findings.recognition.get().filter(|_| self.subject().is_unsorted()).map(|found| &**found)
    }

    pub fn has_groups(&self) -> bool {
        self.recognised().is_some() || self.state.suitable_picture() != Picture::Shelves
    }

    /// The chosen picture, or the one that suits the code and what was recognised in it.
    pub fn picture(&self) -> Picture {
        match (self.state.view.picture, self.recognised()) {
            (None, Some(found)) if found.shape.is_plane() => Picture::Plane,
            (None, Some(_)) => Picture::Td,
            _ => self.state.picture(),
        }
    }

    pub fn shows_projective_plane(&self) -> bool {
        let built = self.subject().recipe().is_some_and(|recipe| recipe.name() == Name::Projective);
        let found = self.findings.recognition.get().is_some_and(|found| found.shape.kind == ShapeKind::ProjectivePlane);
        (built || found) && self.picture() == Picture::Plane
    }

    /// Whether the picture is a projective plane without a line or a point.
    pub fn shows_removal(&self) -> bool {
        self.state.view.without != Without::Nothing && self.shows_projective_plane()
    }

    /// What the reader is asking of the plane.
    pub fn question(&self) -> Question {
        incidence::ask(&self.state, &self.recognised().map_or(self.code(), |found| &found.code).layout().groups)
    }

    /// What is hovered or focused.
    pub fn lit(&self) -> Spot {
        self.state.pointer.hover.clone().unwrap_or_else(|| Spot::none(self.code()))
    }

    /// The lit items that are not yet selected, and the servers that they would add to the union.
    pub fn preview(&self) -> Option<(ItemSet, ServerSet)> {
        let (verdict, fresh) = (self.shown_verdict()?, self.lit().items.without(&self.batch().items));
        let added = self.code().union(&fresh).without(&verdict.union).without(&self.batch().down);
        (!fresh.is_empty()).then_some((fresh, added))
    }

    /// The hardest batch of the size that is asked for, as far as it is known.
    pub fn hardest(&self) -> Option<HardBatch> {
        self.findings.hardest.get()?.batches.batch(self.state.pointer.hardest?.size)
    }

    /// Its items, unless they are selected already.
    pub fn hardest_to_select(&self) -> Option<ItemSet> {
        let items = self.hardest().filter(|_| self.state.can_select())?.items;
        (items != self.batch().items || !self.batch().down.is_empty()).then_some(items)
    }

    /// Why the storage is least, if the designer has proved that of the code on screen.
    pub fn designers_proof(&self) -> Option<&str> {
        match &self.state.desk.design {
            Design::Found { subject, proof, .. } if subject == self.subject() => proof.as_deref(),
            _ => None,
        }
    }

    fn follow(&mut self, before: &Document) {
        let same_code = Rc::ptr_eq(self.subject(), &before.subject);
        if !same_code || *self.batch() != before.batch {
            self.judge(before);
            self.explanation = None;
        }
        self.extend_order();
        let short_proof = self.subject().family() == Some(Family::Affine) && !self.state.view.long_proof;
        if !self.state.shows(Panel::WHY) || short_proof {
            self.explanation = None;
        } else if let (None, Some(family)) = (&self.explanation, self.subject().family()) {
            self.explanation = Some(Rc::new(proof::explain(family, self.code(), &self.batch().items)));
        }
        (self.marked, self.serves_repeats) = (self.talked_about(), self.judge_repeats());
    }

    /// Checks a code that has a column for each request.
    fn judge_repeats(&self) -> Option<bool> {
        let (code, batch, repeats) = (self.code(), self.batch(), self.state.view.promise.repeats());
        if repeats == 1 || !self.verdict.served() {
            return None;
        }
        let requests = batch.items.count() * repeats;
        if requests > batch.reads.get() * self.verdict.union.count() {
            return Some(false);
        }
        Code::check_size(requests, code.m()).ok()?;
        let columns = batch.items.iter().flat_map(|item| std::iter::repeat_n(code.column(item).clone(), repeats));
        let repeated = Code::from_columns(code.m(), columns.collect()).ok()?;
        Some(Batch { items: ItemSet::full(requests), ..batch.clone() }.check(&repeated).served())
    }

    fn judge(&mut self, before: &Document) {
        let Document { subject, batch, .. } = &self.state.document;
        let same_code = Rc::ptr_eq(subject, &before.subject);
        let (verdict, trace) = self.matching.borrow_mut().update_traced(&subject.code, batch);
        match same_code {
            true => self.loads.follow(&subject.code, &before.batch.items, &batch.items),
            false => self.loads = Loads::of(&subject.code, &batch.items),
        }
        let one_joined = same_code
            && batch.items.without(&before.batch.items).count() == 1
            && before.batch.items.is_subset(&batch.items);
        self.story = Story::of(&trace, &verdict, one_joined).map(Rc::new);
        let q = |subject: &Subject| subject.recipe()?.q();
        self.previous =
            (!same_code && q(subject).is_some() && q(subject) == q(&before.subject)).then(|| before.subject.clone());
        (self.verdict, self.verdicts) = (Rc::new(verdict), self.verdicts + 1);
    }

    fn extend_order(&mut self) {
        let selected = &self.state.document.batch.items;
        self.order.retain(|&item| selected.contains(item));
        let known = ItemSet::of(selected.capacity(), self.order.iter().copied());
        self.order.extend(selected.without(&known).iter());
    }

    fn talked_about(&self) -> Spot {
        let (state, code) = (&self.state, self.code());
        if let Some(attempt) = &state.attempt {
            let (exercise, mark) = (&attempt.exercise, attempt.mark.as_ref());
            match mark.filter(|mark| !mark.items.is_empty() || !mark.servers.is_empty()) {
                Some(mark) => Spot::of(code, mark.items.iter(), mark.servers.iter()),
                // A batch to assign is shown as the selection.
                None if attempt.uses_cells() && exercise.given == self.batch().items => {
                    Spot::of(code, [], exercise.marked.iter())
                }
                None => Spot::of(code, exercise.given.iter(), exercise.marked.iter()),
            }
        } else if let Some(pointed) = &state.pointer.spot {
            pointed.clone()
        } else if let Some(Ok(explanation)) = self.explanation.as_deref().filter(|_| state.view.fact.is_none()) {
            Spot::of(code, explanation.used.iter(), [])
        } else if state.shows(Panel::GEOMETRY) && matches!(self.picture(), Picture::Plane | Picture::Td) {
            self.question().spot
        } else {
            Spot::none(code)
        }
    }
}
