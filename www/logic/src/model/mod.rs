//! The state together with all that follows from it.

pub mod chain;
pub mod findings;
mod incidence;
pub mod jobs;
pub mod loads;
pub mod proof_case;
mod shortage;

use crate::state::{Action, Document, Highlight, LoadedCode, Panel, Picture, State, unopened::Design};
use batch_codes::{
    Batch, Code, Item, ItemSet, Matching, Server, ServerSet, Verdict,
    builtin::Name,
    geometry::{Recognition, ShapeKind},
    lesson::{
        exercise::ExerciseKind,
        hardest::HardBatch,
        proof::{self, Explanation, NoProof},
    },
};
use chain::{Hop, MoveChain};
use findings::{Finding, Findings};
use incidence::Question;
use loads::Loads;
use proof_case::ProofCase;
use std::{cell::RefCell, rc::Rc};

#[derive(Clone)]
pub struct Model {
    pub state: State,
    /// Set it with [`Self::take_findings`].
    pub findings: Findings,
    pub verdict: Rc<Verdict>,
    /// The selected items, in the order in which they were selected.
    pub order: Vec<Item>,
    pub loads: Loads,
    /// With repeats, whether the batch is served when each item is asked for that often.
    pub serves_repeats: Option<bool>,
    /// How the last change of the batch was met.
    chain: Option<Rc<MoveChain>>,
    /// The construction that this one has just replaced at the same q, until the batch changes.
    pub previous: Option<Rc<LoadedCode>>,
    /// Counts the verdicts.
    pub verdicts: u32,
    /// What a panel is talking about.
    pub marked: Highlight,
    /// The proof on the selection, while its panel is open and the code is one of the five.
    pub explanation: Option<Rc<Result<Explanation, NoProof>>>,
    /// The short proof's case, while that proof is on show.
    pub proof_case: Option<ProofCase>,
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
            chain: None,
            previous: None,
            verdicts: 0,
            marked: Highlight::none(code),
            explanation: None,
            proof_case: None,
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
            self.chain.iter_mut().for_each(|chain| Rc::make_mut(chain).fresh = false);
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

    /// Takes what the jobs have found about this code.
    pub fn take_findings(&mut self, findings: Findings) {
        self.findings = findings;
        let in_panel =
            self.state.shows(Panel::Why) && !self.state.wants_papers_proof() && self.state.view.fact.is_none();
        let shown = in_panel || self.state.shows(Panel::Geometry) && self.state.picture() == Picture::SHORT_PROOF;
        let (proof, before) = (self.findings.short_proof.get().filter(|_| shown), self.proof_case.take());
        self.proof_case = proof.and_then(|proof| ProofCase::new(proof, self.loaded(), &self.batch().down, before));
        let has_short_proof = !matches!(self.findings.short_proof, Finding::Absent);
        if !self.state.shows(Panel::Why) || has_short_proof && !self.state.wants_papers_proof() {
            if self.explanation.take().is_some() {
                self.marked = self.talked_about();
            }
        } else if let (None, Some(family)) = (&self.explanation, self.loaded().family()) {
            self.explanation = Some(Rc::new(proof::explain(family, self.code(), &self.batch().items)));
            self.marked = self.talked_about();
        }
    }

    /// The short proof's case, if the batch on screen is that case. The rings then mark the proof's own reads.
    fn proof_on_screen(&self) -> Option<&ProofCase> {
        self.proof_case
            .as_ref()
            .filter(|shown| shown.case.items == self.batch().items && shown.case.off == self.batch().down)
    }

    pub fn loaded(&self) -> &Rc<LoadedCode> {
        &self.state.document.loaded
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

    pub fn chain(&self) -> Option<&MoveChain> {
        self.chain.as_deref().filter(|_| self.state.attempt.is_none() && self.proof_on_screen().is_none())
    }

    /// The hops of the chain that are on show, to be drawn as numbered arrows.
    pub fn hops(&self) -> &[Hop] {
        // A plain figure may come before chains are explained, so it has arrows only with their sentence.
        let told = !self.state.view.plain || self.state.view.has(Panel::Verdict);
        let chain = self.chain().filter(|chain| told && chain.has_steps());
        chain.map_or(&[], |chain| chain.arrows(self.state.pointer.chain_step))
    }

    /// The copy to ring: the one that is read at this step of the chain, or in an exercise the one that the reader chose.
    pub fn read_of(&self, item: Item) -> Option<Server> {
        if let Some(shown) = self.proof_on_screen() {
            return shown.read_of(item);
        }
        // A failure shows no reads but those that the search on show has run into.
        if let Some(chain) = self.chain().filter(|chain| chain.stuck) {
            let tries = chain.until(Some(self.state.pointer.chain_step?));
            return self.verdict.assignment[item.index()].filter(|&server| tries.iter().any(|hop| hop.to == server));
        }
        if let (Some(chain), Some(step)) = (self.chain(), self.state.pointer.chain_step)
            && let Some(hop) = chain.hops.iter().skip(step).find(|hop| hop.item == item)
        {
            return hop.from;
        }
        match self.shown_verdict() {
            Some(verdict) => verdict.assignment[item.index()],
            None => self.state.document.reads.iter().find(|read| read.0 == item).map(|read| read.1),
        }
    }

    /// The design that was found in a matrix which has no classes of its own. In an exercise it would be the answer.
    pub fn recognised(&self) -> Option<&Recognition> {
        self.findings
            .recognition
            .get()
            .filter(|_| self.loaded().is_unsorted() && self.state.attempt.is_none())
            .map(|found| &**found)
    }

    pub fn has_groups(&self) -> bool {
        self.recognised().is_some() || self.state.suitable_picture() != Picture::SHELVES
    }

    /// The chosen picture, or the one that suits the code and what was recognised in it.
    pub fn picture(&self) -> Picture {
        match (self.state.view.picture, self.recognised()) {
            (None, Some(found)) if found.shape.is_plane() => Picture::PLANE,
            (None, Some(_)) => Picture::TD,
            _ => self.state.picture(),
        }
    }

    pub fn is_projective_plane(&self) -> bool {
        let built = self.loaded().recipe().is_some_and(|recipe| recipe.name() == Name::Projective);
        let found = self.findings.recognition.get().is_some_and(|found| found.shape.kind == ShapeKind::ProjectivePlane);
        built || found
    }

    /// The code as it is drawn: an unsorted matrix gets the classes and groups that were found in it.
    pub fn drawn_code(&self) -> Rc<LoadedCode> {
        self.recognised().map_or_else(|| self.loaded().clone(), |found| LoadedCode::own(found.code.clone()))
    }

    /// What the reader is asking of the plane.
    pub fn question(&self) -> Question {
        incidence::ask(&self.state, &self.recognised().map_or(self.code(), |found| &found.code).layout().groups)
    }

    /// What is hovered or focused.
    pub fn hovered(&self) -> Highlight {
        self.state.pointer.hover.clone().unwrap_or_else(|| Highlight::none(self.code()))
    }

    /// The lit items that are not yet selected, and the servers that they would add to the union.
    pub fn preview(&self) -> Option<(ItemSet, ServerSet)> {
        let (verdict, fresh) = (self.shown_verdict()?, self.hovered().items.without(&self.batch().items));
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
        match &self.state.unopened.design {
            Design::Found { loaded, proof, .. } if loaded == self.loaded() => proof.as_deref(),
            _ => None,
        }
    }

    fn follow(&mut self, before: &Document) {
        let same_code = Rc::ptr_eq(self.loaded(), &before.loaded);
        if !same_code || *self.batch() != before.batch {
            self.judge(before);
            self.explanation = None;
        }
        self.extend_order();
        self.proof_case.take_if(|_| !same_code);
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
        let Document { loaded, batch, .. } = &self.state.document;
        let same_code = Rc::ptr_eq(loaded, &before.loaded);
        let (verdict, trace) = self.matching.borrow_mut().update_traced(&loaded.code, batch);
        match same_code {
            true => self.loads.follow(&loaded.code, &before.batch.items, &batch.items),
            false => self.loads = Loads::of(&loaded.code, &batch.items),
        }
        let one_joined = same_code
            && batch.items.without(&before.batch.items).count() == 1
            && before.batch.items.is_subset(&batch.items);
        self.chain = MoveChain::of(&trace, &verdict, one_joined).map(Rc::new);
        let q = |loaded: &LoadedCode| loaded.recipe()?.q();
        self.previous =
            (!same_code && q(loaded).is_some() && q(loaded) == q(&before.loaded)).then(|| before.loaded.clone());
        (self.verdict, self.verdicts) = (Rc::new(verdict), self.verdicts + 1);
    }

    fn extend_order(&mut self) {
        let selected = &self.state.document.batch.items;
        self.order.retain(|&item| selected.contains(item));
        let known = ItemSet::of(selected.capacity(), self.order.iter().copied());
        self.order.extend(selected.without(&known).iter());
    }

    fn talked_about(&self) -> Highlight {
        let (state, code) = (&self.state, self.code());
        if let Some(attempt) = &state.attempt {
            let (exercise, mark) = (&attempt.exercise, attempt.mark.as_ref());
            match mark.filter(|mark| !mark.items.is_empty() || !mark.servers.is_empty()) {
                Some(mark) => Highlight::of(code, mark.items.iter(), mark.servers.iter()),
                // A batch to assign or to mend is shown as the selection, and a square shows its own given cells.
                None if !attempt.blank.batch.items.is_empty() || exercise.kind == ExerciseKind::LatinSquare => {
                    Highlight::of(code, [], exercise.marked.iter())
                }
                None => Highlight::of(code, exercise.given.iter(), exercise.marked.iter()),
            }
        } else if let Some(pointed) = &state.pointer.highlight {
            pointed.clone()
        } else if let Some(Ok(explanation)) = self.explanation.as_deref().filter(|_| state.view.fact.is_none()) {
            Highlight::of(code, explanation.used.iter(), [])
        } else if state.shows(Panel::Geometry) && matches!(self.picture(), Picture::PLANE | Picture::TD) {
            self.question().highlight
        } else {
            Highlight::none(code)
        }
    }
}
