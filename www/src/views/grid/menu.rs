//! What a server's header offers.

use crate::{
    store::{use_model, use_store},
    widgets::{
        Button,
        focus::{use_arrow_keys, use_borrowed_focus},
    },
};
use batch_codes::Server;
use cbc_logic::{
    matrix::grid_view::GridView,
    state::Action,
    text::{fill, words},
};
use yew::prelude::*;

/// The room that the menu needs, in pixels.
const WIDTH: f64 = 212.0;
const HEIGHT: f64 = 110.0;

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub server: Server,
    pub view: GridView,
}

/// It stands in the room, in which the matrix is centred, so that the scroller does not clip it.
#[component]
pub fn ServerMenu(&MenuProps { server, view: GridView { port, room, .. } }: &MenuProps) -> Html {
    let store = use_store();
    let model = use_model();
    let node = use_borrowed_focus(true);
    let (group, onkeydown) = use_arrow_keys(1);
    let spare = |room: f64, extent: f64| (room - extent).max(0.0) / 2.0;
    let left = (spare(room.0, port.extent().0) + port.margins.left + 2.0).min(room.0 - WIDTH).max(0.0) as i32;
    let top = (spare(room.1, port.extent().1) + port.margins.top + port.row_y(server.index()))
        .min(room.1 - HEIGHT)
        .max(0.0) as i32;
    let switch = if model.batch().down.contains(server) { "grid.switch-on" } else { "grid.switch-off" };
    html! {
        <div ref={node} onpointerdown={|event: PointerEvent| event.stop_propagation()}>
            <div ref={group} class="server-menu" role="group" aria-label={words("grid.menu")} ~style={format!("left:{left}px;top:{top}px")} {onkeydown}>
                <strong>{ fill("grid.server", &[("name", &model.loaded().server_name(server))]) }</strong>
                <Button onclick={store.on(Action::SelectMissing(server))}>{ words("grid.select-missing") }</Button>
                <Button onclick={store.on(Action::ToggleServer(server))}>{ words(switch) }</Button>
            </div>
        </div>
    }
}
