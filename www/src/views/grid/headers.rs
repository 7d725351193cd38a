//! The numbers of the items and the servers. Each is a button.

use super::handle::{GridHandle, PartProps, place, selecting};
use crate::{
    browser::focus,
    store::{use_model, use_selector, use_store},
    widgets::flag,
};
use batch_codes::{Item, Server};
use cbc_logic::{
    matrix::{
        grid_view::GridView,
        labels::is_numbered,
        paint::tint,
        viewport::{NUMBERED_CELL, SMALLEST_HEADER},
    },
    state::{Action, HoverTarget},
    text::{fill, words},
};
use std::ops::Range;
use web_sys::Element;
use yew::prelude::*;

/// The indices that get a button: all in sight, or only the cursor's when cells are tiny.
fn shown(view: &GridView, visible: Range<usize>, cursor: usize) -> Range<usize> {
    if view.port.cell >= SMALLEST_HEADER { visible } else { cursor..(cursor + 1).min(visible.end) }
}

/// While a strip has the focus, it stays on the strip's tab stop.
#[hook]
fn use_strip() -> NodeRef {
    let node = use_node_ref();
    let focused = node.cast::<Element>().filter(focus::is_within);
    use_effect(move || drop(focused.as_ref().and_then(focus::first_stop).inspect(focus::give)));
    node
}

/// Moves the focus at once, since the next key may come before the next drawing.
fn focus_sibling(event: &KeyboardEvent, from: usize, to: usize) {
    let step = if to > from { Element::next_element_sibling } else { Element::previous_element_sibling };
    std::iter::successors(event.target_dyn_into(), step).nth(from.abs_diff(to)).inspect(focus::give);
}

#[component]
pub fn ItemHeaders(PartProps { handle, view }: &PartProps) -> Html {
    let model = use_model();
    let node = use_strip();
    let port = view.port;
    let shortage = model.shortage();
    let range = shown(view, port.columns(), view.cursor.0);
    let style =
        place(port.column_x(range.start), 0.0, range.len() as f64 * port.cell, port.margins.top - port.margins.band);
    let named = !model.code().layout().item_names.is_empty();
    let upright = port.cell >= 11.0 && (named || (range.end >= 100 && port.cell < 34.0));
    let sparse = !upright && port.cell < NUMBERED_CELL;
    html! {
        <div class="item-headers" role="group" aria-label={words("grid.item-headers")}>
            <div ref={node} class={classes!("strip", upright.then_some("upright"), sparse.then_some("sparse"))} ~style={style}>
                for item in range.map(Item::from_index) {
                    <ItemHeader key={item.index()} {handle} {item} header={Header {
                        name: model.loaded().item_name(item),
                        labelled: port.cell >= SMALLEST_HEADER && is_numbered(item.index(), sparse, port.cell),
                        tab_stop: item.index() == view.cursor.0,
                        on: model.batch().items.contains(item),
                        marks: [
                            Some(tint(&model, item).class()),
                            shortage.as_ref().map(|shortage| if shortage.items.contains(item) { "short" } else { "aside" }),
                            model.marked.items.contains(item).then_some("marked"),
                        ],
                    }} />
                }
            </div>
        </div>
    }
}

#[component]
pub fn ServerHeaders(PartProps { handle, view }: &PartProps) -> Html {
    let model = use_model();
    let node = use_strip();
    let port = view.port;
    let (verdict, range) = (model.shown_verdict(), shown(view, port.rows(), view.cursor.1));
    let shortage = model.shortage();
    let style =
        place(0.0, port.row_y(range.start), port.margins.left - port.margins.group, range.len() as f64 * port.cell);
    let named = !model.code().layout().server_names.is_empty();
    html! {
        <div class="server-headers" role="group" aria-label={words("grid.server-headers")}>
            <div ref={node} class={classes!("strip", named.then_some("named"))} ~style={style}>
                for server in range.map(Server::from_index) {
                    <ServerHeader key={server.index()} {handle} {server} down={model.batch().down.contains(server)}
                        covered={verdict.is_some_and(|verdict| verdict.union.contains(server))} header={Header {
                        name: model.loaded().server_name(server),
                        labelled: port.cell >= SMALLEST_HEADER && is_numbered(server.index(), port.cell < 11.0, port.cell * 2.0),
                        tab_stop: server.index() == view.cursor.1,
                        on: model.state.pointer.menu == Some(server),
                        marks: [
                            None,
                            shortage.as_ref().map(|shortage| if shortage.servers.contains(server) { "short" } else { "aside" }),
                            model.marked.servers.contains(server).then_some("marked"),
                        ],
                    }} />
                }
            </div>
        </div>
    }
}

#[derive(PartialEq)]
struct Header {
    name: String,
    labelled: bool,
    tab_stop: bool,
    /// Whether the item is selected, or the server's menu is open.
    on: bool,
    /// Its CSS classes.
    marks: [Option<&'static str>; 3],
}

#[derive(Properties, PartialEq)]
struct ItemProps {
    handle: GridHandle,
    item: Item,
    header: Header,
}

#[component]
fn ItemHeader(&ItemProps { ref handle, item, ref header }: &ItemProps) -> Html {
    let store = use_store();
    let index = item.index();
    let lit =
        *use_selector(move |model| model.state.pointer.hover.as_ref().is_some_and(|lit| lit.items.contains(item)));
    let ((onpointerover, onfocusin), keyed) = (store.lighting(HoverTarget::Item(item)), store.clone());
    let onkeydown = handle.with(move |handle, event: KeyboardEvent| {
        let from = handle.view.get().cursor.0;
        if handle.key(&event, true, false) && handle.view.get().cursor.0 != from {
            let to = handle.view.get().cursor.0;
            focus_sibling(&event, index, to);
            if event.shift_key() {
                keyed.dispatch(Action::Grow(Item::from_index(from), Item::from_index(to)));
            }
        }
    });
    let onclick = handle.with(move |handle, event| {
        if !handle.ends_drag(&event) {
            store.dispatch(selecting(item, &event))
        }
    });
    html! {
        <button type="button" class={classes!(header.marks, lit.then_some("lit"))} data-item={item.to_string()}
            tabindex={if header.tab_stop { "0" } else { "-1" }} aria-pressed={flag(header.on)}
            aria-label={fill("grid.item", &[("name", &header.name)])} title={(header.name != item.to_string()).then(|| header.name.clone())}
            onfocus={handle.with(move |handle, _| handle.change(|view| view.cursor.0 = index))}
            onpointerdown={handle.with(move |handle, event| handle.press(&event, Some(index)))}
            {onclick} {onkeydown} {onpointerover} {onfocusin}>
            if header.labelled { { &header.name } }
        </button>
    }
}

#[derive(Properties, PartialEq)]
struct ServerProps {
    handle: GridHandle,
    server: Server,
    down: bool,
    covered: bool,
    header: Header,
}

#[component]
fn ServerHeader(&ServerProps { ref handle, server, down, covered, ref header }: &ServerProps) -> Html {
    let store = use_store();
    let index = server.index();
    let lit =
        *use_selector(move |model| model.state.pointer.hover.as_ref().is_some_and(|lit| lit.servers.contains(server)));
    let (onpointerover, onfocusin) = store.lighting(HoverTarget::Server(server));
    let onkeydown = handle.with(move |handle, event: KeyboardEvent| {
        if handle.key(&event, false, true) {
            focus_sibling(&event, index, handle.view.get().cursor.1);
        }
    });
    let label = match (down, covered) {
        (true, _) => "grid.server-off",
        (_, true) => "grid.server-reached",
        _ => "grid.server",
    };
    html! {
        <button type="button" class={classes!(header.marks, down.then_some("down"), covered.then_some("covered"), lit.then_some("lit"))}
            data-server={server.to_string()} tabindex={if header.tab_stop { "0" } else { "-1" }} aria-expanded={flag(header.on)}
            aria-label={fill(label, &[("name", &header.name)])}
            onfocus={handle.with(move |handle, _| handle.change(|view| view.cursor.1 = index))}
            // A press anywhere else closes the menu; here the click does.
            onpointerdown={|event: PointerEvent| event.stop_propagation()}
            onclick={store.on(Action::Menu(server))} {onkeydown} {onpointerover} {onfocusin}>
            if header.labelled { { &header.name } }
        </button>
    }
}
