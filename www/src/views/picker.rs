//! The choice of code.

use crate::{
    store::{use_selector, use_store},
    widgets::{Button, CommitField, Defined, Menu, say},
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
    let names = picker::offered(&loaded);
    let mut options: Vec<_> = names.iter().map(|&name| (name.as_str(), picker::title(name))).collect();
    let mut choices: Vec<_> = names.into_iter().map(CodeChoice::Construction).collect();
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

/// Over a prime the slopes can be put in order. Any other field has an α to explain.
#[component]
fn Numbering(&ParametersProps { recipe }: &ParametersProps) -> Html {
    let store = use_store();
    let options = vec![(Order::Natural.name(), words("picker.natural")), (Order::Paper.name(), words("picker.paper"))];
    let onchange =
        store.choosing([Order::Natural, Order::Paper].map(|order| Action::PickCode(CodeChoice::Order(order))).into());
    html! {
        if recipe.q().is_some_and(picker::has_two_orders) {
            <div class="numbering">
                <Menu label={words("picker.order")} value={recipe.order().name()} {options} {onchange} />
            </div>
        } else if recipe.q().is_some_and(|q| !q.is_prime()) {
            <div class="numbering"><Defined definition={say("term.alpha", &[])}>{ words("picker.alpha") }</Defined></div>
        }
    }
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
