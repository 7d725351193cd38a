//! The sliders of the lines y = ax + b.

use crate::{
    figures::lines::{equation, finding, tint},
    state::{Action, Lines, settings::comma_list},
    store::{use_selector, use_store},
    text::{fill, words},
    widgets::{Button, Dial},
};
use yew::prelude::*;

#[component]
pub fn LineControls() -> Html {
    let store = use_store();
    let shown = use_selector(|model| (model.state.view.lines.clone(), model.state.view.bare));
    let (lines, bare) = &*shown;
    let equations = lines.equations();
    let (slopes, intercepts): (Vec<_>, Vec<_>) = equations.iter().copied().unzip();
    let dial = |key: &'static str, letter: &'static str, numbers: &[usize], at: usize| {
        let (value, numbers) = (numbers[at], numbers.to_vec());
        let oninput = store.with(move |store, number| {
            let mut numbers = numbers.clone();
            numbers[at] = number;
            store.dispatch(Action::Set(key, comma_list(&numbers)));
        });
        let label = fill(&format!("lines.dial.{key}"), &[("line", &(at + 1))]);
        html! { <Dial {label} {letter} range={0..=lines.modulus - 1} {value} text={lines.name(value)} {oninput} /> }
    };
    let other_arithmetic = if lines.in_field { "modular" } else { "field" };
    html! {
        <div class="dials">
            if !bare {
                <div class="row">
                    <b>{ fill("lines.size", &[("size", &lines.modulus)]) }</b>
                    <Dial label={words("lines.modulus")} letter="" range={Lines::MODULI} value={lines.modulus} text={lines.modulus.to_string()}
                        oninput={store.with(|store, size: usize| store.dispatch(Action::Set("modulus", size.to_string())))} />
                    <Button class="toggle" pressed={lines.field().is_some()} disabled={lines.other_field().is_none()}
                        onclick={store.on(Action::Set("arithmetic", other_arithmetic.into()))}>{ words("lines.use-field") }</Button>
                </div>
            }
            for (at, &line) in equations.iter().enumerate() {
                <div class={classes!("row", tint(lines, line.0).class())}>
                    <b><span aria-hidden="true">{ if at == 0 { "● " } else { "○ " } }</span>{ equation(lines, line) }</b>
                    { dial("slopes", "a", &slopes, at) }
                    { dial("intercepts", "b", &intercepts, at) }
                </div>
            }
            <p aria-live="polite">{ finding(lines) }</p>
        </div>
    }
}
