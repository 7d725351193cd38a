//! A figure as live SVG.

use super::{
    Ui,
    parts::{flag, list, prose, tag},
};
use crate::figures::figure::{Figure, Shape};
use yew::prelude::*;

/// The drawing and its caption.
pub fn figure(ui: &Ui, title: &str, figure: &Figure) -> Html {
    tag("figure", "", vec![drawing(ui, title, figure), prose("figcaption", "", &figure.caption)])
}

pub fn drawing(ui: &Ui, title: &str, figure: &Figure) -> Html {
    if figure.shapes.is_empty() {
        return Html::default();
    }
    let first = figure.shapes.iter().position(|shape| shape.control.is_some());
    // A control is named by what it is about and by how many such came before it. By that name the
    // focus finds it again when the shapes around it come and go.
    let mut seen = Vec::new();
    let mut shapes = figure.shapes.iter().enumerate().map(|(at, each)| {
        let about = each.about.filter(|_| each.control.is_some());
        let name = about.map_or(String::new(), |about| {
            seen.push(about);
            format!("{}-{}", about.key(), seen.iter().filter(|&&other| other == about).count())
        });
        shape(ui, each, name, first == Some(at))
    });
    let mut start = 0;
    let layer = |&end: &usize| list(shapes.by_ref().take(end - std::mem::replace(&mut start, end)).collect());
    let layers = figure.layer_ends.iter().chain([&figure.shapes.len()]).map(layer).collect();
    html! {
        <svg viewBox={format!("0 0 {} {}", figure.width, figure.height)} role={if first.is_some() { "group" } else { "img" }}
            aria-label={title.to_owned()} data-roving={figure.row.to_string()}>{ list(layers) }</svg>
    }
}

fn shape(ui: &Ui, shape: &Shape, name: String, tab_stop: bool) -> Html {
    if let Some(((x, y), size)) = shape.text {
        return html! {
            <text x={x.to_string()} y={y.to_string()} font-size={size.to_string()} fill={shape.fill} text-anchor={shape.anchor}
                font-weight={shape.bold.then_some("700")} aria-hidden="true">{ shape.content.clone() }</text>
        };
    }
    let control = shape.control.as_ref();
    html! {
        <path d={shape.content.clone()} fill={shape.fill} stroke={shape.stroke.map(|stroke| stroke.0)} stroke-width={shape.stroke.map(|stroke| stroke.1)}
            stroke-dasharray={shape.dash} opacity={shape.opacity} data-about={shape.about.map(|thing| thing.key())}
            role={control.map(|_| "button")} data-rove={control.map(|_| name)}
            tabindex={control.map(|_| if tab_stop { "0" } else { "-1" })}
            aria-label={control.map(|control| control.label.clone())} aria-pressed={control.map(|control| flag(control.pressed))}
            onclick={control.map(|control| ui.on(control.action.clone()))} />
    }
}
