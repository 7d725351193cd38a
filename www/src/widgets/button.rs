use yew::prelude::*;

/// The value of an ARIA state.
pub fn flag(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}

#[derive(Properties, PartialEq)]
pub struct ButtonProps {
    pub onclick: Callback<MouseEvent>,
    #[prop_or_default]
    pub class: Classes,
    /// Its name, where its content alone would not do.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub pressed: Option<bool>,
    /// A disabled button stays focusable, so that the focus is not lost when it has done its last job.
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Button(ButtonProps { onclick, class, label, pressed, disabled, children }: &ButtonProps) -> Html {
    html! {
        <button type="button" class={class.clone()} aria-label={label} title={label} aria-pressed={pressed.map(flag)}
            aria-disabled={disabled.then_some("true")} onclick={(!disabled).then(|| onclick.clone())}>
            { children }
        </button>
    }
}
