//! The height of an iframe, for a host that does not resize it. At another width the explorer adapts to that height.

use crate::{
    matrix,
    model::Model,
    pictures,
    state::{Panel, settings::Settings},
};

/// The width of a usual column in a course platform, in pixels.
const COLUMN: f64 = 800.0;

/// What the view that `settings` describe needs, in pixels. `model` has its code and its picture.
pub fn height(model: &Model, settings: &Settings) -> u32 {
    if settings.get("exercises").or(settings.get("exercise")).is_some() {
        // Its figures, its question, and room for a hint.
        return 680;
    }
    let (panels, bare) = (settings.get("panels"), settings.get("bare").is_some());
    let has = |panel: Panel| panels.is_none_or(|panels| panels.split(',').any(|name| name == panel.name()));
    let width =
        if has(Panel::Matrix) && has(Panel::Geometry) { COLUMN / 2.0 } else { COLUMN } - if bare { 0.0 } else { 36.0 };
    let matrix = || matrix::figure::laid_out(model, (width, f64::MAX)).natural_height().min(460.0);
    let picture = || {
        let (figure, controls) = (pictures::at_rest(model), pictures::controls(model));
        let drawing = (width * f64::from(figure.height) / f64::from(figure.width.max(1))).clamp(120.0, 420.0);
        let dials = if controls.finding.spans().is_empty() { 0 } else { 50 + 34 * controls.rows.len() };
        drawing + dials as f64 + if bare { 0.0 } else { 76.0 }
    };
    let figures = has(Panel::Matrix).then(matrix).unwrap_or(0.0).max(has(Panel::Geometry).then(picture).unwrap_or(0.0));
    // The heights of what surrounds them, from the style sheet.
    let parts = [
        (settings.get("buttons").is_some(), 32.0),
        (!bare, 130.0),
        (!bare && has(Panel::Summary), 34.0),
        (!bare && has(Panel::Controls), 40.0),
        (!bare && has(Panel::Header), 180.0),
    ];
    let total = figures + parts.iter().filter(|part| part.0).map(|part| part.1).sum::<f64>();
    (total / 10.0).ceil() as u32 * 10
}
