//! The ways to hand something out.

use crate::{
    store::{Delivery, Output, use_model, use_store},
    widgets::{Button, CommitField, say},
};
use batch_codes::formats::Format;
use cbc_logic::{
    share::{self, draft::Draft, worksheet::Paper},
    state::{Action, link, settings::Settings},
    text::{fill, words},
};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Link,
    Element,
    Iframe,
    Offline,
    Scorm,
    Paper,
}

/// Each with the keys of its title and its description.
const WAYS: [(Way, &str, &str); 6] = [
    (Way::Link, "share.link", "share.link-about"),
    (Way::Element, "share.element", "share.element-about"),
    (Way::Iframe, "share.iframe", "share.iframe-about"),
    (Way::Offline, "share.offline", "share.offline-about"),
    (Way::Scorm, "share.scorm", "share.scorm-about"),
    (Way::Paper, "share.paper", "share.paper-about"),
];

#[derive(Properties, PartialEq)]
pub struct HandoutProps {
    pub settings: Settings,
    /// The exercises, unless it is a view.
    pub draft: Option<Draft>,
}

#[component]
pub fn Handout(HandoutProps { settings, draft }: &HandoutProps) -> Html {
    let store = use_store();
    let model = use_model();
    let remember = use_state(|| false);
    let (base, link) = (store.base(), link::write(settings));
    let chosen = use_state(|| if base.is_empty() { Way::Offline } else { Way::Link });
    let ways: Vec<_> = WAYS.into_iter().filter(|way| way.0 != Way::Paper || draft.is_some()).collect();
    let (way, _, about) = *ways.iter().find(|way| way.0 == *chosen).unwrap_or(&ways[0]);
    let file =
        |key, delivery| html! { <Deliver label={words(key)} output={Output::Offline(link.clone())} {delivery} /> };
    let can_remember = draft.is_some() && matches!(way, Way::Element | Way::Iframe);
    let mut embedded = settings.clone();
    embedded.put("remember", (can_remember && *remember).then_some(1));
    let remembers = *remember;
    let marks = match way {
        Way::Iframe => Some("share.iframe-marks"),
        Way::Scorm => Some("share.scorm-marks"),
        Way::Link | Way::Element | Way::Offline | Way::Paper => None,
    };
    html! { <>
        <div class="segments" role="group" aria-label={words("share.how")}>
            for (other, title, _) in ways {
                <Button pressed={other == way} onclick={Callback::from(chosen.setter()).reform(move |_| other)}>{ words(title) }</Button>
            }
        </div>
        <p>{ words(about) }if let Some(key) = marks.filter(|_| draft.is_some()) { { " " }{ words(key) } }</p>
        if can_remember {
            <div class="row"><Button class="toggle" pressed={remembers} onclick={move |_| remember.set(!remembers)}>{ words("share.remember") }</Button></div>
        }
        { match way {
            Way::Link => html! { <Snippet text={share::address(&base, settings)} length={link.len()} /> },
            Way::Element => html! { <ElementSnippet settings={embedded} length={link.len()} /> },
            Way::Iframe => {
                let text = share::iframe_snippet(&base, &embedded, share::frame::height(&model, settings));
                html! { <Snippet {text} length={link.len()} /> }
            },
            Way::Offline => file("share.save-offline", Delivery::Save),
            Way::Scorm => file("share.save-scorm", Delivery::SaveScorm),
            Way::Paper => html! { <Papers draft={draft.clone().unwrap_or_default()} /> },
        } }
    </> }
}

#[derive(Properties, PartialEq)]
struct ElementProps {
    settings: Settings,
    length: usize,
}

/// The snippet of a bare figure can hold its still picture.
#[component]
fn ElementSnippet(ElementProps { settings, length }: &ElementProps) -> Html {
    let store = use_store();
    let model = use_model();
    let wanted = use_state(|| false);
    let still = share::can_have_still(&model, settings);
    let picture = (still && *wanted).then(|| share::still_picture(&model, settings)).flatten();
    let text = share::element_snippet(&store.base(), settings, &picture.unwrap_or_default());
    html! { <>
        if still {
            <div class="row"><Button class="toggle" pressed={*wanted} onclick={move |_| wanted.set(!*wanted)}>{ words("share.still") }</Button></div>
        }
        <Snippet {text} length={*length} />
    </> }
}

#[derive(Properties, PartialEq)]
struct DeliverProps {
    label: String,
    output: Output,
    delivery: Delivery,
}

#[component]
fn Deliver(DeliverProps { label, output, delivery }: &DeliverProps) -> Html {
    let onclick = use_store().delivering(output.clone(), *delivery);
    html! { <div class="row"><Button class="primary" {onclick}>{ label }</Button></div> }
}

#[derive(Properties, PartialEq)]
struct SnippetProps {
    text: String,
    /// That of the link in it.
    length: usize,
}

/// A text that points at this copy of the explorer, or the reason why there can be none.
#[component]
fn Snippet(SnippetProps { text, length }: &SnippetProps) -> Html {
    let base = use_store().base();
    html! {
        if base.is_empty() {
            <p class="remark">{ words("share.no-address") }</p>
        } else if *length > link::LONGEST {
            <p class="remark">{ say("share.too-long", &[("length", length), ("limit", &link::LONGEST)]) }</p>
            <Deliver label={words("share.save-code")} output={Output::Code(Format::Json)} delivery={Delivery::Save} />
        } else {
            <textarea rows="5" readonly=true aria-label={words("share.text")} value={text.clone()} />
            <Deliver label={words("export.copy")} output={Output::Text(text.clone())} delivery={Delivery::Copy} />
            if ["//127.0.0.1", "//localhost", "//[::1]"].iter().any(|host| base.contains(host)) {
                <p class="caption">{ words("share.local") }</p>
            }
        }
    }
}

#[derive(Properties, PartialEq)]
struct PapersProps {
    draft: Draft,
}

#[component]
fn Papers(PapersProps { draft }: &PapersProps) -> Html {
    let store = use_store();
    let wanted = use_state(|| 1);
    let (versions, choose) = (if draft.personal { *wanted } else { 1 }, wanted.setter());
    let oncommit = store.with(move |store, text: String| {
        let count = text.trim().parse().ok().filter(|count| (1..=Paper::MOST_VERSIONS).contains(count));
        match count {
            Some(count) => choose.set(count),
            None => store.dispatch(Action::Complain(fill("share.bad-versions", &[("most", &Paper::MOST_VERSIONS)]))),
        }
        count.is_some()
    });
    let buttons = |paper: Paper| {
        let (printed, saved) = (draft.clone(), draft.clone());
        html! {
            <div class="row">
                <Button class={classes!((paper == Paper::Worksheet).then_some("primary"))}
                    onclick={store.with(move |store, _| store.print_paper(paper, printed.clone(), versions))}>
                    { words(&format!("paper.{}.print", paper.name())) }
                </Button>
                <Button onclick={store.with(move |store, _| store.save_paper(paper, saved.clone(), versions))}>
                    { words(&format!("paper.{}.save", paper.name())) }
                </Button>
            </div>
        }
    };
    html! { <>
        if draft.personal {
            <div class="row">
                <CommitField label={words("share.versions")} value={versions.to_string()} {oncommit} />
                <span class="caption">{ words("share.versions-about") }</span>
            </div>
        }
        { buttons(Paper::Worksheet) }
        { buttons(Paper::Key) }
    </> }
}
