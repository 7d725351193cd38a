//! How a component reads the model, and is drawn again when that changes.

use super::handle::{Store, Watcher};
use cbc_logic::model::Model;
use std::rc::Rc;
use yew::prelude::*;

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the app provides a store")
}

/// The model. The component is drawn again after every change but a hover.
#[hook]
pub fn use_model() -> Rc<Model> {
    let store = use_store();
    let (model, seen) = (store.model(), store.0.revision.get());
    use_redraw_when(Box::new(move |_| store.0.revision.get() != seen));
    model
}

/// A value from the model, hovers included. The component is drawn again only when that value changes.
#[hook]
pub fn use_selector<T, F>(select: F) -> Rc<T>
where
    T: PartialEq + 'static,
    F: Fn(&Model) -> T + 'static,
{
    let value = Rc::new(select(&use_store().model()));
    let seen = value.clone();
    use_redraw_when(Box::new(move |model| select(model) != *seen));
    value
}

type Outdated = Box<dyn Fn(&Model) -> bool>;

#[hook]
fn use_redraw_when(outdated: Outdated) {
    let latest = use_mut_ref(|| None::<Outdated>);
    let redraw = use_force_update();
    latest.replace(Some(outdated));
    let store = use_store();
    use_memo(store, |store| {
        let watcher: Rc<Watcher> = Rc::new(move |model| {
            // Once is enough: the next drawing asks anew.
            if latest.borrow_mut().take_if(|outdated| outdated(model)).is_some() {
                redraw.force_update();
            }
        });
        store.watch(&watcher);
        watcher
    });
}
