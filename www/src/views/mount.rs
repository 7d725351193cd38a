//! Yew apps, lent to explorers and taken back.
//!
//! Destroying an app leaves its listeners behind, so a page that inserts and removes widgets would
//! grow without end. An app is emptied instead, and kept for the next widget.

use super::app::{App, Message};
use crate::store::Store;
use std::cell::RefCell;
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;
use yew::{AppHandle, Renderer};

thread_local! {
    static IDLE: RefCell<Vec<Mount>> = RefCell::default();
}

pub struct Mount {
    element: Element,
    app: AppHandle<App>,
}

impl Mount {
    pub fn new(store: &Store) -> Self {
        let mount = IDLE.with_borrow_mut(Vec::pop).unwrap_or_else(|| {
            let element =
                web_sys::window().and_then(|window| window.document()?.create_element("div").ok()).unwrap_throw();
            element.set_class_name("mount");
            Self { app: Renderer::<App>::with_root(element.clone()).render(), element }
        });
        store.on_redraw(mount.app.callback(|()| Message::Redraw));
        mount.app.send_message(Message::Show(Some(store.clone())));
        mount
    }

    pub fn element(&self) -> Element {
        self.element.clone()
    }

    pub fn release(self) {
        self.app.send_message(Message::Show(None));
        IDLE.with_borrow_mut(|idle| idle.push(self));
    }
}
