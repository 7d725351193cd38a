//! The style sheet's colours, resolved for the canvas.

use crate::{browser::window::computed, store::use_selector};
use batch_codes::drawing::Colour;
use std::{cell::RefCell, rc::Rc};
use web_sys::Element;
use yew::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette(Vec<(Colour, String)>);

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
        target.replace(Palette(Colour::all().zip(swatches.filter_map(|swatch| computed(&swatch, "color"))).collect()));
    });
    let swatch = |colour: Colour| html! { <i ~style={format!("color:var(--{})", colour.swatch().name)} /> };
    (palette, html! { <span ref={probe} class="probe">{ for Colour::all().map(swatch) }</span> })
}

impl Palette {
    pub fn of(&self, colour: Colour) -> &str {
        self.0.iter().find(|known| known.0 == colour).map_or("grey", |known| &known.1)
    }
}

/// The channels of "rgb(r, g, b)". A colour in another notation comes out grey.
pub fn channels(colour: &str) -> [u8; 3] {
    let mut numbers = colour.split(['(', ',', ')']).skip(1).map(|part| part.trim().parse().unwrap_or(128));
    [(); 3].map(|()| numbers.next().unwrap_or(128))
}
