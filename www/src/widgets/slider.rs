use std::ops::RangeInclusive;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    pub label: AttrValue,
    /// What stands before it.
    pub letter: AttrValue,
    pub range: RangeInclusive<usize>,
    pub value: usize,
    /// The value as it is read out.
    pub text: AttrValue,
    pub oninput: Callback<usize>,
}

/// A short slider for one letter of a formula.
#[component]
pub fn Slider(SliderProps { label, letter, range, value, text, oninput }: &SliderProps) -> Html {
    let oninput = oninput
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize);
    // The browser cuts a value down to the range that it had before, so it is set again after the range.
    let input = use_node_ref();
    let wanted = value.to_string();
    let node = input.clone();
    use_effect(move || node.cast::<HtmlInputElement>().into_iter().for_each(|input| input.set_value(&wanted)));
    html! {
        <label class="dial">
            <i aria-hidden="true">{ letter }</i>
            <input ref={input} type="range" min={range.start().to_string()} max={range.end().to_string()} aria-label={label}
                aria-valuetext={text} {oninput} />
        </label>
    }
}
