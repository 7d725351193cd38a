//! A figure as live SVG.

use crate::{
    store::{use_selector, use_store},
    widgets::{flag, focus::use_arrow_keys, prose},
};
use cbc_logic::{
    figures::{
        figure::{Figure, HighlightLayer},
        shape::{Form, Motion, Shape},
        svg::Paint,
    },
    state::HoverTarget,
};
use std::{ops::Range, rc::Rc};
use yew::prelude::*;

/// A long layer is cut into runs of this many shapes, so that a change to one shape draws only its run again.
const RUN: usize = 24;

#[derive(Properties, PartialEq)]
pub struct DrawingProps {
    pub title: AttrValue,
    pub figure: Rc<Figure>,
}

/// The figure's shape, and the size at which its labels can still be read, for the style sheet.
pub fn size_style(figure: &Figure) -> String {
    let (width, height) = figure.least_size();
    format!("--ratio:{}/{};--least-width:{width}px;--least-height:{height}px", figure.width, figure.height)
}

/// The drawing and its caption.
#[component]
pub fn Captioned(DrawingProps { title, figure }: &DrawingProps) -> Html {
    html! { <figure><Drawing {title} {figure} /><figcaption>{ prose(&figure.caption) }</figcaption></figure> }
}

#[component]
pub fn Drawing(DrawingProps { title, figure }: &DrawingProps) -> Html {
    let (node, onkeydown) = use_arrow_keys(figure.row);
    // Tab stops at the first point and at the first other control. The arrow keys reach the rest.
    let first = |point: bool| {
        figure
            .shapes
            .iter()
            .position(|shape| shape.control.is_some() && matches!(shape.about, Some(HoverTarget::Server(_))) == point)
    };
    let stops = [first(true), first(false)];
    let run = |start: usize, end: usize| {
        let tab_stops = stops.map(|stop| stop.filter(|stop| (start..end).contains(stop)).map(|stop| stop - start));
        html! { <Layer run={Run { figure: figure.clone(), span: start..end }} {tab_stops} /> }
    };
    let starts = [0].into_iter().chain(figure.layer_ends.iter().copied());
    let layers = starts.zip(figure.layer_ends.iter().copied().chain([figure.shapes.len()]));
    html! {
        if !figure.shapes.is_empty() {
            <svg ref={node} viewBox={format!("0 0 {} {}", figure.width, figure.height)} aria-label={title} {onkeydown}
                role={if stops == [None; 2] { "img" } else { "group" }}>
                for (index, (start, end)) in layers.enumerate() {
                    if let Some(layer) = figure.highlight.clone().filter(|layer| layer.above == index) { <Highlighted {layer} /> }
                    <g>for from in (start..end).step_by(RUN) { { run(from, end.min(from + RUN)) } }</g>
                }
            </svg>
        }
    }
}

#[derive(Properties, PartialEq)]
struct HighlightedProps {
    layer: HighlightLayer,
}

/// The one part of a drawing that hears of a hover.
#[component]
fn Highlighted(HighlightedProps { layer }: &HighlightedProps) -> Html {
    let lit = use_selector(|model| model.hovered());
    let figure = Rc::new(Figure { shapes: layer.shapes(&lit), ..Figure::default() });
    html! { <g class="lit"><Layer run={Run { span: 0..figure.shapes.len(), figure }} tab_stops={[None; 2]} /></g> }
}

/// Some shapes of a figure. Two runs are equal if their shapes are, whatever else differs.
struct Run {
    figure: Rc<Figure>,
    span: Range<usize>,
}

impl Run {
    fn shapes(&self) -> &[Shape] {
        &self.figure.shapes[self.span.clone()]
    }
}

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        self.shapes() == other.shapes()
    }
}

#[derive(Properties, PartialEq)]
struct LayerProps {
    run: Run,
    tab_stops: [Option<usize>; 2],
}

#[component]
fn Layer(LayerProps { run, tab_stops }: &LayerProps) -> Html {
    let store = use_store();
    let shape = |(at, shape): (usize, &Shape)| {
        let outline = match &shape.form {
            Form::Text(text) => {
                return painted(html! { <text key={at} aria-hidden="true">{ &text.words }</text> }, shape);
            }
            Form::Path(outline) => outline,
        };
        let control = shape.control.as_ref();
        let (onpointerover, onfocusin) = shape.about.map(|target| store.lighting(target)).unzip();
        let press =
            control.map(|control| &control.action).or(shape.click.as_ref()).map(|action| store.on(action.clone()));
        let (point, line) = match shape.about.filter(|_| control.is_some()) {
            Some(HoverTarget::Server(server)) => (Some(server.to_string()), None),
            Some(HoverTarget::Item(item)) => (None, Some(item.to_string())),
            _ => (None, None),
        };
        let motion = shape.motion.map(|motion| match motion {
            Motion::Draws => "draws",
            Motion::Arrives => "arrives",
            Motion::Leaves => "leaves",
        });
        // A shape that moves is a new element whenever it changes, so that its motion starts again.
        let key = format!("{at}{}", if motion.is_some() { outline.to_string() } else { String::new() });
        let onkeydown = press.clone().filter(|_| control.is_some()).map(|press| {
            Callback::from(move |event: KeyboardEvent| {
                if matches!(event.key().as_str(), "Enter" | " ") {
                    event.prevent_default();
                    press.emit(());
                }
            })
        });
        let element = html! {
            <path {key} class={classes!(motion, press.is_some().then_some("pressable"))} data-point={point} data-line={line}
                pathLength={(shape.motion == Some(Motion::Draws)).then_some("1")}
                pointer-events={(shape.about.is_some() || press.is_some()).then_some("visiblePainted")}
                role={control.map(|_| "button")} tabindex={control.map(|_| if tab_stops.contains(&Some(at)) { "0" } else { "-1" })}
                aria-label={control.map(|control| control.label.clone())} aria-pressed={control.map(|control| flag(control.pressed))}
                onclick={press.map(|press| press.reform(drop))} {onkeydown} {onpointerover} {onfocusin} />
        };
        painted(element, shape)
    };
    run.shapes().iter().enumerate().map(shape).collect()
}

/// Gives an element the attributes that place and paint its shape.
fn painted(mut element: Html, shape: &Shape) -> Html {
    if let Html::VTag(tag) = &mut element {
        let tag = Rc::make_mut(tag);
        shape.attributes(Paint::Themed).into_iter().for_each(|(name, value)| tag.add_attribute(name, value));
    }
    element
}
