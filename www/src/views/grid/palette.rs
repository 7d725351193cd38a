//! The style sheet's colours, resolved for the canvas.

use crate::{
    state::bands::Tint,
    views::{
        dom,
        parts::{list, tag},
    },
};
use web_sys::HtmlElement;
use yew::Html;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Palette {
    pub paper: String,
    pub ink: String,
    pub rule: String,
    pub bad: String,
    pub accent: String,
    tints: Vec<String>,
}

impl Palette {
    /// An element in each colour, for the browser to compute, so that themes and forced colours apply.
    pub fn swatches() -> Html {
        let classes = ["paper", "ink", "rule", "alarm", "accent"].into_iter().chain(Tint::all().map(Tint::class));
        list(classes.map(|class| tag("i", class, Vec::new())).collect())
    }

    /// `probe` holds the [`Self::swatches`].
    pub fn read(probe: &HtmlElement) -> Self {
        let colour = |swatch: HtmlElement| {
            web_sys::window()?.get_computed_style(&swatch).ok()??.get_property_value("color").ok()
        };
        let mut colours = dom::find_all(probe, "i").into_iter().filter_map(colour);
        let [paper, ink, rule, bad, accent] = [(); 5].map(|()| colours.next().unwrap_or_default());
        Self { paper, ink, rule, bad, accent, tints: colours.collect() }
    }

    pub fn of(&self, tint: Tint) -> &str {
        self.tints.get(tint.index()).map_or("grey", String::as_str)
    }
}

/// The channels of "rgb(r, g, b)". A colour in another notation comes out grey.
pub fn channels(colour: &str) -> [u8; 3] {
    let mut numbers = colour.split(['(', ',', ')']).skip(1).map(|part| part.trim().parse().unwrap_or(128));
    [(); 3].map(|()| numbers.next().unwrap_or(128))
}
