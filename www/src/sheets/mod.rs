//! The sheets that the header opens. One takes the place of the matrix, so it needs no room of its own in a frame.

mod export;
mod help;
mod import;
mod share;

use crate::{
    state::{Action, Sheet},
    views::{
        Ui,
        parts::{div, heading, list},
    },
};
use yew::prelude::*;

pub fn view(ui: &Ui, sheet: Sheet) -> Html {
    let (name, title, content) = match sheet {
        Sheet::Import => ("import", "Import a code", import::view(ui)),
        Sheet::Export => ("export", "Export", export::view(ui)),
        Sheet::Share => ("share", "Share this view", share::view(ui)),
        Sheet::Help => ("help", "Words and keys", help::view()),
    };
    let section = html! {
        <section key={name} class="card sheet panel" aria-label={title} data-sheet={name} data-autofocus="">
            { div("row heading", vec![heading(title), ui.button("Close", Action::Sheet(None))]) }
            { div("halves", content) }
        </section>
    };
    list(vec![section])
}
