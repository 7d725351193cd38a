//! A figure as live SVG.

use crate::{
    figures::figure::{Figure, Shape},
    store::use_store,
    widgets::{flag, focus::use_arrow_keys},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DrawingProps {
    pub title: AttrValue,
    pub figure: Rc<Figure>,
}

/// The drawing and its caption.
#[component]
pub fn Captioned(DrawingProps { title, figure }: &DrawingProps) -> Html {
    html! { <figure><Drawing {title} {figure} /><figcaption>{ figure.caption.clone() }</figcaption></figure> }
}

#[component]
pub fn Drawing(DrawingProps { title, figure }: &DrawingProps) -> Html {
    let (node, onkeydown) = use_arrow_keys(figure.row);
    let first = figure.shapes.iter().position(|shape| shape.control.is_some());
    let starts = [0].into_iter().chain(figure.layer_ends.iter().copied());
    let layers = starts.zip(figure.layer_ends.iter().copied().chain([figure.shapes.len()]));
    html! {
        if !figure.shapes.is_empty() {
            <svg ref={node} viewBox={format!("0 0 {} {}", figure.width, figure.height)} aria-label={title} {onkeydown}
                role={if first.is_some() { "group" } else { "img" }}>
                for (start, end) in layers {
                    <Layer shapes={figure.shapes[start..end].to_vec()} tab_stop={first.and_then(|first| first.checked_sub(start))} />
                }
            </svg>
        }
    }
}

#[derive(Properties, PartialEq)]
struct LayerProps {
    shapes: Vec<Shape>,
    tab_stop: Option<usize>,
}

#[component]
fn Layer(LayerProps { shapes, tab_stop }: &LayerProps) -> Html {
    let store = use_store();
    let shape = |(at, shape): (usize, &Shape)| {
        if let Some(((x, y), size)) = shape.text {
            return html! {
                <text x={x.to_string()} y={y.to_string()} font-size={size.to_string()} fill={shape.fill} text-anchor={shape.anchor}
                    font-weight={shape.bold.then_some("700")} aria-hidden="true">{ &shape.content }</text>
            };
        }
        let control = shape.control.as_ref();
        let (onpointerover, onfocusin) = shape.about.map(|thing| store.lighting(thing)).unzip();
        let press = control.map(|control| store.on(control.action.clone()));
        let onkeydown = press.clone().map(|press| {
            Callback::from(move |event: KeyboardEvent| {
                if matches!(event.key().as_str(), "Enter" | " ") {
                    event.prevent_default();
                    press.emit(());
                }
            })
        });
        html! {
            <path d={shape.content.clone()} fill={shape.fill} stroke={shape.stroke.map(|stroke| stroke.0)}
                stroke-width={shape.stroke.map(|stroke| stroke.1)} stroke-dasharray={shape.dash} opacity={shape.opacity}
                pointer-events={(shape.about.is_some() || control.is_some()).then_some("visiblePainted")}
                role={control.map(|_| "button")} tabindex={control.map(|_| if *tab_stop == Some(at) { "0" } else { "-1" })}
                aria-label={control.map(|control| control.label.clone())} aria-pressed={control.map(|control| flag(control.pressed))}
                onclick={press.map(|press| press.reform(drop))} {onkeydown} {onpointerover} {onfocusin} />
        }
    };
    shapes.iter().enumerate().map(shape).collect()
}
