//! The handle by which the grid's parts share its [`GridView`], and the drag that may span them.

use crate::store::Store;
use batch_codes::Item;
use cbc_logic::{matrix::grid_view::GridView, state::Action};
use std::{cell::Cell, rc::Rc};
use web_sys::HtmlElement;
use yew::{html::ImplicitClone, prelude::*};

/// A press that may become a drag.
#[derive(Clone, Copy)]
struct Press {
    at: (f64, f64),
    scroll: (f64, f64),
    /// The column where a selecting drag starts. Without one the drag pans.
    column: Option<usize>,
    dragged: bool,
}

#[derive(Clone)]
pub struct GridHandle {
    pub view: Rc<Cell<GridView>>,
    /// The element that holds the headers and the cells.
    pub stage: NodeRef,
    press: Rc<Cell<Option<Press>>>,
    redraw: UseForceUpdateHandle,
}

impl ImplicitClone for GridHandle {}

impl PartialEq for GridHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.view, &other.view)
    }
}

#[hook]
pub fn use_grid_handle() -> GridHandle {
    GridHandle {
        view: use_ref(Cell::default),
        stage: use_node_ref(),
        press: use_ref(Cell::default),
        redraw: use_force_update(),
    }
}

impl GridHandle {
    /// Changes the view at once, and draws the grid again if that made a difference.
    pub fn change<R>(&self, change: impl FnOnce(&mut GridView) -> R) -> R {
        let mut view = self.view.get();
        let result = change(&mut view);
        if self.view.replace(view) != view {
            self.redraw.force_update();
        }
        result
    }

    /// A handler that gets this handle.
    pub fn with<E>(&self, react: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let handle = self.clone();
        Callback::from(move |event| react(&handle, event))
    }

    /// Lets a key move the cursor or zoom. Returns whether it did.
    pub fn key(&self, event: &KeyboardEvent, across: bool, down: bool) -> bool {
        let plain = !(event.ctrl_key() || event.meta_key() || event.alt_key());
        let used = plain && self.change(|view| view.press(&event.key(), across, down));
        if used {
            event.prevent_default();
        }
        used
    }

    /// Where a pointer is, measured from the corner of the headers and undoing any CSS scale.
    pub fn locate(&self, event: &MouseEvent) -> (f64, f64) {
        let Some(stage) = self.stage.cast::<HtmlElement>() else { return (0.0, 0.0) };
        let rect = stage.get_bounding_client_rect();
        let scale = f64::from(stage.offset_width()) / rect.width().max(1.0);
        ((f64::from(event.client_x()) - rect.left()) * scale, (f64::from(event.client_y()) - rect.top()) * scale)
    }

    /// Notes a press. A drag from it selects from `column`, or pans if there is none.
    pub fn press(&self, event: &PointerEvent, column: Option<usize>) {
        let port = self.view.get().port;
        let press = Press { at: self.locate(event), scroll: (port.x, port.y), column, dragged: false };
        self.press.set((event.button() == 0).then_some(press));
    }

    pub fn drag(&self, store: &Store, event: &PointerEvent) {
        let Some(mut press) = self.press.take().filter(|_| event.buttons() & 1 == 1) else { return };
        let (x, y) = self.locate(event);
        let far = (x - press.at.0).abs().max((y - press.at.1).abs()) > 4.0;
        match (press.column, self.view.get().port.column_at(x)) {
            (Some(from), Some(to)) if press.dragged || (far && from != to) => {
                store.dispatch(Action::Sweep {
                    from: Item::from_index(from),
                    to: Item::from_index(to),
                    again: press.dragged,
                });
                press.dragged = true;
            }
            (None, _) if press.dragged || far => {
                self.change(|view| view.steer((press.scroll.0 + press.at.0 - x, press.scroll.1 + press.at.1 - y)));
                press.dragged = true;
            }
            _ => {}
        }
        self.press.set(Some(press));
    }

    /// The click that ends a drag is not a click on anything. A key's click has detail 0.
    pub fn ends_drag(&self, event: &MouseEvent) -> bool {
        self.press.take().is_some_and(|press| press.dragged) && event.detail() > 0
    }
}

/// What a click on a column does.
pub fn selecting(item: Item, event: &MouseEvent) -> Action {
    if event.shift_key() { Action::Extend(item) } else { Action::Toggle(item) }
}

/// The properties of each part of the grid.
#[derive(Properties, PartialEq)]
pub struct PartProps {
    pub handle: GridHandle,
    pub view: GridView,
}

/// A box, for the `style` property. A strict Content-Security-Policy refuses only the attribute.
pub fn place(left: f64, top: f64, width: f64, height: f64) -> String {
    let [left, top, width, height] = [left, top, width, height].map(|length| length.round() as i32);
    format!("left:{left}px;top:{top}px;width:{width}px;height:{height}px")
}
