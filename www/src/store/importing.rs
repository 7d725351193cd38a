//! Codes coming in. The current code stays until the reader opens the new one.

use super::handle::Store;
use crate::browser::host::fetched;
use cbc_logic::state::{
    Action,
    import::{Import, Options},
};
use wasm_bindgen::JsValue;
use yew::platform::spawn_local;

impl Store {
    /// A longer text is read without being put in the text box, which would be slow to show it.
    pub const LONGEST_SHOWN: usize = 100_000;

    pub fn offer_text(&self, text: &str) {
        self.dispatch(Action::Paste(if text.len() > Self::LONGEST_SHOWN { "" } else { text }.into()));
        self.offer(if text.trim().is_empty() { JsValue::NULL } else { text.into() });
    }

    pub fn offer_file(&self, file: web_sys::File) {
        self.dispatch(Action::Paste("".into()));
        self.offer(file.into());
    }

    fn offer(&self, input: JsValue) {
        self.0.offered.replace(input);
        self.change_import(|_| Import::default());
        self.read_offer(Options::default());
    }

    pub fn change_import(&self, change: impl FnOnce(Import) -> Import) {
        let import = self.model().state.unopened.import.clone();
        self.dispatch(Action::Import(Box::new(change(import))));
    }

    /// Reads what was last offered, with these options.
    pub fn read_offer(&self, options: Options) {
        self.0.imports.update(|ticket| ticket + 1);
        let (store, ticket, input) = (self.clone(), self.0.imports.get(), self.0.offered.borrow().clone());
        if input.is_null() {
            return;
        }
        let reading = self.0.host.preview(&input, serde_wasm_bindgen::to_value(&options).unwrap_or_default());
        self.change_import(|import| import.rereading(options));
        spawn_local(async move {
            let reply = fetched(reading).await.map_err(|failure| failure.message);
            if store.0.imports.get() == ticket {
                store.change_import(|import| import.answered(reply));
            }
        });
    }
}
