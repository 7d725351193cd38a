//! A matrix whose cells are too small for shapes, as pixels. The image does not depend on the
//! selection, so a click does not make it again.

use super::palette::{Palette, channels};
use batch_codes::Item;
use cbc_logic::{
    matrix::viewport::Viewport,
    model::Model,
    state::{LoadedCode, bands::Tint},
};
use js_sys::Uint8ClampedArray;
use std::rc::Rc;
use web_sys::ImageData;

#[derive(Default)]
pub struct PixelMatrix {
    shows: Option<(Rc<LoadedCode>, Viewport, Palette, f64)>,
    image: Option<ImageData>,
}

impl PixelMatrix {
    pub fn image(&mut self, model: &Model, port: &Viewport, palette: &Palette, density: f64) -> Option<&ImageData> {
        let wanted = Some((model.loaded().clone(), *port, palette.clone(), density));
        if self.shows != wanted {
            (self.shows, self.image) = (wanted, draw(model.loaded(), port, palette, density));
        }
        self.image.as_ref()
    }
}

/// One pass down each column that skips to the next pixel after every copy.
fn draw(loaded: &LoadedCode, port: &Viewport, palette: &Palette, density: f64) -> Option<ImageData> {
    let (width, height) = ((port.width * density) as usize, (port.height * density) as usize);
    let scale = port.cell * density;
    let size = (scale.ceil() as usize).max(1);
    let colours: Vec<[u8; 3]> = Tint::all().map(|tint| channels(palette.of(tint.colour()))).collect();
    // Many cells to a pixel would fill it, so each counts for less.
    let alpha = (220.0 * (scale * 2.4).clamp(0.2, 1.0)) as u8;
    let mut image = vec![[0u8; 4]; width * height];
    let (rows, top, skip) = (port.rows(), port.y * density, ((1.0 / scale) as usize).max(1));
    for item in port.columns().map(Item::from_index) {
        let [r, g, b] = colours[loaded.bands.tint(item).index()];
        let x = (port.column_x(item.index()) * density) as usize;
        let mut next = rows.start;
        while let Some(server) = loaded.code.column(item).first_from(next).filter(|s| s.index() < rows.end) {
            next = server.index() + skip;
            let y = (server.index() as f64 * scale - top) as usize;
            for row in y..(y + size).min(height) {
                for pixel in &mut image[row * width..][x.min(width)..(x + size).min(width)] {
                    *pixel = [r, g, b, pixel[3].saturating_add(alpha)];
                }
            }
        }
    }
    // A copy, since a view into the wasm's memory would not outlive this call.
    ImageData::new_with_js_u8_clamped_array(&Uint8ClampedArray::from(image.as_flattened()), width as u32).ok()
}
