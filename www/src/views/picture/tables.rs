//! A design's groups and classes as tables.

use crate::{
    store::{use_model, use_store},
    widgets::{Fold, Table, flag},
};
use batch_codes::{Group, Item, ServerSet, code::excerpt, ranges};
use cbc_logic::{
    state::{Action, HoverTarget},
    text::{fill, words},
};
use yew::prelude::*;

/// A larger design lists only selected blocks, and only so many.
const MOST: usize = 91;

#[component]
pub fn DesignTables() -> Html {
    html! { <Fold title={words("picture.tables")}><div><Blocks /></div></Fold> }
}

#[component]
fn Blocks() -> Html {
    let store = use_store();
    let model = use_model();
    let loaded = model.drawn_code();
    let (code, layout, bands) = (&loaded.code, loaded.code.layout(), &loaded.bands);
    let group = |group: &Group| {
        vec![excerpt(&group.name), ranges::describe(&ServerSet::of(code.m(), group.servers.iter().copied()), MOST)]
    };
    let mut rows = vec![vec![words("picture.group"), words("picture.points")]];
    rows.extend(layout.groups.iter().map(group));
    let whole = code.n() <= MOST;
    let listed: Vec<Item> = if whole { code.items().collect() } else { model.batch().items.iter().take(12).collect() };
    let block = |&item: &Item| {
        let (onpointerover, onfocusin) = store.lighting(HoverTarget::Item(item));
        html! {
            <button type="button" class={bands.tint(item).class()} aria-pressed={flag(model.batch().items.contains(item))}
                onclick={store.on(Action::Toggle(item))} {onpointerover} {onfocusin}>
                <b>{ fill("picture.block", &[("item", &item)]) }{ " " }</b>{ ranges::describe(code.column(item), MOST) }
            </button>
        }
    };
    html! { <>
        <Table label={words("picture.groups")} {rows} />
        for items in listed.chunk_by(|&a, &b| bands.class_of(a) == bands.class_of(b)) {
            <div class="blocks">
                if let Some(class) = bands.class_of(items[0]) { <span>{ excerpt(&layout.classes[class].name) }</span> }
                <div>{ for items.iter().map(block) }</div>
            </div>
        }
        if !whole { <p>{ words("picture.td-tables-large") }</p> }
    </> }
}
