//! Hooks that keep the keyboard's focus where the reader expects it.

use crate::browser::focus;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// For something that opens: it gives the focus back when it closes. With `take`, it first takes it.
#[hook]
pub fn use_borrowed_focus(take: bool) -> NodeRef {
    let node = use_node_ref();
    use_effect_with(node.clone(), move |node| {
        let element = node.cast::<Element>();
        let opener = element.as_ref().and_then(focus::holder);
        element.as_ref().filter(|_| take).and_then(focus::first_stop).inspect(focus::give_and_show);
        move || {
            if element.as_ref().is_some_and(focus::is_within) {
                opener.inspect(focus::give);
            }
        }
    });
    node
}

/// For something that the reader opens: it is scrolled into sight whenever `opened` changes to a value.
#[hook]
pub fn use_reveal(opened: Option<&'static str>) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), opened), |(node, opened)| {
        opened.and(node.cast::<Element>()).inspect(focus::reveal);
    });
    node
}

/// If this drawing removes the control that has the focus, the nearest remaining one gets it.
#[hook]
pub fn use_focus_rescue() -> NodeRef {
    let node = use_node_ref();
    let focused = node.cast::<Element>().as_ref().and_then(focus::holder);
    let path: Vec<_> = std::iter::successors(focused, |element| element.parent_element()).collect();
    let root = node.clone();
    use_effect(move || {
        let lost = path.first().is_some_and(|focused| !focus::is_shown(focused));
        if lost && !root.cast::<Element>().as_ref().and_then(focus::holder).as_ref().is_some_and(focus::is_shown) {
            path.iter().filter(|ancestor| focus::is_shown(ancestor)).find_map(focus::first_stop).inspect(focus::give);
        }
    });
    node
}

/// For a group with one tab stop: its node, and the handler by which arrows move among its buttons.
/// Up and down skip `row` of them.
#[hook]
pub fn use_arrow_keys(row: usize) -> (NodeRef, Callback<KeyboardEvent>) {
    let node = use_node_ref();
    let row = row as isize;
    let group = node.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let step = match event.key().as_str() {
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            "ArrowUp" => -row,
            "ArrowDown" => row,
            "Home" => isize::MIN,
            "End" => isize::MAX,
            _ => return,
        };
        let buttons = group.cast::<Element>().as_ref().map(focus::buttons).unwrap_or_default();
        let current = event.target().map(JsCast::unchecked_into::<Element>);
        if let Some(at) = buttons.iter().position(|button| Some(button) == current.as_ref()) {
            event.prevent_default();
            focus::give_and_show(&buttons[at.saturating_add_signed(step).min(buttons.len() - 1)]);
        }
    });
    (node, onkeydown)
}
