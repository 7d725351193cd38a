//! The tables that go with the pictures: a design's groups and classes, and a line's equation.

use crate::{
    figures::{
        TEXT,
        field::{self, Equation},
        scene::Scene,
    },
    state::{Action, Thing},
    views::{
        Ui,
        parts::{div, flag, fold, list, plain, prose, table, tag, when},
    },
};
use batch_codes::{Item, ServerSet, code::excerpt, ranges};
use yew::prelude::*;

pub fn design(ui: &Ui) -> Html {
    let (model, code) = (ui.model, ui.model.code());
    let whole = code.n() <= 30;
    let group = |group: &batch_codes::Group| {
        vec![excerpt(&group.name), ranges::describe(&ServerSet::of(code.m(), group.servers.iter().copied()), 6)]
    };
    let mut groups = vec![vec!["Group".to_owned(), "Points".to_owned()]];
    groups.extend(code.layout().groups.iter().take(9).map(group));
    groups.extend((code.layout().groups.len() > 9).then(|| vec!["…".to_owned(), "…".to_owned()]));
    let shown = Scene::of(model).items_to_draw(6).0;
    let block = |&item: &Item| {
        html! {
            <button type="button" class={model.subject().bands.tint(item).class()} data-about={Thing::Item(item).key()}
                aria-pressed={flag(model.batch().items.contains(item))} onclick={ui.on(Action::Toggle(item))}>
                { plain("b", "", &format!("B{item} ")) }{ ranges::describe(code.column(item), 6) }
            </button>
        }
    };
    let class = |class: &batch_codes::Class| {
        let blocks: Vec<Html> = class.items.iter().filter(|item| whole || shown.contains(item)).map(block).collect();
        if blocks.is_empty() {
            Html::default()
        } else {
            div("blocks", vec![plain("span", "", &excerpt(&class.name)), tag("div", "", blocks)])
        }
    };
    let classes = list(code.layout().classes.iter().map(class).collect());
    fold(
        "Tables of groups and classes",
        vec![table("Groups", groups), classes, when(!whole, &|| prose("p", "caption", &TEXT.get("td-tables-large")))],
    )
}

pub fn equation(ui: &Ui) -> Html {
    let Some((field, line)) = field::focus(&Scene::of(ui.model), ui.model.state.pointer.anchor) else {
        return Html::default();
    };
    match line {
        None => prose("p", "", &TEXT.get("equation-none")),
        Some((item, Equation::Vertical { x })) => {
            prose("p", "", &TEXT.fill("equation-vertical", &[("item", &item), ("x", &x)]))
        }
        Some((item, Equation::Sloped { a, b })) => {
            let q = field.order().get();
            let row = |title: String, value: &dyn Fn(usize) -> usize| {
                let values = (0..q.min(12)).map(|x| value(x).to_string());
                [title].into_iter().chain(values).chain((q > 12).then(|| "…".to_owned())).collect()
            };
            let rows = vec![
                row("x".to_owned(), &|x| x),
                row(format!("{a}·x"), &|x| field.mul(a, x)),
                row("y".to_owned(), &|x| field.add(field.mul(a, x), b)),
            ];
            list(vec![
                prose("p", "", &TEXT.fill("equation", &[("item", &item), ("a", &a), ("b", &b)])),
                table("Points of the line", rows),
            ])
        }
    }
}
