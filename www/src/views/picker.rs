//! The choice of code.

use crate::{
    store::{use_selector, use_store},
    widgets::{Button, CommitField, Defined, Menu, prose, say},
};
use batch_codes::{BuiltIn, Family, Order, builtin::Name, code::excerpt};
use cbc_logic::{
    state::{
        Action, Source,
        picker::{self, CodeChoice, CodeField},
    },
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Picker() -> Html {
    let store = use_store();
    let loaded = use_selector(|model| model.loaded().clone());
    let entry = |(name, title): (Name, String)| ((name.as_str(), title), CodeChoice::Construction(name));
    let (mut options, mut choices): (Vec<_>, Vec<_>) = picker::offered(&loaded).into_iter().map(entry).unzip();
    let (value, parameters) = match loaded.source {
        Source::Built(recipe) => (recipe.name().as_str(), html! { <Parameters {recipe} /> }),
        Source::Own(Some(family)) if loaded.plane.is_some() => {
            options.push(("standard", words("picker.standard")));
            choices.push(CodeChoice::StandardPlane);
            (family.name(), html! { <span class="caption">{ words("picker.own-plane") }</span> })
        }
        Source::Own(_) => {
            options.push(("own", loaded.code.layout().name.as_deref().map_or_else(|| words("picker.own"), excerpt)));
            ("own", Html::default())
        }
    };
    let onchange = store.choosing(choices.into_iter().map(Action::PickCode).collect());
    html! { <>
        <div class="picker">
            <Menu label={words("picker.construction")} {value} {options} {onchange} />
            { parameters }
        </div>
        if let Some(recipe) = loaded.recipe() { <Numbering {recipe} /> }
    </> }
}

/// The switch to the paper's order of the slopes. A field that is not over a prime also has an α to explain.
#[component]
fn Numbering(&ParametersProps { recipe }: &ParametersProps) -> Html {
    let store = use_store();
    let Some(q) = recipe.q().filter(|&q| picker::has_two_orders(q)) else { return Html::default() };
    let is_papers = recipe.order() == Order::Paper;
    let other = CodeChoice::Order(if is_papers { picker::rising_order(recipe) } else { Order::Paper });
    html! {
        <div class="numbering">
            <Button class="toggle quiet" pressed={is_papers} onclick={store.on(Action::PickCode(other))}>{ words("picker.paper") }</Button>
            if !q.is_prime() { <Defined definition={say("term.alpha", &[])}>{ words("picker.alpha") }</Defined> }
        </div>
    }
}

/// Why the bands are not in the order of the picture's axes, where they are not.
#[component]
pub fn OrderNote() -> Html {
    let note = use_selector(|model| model.loaded().recipe().and_then(picker::order_note));
    html! { if let Some(note) = &*note { <Defined definition={prose(note)}>{ words("picker.why-order") }</Defined> } }
}

#[derive(Properties, PartialEq)]
struct ParametersProps {
    recipe: BuiltIn,
}

#[component]
fn Parameters(&ParametersProps { recipe }: &ParametersProps) -> Html {
    let store = use_store();
    let pick = |field| store.on_text(move |text| Action::PickCode(CodeChoice::Typed(field, text)));
    let number = |field: CodeField, value: usize| html! { <CommitField label={field.label()} value={value.to_string()} oncommit={pick(field)} /> };
    let step = |sign: &str, label, step| {
        let q = picker::neighbouring_order(recipe, step).map(|q| Action::PickCode(CodeChoice::Q(q)));
        html! {
            <Button class="quiet" label={words(label)} disabled={q.is_none()} onclick={q.clone().map(|q| store.on(q)).unwrap_or_default()}>{ sign }</Button>
        }
    };
    html! { <>
        if let Some(q) = recipe.q() {
            <div class="stepper" title={words("term.q")}>
                { number(CodeField::Q, q.get()) }{ step("−", "picker.smaller", -1) }{ step("+", "picker.larger", 1) }
            </div>
        }
        if let (Name::Paper(Family::TdBlocks), Some(groups)) = (recipe.name(), recipe.groups()) { { number(CodeField::Groups, groups) } }
        if let Some(band) = recipe.band() { { number(CodeField::N, band.n()) }{ number(CodeField::M, band.m()) } }
        if let Some(uniform) = recipe.uniform() {
            { number(CodeField::M, uniform.m()) }
            if uniform.family().fixed_k().is_none() { { number(CodeField::K, uniform.k()) } }
        }
    </> }
}
