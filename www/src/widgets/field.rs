//! Places to type or choose.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// A wide box for any text, in place of a narrow one for a number.
    #[prop_or_default]
    pub wide: bool,
    pub oninput: Callback<String>,
    /// Enter, or leaving the field after a change.
    #[prop_or_default]
    pub onchange: Callback<String>,
    #[prop_or_default]
    pub onenter: Callback<()>,
    #[prop_or_default]
    pub onblur: Callback<FocusEvent>,
}

/// A labelled input that shows what its owner holds.
#[component]
pub fn Field(FieldProps { label, value, placeholder, wide, oninput, onchange, onenter, onblur }: &FieldProps) -> Html {
    let typed = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let onenter = onenter.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" {
            onenter.emit(());
        }
    };
    html! {
        <label class={classes!("field", if *wide { "text" } else { "number" })}>
            <span>{ label }</span>
            <input type="text" inputmode={(!wide).then_some("numeric")} autocomplete="off" spellcheck="false" {value} {placeholder} {onblur}
                oninput={oninput.reform(move |event: InputEvent| typed(&event))}
                onchange={onchange.reform(move |event| typed(&event))}
                {onkeydown} />
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct CommitFieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub wide: bool,
    /// Tells whether the text was taken.
    pub oncommit: Callback<String, bool>,
}

/// A field that keeps its own draft until Enter. A refused draft stays, to be corrected.
#[component]
pub fn CommitField(CommitFieldProps { label, value, placeholder, wide, oncommit }: &CommitFieldProps) -> Html {
    // The draft, and the value that it replaces.
    let draft = use_state(|| None::<(AttrValue, AttrValue)>);
    let shown = draft.as_ref().filter(|draft| draft.1 == *value).map_or(value, |draft| &draft.0).clone();
    let (typing, done, left) = (draft.setter(), draft.setter(), draft.setter());
    let (value, oncommit, wide) = (value.clone(), oncommit.clone(), *wide);
    let oninput = move |text: String| typing.set(Some((text.into(), value.clone())));
    let onchange = move |text| {
        if oncommit.emit(text) {
            done.set(None);
        }
    };
    // A refused number would go on misdescribing what is on screen.
    let onblur = move |_| {
        if !wide {
            left.set(None);
        }
    };
    html! { <Field {label} value={shown} placeholder={placeholder.clone()} {wide} {oninput} {onchange} {onblur} /> }
}

#[derive(Properties, PartialEq)]
pub struct MenuProps {
    pub label: AttrValue,
    pub value: AttrValue,
    /// Values with their titles.
    pub options: Vec<(&'static str, String)>,
    /// Gets the place of the chosen option.
    pub onchange: Callback<usize>,
}

#[component]
pub fn Menu(MenuProps { label, value, options, onchange }: &MenuProps) -> Html {
    let select = use_node_ref();
    let redraw = use_force_update();
    // The browser changes its selection by itself, also when the choice is then refused.
    let (node, wanted) = (select.clone(), value.clone());
    use_effect(move || {
        if let Some(select) = node.cast::<HtmlSelectElement>().filter(|select| select.value() != *wanted) {
            select.set_value(&wanted);
        }
    });
    let choose = onchange.clone();
    let onchange = move |event: Event| {
        if let Ok(at) = event.target_unchecked_into::<HtmlSelectElement>().selected_index().try_into() {
            choose.emit(at);
        }
        redraw.force_update();
    };
    html! {
        <select ref={select} aria-label={label} {onchange}>
            for (value, title) in options { <option value={*value}>{ title }</option> }
        </select>
    }
}
