//! What the style sheets, the glue and index.html take from the Rust side, so that it is written only once.

use batch_codes::drawing::Colour;
use cbc_logic::{
    element,
    state::{bands::Tint, picture::ValueKind, settings::Settings},
    still, text,
};
use serde_json::json;
use std::collections::BTreeMap;

/// Each file's name and content. www/tools/assemble.js puts them in their places.
pub fn files() -> Result<[(&'static str, String); 5], String> {
    let first_screen = element::first_frame(Settings::default()).map_err(|refusal| refusal.0)?;
    Ok([
        ("first-screen.part", still::first_screen(&first_screen)),
        ("palette.css", palette()),
        ("page-palette.css", page_palette()),
        ("attributes.json", attributes()),
        ("words.json", words()),
    ])
}

/// For the explorer. www/styles/colours.css explains the two switches.
fn palette() -> String {
    let variable = |colour: Colour| {
        let swatch = colour.swatch();
        let themed = format!("var(--if-light, {}) var(--if-dark, {})", swatch.light, swatch.dark);
        format!("  --{}: var(--cbc-{}, {themed});\n", swatch.name, swatch.property)
    };
    let tints: String = Tint::all().map(|tint| format!(".{0} {{ --tint: var(--{0}); }}\n", tint.class())).collect();
    format!(".root {{\n{}}}\n{tints}", Colour::all().map(variable).collect::<String>())
}

/// For the pages around it, so that a bare figure has no edge.
fn page_palette() -> String {
    let (mut light, mut dark) = (String::new(), String::new());
    for swatch in Colour::all().map(Colour::swatch) {
        light += &format!("--{}: {}; ", swatch.name, swatch.light);
        dark += &format!("--{}: {}; ", swatch.name, swatch.dark);
    }
    format!(":root {{ {light}}}\n@media screen and (prefers-color-scheme: dark) {{ :root {{ {dark}}} }}\n")
}

fn attributes() -> String {
    let named = |wanted| {
        Vec::from_iter(element::attributes().into_iter().filter(|&(_, kind)| kind == wanted).map(|(name, _)| name))
    };
    json!({ "texts": named(ValueKind::Text), "numbers": named(ValueKind::Number), "flags": named(ValueKind::Flag) })
        .to_string()
}

fn words() -> String {
    json!(BTreeMap::from_iter(text::entries().filter(|(key, _)| key.starts_with("glue.")))).to_string()
}
