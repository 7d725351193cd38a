//! The Edit tab. While it is open, a click on a cell stores or drops a copy.

use super::{axioms, say};
use crate::{
    state::{Action, Edit, Field, State},
    views::{
        Ui,
        parts::{div, heading},
    },
};
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (layout, (column, row)) = (ui.model.code().layout(), ui.model.state.pointer.target);
    let edit = |text, edit| ui.button(text, Action::Edit(edit));
    let name = |field, label, names: &[String], at: usize| {
        ui.input(field, "text", label, &names.get(at).map_or("", String::as_str))
    };
    vec![
        say("", "edit", &[]),
        div(
            "row",
            vec![
                edit("Add an item", Edit::AddItem),
                edit("Add a server", Edit::AddServer),
                edit("Transpose", Edit::Transpose),
            ],
        ),
        heading("Rename or remove"),
        div(
            "row form",
            vec![
                ui.input(Field::EditItem, "number", "Item", &(column + 1)),
                name(Field::ItemName, "Item name", &layout.item_names, column),
                ui.act("Remove", Action::Edit(Edit::RemoveItem)).label("Remove this item").view(),
            ],
        ),
        div(
            "row form",
            vec![
                ui.input(Field::EditServer, "number", "Server", &(row + 1)),
                name(Field::ServerName, "Server name", &layout.server_names, row),
                ui.act("Remove", Action::Edit(Edit::RemoveServer)).label("Remove this server").view(),
            ],
        ),
        heading("Start afresh"),
        div(
            "row form",
            vec![
                ui.input(Field::BlankItems, "number", "Columns", &State::BLANK.0),
                ui.input(Field::BlankServers, "number", "Rows", &State::BLANK.1),
                edit("New blank matrix", Edit::Blank),
            ],
        ),
        axioms::recognised(ui),
    ]
}
