use super::button::flag;
use crate::browser::focus;
use wasm_bindgen::JsCast;
use web_sys::{Element, Node};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct PopoverProps {
    pub label: AttrValue,
    /// What its button shows.
    pub face: AttrValue,
    pub children: Html,
}

/// A button that unfolds further buttons. Any click, Escape or leaving it folds them again.
#[component]
pub fn Popover(PopoverProps { label, face, children }: &PopoverProps) -> Html {
    let open = use_state_eq(|| false);
    let node = use_node_ref();
    let opener = use_node_ref();
    let show = Callback::from(open.setter());
    let shown = *open;
    let whole = node.clone();
    let button = opener.clone();
    // Safari does not focus a button that is clicked, and the focus is how leaving is noticed.
    let settle = show.reform(move |open| {
        button.cast::<Element>().inspect(focus::give);
        open
    });
    let escape = settle.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if shown && event.key() == "Escape" {
            event.prevent_default();
            event.stop_propagation();
            escape.emit(false);
        }
    };
    let onfocusout = show.reform(move |event: FocusEvent| {
        let next = event.related_target();
        shown && whole.get().is_some_and(|whole| whole.contains(next.as_ref().map(JsCast::unchecked_ref::<Node>)))
    });
    html! {
        <div ref={node} class="popover" onclick={settle.reform(move |_| !shown)} {onkeydown} {onfocusout}>
            <button ref={opener} type="button" class="quiet" aria-label={label} title={label} aria-expanded={flag(shown)}>{ face }</button>
            if shown { <div onmousedown={|event: MouseEvent| event.prevent_default()}>{ children.clone() }</div> }
        </div>
    }
}
