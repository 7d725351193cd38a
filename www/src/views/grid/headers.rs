//! The controls around the canvas: class bands, item headers, group bands and server headers.

use super::viewport::{SMALLEST_HEADER, Viewport};
use crate::{
    state::{Action, Thing},
    views::{
        Ui,
        parts::{flag, frame},
    },
};
use batch_codes::{Item, Server};
use std::ops::Range;
use yew::prelude::*;

pub struct Headers<'a> {
    pub ui: &'a Ui<'a>,
    pub port: &'a Viewport,
    /// The column and the row that hold the tab stops.
    pub cursor: (usize, usize),
}

impl Headers<'_> {
    /// The indices that get a control: all in sight, or only the cursor's when cells are tiny.
    fn controls(&self, visible: Range<usize>, cursor: usize) -> Range<usize> {
        if self.port.cell >= SMALLEST_HEADER { visible } else { cursor..(cursor + 1).min(visible.end) }
    }

    /// Whether there is room to print this number.
    fn labelled(index: usize, sparse: bool) -> bool {
        !sparse || index == 0 || (index + 1).is_multiple_of(5)
    }

    pub fn classes(&self) -> Html {
        let (port, model) = (self.port, self.ui.model);
        let (layout, bands) = (model.code().layout(), &model.subject().bands);
        let mut buttons = Vec::new();
        for run in &bands.class_runs {
            let (left, right) = (port.column_x(run.span.start).max(0.0), port.column_x(run.span.end).min(port.width));
            if right - left < SMALLEST_HEADER {
                continue;
            }
            let class = &layout.classes[run.band];
            let all = class.items.iter().all(|&item| model.batch().items.contains(item));
            let kind = if class.special { "special class" } else { "parallel class" };
            let label = format!("{}: the whole {kind}", class.name);
            // Where "slope 12" does not fit, "12" does.
            let short = class.name.strip_prefix(if class.special { "short " } else { "slope " });
            let short =
                short.filter(|_| right - left < if class.special { 100.0 } else { 50.0 }).unwrap_or(&class.name);
            buttons.push(html! {
                <button type="button" key={run.span.start} class={classes!("band", bands.tint(Item::from_index(run.span.start)).class())}
                    data-box={frame(left, 0.0, right - left, port.margins.band)} data-rove=""
                    data-about={Thing::Class(run.band).key()} tabindex={if buttons.is_empty() { "0" } else { "-1" }}
                    aria-pressed={flag(all)} aria-label={label.clone()} title={label}
                    onclick={self.ui.on(Action::ToggleClass(run.band))}>
                    { if right - left < 16.0 { "" } else { short } }
                </button>
            });
        }
        html! { <div class="class-bands" role="group" aria-label="Classes" data-roving="1">{ for buttons }</div> }
    }

    pub fn items(&self) -> Html {
        let (port, model) = (self.port, self.ui.model);
        let names = &model.code().layout().item_names;
        let violator = model.shown_verdict().and_then(|verdict| verdict.violator.as_ref());
        let range = self.controls(port.columns(), self.cursor.0);
        let place = frame(
            port.column_x(range.start),
            0.0,
            range.len() as f64 * port.cell,
            port.margins.top - port.margins.band,
        );
        let upright = port.cell >= 11.0 && (!names.is_empty() || (range.end >= 100 && port.cell < 34.0));
        let sparse = !upright && port.cell < 14.0;
        let header = |index: usize| {
            let item = Item::from_index(index);
            let class = classes!(
                model.subject().bands.tint(item).class(),
                violator.is_some_and(|violator| violator.items.contains(item)).then_some("short"),
                model.lit.items.contains(item).then_some("lit"),
                model.marked.items.contains(item).then_some("marked"),
            );
            let name = model.subject().item_name(item);
            html! {
                <button type="button" key={index} {class} data-item={item.to_string()} data-about={Thing::Item(item).key()}
                    tabindex={if index == self.cursor.0 { "0" } else { "-1" }} aria-label={["Item ", &name].concat()}
                    aria-pressed={flag(model.batch().items.contains(item))} title={(!names.is_empty()).then(|| name.clone())}>
                    { if Self::labelled(index, sparse) { name } else { String::new() } }
                </button>
            }
        };
        html! {
            <div class="item-headers" role="group" aria-label="Items. Arrows move, Space selects, Shift extends.">
                <div class={classes!("strip", upright.then_some("upright"), sparse.then_some("sparse"))} data-box={place}>{ for range.map(header) }</div>
            </div>
        }
    }

    pub fn groups(&self) -> Html {
        let (port, model) = (self.port, self.ui.model);
        let label =
            |run: &crate::state::bands::Run| {
                let (top, bottom) = (port.row_y(run.span.start).max(0.0), port.row_y(run.span.end).min(port.height));
                let name = if bottom - top < 34.0 { "" } else { &model.code().layout().groups[run.band].name };
                (bottom - top >= SMALLEST_HEADER).then(|| html! {
                <span key={run.span.start} data-box={frame(0.0, top + 1.0, port.margins.group, bottom - top - 2.0)}
                    data-about={Thing::Group(run.band).key()}>{ name }</span>
            })
            };
        html! { <div class="group-bands">{ for model.subject().bands.group_runs.iter().filter_map(label) }</div> }
    }

    pub fn servers(&self) -> Html {
        let (port, model) = (self.port, self.ui.model);
        let verdict = model.shown_verdict();
        let range = self.controls(port.rows(), self.cursor.1);
        let place =
            frame(0.0, port.row_y(range.start), port.margins.left - port.margins.group, range.len() as f64 * port.cell);
        let header = |index: usize| {
            let server = Server::from_index(index);
            let down = model.batch().down.contains(server);
            let covered = verdict.is_some_and(|verdict| verdict.union.contains(server));
            let short =
                verdict.and_then(|verdict| verdict.violator.as_ref()).is_some_and(|v| v.servers.contains(server));
            let class = classes!(
                down.then_some("down"),
                covered.then_some("covered"),
                short.then_some("short"),
                model.lit.servers.contains(server).then_some("lit"),
                model.marked.servers.contains(server).then_some("marked"),
            );
            let name = model.subject().server_name(server);
            let status = match (down, covered) {
                (true, _) => ", switched off",
                (_, true) => ", reached",
                _ => "",
            };
            html! {
                <button type="button" key={index} {class} data-server={server.to_string()} data-about={Thing::Server(server).key()}
                    tabindex={if index == self.cursor.1 { "0" } else { "-1" }} aria-label={["Server ", &name, status].concat()}
                    aria-expanded={flag(model.state.pointer.menu == Some(server))}>
                    { if Self::labelled(index, port.cell < 11.0) { name } else { String::new() } }
                </button>
            }
        };
        html! {
            <div class="server-headers" role="group" aria-label="Servers. Arrows move, Enter opens a menu.">
                <div class={if model.code().layout().server_names.is_empty() { "strip" } else { "strip named" }} data-box={place}>{ for range.map(header) }</div>
            </div>
        }
    }

    /// What a server's header offers. It stands in the room, in which the matrix is centred, so that the scroller does not clip it.
    pub fn menu(&self, room: (f64, f64)) -> Html {
        let (ui, port) = (self.ui, self.port);
        let Some(server) = ui.model.state.pointer.menu else { return Html::default() };
        let spare = |room: f64, extent: f64| (room - extent).max(0.0) / 2.0;
        let left = (spare(room.0, port.extent().0) + port.margins.left + 2.0).min(room.0 - 212.0).max(0.0);
        let top = (spare(room.1, port.extent().1) + port.margins.top + port.row_y(server.index()))
            .min(room.1 - 110.0)
            .max(0.0);
        let switch =
            if ui.model.batch().down.contains(server) { "Switch this server on" } else { "Switch this server off" };
        html! {
            <div class="server-menu" role="group" aria-label="Server menu" data-roving="1" data-autofocus=""
                data-box={frame(left, top, -1.0, -1.0)}>
                <strong>{ ["Server ", &ui.model.subject().server_name(server)].concat() }</strong>
                { ui.button("Select every item that misses this server", Action::SelectMissing(server)) }
                { ui.button(switch, Action::ToggleServer(server)) }
            </div>
        }
    }
}
