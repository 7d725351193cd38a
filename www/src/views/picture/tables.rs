//! The tables that go with the pictures: a design's groups and classes, and a line's equation.

use crate::{
    figures::{field, scene::Scene},
    state::{Action, Thing},
    store::{use_model, use_selector, use_store},
    text::{say, words},
    widgets::{Fold, Table, flag},
};
use batch_codes::{Group, Item, ServerSet, code::excerpt, ranges};
use yew::prelude::*;

#[component]
pub fn DesignTables() -> Html {
    html! { <Fold title={words("picture.tables")}><Blocks /></Fold> }
}

#[component]
fn Blocks() -> Html {
    let (store, model) = (use_store(), use_model());
    let (code, layout) = (model.code(), model.code().layout());
    let group = |group: &Group| {
        vec![excerpt(&group.name), ranges::describe(&ServerSet::of(code.m(), group.servers.iter().copied()), 6)]
    };
    let mut rows = vec![vec![words("picture.group"), words("picture.points")]];
    rows.extend(layout.groups.iter().take(9).map(group));
    rows.extend((layout.groups.len() > 9).then(|| vec!["…".to_owned(); 2]));
    let (whole, shown) = (code.n() <= 30, Scene::of(&model).items_to_draw(6).0);
    let block = |&item: &Item| {
        let (onpointerover, onfocusin) = store.lighting(Thing::Item(item));
        html! {
            <button type="button" class={model.subject().bands.tint(item).class()} aria-pressed={flag(model.batch().items.contains(item))}
                onclick={store.on(Action::Toggle(item))} {onpointerover} {onfocusin}>
                <b>{ format!("B{item} ") }</b>{ ranges::describe(code.column(item), 6) }
            </button>
        }
    };
    let listed = |item: &&Item| whole || shown.contains(item);
    html! { <>
        <Table label={words("picture.groups")} {rows} />
        for class in layout.classes.iter().filter(|class| class.items.iter().any(|item| listed(&item))) {
            <div class="blocks"><span>{ excerpt(&class.name) }</span><div>{ for class.items.iter().filter(listed).map(block) }</div></div>
        }
        if !whole { <p class="caption">{ words("picture.td-tables-large") }</p> }
    </> }
}

#[component]
pub fn Equation() -> Html {
    let focus = use_selector(|model| field::focus(&Scene::of(model), model.state.pointer.anchor));
    match &*focus {
        None => Html::default(),
        Some((_, None)) => html! { <p>{ words("picture.equation-none") }</p> },
        Some((_, Some((item, field::Equation::Vertical { x })))) => {
            html! { <p>{ say("picture.equation-vertical", &[("item", item), ("x", x)]) }</p> }
        }
        &Some((ref field, Some((item, field::Equation::Sloped { a, b })))) => {
            let q = field.order().get();
            let row = |title: String, value: &dyn Fn(usize) -> usize| {
                let values = (0..q.min(12)).map(|x| value(x).to_string());
                [title].into_iter().chain(values).chain((q > 12).then(|| "…".to_owned())).collect()
            };
            let rows = vec![
                row("x".into(), &|x| x),
                row(format!("{a}·x"), &|x| field.mul(a, x)),
                row("y".into(), &|x| field.add(field.mul(a, x), b)),
            ];
            html! { <>
                <p>{ say("picture.equation", &[("item", &item), ("a", &a), ("b", &b)]) }</p>
                <Table label={words("picture.line-points")} {rows} />
            </> }
        }
    }
}
