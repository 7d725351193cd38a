//! What files of every format share: the shapes that show, and their colours on white paper.

use super::figure::{CLEAR, Figure, Shape};

/// The light theme of styles/colours.css. Other programs do not know CSS variables.
pub const COLOURS: [(&str, &str); 20] = [
    ("paper", "#ffffff"),
    ("wash", "#f4f3ef"),
    ("ink", "#1c2128"),
    ("muted", "#59616c"),
    ("rule", "#d3d1ca"),
    ("accent", "#2450b8"),
    ("good", "#116b3c"),
    ("bad", "#c4122f"),
    ("c0", "#0068a8"),
    ("c1", "#b84a00"),
    ("c2", "#007556"),
    ("c3", "#a34285"),
    ("c4", "#856300"),
    ("c5", "#5a4fcf"),
    ("c6", "#007183"),
    ("c7", "#55711b"),
    ("c8", "#8a5544"),
    ("c9", "#465a8c"),
    ("special", "#4d535d"),
    ("plain", "#35557f"),
];

/// The name and the value of a colour such as `var(--ink)`.
pub fn lookup(colour: &str) -> Option<(&'static str, &'static str)> {
    let name = colour.strip_prefix("var(--")?.strip_suffix(')')?;
    COLOURS.into_iter().find(|known| known.0 == name)
}

pub fn colour(colour: &str) -> &'static str {
    lookup(colour).map_or("none", |known| known.1)
}

pub fn visible(figure: &Figure) -> impl Iterator<Item = &Shape> {
    let shows = |paint: Option<&str>| paint.is_some_and(|paint| paint != CLEAR);
    let painted = move |shape: &&Shape| shows(shape.fill) || shows(shape.stroke.map(|stroke| stroke.0));
    figure.shapes.iter().filter(|shape| !shape.content.is_empty()).filter(painted)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_colours_are_those_of_the_light_theme() {
        let sheet = include_str!("../../styles/colours.css");
        for (name, value) in COLOURS {
            let (_, definition) = sheet.split_once(&format!("--{name}:")).unwrap();
            assert_eq!(&definition[definition.find('#').unwrap()..][..7], value, "--{name}");
        }
    }
}
