//! Paste, drop or pick a file, and see how it was read before it replaces anything.

use crate::{
    browser::files,
    store::{Store, use_selector, use_store},
    views::drawing::Captioned,
    widgets::{Button, say},
};
use cbc_logic::{
    figures::thumbnail,
    state::{Action, Document, LoadedCode, unopened::Import},
    text::words,
};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

#[component]
pub fn Importer() -> Html {
    let store = use_store();
    let text = use_selector(|model| model.state.unopened.pasted.clone());
    let oninput = store.with(|store, event: InputEvent| {
        store.offer_text(&event.target_unchecked_into::<HtmlTextAreaElement>().value())
    });
    let onchange = store.with(|store, event: Event| {
        files::take_picked(&event.target_unchecked_into()).into_iter().for_each(|file| store.offer_file(file))
    });
    // A long paste never enters the box, which would be slow to lay it out.
    let onpaste = store.with(|store, event: Event| {
        let text =
            event.unchecked_ref::<ClipboardEvent>().clipboard_data().and_then(|data| files::transferred(&data).1);
        if let Some(text) = text.filter(|text| text.len() > Store::LONGEST_SHOWN) {
            event.prevent_default();
            store.offer_text(&text);
        }
    });
    html! { <>
        <div>
            <p>{ words("import.intro") }</p>
            <textarea rows="10" wrap="off" spellcheck="false" aria-label={words("import.paste")} placeholder="1 0 1 1\n1 1 0 0\n0 1 1 0"
                value={AttrValue::from((*text).clone())} {oninput} {onpaste} />
            <label class="field"><span>{ words("import.pick") }</span><input type="file" {onchange} /></label>
            <p class="caption">{ words("import.formats") }</p>
        </div>
        <div aria-live="polite"><Preview /></div>
    </> }
}

#[component]
fn Preview() -> Html {
    let store = use_store();
    let import = use_selector(|model| model.state.unopened.import.clone());
    match &*import {
        Import::Nothing => html! { <p class="caption">{ words("import.nothing") }</p> },
        Import::Reading => html! { <p>{ words("import.reading") }</p> },
        Import::Refused { message, choices } => html! { <>
            <p class="remark bad" role="alert">{ message }</p>
            <div class="row">
                for choice in choices {
                    <Button onclick={let name = choice.name.clone(); store.with(move |store, _| store.read_offer(&name))}>{ &choice.label }</Button>
                }
            </div>
            <p class="caption">{ words("import.untouched") }</p>
        </> },
        Import::Read { loaded, notes, transposed } => {
            let (code, other_way, all_notes) = (loaded.code.clone(), !transposed, notes.clone());
            let transpose = store.with(move |store, _| {
                let loaded = LoadedCode::own(code.transposed());
                store.dispatch(Action::Import(Import::Read {
                    loaded,
                    notes: all_notes.clone(),
                    transposed: other_way,
                }));
            });
            html! { <>
                <p class="result">{ say("import.read", &[("n", &loaded.code.n()), ("m", &loaded.code.m()), ("storage", &loaded.storage)]) }</p>
                <ul class="notes">for note in notes { <li>{ note }</li> }</ul>
                <div class="row">
                    <Button class="primary" onclick={store.on(Action::Open(Document::new(loaded.clone())))}>{ words("import.open") }</Button>
                    <Button class="toggle" pressed={*transposed} onclick={transpose}>{ words("edit.transpose") }</Button>
                </div>
                <Captioned title={words("import.preview")} figure={Rc::new(thumbnail::draw(&loaded.code))} />
            </> }
        }
    }
}
