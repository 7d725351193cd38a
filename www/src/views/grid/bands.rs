//! The labels of the classes above the matrix, and of the groups beside it.

use super::{
    camera::place,
    labels::{self, Band},
    viewport::{SMALLEST_HEADER, Viewport},
};
use crate::{
    state::{Action, Thing, bands::Run},
    store::{use_selector, use_store},
    text::{fill, words},
    widgets::{flag, focus::use_arrow_keys},
};
use batch_codes::{Class, Item};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct BandsProps {
    pub port: Viewport,
    /// The size of the type.
    pub em: f64,
}

#[component]
pub fn ClassBands(&BandsProps { port, em }: &BandsProps) -> Html {
    let store = use_store();
    let subject = use_selector(|model| model.subject().clone());
    let selected = use_selector(|model| {
        let whole = |class: &Class| class.items.iter().all(|&item| model.batch().items.contains(item));
        model.code().layout().classes.iter().map(whole).collect::<Vec<_>>()
    });
    let (node, onkeydown) = use_arrow_keys(1);
    let classes = &subject.code.layout().classes;
    let band = |run: &Run| Band {
        name: &classes[run.band].name,
        start: port.column_x(run.span.start).max(0.0),
        end: port.column_x(run.span.end).min(port.width),
    };
    let in_sight = |run: &&Run| band(run).length() >= SMALLEST_HEADER && port.margins.band > 0.0;
    let runs: Vec<&Run> = subject.bands.class_runs.iter().filter(in_sight).collect();
    let bands: Vec<Band> = runs.iter().map(|run| band(run)).collect();
    // The last label may run on over the union column.
    let labels = labels::fit(&bands, port.width + port.margins.right, em);
    let button = |at: usize| {
        let (run, class) = (runs[at], &classes[runs[at].band]);
        let label = fill(if class.special { "grid.special-class" } else { "grid.class" }, &[("name", &class.name)]);
        let (onpointerover, onfocusin) = store.lighting(Thing::Class(run.band));
        html! {
            <button type="button" key={run.span.start} class={classes!("band", subject.bands.tint(Item::from_index(run.span.start)).class())}
                ~style={place(bands[at].start, 0.0, bands[at].length(), port.margins.band)} tabindex={if at == 0 { "0" } else { "-1" }}
                aria-pressed={flag(selected[run.band])} aria-label={label.clone()} title={label}
                onclick={store.on(Action::ToggleClass(run.band))} {onpointerover} {onfocusin}>
                { &labels.texts[at] }
            </button>
        }
    };
    html! { <>
        if let Some(word) = labels.shared.filter(|word| labels::width(word, em) <= port.margins.left) {
            <span class="shared-word" aria-hidden="true">{ word }</span>
        }
        <div ref={node} class="class-bands" role="group" aria-label={words("grid.classes")} {onkeydown}>{ for (0..runs.len()).map(button) }</div>
    </> }
}

#[component]
pub fn GroupBands(&BandsProps { port, em }: &BandsProps) -> Html {
    let store = use_store();
    let subject = use_selector(|model| model.subject().clone());
    let band = |run: &Run| Band {
        name: &subject.code.layout().groups[run.band].name,
        start: port.row_y(run.span.start).max(0.0),
        end: port.row_y(run.span.end).min(port.height),
    };
    let in_sight = |run: &&Run| band(run).length() >= SMALLEST_HEADER && port.margins.group > 0.0;
    let runs: Vec<&Run> = subject.bands.group_runs.iter().filter(in_sight).collect();
    let bands: Vec<Band> = runs.iter().map(|run| band(run)).collect();
    let texts = labels::fit(&bands, port.height, em).texts;
    html! {
        <div class="group-bands">
            for ((run, band), text) in runs.iter().zip(&bands).zip(texts) {
                <span key={run.span.start} ~style={place(0.0, band.start + 1.0, port.margins.group, band.length() - 2.0)}
                    onpointerover={store.lighting(Thing::Group(run.band)).0}><b>{ text }</b></span>
            }
        </div>
    }
}
