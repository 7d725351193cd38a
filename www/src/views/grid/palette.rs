//! The style sheet's colours, resolved for the canvas.

use crate::{browser::window::computed, model::Model, state::bands::Tint, store::use_selector};
use batch_codes::Item;
use std::{cell::RefCell, rc::Rc};
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette {
    pub paper: String,
    pub ink: String,
    pub rule: String,
    pub bad: String,
    pub accent: String,
    tints: Vec<String>,
}

/// The palette, and the swatches that it is read from: an element in each colour, for the browser to
/// compute, so that themes and forced colours apply. It is up to date for the effects that follow.
#[hook]
pub fn use_palette() -> (Rc<RefCell<Palette>>, Html) {
    let palette = use_mut_ref(Palette::default);
    let probe = use_node_ref();
    let (node, target) = (probe.clone(), palette.clone());
    let appearance = use_selector(|model| (model.state.view.theme, model.state.repaints));
    use_effect_with(appearance, move |_| {
        let swatches = std::iter::successors(
            node.cast::<Element>().and_then(|probe| probe.first_element_child()),
            Element::next_element_sibling,
        );
        let mut colours = swatches.filter_map(|swatch| computed(&swatch, "color"));
        let [paper, ink, rule, bad, accent] = [(); 5].map(|()| colours.next().unwrap_or_default());
        target.replace(Palette { paper, ink, rule, bad, accent, tints: colours.collect() });
    });
    let classes = ["paper", "ink", "rule", "alarm", "accent"].into_iter().chain(Tint::all().map(Tint::class));
    (palette, html! { <span ref={probe} class="probe">for class in classes { <i {class} /> }</span> })
}

pub fn tint(model: &Model, item: Item) -> Tint {
    if model.state.is_plain() { Tint::PLAIN } else { model.subject().bands.tint(item) }
}

impl Palette {
    pub fn of(&self, tint: Tint) -> &str {
        self.tints.get(tint.index()).map_or("grey", String::as_str)
    }
}

/// The channels of "rgb(r, g, b)". A colour in another notation comes out grey.
pub fn channels(colour: &str) -> [u8; 3] {
    let mut numbers = colour.split(['(', ',', ')']).skip(1).map(|part| part.trim().parse().unwrap_or(128));
    [(); 3].map(|()| numbers.next().unwrap_or(128))
}
