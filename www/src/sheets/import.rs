//! Paste, drop or pick a file, and see how it was read before it replaces anything.

use crate::panels::{TEXT, say};
use crate::{
    figures::figure::{Figure, INK, WASH, dots},
    model::desk::Import,
    state::{Action, Document, Field, Subject},
    store::Store,
    views::{
        Ui, dom,
        parts::{div, list, live, plain, tag},
        svg,
    },
};
use batch_codes::formats::Reading;
use yew::prelude::*;

pub fn view(ui: &Ui) -> Vec<Html> {
    let (typed, picked) = (ui.store.clone(), ui.store.clone());
    let oninput = Callback::from(move |event: InputEvent| typed.offer_text(dom::value(&event)));
    let onchange = Callback::from(move |event: Event| {
        dom::picked_file(&event).into_iter().for_each(|file| picked.offer(file.into()))
    });
    let text = ui.model.state.draft(Field::ImportText).unwrap_or_default().to_owned();
    let source = html! {
        <div>
            { say("", "import", &[]) }
            <textarea rows="10" wrap="off" spellcheck="false" aria-label="Paste a matrix or a list of blocks"
                placeholder="1 0 1 1\n1 1 0 0\n0 1 1 0" value={text} {oninput} />
            <label class="field">{ plain("span", "", &"Or choose a file") }<input type="file" {onchange} /></label>
            { say("caption", "import-formats", &[]) }
        </div>
    };
    vec![source, live(preview(ui))]
}

fn preview(ui: &Ui) -> Html {
    match &ui.model.desk.import {
        Import::Nothing => say("caption", "import-nothing", &[]),
        Import::Reading => say("", "import-reading", &[]),
        Import::Refused { message, readings } => {
            let choice = |&reading: &Reading| {
                ui.task(reading.label(), Box::new(move |store| store.read_offer(Some(reading)))).view()
            };
            let refusal = html! { <p class="remark bad" role="alert">{ message.clone() }</p> };
            list(vec![
                refusal,
                div("row", readings.iter().map(choice).collect()),
                say("caption", "import-untouched", &[]),
            ])
        }
        Import::Read { subject, notes, transposed } => {
            let (n, m) = (subject.code.n(), subject.code.m());
            let open = ui.act("Open this code", Action::Open(Document::new(subject.clone()))).class("primary").view();
            list(vec![
                say("result", "import-read", &[("n", &n), ("m", &m), ("storage", &subject.storage)]),
                tag("ul", "notes", notes.iter().map(|note| plain("li", "", note)).collect()),
                div(
                    "row",
                    vec![
                        open,
                        ui.task("Transpose", Box::new(Store::transpose_offer))
                            .class("toggle")
                            .pressed(*transposed)
                            .view(),
                    ],
                ),
                svg::figure(ui, "Preview of the matrix", &thumbnail(subject)),
            ])
        }
    }
}

fn thumbnail(subject: &Subject) -> Figure {
    let code = &subject.code;
    let (columns, rows) = (code.n().min(54), code.m().min(28));
    let cell = (432 / columns).min(224 / rows).min(22) as i32;
    let mut figure = Figure::new(440, rows as i32 * cell + 4);
    figure.rounded((0, 0), (columns as i32 * cell + 4, rows as i32 * cell + 4), 4).fill(WASH);
    let cells = code.items().take(columns).flat_map(|item| code.servers().take(rows).map(move |server| (item, server)));
    let centre = |index: usize| index as i32 * cell + cell / 2 + 2;
    let mut copies = cells
        .filter(|&(item, server)| code.stores(item, server))
        .map(|(item, server)| (centre(item.index()), centre(server.index())));
    figure.path(dots(&mut copies)).stroke(INK, if cell > 14 { "8" } else { "4" });
    figure.caption = TEXT.get(if (columns, rows) == (code.n(), code.m()) { "import-whole" } else { "import-corner" });
    figure
}
