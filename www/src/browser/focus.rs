//! Finding and moving the keyboard's focus.

use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition, ShadowRoot};

/// Moves the focus without scrolling.
pub fn give(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    // SVG elements have the same method.
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

pub fn give_and_show(element: &Element) {
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// Scrolls as little as will show the element, if the reader is at work in its explorer. So a page that loads stays put.
pub fn reveal(element: &Element) {
    if holder(element).is_some() {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// What has the focus in the explorer that `element` belongs to.
pub fn holder(element: &Element) -> Option<Element> {
    element.get_root_node().dyn_into::<ShadowRoot>().ok()?.active_element()
}

pub fn is_within(element: &Element) -> bool {
    holder(element).is_some_and(|holder| element.contains(Some(&holder)))
}

/// Whether the browser marks the element's focus, as it does after a key and not after a click.
pub fn is_marked(element: &Element) -> bool {
    element.matches(":focus-visible").unwrap_or(false)
}

pub fn is_shown(element: &Element) -> bool {
    element.is_connected() && element.closest("[hidden]").is_ok_and(|hidden| hidden.is_none())
}

/// The elements inside that Tab stops at, best first.
pub fn first_stop(element: &Element) -> Option<Element> {
    let stops = ["textarea:not([readonly])", "[tabindex='0'], button:not([tabindex='-1'])"];
    stops.into_iter().flat_map(|selector| find_all(element, selector)).find(is_shown)
}

/// Every button inside, in order.
pub fn buttons(element: &Element) -> Vec<Element> {
    find_all(element, "button, [role=button]")
}

fn find_all(element: &Element, selector: &str) -> Vec<Element> {
    let Ok(list) = element.query_selector_all(selector) else { return Vec::new() };
    (0..list.length()).filter_map(|index| list.get(index)).map(JsCast::unchecked_into).collect()
}
