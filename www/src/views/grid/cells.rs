//! The canvas, and the light that a hover lays over it.

use super::{
    canvas::paint,
    handle::{PartProps, place, selecting},
    palette::use_palette,
    pixels::PixelMatrix,
};
use crate::{
    browser::focus,
    store::{use_model, use_selector, use_store},
    widgets::motion::use_tween,
};
use batch_codes::{Item, Server};
use cbc_logic::{
    matrix::paint::{SMALLEST_ARROW, runs, union_column},
    model::Model,
    state::{Action, HoverTarget},
    text::{fill, words},
};
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

/// Milliseconds for one hop of a chain, and for all of it.
const HOP: f64 = 420.0;
const LONGEST_PLAY: f64 = 2400.0;

#[component]
pub fn Cells(&PartProps { ref handle, view }: &PartProps) -> Html {
    let store = use_store();
    let model = use_model();
    let canvas = use_node_ref();
    let focused = use_state_eq(|| false);
    let port = view.port;
    let clickable = model.state.cells_clickable();
    let (palette, swatches) = use_palette();
    // A fresh chain plays through by itself. One that the reader steps through plays its latest hop.
    let (step, hops) = (model.state.pointer.chain_step, model.hops().len() as f64);
    let playing =
        if step.is_some() { hops.min(1.0) } else { hops * f64::from(model.chain().is_some_and(|chain| chain.fresh)) };
    let duration = (playing > 0.0 && port.cell >= SMALLEST_ARROW).then_some((playing * HOP).min(LONGEST_PLAY));
    let progress = hops - playing * (1.0 - use_tween((model.verdicts, step), duration));
    let cursor = (clickable && *focused).then_some(view.cursor);
    let pixels = use_mut_ref(PixelMatrix::default);
    let (node, painted) = (canvas.clone(), model.clone());
    let appearance = (model.state.view.theme, model.state.repaints, model.state.is_plain());
    let content =
        (model.verdicts, model.marked.clone(), model.state.document.reads.clone(), step, model.proof_case.is_some());
    use_effect_with((port, content, appearance, cursor, progress), move |_| {
        if let Some(element) = node.cast::<HtmlCanvasElement>() {
            paint(&element, &port, &palette.borrow(), &painted, &mut pixels.borrow_mut(), cursor, progress);
        }
    });

    let under =
        move |at: (f64, f64)| (port.column_at(at.0).map(Item::from_index), port.row_at(at.1).map(Server::from_index));
    let onpointerdown = handle.with(move |handle, event: PointerEvent| {
        // A finger on the cells scrolls, which is the browser's business.
        if let (Some(item), true) = (under(handle.locate(&event)).0, event.pointer_type() != "touch") {
            handle.press(&event, (!port.overflows() && !clickable).then_some(item.index()));
        }
    });
    let (hovering, keyed) = (store.clone(), store.clone());
    let onpointermove = handle.with(move |handle, event: PointerEvent| {
        let (item, server) = under(handle.locate(&event));
        if event.buttons() == 0 && event.pointer_type() != "touch" {
            hovering.dispatch(Action::Hover(item.map(HoverTarget::Item).or(server.map(HoverTarget::Server))));
        }
    });
    let onclick = handle.with(move |handle, event: MouseEvent| {
        if let (false, (Some(item), Some(server))) = (handle.ends_drag(&event), under(handle.locate(&event))) {
            handle.change(|view| view.cursor = (item.index(), server.index()));
            store.dispatch(if clickable { Action::Cell(item, server) } else { selecting(item, &event) });
        }
    });
    let show_cursor = focused.setter();
    let onkeydown = handle.with(move |handle, event: KeyboardEvent| {
        show_cursor.set(true);
        if !handle.key(&event, true, true) && matches!(event.key().as_str(), " " | "Enter") {
            let (column, row) = handle.view.get().cursor;
            event.prevent_default();
            keyed.dispatch(Action::Cell(Item::from_index(column), Server::from_index(row)));
        }
    });
    let mark = Callback::from(focused.setter());
    html! { <>
        <canvas ref={canvas} role={if clickable { "application" } else { "img" }} tabindex={clickable.then_some("0")}
            aria-label={words(if clickable { "grid.cells" } else { "grid.picture" })}
            ~style={place(port.margins.left, port.margins.top, port.width + port.margins.right, port.height)}
            onfocus={mark.reform(|event: FocusEvent| focus::is_marked(&event.target_unchecked_into()))} onblur={mark.reform(|_| false)}
            {onpointerdown} {onpointermove} {onclick} {onkeydown} />
        { swatches }
        <p class="unseen" aria-live="polite">if clickable { { describe(&model, view.cursor) } }</p>
    </> }
}

fn describe(model: &Model, (column, row): (usize, usize)) -> String {
    let (item, server) = (Item::from_index(column), Server::from_index(row));
    let key = match model.code().stores(item, server) {
        true if model.read_of(item) == Some(server) => "grid.cell-read",
        true => "grid.cell-copy",
        false => "grid.cell-empty",
    };
    fill(key, &[("item", &item), ("server", &server)])
}

/// The hovered columns and rows, and the servers that the hovered items would add to the union.
#[component]
pub fn Highlights(PartProps { view, .. }: &PartProps) -> Html {
    let lit = use_selector(Model::hovered);
    let preview = use_selector(Model::preview);
    let port = view.port;
    let added = preview
        .as_ref()
        .as_ref()
        .filter(|_| port.margins.right > 2.0)
        .map_or(Vec::new(), |preview| union_column(&port, &preview.1));
    html! {
        <div class="highlights" ~style={place(port.margins.left, port.margins.top, port.width + port.margins.right, port.height)}>
            for run in runs(&lit.items, port.columns(), port.cell) {
                <i ~style={place(port.column_x(run.start), 0.0, (run.len() as f64 * port.cell).max(1.0), port.height)} />
            }
            for run in runs(&lit.servers, port.rows(), port.cell) {
                <i ~style={place(0.0, port.row_y(run.start), port.width, (run.len() as f64 * port.cell).max(1.0))} />
            }
            for [x, y, width, height] in added.into_iter().take(200) { <b ~style={place(x, y, width, height.max(1.0))} /> }
        </div>
    }
}
