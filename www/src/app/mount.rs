//! Yew apps, lent to explorers and taken back.
//!
//! Destroying an app leaves its listeners behind, so a page that inserts and removes widgets would
//! grow without end. An app is emptied instead, and kept for the next widget.

use super::layout::Layout;
use crate::store::Store;
use std::cell::{Cell, RefCell};
use wasm_bindgen::UnwrapThrowExt;
use web_sys::Element;
use yew::{AppHandle, Renderer, prelude::*};

thread_local! {
    static IDLE: RefCell<Vec<Mount>> = RefCell::default();
    static LOANS: Cell<u32> = const { Cell::new(0) };
}

#[derive(Default, Properties, PartialEq)]
struct AppProps {
    store: Option<Store>,
    /// A new one gives every component a fresh state.
    loan: u32,
}

#[component]
fn App(AppProps { store, loan }: &AppProps) -> Html {
    // The views measure themselves in their first effects, and are complete one drawing later.
    let measured = use_state_eq(|| 0);
    use_effect_with((*loan, *measured), {
        let store = store.clone();
        move |&(loan, last)| match store {
            Some(store) if loan == last => store.drawn(),
            _ => measured.set(loan),
        }
    });
    html! {
        if let Some(store) = store {
            <ContextProvider<Store> key={*loan} context={store.clone()}><Layout /></ContextProvider<Store>>
        }
    }
}

pub struct Mount {
    pub element: Element,
    app: AppHandle<App>,
}

impl Mount {
    pub fn new(store: &Store) -> Self {
        let mut mount = IDLE.with_borrow_mut(Vec::pop).unwrap_or_else(|| {
            let element = gloo::utils::document().create_element("div").unwrap_throw();
            element.set_class_name("mount");
            Self { app: Renderer::with_root(element.clone()).render(), element }
        });
        LOANS.set(LOANS.get().wrapping_add(1));
        mount.app.update(AppProps { store: Some(store.clone()), loan: LOANS.get() });
        mount
    }

    pub fn release(mut self) {
        self.app.update(AppProps::default());
        IDLE.with_borrow_mut(|idle| idle.push(self));
    }
}
