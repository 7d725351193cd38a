//! Five ways to hand the current view or exercise to others, with a preview.

use crate::panels::say;
use crate::{
    share,
    state::{Action, Field, link},
    store::{Delivery, Output},
    views::{
        Ui,
        parts::{div, heading, list, when},
    },
};
use batch_codes::formats::Format;
use yew::prelude::*;

const KINDS: [(&str, &str); 5] =
    [("link", "Link"), ("element", "Element"), ("iframe", "Iframe"), ("offline", "Offline file"), ("scorm", "SCORM")];
/// A larger code is not previewed, since that would build and check it a second time.
const LARGEST_PREVIEW: usize = 2_000_000;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (state, base) = (&ui.model.state, ui.store.base());
    let kind = state.draft(Field::ShareKind).unwrap_or(if base.is_empty() { "offline" } else { "link" });
    let settings = share::settings(state);
    let link = link::write(&settings);
    let deliver = |text: &str, output: Output, delivery| {
        ui.task(text, Box::new(move |store| store.deliver(output.clone(), delivery))).class("primary").view()
    };
    let choice = |&(name, title): &(&str, &str)| {
        ui.act(title, Action::Draft(Field::ShareKind, name.to_owned())).pressed(name == kind).view()
    };
    let presets = share::PRESETS.map(|(panels, title)| (panels, title.to_owned()));
    let options = match state.attempt {
        Some(_) => vec![ui.toggle(Field::ShareSeed, "A different instance for each student")],
        None => vec![
            ui.select(Field::SharePanels, "What to show", state.draft(Field::SharePanels).unwrap_or(""), &presets),
            ui.toggle(Field::ShareLock, "Lock the code"),
        ],
    };
    let result = match kind {
        "offline" => div("row", vec![deliver("Download the HTML file", Output::Offline(link.clone()), Delivery::Save)]),
        "scorm" => div("row", vec![deliver("Download the SCORM package", Output::Scorm(link.clone()), Delivery::Save)]),
        _ if base.is_empty() => say("remark", "share-no-address", &[]),
        _ if link.len() > link::LONGEST => {
            let file = deliver("Download the code as JSON", Output::Code(Format::Json), Delivery::Save);
            list(vec![
                say("remark", "share-too-long", &[("length", &link.len()), ("limit", &link::LONGEST)]),
                div("row", vec![file]),
            ])
        }
        _ => {
            let text = match kind {
                "element" => share::element_snippet(&base, &settings),
                "iframe" => share::iframe_snippet(&base, &settings),
                _ => share::address(&base, &settings),
            };
            let local = ["//127.0.0.1", "//localhost", "//[::1]"].iter().any(|host| base.contains(host));
            list(vec![
                html! { <textarea rows="5" readonly=true aria-label="Text to paste" value={text.clone()} /> },
                div("row", vec![deliver("Copy", Output::Text(text), Delivery::Copy)]),
                when(local, &|| say("caption", "share-local", &[])),
            ])
        }
    };
    let preview = match state.code().n() * state.code().m() > LARGEST_PREVIEW {
        true => say("caption", "share-no-preview", &[]),
        false => {
            list(vec![html! { <div class="preview" key={link.clone()} inert=true><cbc-explorer ~link={link} /></div> }])
        }
    };
    vec![
        div(
            "",
            vec![
                div("segments", KINDS.iter().map(choice).collect()),
                say("", &["share-", kind].concat(), &[]),
                div("row", options),
                result,
            ],
        ),
        div("", vec![heading("Preview"), preview]),
    ]
}
