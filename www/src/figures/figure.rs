//! A picture as plain data, which becomes either live SVG or a file.

use crate::{
    state::{Action, Spot, Thing},
    text::Prose,
};
use std::{fmt, rc::Rc};

pub const WIDTH: i32 = 440;

pub const INK: &str = "var(--ink)";
pub const MUTED: &str = "var(--muted)";
pub const RULE: &str = "var(--rule)";
pub const PAPER: &str = "var(--paper)";
pub const WASH: &str = "var(--wash)";
pub const BAD: &str = "var(--bad)";
pub const ACCENT: &str = "var(--accent)";
pub const GOOD: &str = "var(--good)";
/// For a shape that is there only to be pointed at.
pub const CLEAR: &str = "transparent";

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
    /// What a click does where another shape is the control for the keyboard.
    pub click: Option<Action>,
    pub motion: Option<Motion>,
}

/// How a shape comes onto the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Motion {
    /// A solid stroke, from its start to its end.
    Draws,
    Arrives,
    /// From full strength to its own opacity.
    Leaves,
}

/// Draws what is hovered or focused, into a layer of its own. So a hover costs only that layer.
#[derive(Clone)]
pub struct Light {
    /// How many layers lie under it.
    pub above: usize,
    pub draw: Rc<Lighting>,
}

pub type Lighting = dyn Fn(&Spot, &mut Figure);

impl Light {
    pub fn shapes(&self, lit: &Spot) -> Vec<Shape> {
        let mut figure = Figure::default();
        (self.draw)(lit, &mut figure);
        figure.shapes
    }
}

impl PartialEq for Light {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.draw, &other.draw)
    }
}

impl fmt::Debug for Light {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "Light above {} layers", self.above)
    }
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

    pub fn click(&mut self, action: Action) -> &mut Self {
        self.click = Some(action);
        self
    }

    pub fn motion(&mut self, motion: Motion) -> &mut Self {
        self.motion = Some(motion);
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
    /// What the picture shows, in a sentence or two.
    pub caption: Prose,
    /// What a reader who cannot see it needs besides.
    pub details: Prose,
    pub light: Option<Light>,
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

pub fn rounded((x, y): Point, (width, height): Point, radius: i32) -> String {
    let r = radius.min(width / 2).min(height / 2);
    let (x, w, h) = (x + r, width - 2 * r, height - 2 * r);
    if r <= 0 {
        return format!("M{x} {y}h{w}v{h}h{}z", -w);
    }
    let arc = format!("a{r} {r} 0 0 1 ");
    format!("M{x} {y}h{w}{arc}{r} {r}v{h}{arc}-{r} {r}h-{w}{arc}-{r} -{r}v-{h}{arc}{r} -{r}z")
}

/// A rounded box, by its centre and half its width and height.
pub fn boxed((x, y): Point, (across, up): Point, radius: i32) -> String {
    rounded((x - across, y - up), (2 * across, 2 * up), radius)
}

pub fn cross((x, y): Point, arm: i32) -> String {
    polyline(&[(x - arm, y - arm), (x + arm, y + arm)]) + &polyline(&[(x - arm, y + arm), (x + arm, y - arm)])
}

pub fn distance(a: Point, b: Point) -> f32 {
    (((a.0 - b.0).pow(2) + (a.1 - b.1).pow(2)) as f32).sqrt()
}

/// The point at this length from `from`, in the direction of `to`.
pub fn towards(from: Point, to: Point, length: i32) -> Point {
    let share = length as f32 / distance(from, to).max(1.0);
    let part = |from: i32, to: i32| from + ((to - from) as f32 * share).round() as i32;
    (part(from.0, to.0), part(from.1, to.1))
}

/// A text cut to about this width.
pub fn fitted(text: &str, size: i32, width: i32) -> String {
    let room = (width * 9 / (size * 5)).max(2) as usize;
    if text.chars().count() <= room { text.to_owned() } else { text.chars().take(room - 1).chain(['…']).collect() }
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

    /// Puts the layer that lights up here: over what is drawn so far, and under the rest.
    pub fn light(&mut self, draw: impl Fn(&Spot, &mut Figure) + 'static) {
        self.layer();
        self.light = Some(Light { above: self.layer_ends.len(), draw: Rc::new(draw) });
    }

    /// With this in the light for good, as a file needs it.
    pub fn frozen(mut self, lit: &Spot) -> Self {
        if let Some(light) = self.light.take() {
            let at = self.layer_ends[light.above - 1];
            self.shapes.splice(at..at, light.shapes(lit));
            self.layer_ends.clear();
        }
        self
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

/// A decimal such as "2.5", times 100 and cut to a whole number.
pub fn hundredths(decimal: &str) -> Option<u64> {
    let (units, fraction) = decimal.split_once('.').unwrap_or((decimal, ""));
    format!("{units}{fraction:0<2.2}").parse().ok()
}
