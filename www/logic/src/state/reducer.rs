//! How each action changes the state.

use super::{
    Notice, State,
    action::Action,
    attempt::Attempt,
    document::Document,
    editing::Edit,
    picker,
    pointer::{HardestRequest, Highlight, HoverTarget, Target},
    refusal::{Refusal, whole_number},
    view::{Panel, Sheet},
};
use crate::text::{fill, words};
use batch_codes::{Batch, Item, ItemSet, Server, ServerSet, ranges};
use std::rc::Rc;

impl State {
    /// The one way to change the state. A refusal becomes the notice, and the result is then false.
    pub fn apply(&mut self, action: Action) -> bool {
        self.scored = None;
        if !action.is_passing() {
            (self.notice, self.pointer.menu) = (None, None);
        }
        let result = self.reduce(action);
        self.follow_tour();
        self.follow_homework();
        result.map_err(|Refusal(text)| self.notice = Some(Notice { text, error: true })).is_ok()
    }

    fn reduce(&mut self, action: Action) -> Result<(), Refusal> {
        let loaded = self.document.loaded.clone();
        let code = &loaded.code;
        let span = |from: Item, to: Item| {
            ItemSet::of(code.n(), (from.min(to).index()..=from.max(to).index()).map(Item::from_index))
        };
        match action {
            Action::Toggle(item) if self.selectable().is_some_and(|items| !items.contains(item)) => {
                return Err(Refusal(fill("refusal.not-given", &[("item", &item)])));
            }
            Action::Toggle(item) => {
                self.pointer.open_class = None;
                self.change_batch(|batch| batch.items.toggle(item));
                (self.pointer.anchor, self.pointer.picked_line) = ((item.index() < code.n()).then_some(item), None);
            }
            Action::Extend(to) => self.reduce(Action::Grow(self.pointer.anchor.unwrap_or(to), to))?,
            Action::Grow(from, to) => self.mark(&span(from, to), true),
            Action::Sweep { from, to, again } => {
                let earlier = self.pointer.sweep_base.take().filter(|_| again);
                if earlier.as_ref().is_some_and(|base| *base != self.document.batch.items) {
                    self.reduce(Action::Undo)?;
                }
                let base = self.document.batch.items.clone();
                self.mark(&span(from, to), !base.contains(from));
                self.pointer.sweep_base = Some(base);
            }
            Action::ToggleClass(class) => {
                let class = Highlight::on(code, HoverTarget::Class(class)).items;
                self.mark(&class, !class.is_subset(&self.document.batch.items));
            }
            Action::Select(items) => self.select(ItemSet::of(code.n(), items.iter())),
            Action::SelectList(text) => self.select(ranges::parse(&text, code.n())?),
            Action::SelectMissing(server) => self.select(code.row(server).complement()),
            Action::RandomBatch(size) => {
                let items = self.rng.sample(code.n(), size).into_iter().map(Item::from_index);
                self.select(ItemSet::of(code.n(), items));
            }
            Action::Hardest(size) => {
                let answered = self.pointer.hardest.is_some_and(|request| request.answered);
                self.pointer.hardest = Some(HardestRequest { size: size.clamp(1, code.n()), answered });
            }
            Action::SelectHardest(items) => {
                if self.pointer.hardest.is_some_and(|request| request.answered) {
                    self.reduce(Action::Undo)?;
                }
                let before = self.document.batch.clone();
                self.change_batch(|batch| (batch.items, batch.down) = (items, ServerSet::empty(code.m())));
                let batch = &self.document.batch;
                self.pointer.hardest = Some(HardestRequest { size: batch.items.count(), answered: before != *batch });
            }
            Action::Clear => match &self.attempt {
                Some(attempt) => self.commit(attempt.blank.clone()),
                None => self.select(ItemSet::empty(code.n())),
            },
            Action::ToggleServer(server) => self.change_batch(|batch| batch.down.toggle(server)),
            Action::RandomOutage(count) => {
                let down =
                    ServerSet::of(code.m(), self.rng.sample(code.m(), count).into_iter().map(Server::from_index));
                self.change_batch(|batch| (batch.items, batch.down) = (code.avoiding(&down), down));
            }
            Action::ShowCase(case) => {
                let case = Highlight::of(code, case.items.iter(), case.servers.iter());
                let failed = case.servers.without(&self.own_outage());
                self.change_batch(|batch| (batch.items, batch.down) = (case.items, case.servers));
                self.pointer.failed = Some(failed);
            }
            Action::AllOn => self.change_batch(|batch| batch.down = ServerSet::empty(code.m())),
            Action::Reads(text) => text.parse().map(|reads| self.change_batch(|batch| batch.reads = reads))?,
            Action::Promise(promise) => self.view.promise = promise,
            Action::Failures(text) => self.view.read_failures(&text)?,
            Action::Repeats(text) => self.view.read_repeats(&text)?,
            Action::Undo => drop(self.history.undo(&self.document).map(|earlier| self.replace(earlier))),
            Action::Redo => drop(self.history.redo(&self.document).map(|later| self.replace(later))),

            Action::PickCode(choice) => {
                let picked = picker::pick(&loaded, &choice)?;
                if !Rc::ptr_eq(&picked, &loaded) {
                    self.open(Document::started(picked))?;
                }
            }
            Action::Open(document) => {
                self.open(document)?;
                self.view.sheet = None;
            }
            Action::Demonstrate(document, highlight) => {
                self.open(document)?;
                self.pointer.highlight = Some(highlight);
            }
            Action::Cell(item, server) if item.index() >= code.n() || server.index() >= code.m() => {}
            Action::Cell(item, server) => match &self.attempt {
                Some(attempt) => {
                    self.commit(attempt.click(&self.document, item, server)?);
                    self.pointer.anchor = Some(item);
                }
                None => {
                    self.open(self.document.with_cell_toggled(item, server))?;
                    self.pointer.target = Target { item, server };
                }
            },
            Action::Edit(edit) => {
                self.open(edit.apply(&self.document)?)?;
                if edit == Edit::AddItem {
                    self.pointer.target.item = Item::from_index(code.n());
                } else if edit == Edit::AddServer {
                    self.pointer.target.server = Server::from_index(code.m());
                }
            }
            Action::TargetItem(text) => {
                self.pointer.target.item = ranges::numbered(whole_number(&words("edit.item"), &text)?, code.n())?;
            }
            Action::TargetServer(text) => {
                self.pointer.target.server = ranges::numbered(whole_number(&words("edit.server"), &text)?, code.m())?;
            }

            Action::Hover(target) => self.pointer.hover = target.map(|target| Highlight::on(code, target)),
            Action::Highlight(items, servers) => {
                let lists = ranges::parse(&items, code.n()).ok().zip(ranges::parse(&servers, code.m()).ok());
                let highlight = lists.map(|(items, servers)| Highlight { items, servers });
                self.pointer.hover = highlight.filter(|highlight| *highlight != Highlight::none(code));
            }
            Action::Menu(server) => {
                self.pointer.menu = (self.attempt.is_none() && self.pointer.menu != Some(server)).then_some(server);
            }
            Action::Point(highlight) => {
                self.pointer.highlight =
                    Some(highlight).filter(|highlight| self.pointer.highlight.as_ref() != Some(highlight))
            }
            // In an exercise, a point of the picture stands for its cell in the column of the line in hand.
            Action::Pick(server) if self.attempt.is_some() => {
                let line = self.pointer.anchor.ok_or_else(|| Refusal(words("refusal.no-line")))?;
                self.reduce(Action::Cell(line, server))?;
            }
            Action::Pick(server) => self.pointer.pick(server, self.tool()),
            Action::PickLine(item) => self.pointer.picked_line = (item.index() < code.n()).then_some(item),
            Action::Tool(tool) => (self.tool, self.pointer.picked) = (tool, Vec::new()),
            Action::OpenClass(class) => self.pointer.open_class = Some(class),
            Action::ChainStep(step) => self.pointer.chain_step = step,
            Action::Tab(tab) => (self.view.tab, self.pointer.highlight) = (tab, None),
            Action::Picture(picture) => self.view.picture = Some(picture),
            Action::Adjust(settings) => self.view.pictures.set(settings.0),
            Action::Theme(theme) => self.view.theme = theme,
            Action::Fact(fact) => (self.view.fact, self.pointer.highlight) = (fact, None),
            Action::LongProof(long) => (self.view.long_proof, self.view.fact) = (long, None),
            Action::Sheet(sheet) => (self.view.sheet, self.notice) = (sheet, None),
            Action::PauseSearch(paused) => self.search_paused = paused,
            Action::Dismiss => {
                if self.pointer.menu.take().is_none() && self.notice.take().is_none() {
                    self.view.sheet = None;
                }
            }
            Action::Notice(text) => self.notice = Some(Notice { text, error: false }),
            Action::Complain(text) => return Err(Refusal(text)),

            Action::Paste(text) => (self.unopened.pasted, self.view.sheet) = (text, Some(Sheet::Import)),
            Action::Import(import) => self.unopened.import = *import,
            Action::DesignField(at, text) => (self.unopened.form.0[at], self.notice) = (text, None),
            Action::DesignFor(n) => self.unopened.form.0[0] = n.to_string(),
            Action::Design(design) => self.unopened.design = design,

            Action::Tour(Some(step)) => self.go_to_step(step),
            Action::Tour(None) => self.leave_tour(),
            Action::Exercise(Some(kind)) => self.practise(kind)?,
            Action::Practise => {
                if self.tour.active {
                    self.leave_tour();
                }
                self.leave_exercise();
                (self.view.sheet, self.view.tab, self.pointer.highlight) = (None, Panel::Exercises, None);
            }
            Action::Task(at) => self.open_task(at)?,
            Action::Exercise(None) => self.leave_exercise(),
            Action::Answer(step, text) => self.attempt.iter_mut().for_each(|attempt| attempt.type_answer(step, &text)),
            Action::Hint => self.attempt.iter_mut().for_each(Attempt::hint),
            Action::Submit => self.submit()?,
            Action::Reveal => {
                if let Some(solution) = self.attempt.as_mut().map(Attempt::reveal) {
                    self.commit(solution);
                }
            }

            Action::Configure(attributes, changed) => self.configure(attributes, &changed)?,
            Action::OpenLink(link) => self.open_link(&link)?,
            Action::OpenState(settings) => self.open_state(&settings)?,
            Action::Resume(settings) => self.resume(settings)?,
            Action::Reset => {
                let mut fresh = Self::new(self.rng.below(usize::MAX) as u64, self.view.pictures.at_first_values());
                (fresh.view.room, fresh.repaints) = (self.view.room, self.repaints);
                *self = fresh;
            }
            Action::Begin => self.history = Default::default(),
            Action::Room(room) => self.view.room = room,
            Action::Repaint => self.repaints += 1,
        }
        Ok(())
    }

    fn change_batch(&mut self, change: impl FnOnce(&mut Batch)) {
        if self.can_select() {
            let mut document = self.document.clone();
            change(&mut document.batch);
            self.selectable().inspect(|items| document.batch.items.intersect_with(items));
            self.commit(document);
        }
    }

    /// The items that the exercise lets the reader select, unless that is all of them.
    fn selectable(&self) -> Option<&ItemSet> {
        self.attempt.as_ref()?.selectable()
    }

    fn select(&mut self, items: ItemSet) {
        self.change_batch(|batch| batch.items = items);
    }

    /// Selects or deselects these items, and leaves the others.
    fn mark(&mut self, items: &ItemSet, selected: bool) {
        self.change_batch(|batch| if selected { batch.items.union_with(items) } else { batch.items.subtract(items) });
    }

    /// Changes the code, if the reader may.
    fn open(&mut self, document: Document) -> Result<(), Refusal> {
        if self.view.locked && document.loaded != self.document.loaded {
            return Err(Refusal(words("refusal.locked")));
        }
        self.leave_exercise();
        self.commit(document);
        Ok(())
    }
}
