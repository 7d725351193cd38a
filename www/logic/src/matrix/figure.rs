//! The whole matrix as a figure: the painter's cells, and headers like those that styles/grid.css gives the live one.

use super::{
    grid_view::GridView,
    labels::{BandRow, is_numbered},
    paint::{Area, Painter, Place, SMALLEST_SHAPE, Surface, tint},
    viewport::{NUMBERED_CELL, Viewport},
};
use crate::{
    figures::{
        figure::{Figure, fitted},
        path::{Path, Point, circle, dots, polyline, rounded},
        shape::{ACCENT, Anchor, BAD, Colour, Form, INK, MUTED, PAPER, Shape, WASH},
    },
    model::Model,
    text::{say, words},
};
use batch_codes::Item;

/// A figure has whole coordinates, and this many of them make a pixel.
pub const UNITS: f64 = 4.0;
/// The usual size of the type.
const EM: f64 = 15.0;

/// What the live matrix would show in a room of this many pixels.
pub fn laid_out(model: &Model, room: (f64, f64)) -> GridView {
    let mut view = GridView::default();
    view.resize(room, room, EM);
    view.follow(model);
    view
}

/// The matrix as it is laid out in a room of this many pixels. `None` if its cells would be too small for shapes.
pub fn draw(model: &Model, room: (f64, f64)) -> Option<Figure> {
    let view = laid_out(model, room);
    let (port, (width, height)) = (&view.port, view.port.extent());
    if port.cell < SMALLEST_SHAPE {
        return None;
    }
    let figure = Figure { caption: say("grid.picture", &[]), ..Figure::new(units(width), units(height)) };
    let mut sheet = Sheet { figure, origin: (port.margins.left, port.margins.top), pen: (INK, 1.0, 1.0) };
    let mut painter = Painter { surface: &mut sheet, port, model, cursor: None, progress: f64::MAX };
    painter.cells();
    painter.overlay();
    sheet.bands(model, port);
    sheet.item_headers(model, port);
    sheet.server_headers(model, port);
    Some(sheet.figure)
}

fn units(pixels: f64) -> i32 {
    (pixels * UNITS).round() as i32
}

struct Sheet {
    figure: Figure,
    /// Where the cells begin.
    origin: Place,
    /// A colour, an opacity and a width.
    pen: (Colour, f64, f64),
}

impl Sheet {
    fn at(&self, (x, y): Place) -> Point {
        (units(self.origin.0 + x), units(self.origin.1 + y))
    }

    fn rectangle(&self, [x, y, width, height]: Area, radius: f64) -> Path {
        rounded(self.at((x, y)), (units(width), units(height)), units(radius))
    }

    /// Fills a path, or strokes it this wide. Marks that are painted alike share a shape, which keeps the page small.
    fn mark(&mut self, path: Path, stroke: Option<f64>) {
        let (colour, opacity, _) = self.pen;
        let fill = stroke.is_none().then_some(colour);
        let (stroke, opacity) =
            (stroke.map(|width| (colour, (width * UNITS) as f32)), (opacity < 1.0).then_some(opacity as f32));
        match self
            .figure
            .shapes
            .last_mut()
            .filter(|last| (last.fill, last.stroke, last.opacity) == (fill, stroke, opacity))
        {
            Some(Shape { form: Form::Path(earlier), .. }) => *earlier += &path,
            _ => self.figure.shapes.push(Shape { fill, stroke, opacity, ..Shape::new(Form::Path(path)) }),
        }
    }

    fn label(&mut self, centre: Place, size: f64, words: &str) -> &mut Shape {
        self.figure.text(self.at(centre), units(size), &words)
    }

    fn bands(&mut self, model: &Model, port: &Viewport) {
        let (margins, size) = (port.margins, 0.83 * EM);
        let (classes, middle) = (BandRow::of_classes(model.loaded(), port, EM), margins.band / 2.0 - margins.top);
        for ((run, band), text) in classes.runs.iter().zip(&classes.bands).zip(&classes.labels.texts) {
            let colour = model.loaded().bands.tint(Item::from_index(run.span.start)).colour();
            self.pen(colour, 1.0, 1.0);
            self.fill([band.start + 1.0, margins.band - margins.top - 3.0, band.length() - 2.0, 3.0]);
            self.label(((band.start + band.end) / 2.0, middle), size, text).fill(colour).bold(true);
        }
        self.label((-4.0, middle), size, classes.labels.shared.unwrap_or_default()).anchor(Anchor::End).bold(true);
        let groups = BandRow::of_groups(model.loaded(), port, EM);
        for (band, text) in groups.bands.iter().zip(&groups.labels.texts) {
            self.pen(MUTED, 1.0, 1.0);
            self.fill([margins.group - margins.left - 1.0, band.start + 1.0, 1.0, band.length() - 2.0]);
            let centre = self.at((margins.group / 2.0 - margins.left, (band.start + band.end) / 2.0));
            self.figure.upright_text(centre, units(size), text);
        }
        if margins.left >= 3.8 * EM {
            self.label((-3.0, -1.72 * size), size, &words("grid.items")).anchor(Anchor::End);
            self.label((-3.0, -0.57 * size), size, &words("grid.servers")).anchor(Anchor::End);
        }
        if model.shown_verdict().is_some() && !model.state.is_plain() {
            self.label((port.width + margins.right / 2.0 + 1.0, -0.8 * EM), 1.1 * EM, "∪").fill(INK);
        }
    }

    fn item_headers(&mut self, model: &Model, port: &Viewport) {
        let (height, sparse) = (port.margins.top - port.margins.band, port.cell < NUMBERED_CELL);
        let shortage = model.shortage();
        for item in model.code().items() {
            let (x, selected) = (port.column_x(item.index()), model.batch().items.contains(item));
            let short = shortage.as_ref().is_some_and(|shortage| shortage.items.contains(item));
            let (colour, filled) = (tint(model, item).colour(), short || selected && shortage.is_none());
            if !sparse {
                let chip =
                    self.rectangle([x + 1.0, 3.0 - height, port.cell - 2.0, height - 6.0], (port.cell / 5.0).min(6.0));
                let chip = self.figure.path(chip).fill(if short {
                    BAD
                } else if filled {
                    colour
                } else {
                    WASH
                });
                chip.stroke = model.marked.items.contains(item).then_some((ACCENT, 2.0 * UNITS as f32));
            }
            if selected && (sparse || !filled) {
                self.pen(if short { BAD } else { colour }, 1.0, 1.0);
                self.fill([x, -5.0, port.cell, 3.0]);
            }
            if is_numbered(item.index(), sparse, port.cell) {
                let (centre, size) = ((x + port.cell / 2.0, -height / 2.0), header_size(port));
                let (name, strong) = (model.loaded().item_name(item), filled && !sparse);
                let label = match model.code().layout().item_names.is_empty() {
                    true => self.label(centre, size, &name),
                    false => self.figure.upright_text(
                        self.at(centre),
                        units(size),
                        &fitted(&name, size as i32, height as i32),
                    ),
                };
                label.fill(if strong { PAPER } else { INK }).bold(strong);
            }
        }
    }

    fn server_headers(&mut self, model: &Model, port: &Viewport) {
        let (verdict, size) = (model.shown_verdict(), header_size(port));
        let shortage = model.shortage();
        for server in model.code().servers() {
            let (y, short) = (
                port.row_y(server.index()),
                shortage.as_ref().is_some_and(|shortage| shortage.servers.contains(server)),
            );
            let reached = short || shortage.is_none() && verdict.is_some_and(|verdict| verdict.union.contains(server));
            self.pen(BAD, 1.0, 1.0);
            if short {
                self.fill([-3.0, y, 3.0, port.cell]);
            }
            if model.batch().down.contains(server) {
                self.fill([-5.0 - size, y + port.cell / 2.0 - 1.0, size, 2.0]);
            }
            if is_numbered(server.index(), port.cell < 11.0, port.cell * 2.0) {
                let name = fitted(
                    &model.loaded().server_name(server),
                    size as i32,
                    (port.margins.left - port.margins.group) as i32,
                );
                let colour = match (short, reached) {
                    (true, _) => BAD,
                    (_, true) => INK,
                    _ => MUTED,
                };
                self.label((-5.0, y + port.cell / 2.0), size, &name).anchor(Anchor::End).fill(colour).bold(reached);
            }
        }
    }
}

fn header_size(port: &Viewport) -> f64 {
    (port.cell * 0.63).clamp(9.0, 0.95 * EM)
}

impl Surface for Sheet {
    fn pen(&mut self, colour: Colour, opacity: f64, width: f64) {
        self.pen = (colour, opacity, width);
    }

    fn fill(&mut self, area: Area) {
        self.mark(self.rectangle(area, 0.0), None);
    }

    fn outline(&mut self, area: Area) {
        self.mark(self.rectangle(area, 0.0), Some(self.pen.2));
    }

    fn disc(&mut self, centre: Place, radius: f64) {
        self.mark(dots(&mut [self.at(centre)].into_iter()), Some(2.0 * radius));
    }

    fn ring(&mut self, centre: Place, radius: f64) {
        self.mark(circle(self.at(centre), units(radius)), Some(self.pen.2));
    }

    fn line(&mut self, points: &[Place]) {
        let points: Vec<Point> = points.iter().map(|&place| self.at(place)).collect();
        self.mark(polyline(&points), Some(self.pen.2));
    }

    fn number(&mut self, centre: Place, size: f64, number: usize) {
        let colour = self.pen.0;
        self.label(centre, size, &number.to_string()).fill(colour).bold(true);
    }
}
