//! Dispatches actions, tells views and the glue of changes, and gives the jobs their time.
//! Jobs run on the main thread in short slices, so they need no worker.

use crate::browser::{
    focus,
    host::{Host, settled},
    window::now,
};
use cbc_logic::{
    model::{Model, jobs::Jobs},
    pictures,
    state::{Action, HoverTarget},
};
use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};
use wasm_bindgen::JsValue;
use yew::{platform::spawn_local, prelude::*};

/// Milliseconds of work in one task. A click waits for one slice at most.
pub const SLICE: f64 = 4.0;
/// Milliseconds between two redraws that only show progress.
pub const PROGRESS_INTERVAL: f64 = 120.0;
/// A search rests after this many milliseconds, until the reader asks for more.
const PATIENCE: f64 = 30_000.0;

pub type Watcher = dyn Fn(&Model);

pub struct Shared {
    pub(super) host: Host,
    model: RefCell<Rc<Model>>,
    jobs: RefCell<Jobs>,
    watchers: RefCell<Vec<Weak<Watcher>>>,
    /// Counts the changes other than hovers.
    pub(super) revision: Cell<u32>,
    working: Cell<bool>,
    closed: Cell<bool>,
    /// The text or file last offered for import, kept so that it can be read another way.
    pub(super) offered: RefCell<JsValue>,
    /// These count requests, so that a result that was overtaken is dropped.
    pub(super) imports: Cell<u32>,
    pub(super) designs: Cell<u32>,
    /// Whether the reader has asked the designer to stop at its best so far.
    pub(super) enough: Cell<bool>,
}

#[derive(Clone)]
pub struct Store(pub(super) Rc<Shared>);

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Store {
    pub fn new(host: Host, model: Model) -> Self {
        let jobs = pictures::jobs(&model.state);
        Self(Rc::new(Shared {
            host,
            model: RefCell::new(Rc::new(model)),
            jobs: RefCell::new(jobs),
            watchers: RefCell::default(),
            revision: Cell::new(0),
            working: Cell::new(false),
            closed: Cell::new(false),
            offered: RefCell::default(),
            imports: Cell::new(0),
            designs: Cell::new(0),
            enough: Cell::new(false),
        }))
    }

    /// A snapshot. Later actions do not change it.
    pub fn model(&self) -> Rc<Model> {
        self.0.model.borrow().clone()
    }

    /// The address of the folder that this copy is served from.
    pub fn base(&self) -> String {
        self.0.host.base()
    }

    /// Tells the element that it is ready.
    pub fn drawn(&self) {
        self.0.host.drawn();
    }

    /// Ends all background work.
    pub fn close(&self) {
        self.0.closed.set(true);
    }

    pub fn dispatch(&self, action: Action) {
        self.try_dispatch(action);
    }

    /// Returns whether the reducer took the action.
    pub fn try_dispatch(&self, action: Action) -> bool {
        let (hover, lasting) = (action.is_hover(), !action.is_passing());
        let designs = matches!(action, Action::DesignFor(_));
        let verdicts = self.model().verdicts;
        let taken = Rc::make_mut(&mut self.0.model.borrow_mut()).apply(action);
        if hover {
            self.notify();
            return taken;
        }
        self.advance_jobs();
        let (model, host) = (self.model(), &self.0.host);
        if model.verdicts != verdicts {
            host.report_changed();
        }
        if let Some(score) = model.state.scored {
            host.scored(score);
        }
        if lasting {
            host.state_changed();
        }
        if designs {
            self.design();
        }
        self.select_hardest();
        taken
    }

    /// While the hardest batch is asked for, the selection follows its size, and the search as that improves.
    fn select_hardest(&self) {
        if let Some(items) = self.model().hardest_to_select() {
            self.dispatch(Action::SelectHardest(items));
        }
    }

    /// A handler that dispatches this action.
    pub fn on<E>(&self, action: Action) -> Callback<E> {
        self.with(move |store, _| store.dispatch(action.clone()))
    }

    /// A handler that dispatches an action made from a text, and tells whether it was taken.
    pub fn on_text(&self, action: impl Fn(String) -> Action + 'static) -> Callback<String, bool> {
        self.with(move |store, text| store.try_dispatch(action(text)))
    }

    /// A handler for a menu, with an action for each of its options.
    pub fn choosing(&self, actions: Vec<Action>) -> Callback<usize> {
        self.with(move |store, at: usize| actions.get(at).into_iter().for_each(|action| store.dispatch(action.clone())))
    }

    /// A handler that gets the store.
    pub fn with<E, R>(&self, handle: impl Fn(&Self, E) -> R + 'static) -> Callback<E, R> {
        let store = self.clone();
        Callback::from(move |event| handle(&store, event))
    }

    /// Handlers for `pointerover` and `focusin` that light a thing in every view. The root puts the light out.
    pub fn lighting(&self, target: HoverTarget) -> (Callback<PointerEvent>, Callback<FocusEvent>) {
        let light = move |store: &Self, on: bool| {
            if on {
                store.dispatch(Action::Hover(Some(target)))
            }
        };
        (
            // A finger does not hover.
            self.with(move |store, event: PointerEvent| light(store, event.pointer_type() != "touch")),
            self.with(move |store, event: FocusEvent| light(store, focus::is_marked(&event.target_unchecked_into()))),
        )
    }

    /// Calls `watcher` after every change, for as long as it lives.
    pub(super) fn watch(&self, watcher: &Rc<Watcher>) {
        self.0.watchers.borrow_mut().push(Rc::downgrade(watcher));
    }

    fn notify(&self) {
        let model = self.model();
        self.0.watchers.borrow_mut().retain(|watcher| watcher.upgrade().inspect(|watcher| watcher(&model)).is_some());
    }

    /// Lets the jobs follow the state, and shows what they have found.
    fn advance_jobs(&self) {
        let mut jobs = self.0.jobs.borrow_mut();
        jobs.follow(&self.model().state);
        if !self.0.working.get() {
            // A small code is settled before it is first drawn, so nothing flickers.
            jobs.work(1.0, now);
            jobs.follow(&self.model().state);
            if jobs.is_busy() {
                self.0.working.set(true);
                spawn_local(self.clone().work());
            }
        }
        Rc::make_mut(&mut self.0.model.borrow_mut()).take_findings(jobs.findings.clone());
        drop(jobs);
        self.0.revision.update(|revision| revision.wrapping_add(1));
        self.0.host.facts_changed();
        self.notify();
    }

    /// Lets the browser have a turn. Returns false once the explorer is gone.
    pub(super) async fn pause(&self) -> bool {
        settled(self.0.host.pause()).await.is_ok() && !self.0.closed.get()
    }

    async fn work(self) {
        let (mut drawn, mut since, mut verdicts) = (now(), now(), self.model().verdicts);
        while self.0.working.get() && self.pause().await {
            self.0.jobs.borrow_mut().work(SLICE, now);
            let (busy, searching) = (self.0.jobs.borrow().is_busy(), self.0.jobs.borrow().is_searching());
            if !searching || verdicts != self.model().verdicts {
                (since, verdicts) = (now(), self.model().verdicts);
            }
            if !busy {
                self.0.working.set(false);
                // One job's end may call for another, which then gets a task of its own.
                self.advance_jobs();
                return self.select_hardest();
            } else if now() - since > PATIENCE {
                self.dispatch(Action::PauseSearch(true));
            } else if now() - drawn > PROGRESS_INTERVAL {
                self.advance_jobs();
                self.select_hardest();
                drawn = now();
            }
        }
    }
}
