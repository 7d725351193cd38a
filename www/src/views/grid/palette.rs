//! The style sheet's colours, resolved for the canvas.

use crate::state::bands::Tint;
use web_sys::HtmlElement;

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
    /// Lets the browser compute each variable on `probe`, so that themes and forced colours apply.
    pub fn read(probe: &HtmlElement) -> Self {
        let computed = web_sys::window().and_then(|window| window.get_computed_style(probe).ok().flatten());
        let colour = |variable: &str| {
            let _ = probe.style().set_property("color", variable);
            computed.as_ref().and_then(|style| style.get_property_value("color").ok()).unwrap_or_default()
        };
        Self {
            paper: colour("var(--paper)"),
            ink: colour("var(--ink)"),
            rule: colour("var(--rule)"),
            bad: colour("var(--bad)"),
            accent: colour("var(--accent)"),
            tints: Tint::all().map(|tint| colour(tint.colour())).collect(),
        }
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
