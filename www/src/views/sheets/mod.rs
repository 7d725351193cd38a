//! The sheets that the header opens. One takes the place of the matrix, so it needs no room of its own in a frame.

mod columns;
mod export;
mod help;
mod import;
mod share;

use crate::{
    store::use_store,
    widgets::{Button, focus::use_borrowed_focus},
};
use cbc_logic::{
    state::{Action, Sheet},
    text::words,
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct SheetProps {
    pub sheet: Sheet,
}

#[component]
pub fn SheetCard(SheetProps { sheet }: &SheetProps) -> Html {
    let store = use_store();
    let node = use_borrowed_focus(true);
    html! {
        <section ref={node} class="card sheet panel" aria-label={sheet.title()}>
            <div class="row heading">
                <h2>{ sheet.title() }</h2>
                <Button onclick={store.on(Action::Sheet(None))}>{ words("label.close") }</Button>
            </div>
            <div class="halves">
                { match sheet {
                    Sheet::Import => html! { <import::Importer /> },
                    Sheet::Export => html! { <export::Export /> },
                    Sheet::Share => html! { <share::Share /> },
                    Sheet::Help => html! { <help::Help /> },
                } }
            </div>
        </section>
    }
}
