//! The labels of the classes above the matrix, and of the groups beside it.

use super::{
    camera::{PartProps, place},
    viewport::SMALLEST_HEADER,
};
use crate::{
    state::{Action, Thing, bands::Run},
    store::{use_selector, use_store},
    text::{fill, words},
    widgets::{flag, focus::use_arrow_keys},
};
use batch_codes::{Class, Item};
use yew::prelude::*;

/// A label is never clipped: where "slope 12" does not fit, "12" does, or nothing.
fn fitting(name: &str, room: f64, em: f64) -> &str {
    let fits = |text: &&str| text.chars().count() as f64 * 0.46 * em + 3.0 <= room;
    [name, name.rsplit(' ').next().unwrap_or_default()].into_iter().find(fits).unwrap_or_default()
}

#[component]
pub fn ClassBands(PartProps { look, .. }: &PartProps) -> Html {
    let (store, subject, (node, onkeydown)) =
        (use_store(), use_selector(|model| model.subject().clone()), use_arrow_keys(1));
    let selected = use_selector(|model| {
        let whole = |class: &Class| class.items.iter().all(|&item| model.batch().items.contains(item));
        model.code().layout().classes.iter().map(whole).collect::<Vec<_>>()
    });
    let port = look.port;
    let edges = |run: &Run| (port.column_x(run.span.start).max(0.0), port.column_x(run.span.end).min(port.width));
    let band = |(at, run): (usize, &Run)| {
        let (class, (left, right)) = (&subject.code.layout().classes[run.band], edges(run));
        let label = fill(if class.special { "grid.special-class" } else { "grid.class" }, &[("name", &class.name)]);
        // The last label may run on over the union column.
        let spare = if run.span.end == port.n { port.margins.right } else { 0.0 };
        let name = fitting(&class.name, right - left + spare, look.em);
        let (onpointerover, onfocusin) = store.lighting(Thing::Class(run.band));
        html! {
            <button type="button" key={run.span.start} class={classes!("band", subject.bands.tint(Item::from_index(run.span.start)).class())}
                ~style={place(left, 0.0, right - left, port.margins.band)} tabindex={if at == 0 { "0" } else { "-1" }}
                aria-pressed={flag(selected[run.band])} aria-label={label.clone()} title={label}
                onclick={store.on(Action::ToggleClass(run.band))} {onpointerover} {onfocusin}>
                { name }
            </button>
        }
    };
    let runs = subject
        .bands
        .class_runs
        .iter()
        .filter(|run| edges(run).1 - edges(run).0 >= SMALLEST_HEADER && port.margins.band > 0.0);
    html! { <div ref={node} class="class-bands" role="group" aria-label={words("grid.classes")} {onkeydown}>{ for runs.enumerate().map(band) }</div> }
}

#[component]
pub fn GroupBands(PartProps { look, .. }: &PartProps) -> Html {
    let (store, subject, port) = (use_store(), use_selector(|model| model.subject().clone()), look.port);
    let band = |run: &Run| {
        let (top, bottom) = (port.row_y(run.span.start).max(0.0), port.row_y(run.span.end).min(port.height));
        (bottom - top >= SMALLEST_HEADER && port.margins.group > 0.0).then(|| {
            html! {
                <span key={run.span.start} ~style={place(0.0, top + 1.0, port.margins.group, bottom - top - 2.0)}
                    onpointerover={store.lighting(Thing::Group(run.band)).0}>
                    { fitting(&subject.code.layout().groups[run.band].name, bottom - top, look.em) }
                </span>
            }
        })
    };
    html! { <div class="group-bands">{ for subject.bands.group_runs.iter().filter_map(band) }</div> }
}
