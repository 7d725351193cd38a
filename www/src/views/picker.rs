//! The choice of code.

use crate::{
    state::{Action, Source, picker},
    store::{use_selector, use_store},
    text::{say, words},
    widgets::{Button, CommitField, Defined, Menu},
};
use batch_codes::{BuiltIn, Family, Order, builtin::Name, code::excerpt};
use yew::prelude::*;

/// From the plane to the paper's codes, then the rest.
const FAMILIES: [Family; 5] = [Family::Affine, Family::TdBlocks, Family::Td, Family::TdExtended, Family::TdPunctured];

pub fn title(name: Name) -> String {
    words(&format!("construction.{name}"))
}

#[component]
pub fn Picker() -> Html {
    let store = use_store();
    let subject = use_selector(|model| model.subject().clone());
    let q = subject.recipe().and_then(BuiltIn::q);
    let others = Name::ALL.into_iter().filter(|name| !matches!(name, Name::Paper(_)));
    let names =
        FAMILIES.map(Name::Paper).into_iter().chain(others).filter(|&name| q.is_none_or(|q| picker::exists(name, q)));
    let mut options: Vec<_> = names.map(|name| (name.as_str(), title(name))).collect();
    let (value, parameters) = match subject.source {
        Source::Built(recipe) => (recipe.name().as_str(), html! { <Parameters {recipe} /> }),
        Source::Own(Some(family)) if subject.plane.is_some() => {
            options.retain(|option| option.0 != Name::Projective.as_str());
            options.push((picker::STANDARD, words("picker.standard")));
            (family.name(), html! { <span class="caption">{ words("picker.own-plane") }</span> })
        }
        Source::Own(_) => {
            options.push(("own", subject.code.layout().name.as_deref().map_or_else(|| words("picker.own"), excerpt)));
            ("own", Html::default())
        }
    };
    html! { <>
        <div class="picker">
            <Menu label={words("picker.construction")} {value} {options} onchange={store.on_text(|name| Action::PickCode("construction", name))} />
            { parameters }
        </div>
        if let Some(recipe) = subject.recipe() { <Numbering {recipe} /> }
    </> }
}

/// Over a prime the slopes can be put in order. Any other field has an α to explain.
#[component]
fn Numbering(&ParametersProps { recipe }: &ParametersProps) -> Html {
    let store = use_store();
    let options = vec![(Order::Natural.name(), words("picker.natural")), (Order::Paper.name(), words("picker.paper"))];
    html! {
        if recipe.q().is_some_and(picker::has_two_orders) {
            <div class="numbering">
                <Menu label={words("picker.order")} value={recipe.order().name()} {options} onchange={store.on_text(|name| Action::PickCode("order", name))} />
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
    let pick = |key| store.on_text(move |text| Action::PickCode(key, text));
    let number = |key, label, value: usize| html! { <CommitField label={words(label)} value={value.to_string()} oncommit={pick(key)} /> };
    let step = |sign: &str, label, step| {
        let q = picker::neighbouring_order(recipe, step).map(|q| q.to_string());
        html! {
            <Button class="quiet" label={words(label)} disabled={q.is_none()} onclick={store.on(Action::PickCode("q", q.unwrap_or_default()))}>{ sign }</Button>
        }
    };
    html! { <>
        if let Some(q) = recipe.q() {
            <div class="stepper" title={words("term.q")}>
                { number("q", "picker.q", q.get()) }{ step("−", "picker.smaller", -1) }{ step("+", "picker.larger", 1) }
            </div>
        }
        if let (Name::Paper(Family::TdBlocks), Some(groups)) = (recipe.name(), recipe.groups()) { { number("groups", "picker.groups", groups) } }
        if let Some(uniform) = recipe.uniform() {
            { number("m", "picker.m", uniform.m()) }
            if uniform.family().fixed_k().is_none() { { number("k", "picker.k", uniform.k()) } }
        }
    </> }
}
