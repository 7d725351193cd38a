//! The few things that views do to the DOM directly.
//!
//! A strict Content-Security-Policy refuses `style` attributes, so views state a box in `data-box`
//! and [`place_boxes`] applies it through the CSS object model.

use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, FocusOptions, HtmlElement, HtmlInputElement, KeyboardEvent, ResizeObserver, WheelEvent};
use yew::{Callback, NodeRef};

pub fn element(node: &NodeRef) -> Option<HtmlElement> {
    node.cast()
}

pub fn find(root: &Element, selector: &str) -> Option<Element> {
    root.query_selector(selector).ok()?
}

pub fn find_all(root: &Element, selector: &str) -> Vec<HtmlElement> {
    let Ok(list) = root.query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.get(index)).map(JsCast::unchecked_into).collect()
}

/// The nearest element at or above an event's target that matches.
pub fn near(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn attribute_near(event: &Event, name: &str) -> Option<String> {
    near(event, &["[", name, "]"].concat())?.get_attribute(name)
}

/// The value of the input, select or text area that an event came from.
pub fn value(event: &Event) -> String {
    event
        .target()
        .and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok()?.as_string())
        .unwrap_or_default()
}

/// The first file of a file input, which is then emptied so that the same file can be picked again.
pub fn picked_file(event: &Event) -> Option<web_sys::File> {
    let input: HtmlInputElement = event.target()?.unchecked_into();
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

pub fn focus(element: Option<Element>, scroll: bool) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(!scroll);
    // SVG elements have the same method.
    let _ = element.map(|element| element.unchecked_into::<HtmlElement>().focus_with_options(&options));
}

pub fn set_length(element: &HtmlElement, property: &str, pixels: f64) {
    let _ = element.style().set_property(property, &format!("{}px", pixels.round() as i32));
}

pub fn place_boxes(root: &Element) {
    for element in find_all(root, "[data-box]") {
        let lengths = element.get_attribute("data-box").unwrap_or_default();
        for (property, length) in ["left", "top", "width", "height"].into_iter().zip(lengths.split(' ')) {
            let _ = element.style().set_property(property, length);
        }
    }
}

/// Applies what attributes cannot: the value of each select, and the focus for what just opened.
pub fn settle(root: &Element) {
    for select in find_all(root, "select") {
        let (key, wanted) = (JsValue::from("value"), JsValue::from(select.get_attribute("data-value")));
        if js_sys::Reflect::get(&select, &key).is_ok_and(|value| value != wanted) {
            let _ = js_sys::Reflect::set(&select, &key, &wanted);
        }
    }
    if let Some(opened) = find(root, "[data-autofocus]:not([data-opened])") {
        let _ = opened.set_attribute("data-opened", "");
        focus(find(&opened, "textarea").or_else(|| find(&opened, "button")), true);
    }
}

/// Arrow keys inside a `data-roving` container, whose value is how many controls make a row.
pub fn rove(event: &KeyboardEvent) -> Option<()> {
    let container = near(event, "[data-roving]")?;
    let row: isize = container.get_attribute("data-roving")?.parse().ok()?;
    let controls = find_all(&container, "button, [data-rove]");
    let current = near(event, "button, [data-rove]")?;
    let at = controls.iter().position(|control| **control == current)?;
    let step = match event.key().as_str() {
        "ArrowLeft" => -1,
        "ArrowRight" => 1,
        "ArrowUp" => -row,
        "ArrowDown" => row,
        "Home" => isize::MIN,
        "End" => isize::MAX,
        "Enter" | " " if current.tag_name() != "BUTTON" => {
            event.prevent_default();
            return current.dispatch_event(&Event::new("click").ok()?).ok().map(drop);
        }
        _ => return None,
    };
    event.prevent_default();
    focus(Some(controls[at.saturating_add_signed(step).min(controls.len() - 1)].clone().into()), true);
    Some(())
}

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    web_sys::window().and_then(|window| window.performance()).map_or(0.0, |clock| clock.now())
}

pub fn media(query: &str) -> bool {
    web_sys::window().and_then(|window| window.match_media(query).ok()?).is_some_and(|list| list.matches())
}

pub fn next_frame(then: Callback<()>) {
    let callback = Closure::once_into_js(move || then.emit(()));
    let _ = web_sys::window().map(|window| window.request_animation_frame(callback.unchecked_ref()));
}

/// Hears of an element's size, and of Ctrl + wheel on it, which Yew's passive listeners cannot cancel.
pub struct Watcher {
    element: HtmlElement,
    observer: ResizeObserver,
    listener: Closure<dyn Fn(JsValue)>,
}

impl Watcher {
    pub fn new(element: &HtmlElement, resized: Callback<()>, pinched: Callback<WheelEvent>) -> Option<Self> {
        let listener =
            Closure::<dyn Fn(JsValue)>::new(move |argument: JsValue| match argument.dyn_into::<WheelEvent>() {
                Ok(wheel) if wheel.ctrl_key() => {
                    wheel.prevent_default();
                    pinched.emit(wheel);
                }
                Ok(_) => {}
                // Sizing inside the observer's own call would make the browser report a loop.
                Err(_) => next_frame(resized.clone()),
            });
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        element.add_event_listener_with_callback("wheel", listener.as_ref().unchecked_ref()).ok()?;
        Some(Self { element: element.clone(), observer, listener })
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
        let _ = self.element.remove_event_listener_with_callback("wheel", self.listener.as_ref().unchecked_ref());
    }
}
