//! A picture as plain data, which becomes either live SVG or a file.

use crate::{
    state::{Action, Thing},
    text::Prose,
};

pub const WIDTH: i32 = 440;

pub const INK: &str = "var(--ink)";
pub const MUTED: &str = "var(--muted)";
pub const RULE: &str = "var(--rule)";
pub const PAPER: &str = "var(--paper)";
pub const WASH: &str = "var(--wash)";
pub const BAD: &str = "var(--bad)";
pub const ACCENT: &str = "var(--accent)";

/// The light theme, for files: slide programs do not know CSS variables.
const PRINT_COLOURS: &str = include_str!("../../styles/colours.css");

pub type Point = (i32, i32);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Shape {
    /// Path data, or the words of a text.
    pub content: String,
    /// For a text: its centre (or its start or end, by `anchor`) and its size.
    pub text: Option<(Point, i32)>,
    pub anchor: Option<&'static str>,
    pub bold: bool,
    pub fill: Option<&'static str>,
    pub stroke: Option<(&'static str, &'static str)>,
    pub dash: Option<&'static str>,
    pub opacity: Option<&'static str>,
    pub about: Option<Thing>,
    pub control: Option<Control>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    pub label: String,
    pub pressed: bool,
    pub action: Action,
}

impl Shape {
    pub fn fill(&mut self, colour: &'static str) -> &mut Self {
        self.fill = Some(colour);
        self
    }

    pub fn stroke(&mut self, colour: &'static str, width: &'static str) -> &mut Self {
        self.stroke = Some((colour, width));
        self
    }

    pub fn dash(&mut self, pattern: &'static str) -> &mut Self {
        self.dash = Some(pattern);
        self
    }

    pub fn opacity(&mut self, opacity: &'static str) -> &mut Self {
        self.opacity = Some(opacity);
        self
    }

    pub fn anchor(&mut self, anchor: &'static str) -> &mut Self {
        self.anchor = Some(anchor);
        self
    }

    pub fn bold(&mut self, bold: bool) -> &mut Self {
        self.bold = bold;
        self
    }

    pub fn about(&mut self, thing: Thing) -> &mut Self {
        self.about = Some(thing);
        self
    }

    pub fn control(&mut self, label: String, pressed: bool, action: Action) -> &mut Self {
        self.control = Some(Control { label, pressed, action });
        self
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub width: i32,
    pub height: i32,
    pub shapes: Vec<Shape>,
    /// Where each layer but the last ends; see [`Self::layer`].
    pub layer_ends: Vec<usize>,
    /// How many controls the up and down arrows skip.
    pub row: usize,
    /// The picture in words.
    pub caption: Prose,
}

pub fn polyline(points: &[Point]) -> String {
    let mut path = String::new();
    for (x, y) in points {
        path += &format!("{}{x} {y}", if path.is_empty() { 'M' } else { 'L' });
    }
    path
}

pub fn circle((x, y): Point, radius: i32) -> String {
    rounded((x - radius, y - radius), (2 * radius, 2 * radius), radius)
}

fn rounded((x, y): Point, (width, height): Point, radius: i32) -> String {
    let r = radius.min(width / 2).min(height / 2);
    let [x, y, w, h, r] = [x + r, y, width - 2 * r, height - 2 * r, r].map(|length| length.to_string());
    let (arc, r) = (&["a", &r, " ", &r, " 0 0 1 "].concat(), &r);
    [
        "M", &x, " ", &y, "h", &w, arc, r, " ", r, "v", &h, arc, "-", r, " ", r, "h-", &w, arc, "-", r, " -", r, "v-",
        &h, arc, r, " -", r, "z",
    ]
    .concat()
}

/// Path data for dots, to be stroked with round caps.
pub fn dots(points: &mut dyn Iterator<Item = Point>) -> String {
    points.map(|point| polyline(&[point]) + "h0").collect()
}

impl Figure {
    pub fn new(width: i32, height: i32) -> Self {
        Self { width, height, row: 1, ..Self::default() }
    }

    /// No picture, only the reason.
    pub fn missing(caption: Prose) -> Self {
        Self { caption, ..Self::default() }
    }

    /// Starts a new layer. Live SVG is updated layer by layer, so shapes that come and go in one do not disturb the others.
    pub fn layer(&mut self) {
        self.layer_ends.push(self.shapes.len());
    }

    pub fn path(&mut self, content: String) -> &mut Shape {
        self.shapes.push(Shape { content, ..Shape::default() });
        let last = self.shapes.len() - 1;
        &mut self.shapes[last]
    }

    pub fn line(&mut self, points: &[Point]) -> &mut Shape {
        self.path(polyline(points))
    }

    pub fn circle(&mut self, centre: Point, radius: i32) -> &mut Shape {
        self.path(circle(centre, radius))
    }

    pub fn rounded(&mut self, corner: Point, size: Point, radius: i32) -> &mut Shape {
        self.path(rounded(corner, size, radius))
    }

    pub fn text(&mut self, (x, y): Point, size: i32, words: &dyn std::fmt::Display) -> &mut Shape {
        let shape = self.path(words.to_string());
        shape.text = Some(((x, y + size * 7 / 20), size));
        shape.fill(MUTED)
    }

    /// A file that stands alone, on white.
    pub fn to_svg(&self) -> String {
        let (width, height) = (self.width + 32, self.height + 32);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-16 -16 {width} {height}\" width=\"{}\" height=\"{}\" fill=\"none\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\" text-anchor=\"middle\" font-family=\"system-ui, Helvetica, Arial, sans-serif\">\n\
             <title>{}</title>\n<rect x=\"-16\" y=\"-16\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
            2 * width,
            2 * height,
            escape(&self.caption.to_text())
        );
        for shape in &self.shapes {
            let (x, y, size) = shape.text.map_or((0, 0, 0), |((x, y), size)| (x, y, size));
            svg += &match shape.text {
                Some(_) => format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\""),
                None => ["<path d=\"", &shape.content, "\""].concat(),
            };
            let attributes = [
                ("fill", shape.fill.map(print_colour)),
                ("stroke", shape.stroke.map(|stroke| print_colour(stroke.0))),
                ("stroke-width", shape.stroke.map(|stroke| stroke.1)),
                ("stroke-dasharray", shape.dash),
                ("opacity", shape.opacity),
                ("text-anchor", shape.anchor),
                ("font-weight", shape.bold.then_some("700")),
            ];
            for (name, value) in attributes {
                svg += &value.map_or(String::new(), |value| [" ", name, "=\"", value, "\""].concat());
            }
            svg += &shape.text.map_or("/>\n".to_owned(), |_| [">", &escape(&shape.content), "</text>\n"].concat());
        }
        svg + "</svg>\n"
    }
}

/// The first hex colour in a variable's definition.
fn print_colour(colour: &'static str) -> &'static str {
    let light = |name: &str| {
        let (_, definition) = PRINT_COLOURS.split_once(&[name, ":"].concat())?;
        definition[definition.find('#')?..].get(..7)
    };
    colour.strip_prefix("var(").and_then(|name| light(name.trim_end_matches(')'))).unwrap_or("none")
}

/// Text that stays text in HTML and XML, also inside a quoted attribute.
pub fn escape(text: &str) -> String {
    let mut safe = String::new();
    for character in text.chars() {
        match character {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => safe.push(' '),
            other => safe.push(other),
        }
    }
    safe
}
