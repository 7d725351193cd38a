//! The title, the ways into the subject, and the menu of rarer things.

use crate::{
    browser::window::is_framed,
    store::{use_selector, use_store},
    widgets::{Button, Popover},
};
use cbc_logic::{
    state::{Action, Panel, Sheet, Theme},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let store = use_store();
    let view = use_selector(|model| model.state.view.clone());
    let (touring, step) = *use_selector(|model| (model.state.tour.active, model.state.tour.step));
    let (base, next_theme) = (store.base(), Theme::ALL[(view.theme as usize + 1) % Theme::ALL.len()]);
    let opener = |sheet: Sheet| {
        html! {
            <Button class="quiet" onclick={store.on(Action::Sheet((view.sheet != Some(sheet)).then_some(sheet)))}>
                { words(&format!("sheet.{}.button", sheet.name())) }
            </Button>
        }
    };
    let rarer = Sheet::ALL.iter().filter(|&&sheet| sheet != Sheet::Share && !(sheet == Sheet::Import && view.locked));
    html! {
        <div class="top">
            <@{if view.fill { "h1" } else { "p" }} class="title">{ words("header.title") }</@>
            <div class="menus">
                // A single offline file has no lesson beside it.
                if !base.is_empty() {
                    <a class="primary" href={format!("{base}course.html")} target={(!view.fill || is_framed()).then_some("_blank")}>{ words("header.learn") }</a>
                }
                if !view.locked {
                    <Button class="quiet" onclick={store.on(Action::Tour((!touring).then_some(step)))}>
                        { words(if step > 0 && !touring { "header.resume" } else { "header.tour" }) }
                    </Button>
                }
                if view.has(Panel::Exercises) { <Button class="quiet" onclick={store.on(Action::Practise)}>{ words("header.practise") }</Button> }
                { opener(Sheet::Share) }
                <Popover label={words("header.more")} face="⋯">
                    for &sheet in rarer { { opener(sheet) } }
                    <Button class="quiet" onclick={store.on(Action::Theme(next_theme))}>{ view.theme.title() }</Button>
                </Popover>
            </div>
        </div>
    }
}
