//! Paste, drop or pick a file, and see how it was read before it replaces anything.

use super::columns;
use crate::{
    browser::files,
    store::{Store, use_selector, use_store},
    views::drawing::Captioned,
    widgets::{Button, say},
};
use cbc_logic::{
    figures::thumbnail,
    state::{
        Action, Document,
        import::{Import, Offer, Options, Outcome},
    },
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
    let import = use_selector(|model| model.state.unopened.import.clone());
    let example = (import.outcome == Outcome::Nothing).then_some("1 0 1 1\n1 1 0 0\n0 1 1 0");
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
            <textarea rows="6" wrap="off" spellcheck="false" aria-label={words("import.paste")} placeholder={example}
                value={AttrValue::from((*text).clone())} {oninput} {onpaste} />
            <label class="field"><span>{ words("import.pick") }</span><input type="file" {onchange} /></label>
            <p class="caption">{ words("import.formats") }</p>
            { columns::sheets(&store, &import) }
            { columns::table(&store, &import) }
        </div>
        <div aria-live="polite">{ preview(&store, &import) }</div>
    </> }
}

fn preview(store: &Store, import: &Import) -> Html {
    match &import.outcome {
        Outcome::Nothing => html! { <p class="caption">{ words("import.nothing") }</p> },
        Outcome::Reading => html! { <p>{ words("import.reading") }</p> },
        Outcome::Refused(message) => html! { <>
            <p class="remark bad" role="alert">{ message }</p>
            { offers(store, import, "import.offers") }
            <p class="caption">{ words("import.untouched") }</p>
        </> },
        Outcome::Read(loaded) => html! { <>
            <p class="result">{ say("import.read", &[("n", &loaded.code.n()), ("m", &loaded.code.m()), ("storage", &loaded.storage)]) }</p>
            <ul class="notes">for note in &import.notes { <li>{ note }</li> }</ul>
            { offers(store, import, "import.others") }
            <div class="row">
                <Button class="primary" onclick={store.on(Action::Open(Document::new(loaded.clone())))}>{ words("import.open") }</Button>
                <Button class="toggle" pressed={import.swapped} onclick={store.with(|store, _| store.change_import(Import::with_sides_swapped))}>{ words("import.swap") }</Button>
            </div>
            <Captioned title={words("import.preview")} figure={Rc::new(thumbnail::draw(&loaded.code))} />
        </> },
    }
}

/// The other ways to read the input, each with what it gives, and the way back from one that was taken.
fn offers(store: &Store, import: &Import, heading: &'static str) -> Html {
    let reading = |options: Options| store.with(move |store, _| store.read_offer(options.clone()));
    let size = |offer: &Offer| {
        let (n, m) = if import.swapped { (offer.servers, offer.items) } else { (offer.items, offer.servers) };
        say("import.gives", &[("n", &n), ("m", &m)])
    };
    let unsaid = Options { sheet: import.options.sheet.clone(), ..Options::default() };
    html! { <>
        if !import.offers.is_empty() {
            <p>{ words(heading) }</p>
        }
        for offer in &import.offers {
            <div class="row">
                <Button onclick={reading(offer.options.clone())}>{ &offer.label }</Button>
                <span class="caption">{ size(offer) }</span>
            </div>
        }
        if import.options != unsaid {
            <div class="row"><Button onclick={reading(unsaid)}>{ words("import.forget") }</Button></div>
        }
    </> }
}
