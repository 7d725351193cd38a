//! Pointer and keyboard input on the grid.

use super::{surface::Surface, viewport::Zoom};
use crate::{
    state::{Action, Thing},
    views::dom,
};
use batch_codes::{Item, Server};
use web_sys::{Element, KeyboardEvent, MouseEvent, PointerEvent};

/// A press that may become a drag.
#[derive(Clone, Copy)]
pub struct Press {
    at: (f64, f64),
    scroll: (f64, f64),
    /// The column where a selecting drag starts. Without one the drag pans.
    column: Option<usize>,
    dragged: bool,
}

/// The index in the `data-item` or `data-server` attribute of the control that an event came from.
fn header(event: &web_sys::Event, attribute: &str) -> Option<usize> {
    dom::attribute_near(event, attribute)?.parse::<usize>().ok()?.checked_sub(1)
}

impl Surface {
    /// Where a pointer is, measured from the corner of the headers and undoing any CSS scale.
    pub(super) fn locate(&self, event: &MouseEvent) -> (f64, f64) {
        let Some(stage) = dom::element(&self.stage) else { return (0.0, 0.0) };
        let rect = stage.get_bounding_client_rect();
        let scale = f64::from(stage.offset_width()) / rect.width().max(1.0);
        ((f64::from(event.client_x()) - rect.left()) * scale, (f64::from(event.client_y()) - rect.top()) * scale)
    }

    pub(super) fn pointer_down(&mut self, event: &PointerEvent) {
        self.press = None;
        let (x, y) = self.locate(event);
        let on_header = header(event, "data-item");
        let on_cells = self.port.column_at(x).filter(|_| self.port.row_at(y).is_some());
        // A finger on the cells scrolls, which is the browser's business.
        let on_cells =
            on_cells.filter(|_| event.pointer_type() != "touch" && dom::attribute_near(event, "data-cells").is_some());
        if event.button() == 0 && (on_header.is_some() || on_cells.is_some()) {
            let column =
                on_header.or(on_cells.filter(|_| !self.port.overflows() && !self.store.model().cells_clickable()));
            self.press = Some(Press { at: (x, y), scroll: (self.port.x, self.port.y), column, dragged: false });
        }
    }

    pub(super) fn pointer_move(&mut self, event: &PointerEvent) {
        let (x, y) = self.locate(event);
        let column = self.port.column_at(x);
        let Some(mut press) = self.press.filter(|_| event.buttons() & 1 == 1) else {
            if dom::attribute_near(event, "data-cells").is_some() && event.pointer_type() != "touch" {
                let item = column.map(|column| Thing::Item(Item::from_index(column)));
                let server = self.port.row_at(y).map(|row| Thing::Server(Server::from_index(row)));
                self.store.dispatch(Action::Hover(item.or(server)));
            }
            return;
        };
        let far = (x - press.at.0).abs().max((y - press.at.1).abs()) > 4.0;
        match (press.column, column) {
            (Some(from), Some(to)) if press.dragged || (far && from != to) => {
                let (from, to) = (Item::from_index(from), Item::from_index(to));
                self.store.dispatch(Action::Sweep { from, to, again: press.dragged });
                self.cursor.0 = to.index();
                press.dragged = true;
            }
            (None, _) if press.dragged || far => {
                self.scroll_to((press.scroll.0 + press.at.0 - x, press.scroll.1 + press.at.1 - y));
                press.dragged = true;
            }
            _ => {}
        }
        self.press = Some(press);
    }

    pub(super) fn click(&mut self, event: &MouseEvent) {
        // The click that ends a drag is not a click on anything. A key's click has detail 0.
        if self.press.take().is_some_and(|press| press.dragged) && event.detail() > 0 {
            return;
        }
        let select = |column| match event.shift_key() {
            true => Action::Extend(Item::from_index(column)),
            false => Action::Toggle(Item::from_index(column)),
        };
        let on_cells = dom::attribute_near(event, "data-cells").is_some();
        let (column, row) = match on_cells.then(|| self.locate(event)) {
            Some((x, y)) => (self.port.column_at(x), self.port.row_at(y)),
            None => (header(event, "data-item"), header(event, "data-server")),
        };
        self.cursor = (column.unwrap_or(self.cursor.0), row.unwrap_or(self.cursor.1));
        let action = match (column, row) {
            (Some(column), Some(row)) if self.store.model().cells_clickable() => {
                Action::Cell(Item::from_index(column), Server::from_index(row))
            }
            (Some(column), _) => select(column),
            (None, Some(row)) if !on_cells => Action::Menu(Server::from_index(row)),
            _ => return,
        };
        self.store.dispatch(action);
    }

    pub(super) fn key(&mut self, event: &KeyboardEvent) {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let (item, server) = (header(event, "data-item"), header(event, "data-server"));
        let on_cells = dom::attribute_near(event, "data-cells").is_some();
        let (across, down) = (item.is_some() || on_cells, server.is_some() || on_cells);
        let (column, row) = (item.unwrap_or(self.cursor.0), server.unwrap_or(self.cursor.1));
        let page = |visible: usize| visible.saturating_sub(1).max(1) as isize;
        let step = match (event.key().as_str(), across, down) {
            ("ArrowLeft", true, _) => (-1, 0),
            ("ArrowRight", true, _) => (1, 0),
            ("ArrowUp", _, true) => (0, -1),
            ("ArrowDown", _, true) => (0, 1),
            ("ArrowUp" | "ArrowDown", true, _) | ("ArrowLeft" | "ArrowRight", _, true) => (0, 0),
            ("Home", true, _) => (isize::MIN, 0),
            ("End", true, _) => (isize::MAX, 0),
            ("Home", _, true) => (0, isize::MIN),
            ("End", _, true) => (0, isize::MAX),
            ("PageUp", _, true) => (0, -page(self.port.rows().len())),
            ("PageDown", _, true) => (0, page(self.port.rows().len())),
            ("PageUp", true, _) => (-page(self.port.columns().len()), 0),
            ("PageDown", true, _) => (page(self.port.columns().len()), 0),
            (key, ..) => return self.command(event, key, on_cells.then_some((column, row))),
        };
        event.prevent_default();
        self.cursor = (
            column.saturating_add_signed(step.0).min(self.port.n - 1),
            row.saturating_add_signed(step.1).min(self.port.m - 1),
        );
        self.scroll_to(self.port.reveal(across.then_some(self.cursor.0), down.then_some(self.cursor.1)));
        self.wants_focus = item.map(|_| ".item-headers").or(server.map(|_| ".server-headers"));
        // A header that is already there takes the focus at once, so that the next key cannot overtake it.
        let next = item.map(|_| ("item", self.cursor.0)).or(server.map(|_| ("server", self.cursor.1)));
        if let Some(((kind, index), stage)) = next.zip(dom::element(&self.stage)) {
            dom::focus(dom::find(&stage, &format!("[data-{kind}='{}']", index + 1)), false);
        }
        if event.shift_key() && item.is_some() {
            self.store.dispatch(Action::Grow(Item::from_index(column), Item::from_index(self.cursor.0)));
        }
    }

    fn command(&mut self, event: &KeyboardEvent, key: &str, cell: Option<(usize, usize)>) {
        match (key, cell) {
            (" " | "Enter", Some((column, row))) => {
                self.store.dispatch(Action::Cell(Item::from_index(column), Server::from_index(row)));
            }
            ("+" | "=", _) => self.zoom_by(1.4, None),
            ("-", _) => self.zoom_by(1.0 / 1.4, None),
            ("0", _) => self.zoom = Zoom::Fit,
            _ => return,
        }
        event.prevent_default();
    }

    /// Zooms so that the cell under `pivot`, or the top left one, stays where it is.
    pub(super) fn zoom_by(&mut self, factor: f64, pivot: Option<(f64, f64)>) {
        let old = self.port;
        let whole_pixel = if old.cell >= 5.0 && factor > 1.0 { old.cell + 1.0 } else { 0.0 };
        self.zoom = Zoom::Cell((old.cell * factor).max(whole_pixel));
        self.lay_out();
        let (x, y) = pivot.map_or((0.0, 0.0), |(x, y)| (x - old.margins.left, y - old.margins.top));
        let ratio = self.port.cell / old.cell;
        self.scroll_to(((old.x + x) * ratio - x, (old.y + y) * ratio - y));
    }

    /// The strip of headers that holds the focus, if one does.
    pub(super) fn focused_strip(&self) -> Option<&'static str> {
        let stage = self.stage.cast::<Element>()?;
        [".item-headers", ".server-headers"]
            .into_iter()
            .find(|strip| dom::find(&stage, &[strip, " :focus"].concat()).is_some())
    }
}
