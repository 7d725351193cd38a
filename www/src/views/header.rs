//! The title, the choice of code, and the menus.

use crate::{
    state::{Action, Sheet, Source, Theme, picker},
    store::{use_selector, use_store},
    text::words,
    widgets::{Button, CommitField, Menu},
};
use batch_codes::{BuiltIn, Family, builtin::Name, code::excerpt};
use yew::prelude::*;

#[component]
pub fn Header() -> Html {
    let (store, view) = (use_store(), use_selector(|model| model.state.view.clone()));
    let (touring, step) = *use_selector(|model| (model.state.tour.active, model.state.tour.step));
    let exercise = *use_selector(|model| model.state.attempt.is_some());
    let next_theme = Theme::ALL[(view.theme as usize + 1) % Theme::ALL.len()];
    let sheets = Sheet::ALL.iter().copied().filter(|&sheet| sheet != Sheet::Import || !view.locked);
    html! {
        <div class="top">
            <@{if view.fill { "h1" } else { "p" }} class="title">{ words("header.title") }</@>
            if !view.locked && !exercise { <Picker /> }
            <div class="menus">
                if !view.locked {
                    <Button class="primary" onclick={store.on(Action::Tour((!touring).then_some(step)))}>
                        { words(if step > 0 && !touring { "header.resume" } else { "header.tour" }) }
                    </Button>
                }
                for sheet in sheets {
                    <Button class="quiet" pressed={view.sheet == Some(sheet)}
                        onclick={store.on(Action::Sheet((view.sheet != Some(sheet)).then_some(sheet)))}>
                        { words(&format!("sheet.{}.button", sheet.name())) }
                    </Button>
                }
                <Button class="quiet theme" label={view.theme.title()} onclick={store.on(Action::Set("theme", next_theme.name().into()))} />
            </div>
        </div>
    }
}

#[component]
fn Picker() -> Html {
    let (store, subject) = (use_store(), use_selector(|model| model.subject().clone()));
    let pick = |key| store.on_text(move |text| Action::PickCode(key, text));
    let number = |key: &'static str, value: usize| html! { <CommitField label={key} value={value.to_string()} oncommit={pick(key)} /> };
    let step = |sign: &str, label, step| {
        let q = picker::neighbouring_order(&subject, step).map(|q| q.to_string());
        html! {
            <Button label={words(label)} disabled={q.is_none()} onclick={store.on(Action::PickCode("q", q.unwrap_or_default()))}>{ sign }</Button>
        }
    };
    let q = subject.recipe().and_then(BuiltIn::q);
    let names = Name::ALL.into_iter().filter(|&name| q.is_none_or(|q| picker::exists(name, q)));
    let mut options: Vec<_> = names.map(|name| (name.as_str(), name.title().to_string())).collect();
    let (value, parameters) = match subject.source {
        Source::Built(recipe) => (
            recipe.name().as_str(),
            html! { <>
                if let Some(q) = q {
                    <div class="stepper">{ number("q", q.get()) }{ step("−", "picker.smaller", -1) }{ step("+", "picker.larger", 1) }</div>
                }
                if let (Name::Paper(Family::TdBlocks), Some(groups)) = (recipe.name(), recipe.groups()) { { number("groups", groups) } }
                if let Some(uniform) = recipe.uniform() {
                    { number("m", uniform.m()) }
                    if uniform.family().fixed_k().is_none() { { number("k", uniform.k()) } }
                }
            </> },
        ),
        Source::Own(Some(family)) if subject.plane.is_some() => {
            options.push((picker::STANDARD, words("picker.standard")));
            (family.name(), html! { <span class="caption">{ words("picker.own-plane") }</span> })
        }
        Source::Own(_) => {
            options.push(("own", subject.code.layout().name.as_deref().map_or_else(|| words("picker.own"), excerpt)));
            ("own", Html::default())
        }
    };
    html! { <div class="picker"><Menu label={words("picker.construction")} {value} {options} onchange={pick("construction")} />{ parameters }</div> }
}
