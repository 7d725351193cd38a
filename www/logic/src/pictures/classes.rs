//! Small multiples: the plane once for each class.

use super::{
    controls::{Button, Control, Controls},
    kind::{PictureKind, Shortcut},
};
use crate::{
    figures::{
        figure::{Figure, fitted},
        path::{boxed, dots},
        placed_grid::{LineStyle, PlacedGrid},
        point_grid::PointGrid,
        scene::{Annotations, Scene, item_label},
        shape::{ACCENT, CLEAR, INK, MUTED, PAPER, RULE, WASH},
        strokes::{self, DEPTHS},
    },
    model::Model,
    state::{Action, Highlight, HoverTarget, LoadedCode, Picture},
    text::{fill, say, words},
};
use batch_codes::{Item, code::excerpt};
use std::rc::Rc;

pub const KIND: PictureKind = PictureKind {
    heading: Some("layout.geometry"),
    shortcut: Shortcut::WithGroups,
    controls,
    ..PictureKind::new(Picture("classes"), |model, scene, notes| draw(scene, open_class(model, scene.loaded, notes)))
};

const HEADING: i32 = 26;
/// Up to this order, each square of a colouring holds the number of its line.
const NUMBERED: usize = 9;

/// The one class to show, where the classes together would be too small to read.
fn open_class(model: &Model, loaded: &LoadedCode, notes: &Annotations) -> Option<usize> {
    let (code, layout) = (&loaded.code, loaded.code.layout());
    let q = layout.groups.first()?.servers.len();
    let fits = q.max(layout.groups.len() - 1) <= if notes.compact { 3 } else { 7 }
        && layout.classes.len() <= 12
        && code.n() <= 120;
    let in_focus = notes.focus.and_then(|item| loaded.bands.class_of(item));
    let class = model.state.pointer.open_class.or(in_focus).unwrap_or(0);
    class.checked_rem(layout.classes.len()).filter(|_| !fits)
}

/// The way from the open class to its neighbours.
fn controls(model: &Model) -> Controls {
    let loaded = model.drawn_code();
    let Some(open) = open_class(model, &loaded, &Annotations::of(model)) else { return Controls::default() };
    let count = loaded
        .code
        .layout()
        .classes
        .iter()
        .filter(|class| !class.special || !model.is_projective_plane())
        .count()
        .max(1);
    let button = |face, key, step| Button::new(face, Action::OpenClass((open + step) % count)).label(words(key)).into();
    let status = Control::Status(fill("picture.class-of", &[("class", &(open % count + 1)), ("classes", &count)]));
    let steps = vec![button("‹", "picture.previous-class", count - 1), status, button("›", "picture.next-class", 1)];
    Controls { steps, ..Controls::default() }
}

fn draw(scene: &Scene, open: Option<usize>) -> Figure {
    let (code, classes) = (scene.code(), &scene.code().layout().classes);
    let Some(grid) = PointGrid::of(scene.loaded).map(Rc::new) else {
        return Figure::missing(say("picture.no-groups", &[]));
    };
    if classes.is_empty() {
        return Figure::missing(say(
            if code.n() > 1 && scene.loaded.lacks_parallels() { "picture.all-meet" } else { "picture.no-classes" },
            &[],
        ));
    }
    // A projective plane is shown without its points at infinity, and so without the line through them.
    let finite = |class: &usize| grid.infinite == 0 || !classes[*class].special;
    let (whole, first) = (open.is_none(), open.unwrap_or(0));
    let shown: Vec<usize> =
        (first..classes.len()).chain(0..first).filter(finite).take(if whole { 12 } else { 1 }).collect();
    let (across, side) = match shown.len() {
        ..=1 => (1, 330),
        2..=4 => (2, 168),
        5 | 6 => (3, 160),
        7 | 8 => (4, 133),
        _ => (4, 108),
    };
    let (pitch, down) = (side + 22, (shown.len() as i32 + across - 1) / across);
    let mut figure = Figure::new(across * pitch, down * (side + HEADING + 6) + if whole { 0 } else { 30 });
    let style = match PlacedGrid::plane_style(code, &grid, 0) {
        LineStyle::Torus if grid.columns > 7 => LineStyle::Marks,
        style => style,
    };
    let mut grids = Vec::new();
    for (slot, &index) in (0..).zip(&shown) {
        let class = &classes[index];
        let centre = (slot % across * pitch + pitch / 2, slot / across * (side + HEADING + 6) + HEADING + side / 2);
        let Some(&first) = class.items.first() else { continue };
        let placed = PlacedGrid {
            radius: 3,
            ..PlacedGrid::new(scene.loaded, grid.clone(), style, centre, side - 6 * i32::from(grid.q <= 3), 0)
        };
        figure.layer();
        let frame = figure.path(boxed(centre, (side / 2, side / 2), 3)).fill(if style == LineStyle::Marks {
            PAPER
        } else {
            WASH
        });
        frame.stroke(RULE, 0.8).about(HoverTarget::Class(index));
        figure
            .text((centre.0, centre.1 - side / 2 - 12), 15, &fitted(&class.name, 15, pitch))
            .fill(scene.colour(first))
            .bold(true);
        let items = class.items.iter().copied().take(grid.columns + 1);
        if style == LineStyle::Marks {
            colouring(&mut figure, scene, &placed, items)
        } else {
            stroked(&mut figure, scene, &placed, items)
        }
        grids.push((index, placed));
    }
    figure.row = grid.q;
    figure.highlight_layer(move |lit, figure| highlight(figure, &grids, lit));
    let count = |&index: &usize| {
        let chosen = classes[index].items.iter().filter(|&&item| scene.selected(item)).count();
        fill("picture.classes-count", &[("count", &chosen), ("class", &excerpt(&classes[index].name))])
    };
    figure.details =
        say("picture.classes-counts", &[("counts", &shown.iter().map(count).collect::<Vec<_>>().join(", "))]);
    let parallel = |&index: &usize| {
        let items = Highlight::on(code, HoverTarget::Class(index)).items;
        code.union(&items).count() == items.iter().map(|item| code.column(item).count()).sum::<usize>()
    };
    let key = match (grid.infinite > 0, shown.iter().all(parallel), whole) {
        (true, ..) => "picture.classes-projective",
        (_, false, _) => "picture.classes-meeting",
        _ if grid.columns > NUMBERED => "picture.classes-large",
        (.., false) => "picture.classes-one",
        _ if style == LineStyle::Marks => "picture.classes-colouring",
        _ => "picture.classes",
    };
    figure.caption = say(key, &[("classes", &classes.len())]);
    figure
}

fn stroked(figure: &mut Figure, scene: &Scene, placed: &PlacedGrid, items: impl Iterator<Item = Item> + Clone) {
    for item in items.clone() {
        let (stroke, selected) = (placed.stroke(item), scene.selected(item));
        let (width, opacity) = if selected { (3.5, 1.0) } else { (1.4, 0.6) };
        figure.path(stroke.path.clone()).stroke(scene.colour(item), width).opacity(opacity);
        figure.path(stroke.path).stroke(CLEAR, 12.0).about(HoverTarget::Item(item)).click(Action::Toggle(item));
    }
    let finite = placed.grid.placed().filter(|&(_, cell)| !placed.grid.is_infinite(cell));
    figure
        .path(dots(&mut finite.map(|(_, cell)| placed.at(cell))))
        .stroke(INK, if placed.grid.q <= 3 { 9.0 } else { 5.0 });
    for item in items {
        let Some(&cell) = placed.grid.cells_of(placed.code(), item).first() else { continue };
        let size = (placed.step * 3 / 5).min(if placed.grid.q <= 3 { 20 } else { 15 });
        let chip = scene.chip(figure, item, placed.at(cell), strokes::plate(size, item), size);
        chip.control(item_label(scene.loaded, item), scene.selected(item), Action::Toggle(item));
    }
}

/// Each point takes the shade, and where it fits the number, of the one line of the class that it lies on.
fn colouring(figure: &mut Figure, scene: &Scene, placed: &PlacedGrid, items: impl Iterator<Item = Item>) {
    let large = placed.grid.columns > NUMBERED;
    for (item, depth) in items.zip(DEPTHS.into_iter().cycle()).filter(|line| !large || scene.selected(line.0)) {
        let selected = scene.selected(item);
        let squares = figure.path(placed.squares_of(item, placed.step / 12)).fill(scene.colour(item));
        squares
            .opacity(if selected && !large {
                1.0
            } else if large {
                0.6
            } else {
                depth
            })
            .about(HoverTarget::Item(item));
        squares.control(item_label(scene.loaded, item), selected, Action::Toggle(item));
        let cells = placed.grid.cells_of(placed.code(), item);
        for cell in cells.into_iter().filter(|&cell| !large && !placed.grid.is_infinite(cell)) {
            figure
                .text(placed.at(cell), (placed.step / 2 - 2).min(24), &item)
                .fill(if selected { PAPER } else { INK })
                .bold(selected);
        }
    }
}

fn highlight(figure: &mut Figure, grids: &[(usize, PlacedGrid)], lit: &Highlight) {
    for (class, placed) in grids {
        let own = |item: &Item| item.index() < placed.code().n() && placed.loaded.bands.class_of(*item) == Some(*class);
        for item in lit.items.iter().filter(own).take(9) {
            match placed.style {
                LineStyle::Marks => drop(figure.path(placed.squares_of(item, 0)).stroke(INK, 1.5)),
                _ => placed.glow(figure, placed.stroke(item).path, MUTED),
            }
        }
        let cells = lit
            .servers
            .iter()
            .filter_map(|server| placed.grid.cell(server))
            .filter(|&cell| !placed.grid.is_infinite(cell));
        let half = (placed.step / 2).min(15);
        figure.path(cells.map(|cell| boxed(placed.at(cell), (half, half), half)).collect()).stroke(ACCENT, 2.5);
    }
}
