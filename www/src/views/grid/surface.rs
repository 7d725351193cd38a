//! The grid's own state, which is no part of the document: size, zoom, scroll and cursor.

use super::{
    headers::Headers,
    input, paint,
    palette::Palette,
    viewport::{Margins, SMALLEST_HEADER, Viewport, Zoom},
};
use crate::{
    store::Store,
    views::{
        Ui,
        dom::{self, Watcher},
        parts::frame,
    },
};
use batch_codes::{Item, Server};
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};
use yew::prelude::*;

/// How long a read takes to slide to another server, in milliseconds.
const SLIDE: f64 = 260.0;

pub enum Message {
    Resized,
    Scrolled,
    Frame,
    Zoom(f64),
    Fit,
    Wheel(WheelEvent),
    Down(PointerEvent),
    Move(PointerEvent),
    Click(MouseEvent),
    Key(KeyboardEvent),
}

/// The viewport, the natural height, the cursor, the open menu and the model's count of codes.
type Placement = (Viewport, f64, Option<(usize, usize)>, Option<Server>, u32);

pub struct Surface {
    pub(super) inbox: Callback<Message>,
    pub(super) store: Store,
    room: NodeRef,
    scroller: NodeRef,
    pub(super) stage: NodeRef,
    canvas: NodeRef,
    probe: NodeRef,
    watcher: Option<Watcher>,
    /// The sizes of the room, and of what scroll bars leave of it.
    sizes: [(f64, f64); 2],
    pub(super) zoom: Zoom,
    /// All that the boxes depend on, when they were last placed.
    placed: Option<Placement>,
    scroll: (f64, f64),
    /// Whether `scroll` is ours and has yet to reach the scroller.
    scroll_pending: bool,
    pub(super) port: Viewport,
    pub(super) cursor: (usize, usize),
    pub(super) press: Option<input::Press>,
    pub(super) wants_focus: Option<&'static str>,
    /// The colours, and the model's appearance count when they were read.
    palette: (Palette, Option<u32>),
    /// The model's count of matchings, and when it was first drawn.
    slide: (u32, f64),
    frame_pending: bool,
    /// The model's count of matchings and the selection's size, when the view last followed it.
    followed: (u32, usize),
}

impl Surface {
    pub fn new(store: Store) -> Self {
        let mut surface = Self {
            inbox: Callback::noop(),
            store,
            room: NodeRef::default(),
            scroller: NodeRef::default(),
            stage: NodeRef::default(),
            canvas: NodeRef::default(),
            probe: NodeRef::default(),
            watcher: None,
            sizes: Default::default(),
            zoom: Zoom::Auto,
            placed: None,
            scroll: (0.0, 0.0),
            scroll_pending: false,
            port: Viewport::default(),
            cursor: (0, 0),
            press: None,
            wants_focus: None,
            palette: Default::default(),
            slide: (0, 0.0),
            frame_pending: false,
            followed: (u32::MAX, 0),
        };
        surface.lay_out();
        surface
    }

    pub fn set_store(&mut self, store: Store) {
        self.store = store;
    }

    /// Returns whether the view must be redrawn.
    pub fn update(&mut self, message: Message) -> bool {
        self.lay_out();
        let before = (self.port, self.cursor, self.sizes);
        match message {
            Message::Resized => self.measure(),
            Message::Scrolled => {
                if let Some(scroller) = dom::element(&self.scroller).filter(|_| !self.scroll_pending) {
                    self.scroll = (scroller.scroll_left().into(), scroller.scroll_top().into());
                    self.wants_focus = self.focused_strip();
                }
            }
            Message::Frame => {
                self.frame_pending = false;
                self.paint();
            }
            Message::Zoom(factor) => self.zoom_by(factor, None),
            Message::Fit => self.zoom = Zoom::Fit,
            Message::Wheel(event) => {
                self.zoom_by(if event.delta_y() < 0.0 { 1.15 } else { 0.87 }, Some(self.locate(&event)))
            }
            Message::Down(event) => self.pointer_down(&event),
            Message::Move(event) => self.pointer_move(&event),
            Message::Click(event) => self.click(&event),
            Message::Key(event) => self.key(&event),
        }
        self.lay_out();
        let changed = before != (self.port, self.cursor, self.sizes);
        changed || self.scroll_pending || self.wants_focus.is_some()
    }

    pub fn view(&self) -> Html {
        let (model, port) = (self.store.model(), &self.port);
        let ui = Ui { store: &self.store, model: &model };
        let headers = Headers { ui: &ui, port, cursor: self.cursor };
        let (extent, Margins { top, left, right, .. }) = (port.extent(), port.margins);
        let cells = model.cells_clickable();
        let label = if cells { "Cells. Arrows move, Space clicks." } else { "The matrix: a dot for each stored copy." };
        let zoomable = port.overflows()
            || port.cell < if cells || model.state.attempt.is_some() { 24.0 } else { 18.0 }
            || self.zoom != Zoom::Auto;
        let zoom = |label: &'static str, text: &'static str, factor: Option<f64>| {
            let onclick = self.inbox.reform(move |_| factor.map_or(Message::Fit, Message::Zoom));
            html! { <button type="button" aria-label={label} title={label} {onclick}>{ text }</button> }
        };
        html! {
            <div class="grid">
                <div class="room" ref={&self.room} onkeydown={self.inbox.reform(Message::Key)}>
                    <div class="scroller" ref={&self.scroller} onscroll={self.inbox.reform(|_| Message::Scrolled)}>
                        <div class="spacer" data-box={frame(0.0, 0.0, extent.0, extent.1)}>
                            <div class="stage" ref={&self.stage} data-box={frame(0.0, 0.0, left + port.width + right, top + port.height)}
                                onpointerdown={self.inbox.reform(Message::Down)} onpointermove={self.inbox.reform(Message::Move)}
                                onclick={self.inbox.reform(Message::Click)}>
                                <span class="corner" aria-hidden="true" hidden={left < 44.0}>{ "items→\nservers↓" }</span>
                                { headers.classes() }
                                { headers.items() }
                                <span class="union-header" title="The union: the servers that the selected items reach">
                                    { if model.shown_verdict().is_some() { "∪" } else { "" } }
                                </span>
                                { headers.groups() }
                                { headers.servers() }
                                <canvas ref={&self.canvas} data-cells="" role={if cells { "application" } else { "img" }} aria-label={label}
                                    tabindex={cells.then_some("0")} data-box={frame(left, top, port.width + right, port.height)}
                                    onfocus={self.inbox.reform(|_| Message::Frame)} onblur={self.inbox.reform(|_| Message::Frame)} />
                            </div>
                        </div>
                    </div>
                    { headers.menu(self.sizes[0]) }
                </div>
                <span class="probe" ref={&self.probe}>{ Palette::swatches() }</span>
                <p class="unseen" aria-live="polite">{ if cells { self.cell_description() } else { String::new() } }</p>
                <div class="zoom" role="group" aria-label="Zoom" hidden={!zoomable}>
                    <span>{ self.window_description() }</span>
                    { zoom("Zoom out", "−", Some(1.0 / 1.4)) }
                    { zoom("Fit the whole matrix", "Fit", None) }
                    { zoom("Zoom in", "+", Some(1.4)) }
                </div>
            </div>
        }
    }

    /// Returns whether the room has changed size, which calls for another render.
    pub fn rendered(&mut self, first: bool) -> bool {
        let (Some(room), Some(scroller)) = (dom::element(&self.room), dom::element(&self.scroller)) else {
            return false;
        };
        self.lay_out();
        let port = self.port;
        let natural = self.natural_height();
        // The cursor moves a box only where it is the one header left.
        let cursor = Some(self.cursor).filter(|_| port.cell < SMALLEST_HEADER);
        let placed = Some((port, natural, cursor, self.store.model().state.pointer.menu, self.store.model().codes));
        let earlier = std::mem::replace(&mut self.placed, placed);
        if earlier != placed {
            let Margins { band, top, group, left, right } = port.margins;
            let lengths = [
                ("--natural", natural),
                ("--cell", port.cell),
                ("--stage", left + port.width + right),
                ("--band", band),
                ("--top", top),
                ("--group", group),
                ("--left", left),
                ("--right", right),
            ];
            lengths.into_iter().for_each(|(name, length)| dom::set_length(&room, name, length));
            dom::place_boxes(&room);
        }
        if first {
            let (resized, wheel) = (self.inbox.reform(|()| Message::Resized), self.inbox.reform(Message::Wheel));
            self.watcher = Watcher::new(&scroller, resized, wheel);
        }
        if std::mem::take(&mut self.scroll_pending) {
            scroller.scroll_to_with_x_and_y(port.x, port.y);
        }
        if let Some(strip) = self.wants_focus.take() {
            dom::focus(dom::find(&room, &[strip, " [tabindex='0']"].concat()), false);
        }
        let resized = earlier.is_none_or(|earlier| earlier.1 != natural) && self.update(Message::Resized);
        if !resized {
            self.paint();
        }
        resized
    }

    fn tallest_cell(&self) -> f64 {
        if self.store.model().state.view.fill { 64.0 } else { 40.0 }
    }

    /// The height that the room asks for. It depends on the width alone, so sizing cannot loop.
    fn natural_height(&self) -> f64 {
        let cell = self.port.cell_size(self.zoom, (self.sizes[0].0, f64::MAX), self.tallest_cell());
        self.port.margins.top + (cell * self.port.m as f64).ceil() + 2.0
    }

    fn measure(&mut self) {
        let (Some(room), Some(scroller)) = (dom::element(&self.room), dom::element(&self.scroller)) else { return };
        self.sizes[0].0 = scroller.offset_width().into();
        self.lay_out();
        dom::set_length(&room, "--natural", self.natural_height());
        self.sizes[0].1 = scroller.offset_height().into();
        self.sizes[1] = (scroller.client_width().into(), scroller.client_height().into());
    }

    pub(super) fn scroll_to(&mut self, scroll: (f64, f64)) {
        (self.scroll, self.scroll_pending) = (scroll, true);
    }

    pub(super) fn lay_out(&mut self) {
        let model = self.store.model();
        let (code, layout) = (model.code(), model.code().layout());
        // One row or column more or less is an edit. Anything else is another code.
        if code.n().abs_diff(self.port.n) + code.m().abs_diff(self.port.m) > 1 {
            (self.zoom, self.scroll, self.scroll_pending) = (Zoom::Auto, (0.0, 0.0), true);
        }
        let names = (!layout.item_names.is_empty(), !layout.server_names.is_empty());
        let narrow = self.sizes[0].0 < 520.0;
        let margins =
            Margins::new(code.n(), code.m(), !layout.classes.is_empty(), !layout.groups.is_empty(), names, narrow);
        let mut port = Viewport { n: code.n(), m: code.m(), margins, ..self.port };
        port.cell = port.cell_size(self.zoom, self.sizes[0], self.tallest_cell());
        port.look(self.sizes[1], self.scroll);
        let inside = |at: usize, range: std::ops::Range<usize>| at.min(range.end.saturating_sub(1)).max(range.start);
        self.cursor =
            (inside(self.cursor.0, port.columns()).min(port.n - 1), inside(self.cursor.1, port.rows()).min(port.m - 1));
        self.port = port;
    }

    /// Brings a new selection into sight if all of it is outside. One that merely shrank is left alone.
    pub(super) fn follow_selection(&mut self) {
        self.lay_out();
        let (model, port) = (self.store.model(), &self.port);
        let now = (model.matchings, model.order.len());
        if port.width > 0.0 && now.0 != self.followed.0 && now.1 + 1 != std::mem::replace(&mut self.followed, now).1 {
            let items = &model.batch().items;
            let hidden = items.first_from(port.columns().start).is_none_or(|item| item.index() >= port.columns().end);
            if let Some(first) = items.iter().next().filter(|_| hidden) {
                (self.scroll, self.scroll_pending) =
                    ((first.index() as f64 * port.cell - port.width / 2.0, port.y), true);
            }
        }
        drop(model);
        self.lay_out();
    }

    fn window_description(&self) -> String {
        let (columns, rows) = (self.port.columns(), self.port.rows());
        let span = |range: std::ops::Range<usize>| match range.len() {
            1 => range.end.to_string(),
            _ => format!("{}–{}", range.start + 1, range.end),
        };
        match self.port.overflows() || self.port.cell < SMALLEST_HEADER {
            true => format!("items {}, servers {}", span(columns), span(rows)),
            false => String::new(),
        }
    }

    fn cell_description(&self) -> String {
        let (model, item, server) =
            (self.store.model(), Item::from_index(self.cursor.0), Server::from_index(self.cursor.1));
        let content = match model.code().stores(item, server) {
            true if model.read_of(item) == Some(server) => "a copy, read from here",
            true => "a copy",
            false => "empty",
        };
        format!("Item {item}, server {server}: {content}")
    }

    fn paint(&mut self) -> Option<()> {
        let (model, port) = (self.store.model(), &self.port);
        let element = self.canvas.cast::<HtmlCanvasElement>().filter(|_| port.width > 0.0 && port.height > 0.0)?;
        if self.palette.1 != Some(model.appearance) {
            self.palette = (Palette::read(&dom::element(&self.probe)?), Some(model.appearance));
        }
        let density = web_sys::window()?.device_pixel_ratio().clamp(1.0, if port.cell < 4.0 { 2.0 } else { 3.0 });
        let size =
            (((port.width + port.margins.right) * density).round() as u32, (port.height * density).round() as u32);
        if size != (element.width(), element.height()) {
            element.set_width(size.0);
            element.set_height(size.1);
        }
        if self.slide.0 != model.matchings {
            self.slide = (model.matchings, dom::now());
        }
        let still = model.moved.is_empty() || port.cell < 12.0 || dom::media("(prefers-reduced-motion: reduce)");
        let time = if still { 1.0 } else { ((dom::now() - self.slide.1) / SLIDE).min(1.0) };
        if time < 1.0 && !std::mem::replace(&mut self.frame_pending, true) {
            dom::next_frame(self.inbox.reform(|()| Message::Frame));
        }
        let focused = model.cells_clickable() && Element::matches(&element, ":focus-visible").unwrap_or(false);
        paint::Painter {
            canvas: &element.get_context("2d").ok()??.unchecked_into::<CanvasRenderingContext2d>(),
            port,
            palette: &self.palette.0,
            model: &model,
            density,
            cursor: focused.then_some(self.cursor),
            moving: (&model.moved, time * (2.0 - time)),
        }
        .paint();
        Some(())
    }
}
