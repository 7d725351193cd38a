//! The labels of the classes above the matrix, and of the groups beside it.

use super::handle::{GridHandle, place};
use crate::{
    store::{use_selector, use_store},
    widgets::{flag, focus::use_arrow_keys},
};
use batch_codes::{Class, Item};
use cbc_logic::{
    matrix::{labels::BandRow, viewport::Viewport},
    state::{Action, HoverTarget},
    text::{fill, words},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct BandsProps {
    pub port: Viewport,
    /// The size of the type.
    pub em: f64,
}

#[derive(Properties, PartialEq)]
pub struct ClassBandsProps {
    pub handle: GridHandle,
    pub port: Viewport,
    pub em: f64,
    /// Whether a tap opens a band, and does not select it.
    pub opens: bool,
}

#[component]
pub fn ClassBands(&ClassBandsProps { ref handle, port, em, opens }: &ClassBandsProps) -> Html {
    let store = use_store();
    let loaded = use_selector(|model| model.loaded().clone());
    let selected = use_selector(|model| {
        let whole = |class: &Class| class.items.iter().all(|&item| model.batch().items.contains(item));
        model.code().layout().classes.iter().map(whole).collect::<Vec<_>>()
    });
    let (node, onkeydown) = use_arrow_keys(1);
    let classes = &loaded.code.layout().classes;
    let BandRow { runs, bands, labels } = BandRow::of_classes(&loaded, &port, em);
    let button = |at: usize| {
        let (run, class) = (runs[at], &classes[runs[at].band]);
        let key = match (opens, class.special) {
            (true, _) => "grid.open-class",
            (false, true) => "grid.special-class",
            (false, false) => "grid.class",
        };
        let label = fill(key, &[("name", &class.name)]);
        let (pressed, opened) = (store.clone(), run.clone());
        let onclick = handle.with(move |handle, _| {
            if opens {
                handle.change(|view| view.open(opened.span.clone()));
            }
            pressed.dispatch(if opens { Action::OpenClass(opened.band) } else { Action::ToggleClass(opened.band) });
        });
        let (onpointerover, onfocusin) = store.lighting(HoverTarget::Class(run.band));
        html! {
            <button type="button" key={run.span.start} class={classes!("band", loaded.bands.tint(Item::from_index(run.span.start)).class())}
                ~style={place(bands[at].start, 0.0, bands[at].length(), port.margins.band)} tabindex={if at == 0 { "0" } else { "-1" }}
                aria-pressed={(!opens).then(|| flag(selected[run.band]))} aria-label={label.clone()} title={label}
                {onclick} {onpointerover} {onfocusin}>
                { &labels.texts[at] }
            </button>
        }
    };
    html! { <>
        if let Some(word) = labels.shared {
            <span class="shared-word" aria-hidden="true">{ word }</span>
        }
        <div ref={node} class="class-bands" role="group" aria-label={words("grid.classes")} {onkeydown}>{ for (0..runs.len()).map(button) }</div>
    </> }
}

#[component]
pub fn GroupBands(&BandsProps { port, em }: &BandsProps) -> Html {
    let store = use_store();
    let loaded = use_selector(|model| model.loaded().clone());
    let BandRow { runs, bands, labels } = BandRow::of_groups(&loaded, &port, em);
    html! {
        <div class="group-bands">
            for ((run, band), text) in runs.iter().zip(&bands).zip(labels.texts) {
                <span key={run.span.start} ~style={place(0.0, band.start + 1.0, port.margins.group, band.length() - 2.0)}
                    onpointerover={store.lighting(HoverTarget::Group(run.band)).0}><b>{ text }</b></span>
            }
        </div>
    }
}
