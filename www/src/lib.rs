//! The explorer. Data flows one way: `state` → `model` → `figures` and `views`, and actions go
//! back through the `store`. This file is all that www/glue/element.js calls.

mod extras;
mod figures;
mod host;
mod model;
mod panels;
mod share;
mod sheets;
mod state;
mod store;
mod views;

use batch_codes::formats::json::CheckReport;
use host::Host;
use serde::Serialize;
use state::{
    Action, History, State, link,
    settings::{STATE_FORMAT, Settings},
};
use store::Store;
use views::mount::Mount;
use wasm_bindgen::prelude::*;

/// One explorer. Lists of settings cross the boundary as keys and values in turn.
#[wasm_bindgen]
pub struct Explorer {
    store: Store,
    mount: Option<Mount>,
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(host: Host) -> Self {
        let store = Store::new(host, (js_sys::Math::random() * f64::from(u32::MAX)) as u64);
        store.update(&mut |_| {});
        Self { store, mount: None }
    }

    /// The element that shows this explorer, to be put in a shadow root.
    pub fn mount(&mut self) -> web_sys::Element {
        self.mount.get_or_insert_with(|| Mount::new(&self.store)).element()
    }

    /// Marks the end of setting up: undo does not reach back before this.
    pub fn begin(&self) {
        self.store.update(&mut |model| model.state.history = History::default());
    }

    pub fn close(self) {
        self.store.close();
        self.mount.into_iter().for_each(Mount::release);
    }

    pub fn configure(&self, attributes: Vec<String>, changed: Vec<String>) {
        self.change(&|state| state.configure(Settings::from_flat(&attributes), &changed));
    }

    pub fn link(&self) -> String {
        link::write(&self.store.model().state.settings())
    }

    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, link: &str) {
        self.change(&|state| state.open_link(link));
    }

    /// Which panels show and whether the code is locked are the page's business, so they are left out.
    pub fn state(&self) -> Vec<String> {
        let mut settings = self.store.model().state.settings();
        settings.remove(&["panels", "locked"]);
        [("format", STATE_FORMAT)]
            .into_iter()
            .chain(settings.pairs())
            .flat_map(|(key, value)| [key.to_owned(), value.to_owned()])
            .collect()
    }

    #[wasm_bindgen(js_name = setState)]
    pub fn set_state(&self, settings: Vec<String>) {
        self.change(&|state| state.open_state(&Settings::from_flat(&settings)));
    }

    pub fn report(&self) -> JsValue {
        let report = CheckReport::new(self.store.model().batch(), &self.store.model().verdict);
        report.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or(JsValue::NULL)
    }

    /// Whether a part of the current view is still on its way.
    pub fn loading(&self) -> bool {
        self.store.is_loading()
    }

    pub fn complain(&self, message: String) {
        self.store.dispatch(Action::Complain(message));
    }

    /// Reads the colours again, and redraws.
    pub fn repaint(&self) {
        self.store.update(&mut |model| model.appearance += 1);
    }

    fn change(&self, change: &dyn Fn(&mut State)) {
        self.store.update(&mut |model| change(&mut model.state));
        self.store.state_changed();
    }
}
