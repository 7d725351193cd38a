//! Five ways to hand the current view or exercise to others, with a preview.

use crate::{
    share::{self, Options},
    state::{link, settings::Settings},
    store::{Delivery, Output, use_model, use_store},
    text::{say, words},
    widgets::{Button, Menu},
};
use batch_codes::formats::Format;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Link,
    Element,
    Iframe,
    Offline,
    Scorm,
}

/// Each with the keys of its title and its description.
const WAYS: [(Way, &str, &str); 5] = [
    (Way::Link, "share.link", "share.link-about"),
    (Way::Element, "share.element", "share.element-about"),
    (Way::Iframe, "share.iframe", "share.iframe-about"),
    (Way::Offline, "share.offline", "share.offline-about"),
    (Way::Scorm, "share.scorm", "share.scorm-about"),
];
/// Values for `panels`, and their titles.
const PRESETS: [(&str, &str); 4] = [
    ("", "share.whole"),
    ("summary,matrix,controls,geometry", "share.most"),
    ("matrix,geometry", "share.both"),
    ("matrix", "share.matrix"),
];
/// A larger code is not previewed, since that would build and check it a second time.
const LARGEST_PREVIEW: usize = 2_000_000;

#[component]
pub fn Share() -> Html {
    let (store, model, options) = (use_store(), use_model(), use_state(Options::default));
    let chosen = use_state(|| WAYS[if store.base().is_empty() { 3 } else { 0 }]);
    let settings = share::settings(&model.state, &options);
    let link = link::write(&settings);
    let change = |next: Options| Callback::from(options.setter()).reform(move |_| next.clone());
    let choose_panels = {
        let options = options.clone();
        move |panels| {
            options.set(Options { panels, ..(*options).clone() });
            true
        }
    };
    html! { <>
        <div>
            <div class="segments">
                for way in WAYS {
                    <Button pressed={way == *chosen} onclick={Callback::from(chosen.setter()).reform(move |_| way)}>{ words(way.1) }</Button>
                }
            </div>
            <p>{ words(chosen.2) }</p>
            <div class="row">
                if model.state.attempt.is_some() {
                    <Button class="toggle" pressed={options.personal} onclick={change(Options { personal: !options.personal, ..(*options).clone() })}>
                        { words("share.personal") }
                    </Button>
                } else {
                    <Menu label={words("share.panels")} value={options.panels.clone()} onchange={choose_panels}
                        options={PRESETS.map(|(panels, title)| (panels, words(title))).to_vec()} />
                    <Button class="toggle" pressed={options.locked} onclick={change(Options { locked: !options.locked, ..(*options).clone() })}>
                        { words("share.lock") }
                    </Button>
                }
            </div>
            <Handout way={chosen.0} {settings} />
        </div>
        <div>
            <h2>{ words("share.preview") }</h2>
            if model.code().n() * model.code().m() > LARGEST_PREVIEW {
                <p class="caption">{ words("share.no-preview") }</p>
            } else {
                <div class="preview" key={link.clone()} inert=true><cbc-explorer ~link={link} /></div>
            }
        </div>
    </> }
}

#[derive(Properties, PartialEq)]
struct HandoutProps {
    way: Way,
    settings: Settings,
}

#[component]
fn Handout(HandoutProps { way, settings }: &HandoutProps) -> Html {
    let store = use_store();
    let (base, link) = (store.base(), link::write(settings));
    let button = |key, output, delivery| {
        html! {
            <div class="row"><Button class="primary" onclick={store.delivering(output, delivery)}>{ words(key) }</Button></div>
        }
    };
    let text = match way {
        Way::Offline => return button("share.save-offline", Output::Offline(link), Delivery::Save),
        Way::Scorm => return button("share.save-scorm", Output::Offline(link), Delivery::SaveScorm),
        Way::Link => share::address(&base, settings),
        Way::Element => share::element_snippet(&base, settings),
        Way::Iframe => share::iframe_snippet(&base, settings),
    };
    html! {
        if base.is_empty() {
            <p class="remark">{ words("share.no-address") }</p>
        } else if link.len() > link::LONGEST {
            <p class="remark">{ say("share.too-long", &[("length", &link.len()), ("limit", &link::LONGEST)]) }</p>
            { button("share.save-code", Output::Code(Format::Json), Delivery::Save) }
        } else {
            <textarea rows="5" readonly=true aria-label={words("share.text")} value={text.clone()} />
            { button("export.copy", Output::Text(text), Delivery::Copy) }
            if ["//127.0.0.1", "//localhost", "//[::1]"].iter().any(|host| base.contains(host)) {
                <p class="caption">{ words("share.local") }</p>
            }
        }
    }
}
