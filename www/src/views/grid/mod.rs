//! The matrix. A canvas holds the cells in sight, and real controls surround it.
//!
//! A spacer as large as the whole matrix gives native scrolling. The stage sticks to the corner
//! of the scroller and shows whatever lies under it.

mod bands;
mod camera;
mod cells;
mod headers;
mod labels;
mod look;
mod menu;
mod paint;
mod palette;
mod stipple;
mod viewport;

use crate::{
    browser::window::{SizeWatch, type_size},
    store::{use_model, use_selector, use_store},
    text::{fill, words},
    widgets::Button,
};
use bands::{ClassBands, GroupBands};
use camera::{Camera, PartProps, place, use_camera};
use cells::{Cells, Highlights};
use gloo::events::{EventListener, EventListenerOptions};
use headers::{ItemHeaders, ServerHeaders};
use menu::ServerMenu;
use std::{ops::Range, rc::Rc};
use viewport::{Margins, SMALLEST_HEADER, Zoom};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

#[component]
pub fn Grid() -> Html {
    let store = use_store();
    let model = use_model();
    let camera = use_camera();
    let mut look = camera.look.get();
    look.follow(&model);
    camera.look.set(look);
    let scroller = use_scroller(camera.clone());

    let port = look.port;
    let extent = look.port.extent();
    let Margins { band, top, group, left, right } = look.port.margins;
    let (width, natural) = (left + port.width + right, look.natural_height());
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
    let onscroll = camera.with(|camera, event: Event| {
        let scroller: HtmlElement = event.target_unchecked_into();
        if !camera.look.get().steering {
            camera.change(|look| look.scroll((scroller.scroll_left().into(), scroller.scroll_top().into())));
        }
    });
    let onpointermove = camera.with(move |camera, event| camera.drag(&store, &event));
    let camera = &camera;
    html! {
        <div class="grid" part="matrix">
            <div class="room" ~style={lengths}>
                <div class="scroller" ref={scroller} {onscroll}>
                    <div class="spacer" ~style={place(0.0, 0.0, extent.0, extent.1)}>
                        <div class="stage" ref={&camera.stage} ~style={place(0.0, 0.0, width, top + port.height)} {onpointermove}>
                            <span class="corner" aria-hidden="true" hidden={left < 3.8 * look.em}>{ words("grid.items") }{ "\n" }{ words("grid.servers") }</span>
                            <ClassBands {port} em={look.em} />
                            <ItemHeaders {camera} {look} />
                            if model.shown_verdict().is_some() && !model.state.is_plain() { <span class="union-header" title={words("term.union")}>{ "∪" }</span> }
                            <GroupBands {port} em={look.em} />
                            <ServerHeaders {camera} {look} />
                            <Cells {camera} {look} />
                            <Highlights {camera} {look} />
                        </div>
                    </div>
                </div>
                if let Some(server) = model.state.pointer.menu { <ServerMenu key={server.index()} {server} {look} /> }
            </div>
            <ZoomBar {camera} {look} />
        </div>
    }
}

/// Keeps the look and the scrolling element in step: its size, its scroll, and Ctrl with the wheel.
#[hook]
fn use_scroller(camera: Camera) -> NodeRef {
    let scroller = use_node_ref();
    let measure = {
        let (camera, scroller) = (camera.clone(), scroller.clone());
        Rc::new(move || {
            let Some(element) = scroller.cast::<HtmlElement>() else { return };
            let room = (element.offset_width().into(), element.offset_height().into());
            let window = (element.client_width().into(), element.client_height().into());
            camera.change(|look| look.resize(room, window, type_size(&element)));
        })
    };
    let (resized, pinched) = (measure.clone(), camera.clone());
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
                        pinched.change(|look| {
                            look.zoom_by(if event.delta_y() < 0.0 { 1.15 } else { 0.87 }, Some(pinched.locate(event)))
                        });
                    }
                },
            );
            (wheel, SizeWatch::new(&element, resized))
        });
        || drop(listeners)
    });
    // A new height is measured before the frame is painted, so nothing flickers.
    use_effect_with(camera.look.get().natural_height(), move |_| measure());
    let node = scroller.clone();
    use_effect(move || {
        let mut look = camera.look.get();
        if let Some(element) = node.cast::<HtmlElement>().filter(|_| std::mem::take(&mut look.steering)) {
            element.scroll_to_with_x_and_y(look.port.x, look.port.y);
            camera.look.set(look);
        }
    });
    scroller
}

/// What the marks in the matrix mean.
#[component]
pub fn Legend() -> Html {
    html! {
        <p class="legend">
            for (class, key) in [("copy", "legend.copy"), ("read", "legend.read"), ("reached", "legend.reached")] {
                <span><i {class} />{ words(key) }</span>
            }
        </p>
    }
}

#[component]
fn ZoomBar(PartProps { camera, look }: &PartProps) -> Html {
    let port = look.port;
    let precise = *use_selector(|model| model.state.cells_clickable() || model.state.attempt.is_some());
    let needed = port.cell < if precise { 20.0 } else { 9.0 } || look.zoom != Zoom::Fit;
    let span = |range: Range<usize>| {
        if range.len() == 1 { range.end.to_string() } else { format!("{}–{}", range.start + 1, range.end) }
    };
    let zoom = |factor| camera.with(move |camera, _| camera.change(|look| look.zoom_by(factor, None)));
    html! {
        <div class="zoom" role="group" aria-label={words("grid.zoom")} hidden={!needed}>
            <span>
                if port.overflows() || port.cell < SMALLEST_HEADER {
                    { fill("grid.window", &[("items", &span(port.columns())), ("servers", &span(port.rows()))]) }
                }
            </span>
            <Button label={words("grid.zoom-out")} onclick={zoom(1.0 / 1.4)}>{ "−" }</Button>
            <Button label={words("grid.fit-label")} onclick={camera.with(|camera, _| camera.change(|look| look.zoom = Zoom::Fit))}>{ words("grid.fit") }</Button>
            <Button label={words("grid.zoom-in")} onclick={zoom(1.4)}>{ "+" }</Button>
        </div>
    }
}
