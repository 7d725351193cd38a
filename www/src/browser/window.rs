//! The clock, the screen and the user's preferences.

use gloo::{
    render::{AnimationFrame, request_animation_frame},
    utils::window,
};
use std::{cell::Cell, rc::Rc};
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |clock| clock.now())
}

pub fn pixel_density() -> f64 {
    window().device_pixel_ratio()
}

pub fn prefers_stillness() -> bool {
    window().match_media("(prefers-reduced-motion: reduce)").ok().flatten().is_some_and(|list| list.matches())
}

pub fn is_framed() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}

/// Whether the page around the element has this anchor.
pub fn has_anchor(anchor: &str) -> bool {
    gloo::utils::document().get_element_by_id(anchor).is_some()
}

pub fn computed(element: &Element, property: &str) -> Option<String> {
    window().get_computed_style(element).ok()??.get_property_value(property).ok()
}

/// In pixels.
pub fn type_size(element: &Element) -> f64 {
    computed(element, "font-size").map(|size| js_sys::parse_float(&size)).filter(|size| *size > 0.0).unwrap_or(15.0)
}

/// Hears of changes to an element's size until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _listener: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, resized: Rc<dyn Fn()>) -> Option<Self> {
        // Sizing inside the observer's own call would make the browser report a loop.
        let frame = Cell::new(None::<AnimationFrame>);
        let listener = Closure::<dyn Fn()>::new(move || {
            let resized = resized.clone();
            frame.set(Some(request_animation_frame(move |_| resized())));
        });
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _listener: listener })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
