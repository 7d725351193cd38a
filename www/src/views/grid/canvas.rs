//! The canvas as the surface that the matrix is painted on.

use super::{palette::Palette, pixels::PixelMatrix};
use crate::browser::window::pixel_density;
use batch_codes::drawing::Colour;
use cbc_logic::{
    matrix::{
        paint::{Area, Painter, Place, SMALLEST_SHAPE, Surface},
        viewport::Viewport,
    },
    model::Model,
};
use std::f64::consts::TAU;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

/// `cursor` and `progress` are those of [`Painter`].
pub fn paint(
    element: &HtmlCanvasElement,
    port: &Viewport,
    palette: &Palette,
    model: &Model,
    pixels: &mut PixelMatrix,
    cursor: Option<(usize, usize)>,
    progress: f64,
) {
    let density = pixel_density().clamp(1.0, if port.cell < SMALLEST_SHAPE { 2.0 } else { 3.0 });
    let size = (((port.width + port.margins.right) * density).round() as u32, (port.height * density).round() as u32);
    if size != (element.width(), element.height()) {
        element.set_width(size.0);
        element.set_height(size.1);
    }
    let Some(context) = element.get_context("2d").ok().flatten().filter(|_| port.width > 0.0 && port.height > 0.0)
    else {
        return;
    };
    let context: &CanvasRenderingContext2d = context.unchecked_ref();
    let _ = context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0);
    context.clear_rect(0.0, 0.0, port.width + port.margins.right + 1.0, port.height + 1.0);
    if let Some(image) = (port.cell < SMALLEST_SHAPE).then(|| pixels.image(model, port, palette, density)).flatten() {
        let _ = context.put_image_data(image, 0.0, 0.0);
    }
    let mut painter = Painter { surface: &mut Canvas { context, palette }, port, model, cursor, progress };
    context.save();
    context.begin_path();
    context.rect(0.0, 0.0, port.width, port.height);
    context.clip();
    painter.cells();
    context.restore();
    painter.overlay();
}

struct Canvas<'a> {
    context: &'a CanvasRenderingContext2d,
    palette: &'a Palette,
}

impl Canvas<'_> {
    /// A lone circle has a fast path that a path of many has not.
    fn circle(&self, (x, y): Place, radius: f64) {
        self.context.begin_path();
        let _ = self.context.arc(x, y, radius, 0.0, TAU);
    }
}

impl Surface for Canvas<'_> {
    fn pen(&mut self, colour: Colour, opacity: f64, width: f64) {
        self.brush(colour, opacity);
        self.context.set_stroke_style_str(self.palette.of(colour));
        self.context.set_line_width(width);
    }

    fn brush(&mut self, colour: Colour, opacity: f64) {
        self.context.set_fill_style_str(self.palette.of(colour));
        self.context.set_global_alpha(opacity);
    }

    fn fill(&mut self, [x, y, width, height]: Area) {
        self.context.fill_rect(x, y, width, height);
    }

    fn outline(&mut self, [x, y, width, height]: Area) {
        self.context.stroke_rect(x, y, width, height);
    }

    fn disc(&mut self, centre: Place, radius: f64) {
        self.circle(centre, radius);
        self.context.fill();
    }

    fn ring(&mut self, centre: Place, radius: f64) {
        self.circle(centre, radius);
        self.context.stroke();
    }

    fn line(&mut self, points: &[Place]) {
        self.context.begin_path();
        points.iter().for_each(|&(x, y)| self.context.line_to(x, y));
        self.context.stroke();
    }

    fn number(&mut self, (x, y): Place, size: f64, number: usize) {
        // Setting a font is slow, even the same one again.
        let font = format!("bold {}px sans-serif", size as i32);
        if self.context.font() != font {
            self.context.set_font(&font);
        }
        self.context.set_text_align("center");
        let _ = self.context.fill_text(&number.to_string(), x, y + size * 0.35);
    }
}
