//! The small pieces that views are made of.

use super::{TEXT, Ui, dom, math::math};
use crate::{
    state::{Action, Field},
    store::Store,
};
use batch_codes::text::Values;
use yew::{prelude::*, virtual_dom::VTag};

pub fn flag(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}

/// A value for `data-box`. A negative width or height is left to the content.
pub fn frame(left: f64, top: f64, width: f64, height: f64) -> String {
    let length = |value: f64| format!("{}px", value.round() as i32);
    let size = |value: f64| if value < 0.0 { "auto".to_owned() } else { length(value) };
    [length(left), length(top), size(width), size(height)].join(" ")
}

/// An element with a class, or with none if `class` is empty. It compiles to far less than `html!`.
pub fn tag(name: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    let mut element = VTag::new(name);
    if !class.is_empty() {
        element.add_attribute("class", class);
    }
    element.add_children(children);
    element.into()
}

pub fn div(class: &'static str, children: Vec<Html>) -> Html {
    tag("div", class, children)
}

pub fn list(children: Vec<Html>) -> Html {
    children.into_iter().collect()
}

/// Text as it is. Anything that a user wrote goes through here, never through [`prose`].
pub fn plain(name: &'static str, class: &'static str, text: &dyn std::fmt::Display) -> Html {
    tag(name, class, vec![text.to_string().into()])
}

/// Lesson text, in which `*this*` is bold and `$this$` is a formula.
pub fn prose(name: &'static str, class: &'static str, text: &str) -> Html {
    let mut children = Vec::new();
    for (outer, part) in text.split('$').enumerate() {
        if outer % 2 == 1 {
            children.push(math(part));
            continue;
        }
        children.extend(
            part.split('*')
                .enumerate()
                .map(|(at, words)| if at % 2 == 1 { plain("strong", "", &words) } else { words.into() }),
        );
    }
    tag(name, class, children)
}

/// A paragraph from text/interface.txt.
pub fn say(class: &'static str, key: &str, values: Values) -> Html {
    prose("p", class, &TEXT.fill(key, values))
}

pub fn heading(text: &str) -> Html {
    plain("h2", "", &text)
}

pub fn when(condition: bool, view: &dyn Fn() -> Html) -> Html {
    if condition { view() } else { Html::default() }
}

/// A region whose changes a screen reader speaks.
pub fn live(content: Html) -> Html {
    html! { <div aria-live="polite">{ content }</div> }
}

pub fn fold(title: &str, content: Vec<Html>) -> Html {
    tag("details", "", vec![plain("summary", "", &title), list(content)])
}

/// Content that may be wider than its place, and can then be scrolled by keyboard too.
pub fn scrolling(label: &'static str, content: Html) -> Html {
    html! { <div class="scrolling" role="group" aria-label={label} tabindex="0">{ content }</div> }
}

/// A table whose first row is its header.
pub fn table(label: &'static str, rows: Vec<Vec<String>>) -> Html {
    let row = |(at, cells): (usize, Vec<String>)| {
        tag("tr", "", cells.iter().map(|cell| plain(if at == 0 { "th" } else { "td" }, "", cell)).collect())
    };
    scrolling(label, tag("table", "", vec![tag("tbody", "", rows.into_iter().enumerate().map(row).collect())]))
}

pub fn progress(permille: u32) -> Html {
    html! { <progress max="1000" value={permille.to_string()} aria-label="Progress" /> }
}

/// A button, described step by step.
pub struct Button {
    text: String,
    onclick: Callback<MouseEvent>,
    class: Option<&'static str>,
    label: Option<String>,
    pressed: Option<bool>,
    enabled: bool,
}

impl Button {
    pub fn class(mut self, class: &'static str) -> Self {
        self.class = Some(class);
        self
    }

    /// Its name, where the text alone would not do.
    pub fn label(mut self, label: &str) -> Self {
        self.label = Some(label.to_owned());
        self
    }

    pub fn pressed(mut self, pressed: bool) -> Self {
        self.pressed = Some(pressed);
        self
    }

    pub fn enabled(mut self, enabled: bool) -> Self {
        self.enabled = enabled;
        self
    }

    /// A disabled button stays focusable, so that the focus is not lost when it has done its last job.
    pub fn view(self) -> Html {
        html! {
            <button type="button" class={self.class} aria-label={self.label.clone()} title={self.label} aria-pressed={self.pressed.map(flag)}
                aria-disabled={(!self.enabled).then_some("true")} onclick={self.enabled.then_some(self.onclick)}>{ self.text }</button>
        }
    }
}

impl Ui<'_> {
    fn callback(&self, work: Box<dyn Fn(&Store)>) -> Callback<MouseEvent> {
        let store = self.store.clone();
        Callback::from(move |_| work(&store))
    }

    pub fn on(&self, action: Action) -> Callback<MouseEvent> {
        self.callback(Box::new(move |store| store.dispatch(action.clone())))
    }

    /// A button for work that the reducer cannot do.
    pub fn task(&self, text: &str, work: Box<dyn Fn(&Store)>) -> Button {
        Button {
            text: text.to_owned(),
            onclick: self.callback(work),
            class: None,
            label: None,
            pressed: None,
            enabled: true,
        }
    }

    pub fn act(&self, text: &str, action: Action) -> Button {
        self.task(text, Box::new(move |store| store.dispatch(action.clone())))
    }

    pub fn button(&self, text: &str, action: Action) -> Html {
        self.act(text, action).view()
    }

    fn commit(&self, field: Field) -> Callback<Event> {
        let store = self.store.clone();
        Callback::from(move |event: Event| store.dispatch(Action::Commit(field, dom::value(&event))))
    }

    /// A labelled input. Its class is "number", "text", or "items" for a list of items.
    pub fn input(&self, field: Field, class: &'static str, label: &str, value: &dyn std::fmt::Display) -> Html {
        let store = self.store.clone();
        let oninput = Callback::from(move |event: InputEvent| store.dispatch(Action::Draft(field, dom::value(&event))));
        let value = self.model.state.draft(field).map_or_else(|| value.to_string(), str::to_owned);
        html! {
            <label class={classes!("field", class)}>
                { plain("span", "", &label) }
                <input type="text" inputmode={(class == "number").then_some("numeric")} autocomplete="off" spellcheck="false"
                    {value} {oninput} onchange={self.commit(field)} />
            </label>
        }
    }

    /// A menu of values with their titles.
    pub fn select(&self, field: Field, label: &'static str, value: &str, options: &[(&'static str, String)]) -> Html {
        let option =
            |(value, title): &(&'static str, String)| html! { <option value={*value}>{ title.clone() }</option> };
        html! { <select aria-label={label} data-value={value.to_owned()} onchange={self.commit(field)}>{ list(options.iter().map(option).collect()) }</select> }
    }

    pub fn toggle(&self, field: Field, text: &str) -> Html {
        let on = self.model.state.draft(field) == Some("true");
        self.act(text, Action::Draft(field, flag(!on).to_owned())).class("toggle").pressed(on).view()
    }
}
