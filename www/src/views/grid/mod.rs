//! The matrix. A canvas holds the cells in sight, and real controls surround it.
//!
//! A spacer as large as the whole matrix gives native scrolling. The stage sticks to the corner
//! of the scroller and shows whatever lies under it.

mod bands;
mod canvas;
mod cells;
mod handle;
mod headers;
mod menu;
mod palette;
mod pixels;

use crate::{
    browser::window::{SizeWatch, type_size},
    store::{use_model, use_selector, use_store},
    widgets::Button,
};
use bands::{ClassBands, GroupBands};
use cbc_logic::{
    matrix::{
        LEGEND,
        viewport::{Margins, SMALLEST_HEADER, Zoom},
    },
    text::{fill, words},
};
use cells::{Cells, Highlights};
use gloo::events::{EventListener, EventListenerOptions};
use handle::{GridHandle, PartProps, place, use_grid_handle};
use headers::{ItemHeaders, ServerHeaders};
use menu::ServerMenu;
use std::{ops::Range, rc::Rc};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[component]
pub fn Grid() -> Html {
    let store = use_store();
    let model = use_model();
    let handle = use_grid_handle();
    let mut view = handle.view.get();
    view.follow(&model);
    handle.view.set(view);
    let scroller = use_scroller(handle.clone());

    let port = view.port;
    let extent = view.port.extent();
    let Margins { band, top, group, left, right } = view.port.margins;
    let (width, natural) = (left + port.width + right, view.natural_height());
    let lengths = [
        ("natural", natural),
        ("cell", port.cell),
        ("stage", width),
        ("band", band),
        ("top", top),
        ("group", group),
        ("left", left),
        ("right", right),
    ];
    let lengths: String = lengths.map(|(name, length)| format!("--{name}:{}px;", length.round() as i32)).concat();
    let onscroll = handle.with(|handle, event: Event| {
        let scroller: HtmlElement = event.target_unchecked_into();
        if !handle.view.get().steering {
            handle.change(|view| view.scroll((scroller.scroll_left().into(), scroller.scroll_top().into())));
        }
    });
    let onpointermove = handle.with(move |handle, event| handle.drag(&store, &event));
    let handle = &handle;
    html! {
        <div class="grid" part="matrix">
            <div class="room" ~style={lengths}>
                <div class="scroller" ref={scroller} {onscroll}>
                    <div class="spacer" ~style={place(0.0, 0.0, extent.0, extent.1)}>
                        <div class="stage" ref={&handle.stage} ~style={place(0.0, 0.0, width, top + port.height)} {onpointermove}>
                            <span class="corner" aria-hidden="true" hidden={left < 3.8 * view.em}>{ words("grid.items") }{ "\n" }{ words("grid.servers") }</span>
                            <ClassBands {handle} {port} em={view.em} opens={view.opens_bands()} />
                            <ItemHeaders {handle} {view} />
                            if model.shown_verdict().is_some() && !model.state.is_plain() { <span class="union-header" title={words("term.union")}>{ "∪" }</span> }
                            <GroupBands {port} em={view.em} />
                            <ServerHeaders {handle} {view} />
                            <Cells {handle} {view} />
                            <Highlights {handle} {view} />
                        </div>
                    </div>
                </div>
                if let Some(server) = model.state.pointer.menu { <ServerMenu key={server.index()} {server} {view} /> }
            </div>
            <ZoomBar {handle} {view} />
        </div>
    }
}

/// Keeps the view and the scrolling element in step: its size, its scroll, and Ctrl with the wheel.
#[hook]
fn use_scroller(handle: GridHandle) -> NodeRef {
    let scroller = use_node_ref();
    let measure = {
        let (handle, scroller) = (handle.clone(), scroller.clone());
        Rc::new(move || {
            let Some(element) = scroller.cast::<HtmlElement>() else { return };
            let room = (element.offset_width().into(), element.offset_height().into());
            let window = (element.client_width().into(), element.client_height().into());
            handle.change(|view| view.resize(room, window, type_size(&element)));
        })
    };
    let (resized, pinched) = (measure.clone(), handle.clone());
    use_effect_with(scroller.clone(), |scroller| {
        let listeners = scroller.cast::<HtmlElement>().map(|element| {
            let wheel = EventListener::new_with_options(
                &element,
                "wheel",
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let event: &WheelEvent = event.unchecked_ref();
                    if event.ctrl_key() {
                        event.prevent_default();
                        pinched.change(|view| {
                            view.zoom_by(if event.delta_y() < 0.0 { 1.15 } else { 0.87 }, Some(pinched.locate(event)))
                        });
                    }
                },
            );
            (wheel, SizeWatch::new(&element, resized))
        });
        || drop(listeners)
    });
    // A new height is measured before the frame is painted, so nothing flickers.
    use_effect_with(handle.view.get().natural_height(), move |_| measure());
    let node = scroller.clone();
    use_effect(move || {
        let mut view = handle.view.get();
        if let Some(element) = node.cast::<HtmlElement>().filter(|_| std::mem::take(&mut view.steering)) {
            element.scroll_to_with_x_and_y(view.port.x, view.port.y);
            handle.view.set(view);
        }
    });
    scroller
}

/// What the marks in the matrix mean.
#[component]
pub fn Legend() -> Html {
    html! {
        <p class="legend">
            for (class, key) in LEGEND {
                <span><i {class} />{ words(key) }</span>
            }
        </p>
    }
}

#[component]
fn ZoomBar(PartProps { handle, view }: &PartProps) -> Html {
    let port = view.port;
    let precise = *use_selector(|model| model.state.cells_clickable() || model.state.attempt.is_some());
    let needed = port.cell < if precise { 20.0 } else { 9.0 } || view.zoom != Zoom::Fit;
    let span = |range: Range<usize>| {
        if range.len() == 1 { range.end.to_string() } else { format!("{}–{}", range.start + 1, range.end) }
    };
    let zoom = |factor| handle.with(move |handle, _| handle.change(|view| view.zoom_by(factor, None)));
    html! {
        <div class="zoom" role="group" aria-label={words("grid.zoom")} hidden={!needed}>
            <span>
                if port.overflows() || port.cell < SMALLEST_HEADER {
                    { fill("grid.window", &[("items", &span(port.columns())), ("servers", &span(port.rows()))]) }
                }
            </span>
            <Button label={words("grid.zoom-out")} onclick={zoom(1.0 / 1.4)}>{ "−" }</Button>
            <Button label={words("grid.fit-label")} onclick={handle.with(|handle, _| handle.change(|view| view.zoom = Zoom::Fit))}>{ words("grid.fit") }</Button>
            <Button label={words("grid.zoom-in")} onclick={zoom(1.4)}>{ "+" }</Button>
        </div>
    }
}
