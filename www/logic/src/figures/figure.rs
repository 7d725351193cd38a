//! A picture as plain data, which becomes either live SVG or a file.

use super::{
    path::{Path, Point, circle, polyline, rounded},
    shape::{Anchor, Form, MUTED, Shape, Text},
};
use crate::{state::Highlight, text::Prose};
use std::{fmt, rc::Rc};

/// The usual width of a figure.
pub const WIDTH: i32 = 440;

/// Draws what is hovered or focused, into a layer of its own. So a hover costs only that layer.
#[derive(Clone)]
pub struct HighlightLayer {
    /// How many layers lie under it.
    pub above: usize,
    pub draw: Rc<DrawHighlight>,
}

pub type DrawHighlight = dyn Fn(&Highlight, &mut Figure);

impl HighlightLayer {
    pub fn shapes(&self, lit: &Highlight) -> Vec<Shape> {
        let mut figure = Figure::default();
        (self.draw)(lit, &mut figure);
        figure.shapes
    }
}

impl PartialEq for HighlightLayer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.draw, &other.draw)
    }
}

impl fmt::Debug for HighlightLayer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "HighlightLayer above {} layers", self.above)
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
    pub highlight: Option<HighlightLayer>,
}

/// A text cut to about this width.
pub fn fitted(text: &str, size: i32, width: i32) -> String {
    let room = (width * 9 / (size * 5)).max(2) as usize;
    if text.chars().count() <= room { text.to_owned() } else { text.chars().take(room - 1).chain(['…']).collect() }
}

impl Figure {
    pub fn new(width: i32, height: i32) -> Self {
        Self { width, height, row: 1, ..Self::default() }
    }

    /// No picture, only the reason.
    pub fn missing(caption: Prose) -> Self {
        Self { caption, ..Self::default() }
    }

    /// The width and the height in pixels at which its smallest label can still be read.
    pub fn least_size(&self) -> (i32, i32) {
        const SMALLEST_LABEL: i32 = 9;
        let size = |shape: &Shape| if let Form::Text(text) = &shape.form { Some(text.size) } else { None };
        // The highlight layer is not drawn yet. Its labels have about this size.
        let lit = self.highlight.as_ref().map(|_| 16);
        let Some(smallest) = self.shapes.iter().filter_map(size).chain(lit).min() else { return (0, 0) };
        let scaled = |length: i32| length * SMALLEST_LABEL / smallest.max(1) + 1;
        (scaled(self.width), scaled(self.height))
    }

    /// Starts a new layer. Live SVG is updated layer by layer, so shapes that come and go in one do not disturb the others.
    pub fn layer(&mut self) {
        self.layer_ends.push(self.shapes.len());
    }

    /// Puts the layer that lights up here: over what is drawn so far, and under the rest.
    pub fn highlight_layer(&mut self, draw: impl Fn(&Highlight, &mut Figure) + 'static) {
        self.layer();
        self.highlight = Some(HighlightLayer { above: self.layer_ends.len(), draw: Rc::new(draw) });
    }

    /// With this highlight drawn in for good, as a file needs it.
    pub fn frozen(mut self, lit: &Highlight) -> Self {
        if let Some(layer) = self.highlight.take() {
            let at = self.layer_ends[layer.above - 1];
            self.shapes.splice(at..at, layer.shapes(lit));
            self.layer_ends.clear();
        }
        self
    }

    fn add(&mut self, form: Form) -> &mut Shape {
        self.shapes.push(Shape::new(form));
        let last = self.shapes.len() - 1;
        &mut self.shapes[last]
    }

    pub fn path(&mut self, path: Path) -> &mut Shape {
        self.add(Form::Path(path))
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

    /// A text whose middle is at this point.
    pub fn text(&mut self, (x, y): Point, size: i32, words: &dyn fmt::Display) -> &mut Shape {
        self.write((x, y + size * 7 / 20), size, words, false)
    }

    /// The same, turned to read upwards.
    pub fn upright_text(&mut self, (x, y): Point, size: i32, words: &dyn fmt::Display) -> &mut Shape {
        self.write((x + size * 7 / 20, y), size, words, true)
    }

    fn write(&mut self, at: Point, size: i32, words: &dyn fmt::Display, upright: bool) -> &mut Shape {
        let text = Text { words: words.to_string(), at, anchor: Anchor::Middle, size, bold: false, upright };
        self.add(Form::Text(text)).fill(MUTED)
    }
}
