//! The explorer in a browser. The `views` show the model of `cbc_logic`, and actions go back to it through the `store`.
//! This file is all that www/glue/element.js calls.

mod app;
mod browser;
mod store;
mod views;
mod widgets;

use app::Mount;
use batch_codes::formats::json::CheckReport;
use browser::host::Host;
use cbc_logic::{
    element::{self, Facts},
    state::{Action, State, link},
    still,
};
use serde::Serialize;
use serde_wasm_bindgen::{Error, Serializer, from_value};
use std::cell::OnceCell;
use store::Store;
use wasm_bindgen::prelude::*;

/// A panic ends this instance of the wasm, and so every explorer on the page. It goes to the console, and then `stopped` is called.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(stopped: js_sys::Function) {
    thread_local!(static STOPPED: OnceCell<js_sys::Function> = const { OnceCell::new() });
    STOPPED.with(|cell| drop(cell.set(stopped)));
    // Set through Yew, which would otherwise replace it with its own.
    yew::set_custom_panic_hook(Box::new(|info| {
        console_error_panic_hook::hook(info);
        STOPPED.with(|cell| drop(cell.get().map(|stopped| stopped.call0(&JsValue::NULL))));
    }));
}

/// One explorer. Settings cross the boundary as lists of `[key, value]`.
#[wasm_bindgen]
pub struct Explorer {
    store: Store,
    mount: Option<Mount>,
}

#[wasm_bindgen]
impl Explorer {
    #[wasm_bindgen(constructor)]
    pub fn new(host: Host, seed: u32) -> Self {
        Self { store: Store::new(host, element::fresh(seed.into())), mount: None }
    }

    /// Ends the setting up, and gives the element to put in a shadow root.
    pub fn mount(&mut self) -> web_sys::Element {
        self.store.dispatch(Action::Begin);
        self.mount.get_or_insert_with(|| Mount::new(&self.store)).element.clone()
    }

    pub fn close(self) {
        self.store.close();
        self.mount.into_iter().for_each(Mount::release);
    }

    pub fn configure(&self, attributes: JsValue, changed: Vec<String>) -> Result<bool, Error> {
        Ok(self.store.try_dispatch(Action::Configure(from_value(attributes)?, changed)))
    }

    pub fn link(&self) -> String {
        link::write(&self.store.model().state.settings())
    }

    #[wasm_bindgen(js_name = openLink)]
    pub fn open_link(&self, link: String) -> bool {
        self.store.try_dispatch(Action::OpenLink(link))
    }

    pub fn state(&self) -> Result<JsValue, Error> {
        self.store.model().state.saved().serialize(&Serializer::json_compatible())
    }

    #[wasm_bindgen(js_name = setState)]
    pub fn set_state(&self, settings: JsValue) -> Result<bool, Error> {
        Ok(self.store.try_dispatch(Action::OpenState(from_value(settings)?)))
    }

    /// The homework's mark, state and link, whether or not it is on screen.
    pub fn homework(&self) -> Result<JsValue, Error> {
        let parts =
            |state: State| Some((state.homework.as_ref()?.mark(), state.saved(), link::write(&state.settings())));
        self.store.model().state.at_homework().and_then(parts).serialize(&Serializer::json_compatible())
    }

    pub fn resume(&self, settings: JsValue) -> Result<bool, Error> {
        Ok(self.store.try_dispatch(Action::Resume(from_value(settings)?)))
    }

    pub fn report(&self) -> Result<JsValue, Error> {
        let model = self.store.model();
        CheckReport::new(model.batch(), &model.verdict).serialize(&Serializer::json_compatible())
    }

    pub fn facts(&self) -> Result<JsValue, Error> {
        Facts::of(&self.store.model()).serialize(&Serializer::json_compatible())
    }

    /// All the exercises of a set as HTML for paper, if a set is on screen.
    #[wasm_bindgen(js_name = setOnPaper)]
    pub fn set_on_paper(&self) -> Option<String> {
        let model = self.store.model();
        model.state.open_set().map(|_| still::exercises(&model))
    }

    pub fn reset(&self) {
        self.store.dispatch(Action::Reset);
    }

    pub fn light(&self, items: String, servers: String) {
        self.store.dispatch(Action::Highlight(items, servers));
    }

    pub fn complain(&self, message: String) {
        self.store.dispatch(Action::Complain(message));
    }

    /// Reads the colours again.
    pub fn repaint(&self) {
        self.store.dispatch(Action::Repaint);
    }
}
