//! What the core's pictures share with the explorer's: one palette, and one way to escape text.
//!
//! It is public for the explorer's crates alone, and is no part of the library's interface.

/// A colour, by what it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// Behind the cards.
    Page,
    /// A card, and the ground of a figure.
    Paper,
    /// A pale area on the paper.
    Wash,
    /// Text.
    Ink,
    /// Text that matters less.
    Muted,
    /// Borders.
    Rule,
    /// What is pointed at.
    Accent,
    /// What works.
    Good,
    /// What fails.
    Bad,
    /// The items of a parallel class. After [`Colour::CLASSES`] classes the colours repeat.
    Class(u8),
    /// The items of the special class.
    Special,
    /// Items that have no class.
    Plain,
    /// For a shape that is there only to be pointed at.
    Clear,
}

/// A colour's names and values.
#[derive(Clone, Copy, Debug)]
pub struct Swatch {
    /// Its CSS variable, without the dashes.
    pub name: &'static str,
    /// The property by which a page may change it, without `--cbc-`.
    pub property: &'static str,
    /// Its value in the light theme, and in files.
    pub light: &'static str,
    /// Its value in the dark theme.
    pub dark: &'static str,
}

/// The hues of Okabe and Ito's palette, darkened or lightened until each can carry text.
const CLASS_SWATCHES: [[&str; 4]; Colour::CLASSES as usize] = [
    ["c0", "class-1", "#0068a8", "#5db6f0"],
    ["c1", "class-2", "#b84a00", "#ff9d5c"],
    ["c2", "class-3", "#007556", "#43cfa5"],
    ["c3", "class-4", "#a34285", "#ec9bd0"],
    ["c4", "class-5", "#856300", "#e6c84f"],
    ["c5", "class-6", "#5a4fcf", "#b2a9ff"],
    ["c6", "class-7", "#007183", "#62d3e3"],
    ["c7", "class-8", "#55711b", "#aed164"],
    ["c8", "class-9", "#8a5544", "#dcab97"],
    ["c9", "class-10", "#465a8c", "#a3b6e4"],
];

impl Colour {
    /// How many classes have a colour of their own.
    pub const CLASSES: u8 = 10;

    /// The colour of a class, counted from 0.
    pub fn of_class(class: usize) -> Self {
        Self::Class((class % usize::from(Self::CLASSES)) as u8)
    }

    /// Every colour that shows.
    pub fn all() -> impl Iterator<Item = Self> {
        use Colour::*;
        let classes = (0..Self::CLASSES).map(Class);
        [Page, Paper, Wash, Ink, Muted, Rule, Accent, Good, Bad].into_iter().chain(classes).chain([Special, Plain])
    }

    /// Its names and values.
    pub fn swatch(self) -> Swatch {
        let [name, property, light, dark] = match self {
            Self::Page => ["page", "background", "#f6f4ef", "#14161a"],
            Self::Paper => ["paper", "surface", "#ffffff", "#1d2026"],
            Self::Wash => ["wash", "wash", "#f4f3ef", "#272b33"],
            Self::Ink => ["ink", "text", "#1c2128", "#e9ebee"],
            Self::Muted => ["muted", "muted", "#59616c", "#a5acb8"],
            Self::Rule => ["rule", "border", "#d3d1ca", "#3d434e"],
            Self::Accent => ["accent", "accent", "#2450b8", "#93b4ff"],
            Self::Good => ["good", "good", "#116b3c", "#6fd69c"],
            Self::Bad => ["bad", "bad", "#c4122f", "#ff8d97"],
            Self::Class(class) => CLASS_SWATCHES[usize::from(class % Self::CLASSES)],
            Self::Special => ["special", "special", "#4d535d", "#c3c8d1"],
            Self::Plain => ["plain", "item", "#35557f", "#9dbce6"],
            Self::Clear => ["clear", "", "none", "none"],
        };
        Swatch { name, property, light, dark }
    }

    /// Its value on white paper, such as `#1c2128`.
    pub fn light(self) -> &'static str {
        self.swatch().light
    }
}

/// Text that stays text in HTML and XML, also inside a quoted attribute.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            // XML has no way to hold most of these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => safe.push(' '),
            other => safe.push(other),
        }
    }
    safe
}
