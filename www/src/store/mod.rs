//! Holds one explorer's model, tells the view and the glue when it changes, and gives the long
//! computations their time. They run on the main thread in short slices, so they need no worker.

mod designing;
mod transfer;

pub use designing::DESIGN_DEFAULTS;
pub use transfer::{Delivery, Output};

use crate::{
    extras,
    host::{Host, settled},
    model::Model,
    state::Action,
    views::dom,
};
use std::{
    cell::{Cell, Ref, RefCell},
    pin::Pin,
    rc::Rc,
};
use wasm_bindgen::JsValue;
use yew::Callback;

/// Milliseconds of work in one task. A click waits for one slice at most.
const SLICE: f64 = 4.0;
/// Milliseconds between two redraws that only show progress.
const PROGRESS_INTERVAL: f64 = 120.0;

const NO_EXTRAS: &str =
    "This part could not be loaded: the server did not send cbc-extras.wasm. Check the connection, or reload the page.";

struct Shared {
    model: RefCell<Model>,
    host: Host,
    redraw: RefCell<Callback<()>>,
    working: Cell<bool>,
    closed: Cell<bool>,
    loading: Cell<bool>,
    /// The text or file last offered for import, kept so that it can be read another way.
    offered: RefCell<JsValue>,
}

#[derive(Clone)]
pub struct Store(Rc<Shared>);

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// Boxed, so that the executor's code is in the wasm file once.
fn spawn(task: Pin<Box<dyn Future<Output = ()>>>) {
    wasm_bindgen_futures::spawn_local(task);
}

impl Store {
    pub fn new(host: Host, seed: u64) -> Self {
        Self(Rc::new(Shared {
            model: RefCell::new(Model::new(seed)),
            host,
            redraw: RefCell::default(),
            working: Cell::new(false),
            closed: Cell::new(false),
            loading: Cell::new(false),
            offered: RefCell::default(),
        }))
    }

    pub fn model(&self) -> Ref<'_, Model> {
        self.0.model.borrow()
    }

    pub fn base(&self) -> String {
        self.0.host.base()
    }

    pub fn on_redraw(&self, redraw: Callback<()>) {
        self.0.redraw.replace(redraw);
    }

    /// Ends all background work.
    pub fn close(&self) {
        self.0.closed.set(true);
        self.on_redraw(Callback::noop());
    }

    pub fn dispatch(&self, action: Action) {
        if action == Action::Hover(self.model().state.pointer.hover) {
            return;
        }
        let lasting = !action.is_passing();
        self.update(&mut |model| model.state.apply(action.clone()));
        if let (Action::DesignFor(_), Some(extras)) = (&action, extras::get()) {
            (extras.design)(self);
        }
        if lasting {
            self.state_changed();
        }
    }

    pub fn state_changed(&self) {
        self.0.host.state_changed();
    }

    /// Changes the model, and lets everything that depends on it catch up.
    pub fn update(&self, change: &mut dyn FnMut(&mut Model)) {
        let (changed, score) = {
            let mut model = self.0.model.borrow_mut();
            change(&mut model);
            let changed = model.refresh();
            // A small code is settled before it is first drawn, so nothing flickers.
            if !self.0.working.get() && model.analysis.work(1.0, dom::now) {
                self.0.working.set(true);
                spawn(Box::pin(self.clone().work()));
            }
            (changed, model.state.attempt.as_mut().and_then(|attempt| attempt.unreported.take()))
        };
        if changed {
            self.0.host.report_changed();
        }
        if let Some(score) = score {
            self.0.host.scored(f64::from(score) / 100.0);
        }
        // After a failure the extras are tried again once the reader has moved on from the message.
        let failed = self.model().state.notice.as_ref().is_some_and(|notice| notice.text == NO_EXTRAS);
        if let Some(extras) = extras::get() {
            (extras.follow_design_form)(self);
        } else if self.model().wants_extras() && !failed && !self.0.loading.replace(true) {
            spawn(Box::pin(self.clone().load_extras()));
        }
        self.redraw();
    }

    pub fn is_loading(&self) -> bool {
        self.0.loading.get()
    }

    async fn load_extras(self) {
        let failed = extras::load().await.is_err();
        self.0.loading.set(false);
        self.update(&mut |model| {
            if failed {
                model.state.view.sheet = None;
                model.state.apply(Action::Complain(NO_EXTRAS.to_owned()));
            }
        });
    }

    fn redraw(&self) {
        let redraw = self.0.redraw.borrow().clone();
        redraw.emit(());
    }

    /// Lets the browser have a turn. Returns false once the explorer is gone.
    async fn pause(&self) -> bool {
        let _ = settled(self.0.host.pause()).await;
        !self.0.closed.get()
    }

    async fn work(self) {
        let mut drawn = dom::now();
        while self.pause().await {
            let left = self.0.model.borrow_mut().analysis.work(SLICE, dom::now);
            self.0.working.set(left);
            if !left || dom::now() - drawn > PROGRESS_INTERVAL {
                // One job's end may call for another, which this starts.
                self.update(&mut |_| {});
                drawn = dom::now();
            }
            if !left {
                return;
            }
        }
    }
}
