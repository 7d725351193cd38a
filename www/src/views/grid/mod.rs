//! The matrix. A canvas holds the cells in sight, and real controls surround it.
//!
//! A spacer as large as the whole matrix gives native scrolling. The stage sticks to the corner
//! of the scroller and shows whatever lies under it.

mod headers;
mod input;
mod paint;
mod palette;
mod surface;
mod viewport;

use crate::store::Store;
use std::{cell::RefCell, rc::Rc};
use surface::Surface;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub store: Store,
    /// Changes whenever the model does.
    pub revision: u32,
}

pub struct Grid {
    surface: Rc<RefCell<Surface>>,
}

impl Component for Grid {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let surface = Rc::new(RefCell::new(Surface::new(context.props().store.clone())));
        let (weak, link) = (Rc::downgrade(&surface), context.link().clone());
        // Input is handled at once. Yew may deliver a message after its event is over, and by then
        // an event from a shadow root has lost its target and cannot be cancelled.
        let inbox = Callback::from(move |message| {
            // It is busy only if the event is an echo of its own drawing.
            if weak
                .upgrade()
                .is_some_and(|surface| surface.try_borrow_mut().is_ok_and(|mut surface| surface.update(message)))
            {
                link.send_message(());
            }
        });
        surface.borrow_mut().inbox = inbox;
        Self { surface }
    }

    fn changed(&mut self, context: &Context<Self>, _: &Props) -> bool {
        self.surface.borrow_mut().set_store(context.props().store.clone());
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.surface.borrow_mut().follow_selection();
        self.surface.borrow().view()
    }

    fn rendered(&mut self, context: &Context<Self>, first: bool) {
        if self.surface.borrow_mut().rendered(first) {
            context.link().send_message(());
        }
    }
}
