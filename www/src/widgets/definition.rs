use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DefinedProps {
    pub definition: Html,
    pub children: Html,
}

/// A term whose definition shows under it while it has the focus: after a click, a tap or Tab.
#[component]
pub fn Defined(DefinedProps { definition, children }: &DefinedProps) -> Html {
    let open = use_state_eq(|| false);
    let (show, shown) = (Callback::from(open.setter()), *open);
    html! {
        <span class="defined" tabindex="0" role="term" onfocus={show.reform(|_| true)} onblur={show.reform(|_| false)}
            onkeydown={show.reform(move |event: KeyboardEvent| shown && event.key() != "Escape")}>
            { children.clone() }
            if shown { <span role="definition">{ definition.clone() }</span> }
        </span>
    }
}
