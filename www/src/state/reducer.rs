//! How each action changes the state. A refused action changes nothing but the notice.

use super::{Action, Document, Field, Notice, Picture, Pointer, Refusal, State, Tool, refusal};
use batch_codes::{Item, ItemSet, Server, ServerSet, ranges};
use std::rc::Rc;

impl State {
    pub fn apply(&mut self, action: Action) {
        if !action.is_passing() {
            self.notice = None;
            self.pointer.menu = None;
        }
        let typing = matches!(action, Action::Draft(..) | Action::Hover(_));
        match self.reduce(action) {
            Ok(()) if typing => {}
            Ok(()) => self.drafts.retain(|draft| !draft.0.shows_state()),
            Err(text) => self.notice = Some(Notice { text, error: true }),
        }
    }

    /// Makes a document the current one, as one step of the history.
    pub(super) fn commit(&mut self, document: Document) {
        if document != self.document {
            let before = self.replace(document);
            self.history.record(before, &self.document);
        }
    }

    pub(super) fn replace(&mut self, document: Document) -> Document {
        let before = std::mem::replace(&mut self.document, document);
        self.forget_pointer(&before);
        before
    }

    fn forget_pointer(&mut self, before: &Document) {
        self.pointer.spot = None;
        if let Some(attempt) = &mut self.attempt {
            attempt.mark = None;
        }
        if !Rc::ptr_eq(&before.subject, &self.document.subject) {
            let (column, row) = self.pointer.target;
            let target = (column.min(self.code().n() - 1), row.min(self.code().m() - 1));
            self.pointer = Pointer { target, ..Pointer::default() };
        }
    }

    fn change_batch(&mut self, change: &dyn Fn(&mut batch_codes::Batch)) {
        let mut document = self.document.clone();
        change(&mut document.batch);
        if self.attempt.as_ref().is_none_or(|attempt| attempt.uses_selection()) {
            self.commit(document);
        }
    }

    fn select(&mut self, items: &ItemSet) {
        self.change_batch(&|batch| batch.items = items.clone());
    }

    fn span(&self, from: Item, to: Item) -> ItemSet {
        ItemSet::of(self.code().n(), (from.min(to).index()..=from.max(to).index()).map(Item::from_index))
    }

    fn reduce(&mut self, action: Action) -> Result<(), Refusal> {
        let subject = self.document.subject.clone();
        let (code, selected) = (&subject.code, self.document.batch.items.clone());
        match action {
            Action::Toggle(item) => {
                self.change_batch(&|batch| batch.items.toggle(item));
                self.pointer.anchor = Some(item).filter(|item| item.index() < code.n());
                self.pointer.picked_line = None;
            }
            Action::Extend(to) => return self.reduce(Action::Grow(self.pointer.anchor.unwrap_or(to), to)),
            Action::Grow(from, to) => {
                let span = self.span(from, to);
                self.change_batch(&|batch| batch.items.union_with(&span));
            }
            Action::Sweep { from, to, again } => {
                let earlier = self.pointer.sweep_base.take().filter(|_| again);
                if earlier.as_ref().is_some_and(|base| *base != selected) {
                    self.history.undo(&mut self.document);
                }
                let (base, span) = (earlier.unwrap_or(selected), self.span(from, to));
                let deselect = base.contains(from);
                self.change_batch(&|batch| {
                    if deselect { batch.items.subtract(&span) } else { batch.items.union_with(&span) }
                });
                self.pointer.sweep_base = Some(base);
            }
            Action::ToggleClass(class) => {
                let members = code.layout().classes.get(class).map_or(&[][..], |class| &class.items);
                let class = ItemSet::of(code.n(), members.iter().copied());
                let all = class.is_subset(&selected);
                self.change_batch(&|batch| {
                    if all { batch.items.subtract(&class) } else { batch.items.union_with(&class) }
                });
            }
            Action::Select(items) => self.select(&ItemSet::of(code.n(), items.iter())),
            Action::SelectMissing(server) => self.select(&code.row(server).complement()),
            Action::RandomBatch(size) => {
                let items = self.rng.sample(code.n(), size).into_iter().map(Item::from_index);
                self.select(&ItemSet::of(code.n(), items));
            }
            Action::Clear => match &self.attempt {
                Some(attempt) => self.commit(attempt.blank.clone()),
                None => self.select(&ItemSet::empty(code.n())),
            },
            Action::ToggleServer(server) => self.change_batch(&|batch| batch.down.toggle(server)),
            Action::RandomOutage(count) => {
                let down =
                    ServerSet::of(code.m(), self.rng.sample(code.m(), count).into_iter().map(Server::from_index));
                self.change_batch(&|batch| (batch.items, batch.down) = (code.avoiding(&down), down.clone()));
            }
            Action::AllOn => self.change_batch(&|batch| batch.down = ServerSet::empty(code.m())),
            Action::Undo | Action::Redo => {
                let before = self.document.clone();
                match action {
                    Action::Undo => self.history.undo(&mut self.document),
                    _ => self.history.redo(&mut self.document),
                }
                self.forget_pointer(&before);
            }

            Action::StepOrder(step) => self.step_order(step)?,
            Action::Open(document) => {
                self.open(document)?;
                self.view.sheet = None;
            }
            Action::Demonstrate(document, spot) => {
                self.open(document)?;
                self.pointer.spot = Some(spot);
            }
            Action::Cell(item, server) if item.index() >= code.n() || server.index() >= code.m() => {}
            Action::Cell(item, server) if self.attempt.is_some() => self.answer_cell(item, server)?,
            Action::Cell(item, server) => self.toggle_cell(item, server)?,
            Action::Edit(edit) => self.edit(edit)?,

            Action::Draft(field, text) => self.set_draft(field, text),
            Action::Commit(field, text) => self.take_field(field, text)?,

            Action::Hover(thing) => self.pointer.hover = thing,
            Action::Menu(server) if self.attempt.is_none() => {
                self.pointer.menu = Some(server).filter(|_| self.pointer.menu != Some(server));
            }
            Action::Menu(_) => {}
            Action::Point(spot) => self.pointer.spot = Some(spot.clone()).filter(|_| self.pointer.spot != Some(spot)),
            Action::Pick(server) => self.pick(server),
            Action::PickLine(item) => self.pointer.picked_line = Some(item).filter(|item| item.index() < code.n()),
            Action::Tool(tool) => (self.tool, self.pointer.picked) = (tool, Vec::new()),
            Action::Tab(tab) => (self.view.tab, self.pointer.spot) = (tab, None),
            Action::Derivation(step) => self.view.derivation = step,
            Action::Fact(fact) => (self.view.fact, self.pointer.spot) = (fact, None),
            Action::DesignFor(n) => self.set_draft(Field::DesignItems, n.to_string()),
            Action::Theme(theme) => self.view.theme = theme,
            Action::Sheet(sheet) => (self.view.sheet, self.notice) = (sheet, None),
            Action::Dismiss => {
                if self.pointer.menu.take().is_none() && self.notice.take().is_none() {
                    self.view.sheet = None;
                }
            }
            Action::Notice(text) => self.notice = Some(Notice { text, error: false }),
            Action::Complain(text) => return Err(text),

            Action::Tour(step) => self.go_to_step(step),
            Action::Exercise(kind) => {
                let seed = self.fresh_seed();
                self.start_exercise(kind.map(|kind| (kind, seed)));
            }
            Action::Hint => self.hint(),
            Action::Submit => self.submit()?,
            Action::Reveal => self.reveal(),
        }
        Ok(())
    }

    /// Changes the code, if the reader may.
    pub(super) fn open(&mut self, document: Document) -> Result<(), Refusal> {
        if self.view.locked && document.subject != self.document.subject {
            return Err("The code in this figure is locked.".to_owned());
        }
        self.start_exercise(None);
        self.commit(document);
        Ok(())
    }

    fn take_field(&mut self, field: Field, text: String) -> Result<(), Refusal> {
        match field {
            Field::Select => self.select(&ranges::parse(&text, self.code().n()).map_err(refusal)?),
            Field::Reads => {
                let reads = text.parse().map_err(refusal)?;
                self.change_batch(&|batch| batch.reads = reads);
            }
            Field::Picture => self.view.picture = Some(Picture::parse(&text)?),
            Field::EditItem | Field::EditServer | Field::ItemName | Field::ServerName => {
                self.edit_field(field, text)?
            }
            _ if field.shows_state() => self.pick_code(field, &text)?,
            _ => self.set_draft(field, text),
        }
        Ok(())
    }

    fn pick(&mut self, server: Server) {
        let picked = &mut self.pointer.picked;
        let again = picked.contains(&server);
        if again || picked.len() == 2 || self.tool == Tool::Parallel {
            picked.clear();
        }
        picked.extend((!again).then_some(server));
    }
}
