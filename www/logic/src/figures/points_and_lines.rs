//! Points and lines. The plane and the transversal design are this one picture in two styles, so their points agree.

use super::{
    arrows::{self, Arrow},
    change::Change,
    figure::Figure,
    highlighting,
    line_key::LineKey,
    path::{Point, boxed, dots},
    placed_grid::{BEYOND, LineStyle, PlacedGrid},
    point_grid::PointGrid,
    points::Shading,
    scene::{Annotations, Scene},
    shape::{Anchor, RULE, WASH},
    strong_lines::StrongLines,
};
use crate::{
    state::{Action, HoverTarget, Tool},
    text::{Prose, fill, say, words},
};
use batch_codes::Item;
use std::rc::Rc;

const SIDE: i32 = 320;
const CENTRE: Point = (212, 174);
const HEIGHT: i32 = 386;
/// Where the grid ends, without a column at infinity.
const RIGHT: i32 = 396;

/// What the items of a picture are taken to be.
#[derive(Clone, Copy)]
pub enum ItemsAs {
    /// Lines of a plane.
    Lines,
    /// Paths across groups.
    Blocks,
}

/// The placed grid of a scene. It keeps room for the points at infinity of a code that has just left.
pub fn placed(scene: &Scene, notes: &Annotations, reading: ItemsAs) -> Option<PlacedGrid> {
    let grid = PointGrid::of(scene.loaded)?;
    let infinite =
        grid.infinite.max(notes.previous.and_then(|before| PointGrid::of(before)).map_or(0, |grid| grid.infinite));
    let (style, infinite) = match reading {
        ItemsAs::Lines => {
            (PlacedGrid::plane_style(scene.code(), &grid, infinite), if infinite > 0 { grid.q + 1 } else { 0 })
        }
        ItemsAs::Blocks if grid.field.is_none() || grid.group_columns.len() + 1 < grid.q => {
            (LineStyle::Spread, grid.infinite)
        }
        ItemsAs::Blocks => (LineStyle::Blocks, infinite),
    };
    Some(PlacedGrid::new(scene.loaded, Rc::new(grid), style, CENTRE, SIDE, infinite))
}

/// A figure with the grid's axes or groups. Its width is where the key to the lines would start.
pub fn backdrop(placed: &PlacedGrid, live: bool) -> Figure {
    let (grid, reach) = (&placed.grid, placed.reach());
    let beyond = match placed.style {
        LineStyle::Torus | LineStyle::Marks | LineStyle::Blocks if placed.infinite > 0 => BEYOND + 16,
        LineStyle::Horizon | LineStyle::Fano => 20,
        _ => 0,
    };
    let mut figure = Figure::new(RIGHT + beyond, HEIGHT);
    figure.row = grid.group_columns.len();
    if matches!(placed.style, LineStyle::Fano | LineStyle::Horizon) {
        return figure;
    }
    if placed.style == LineStyle::Torus || !placed.is_roomy() && !placed.has_groups() {
        figure.path(boxed(CENTRE, (reach, reach), 0)).stroke(RULE, 1.2);
    }
    let (names, below) = (grid.names(), CENTRE.1 + SIDE / 2 + 14);
    let (across, up) = match grid.q {
        ..=3 => (17, 16),
        4 | 5 => (15, 14),
        _ => (12, 12),
    };
    let every = (23 / placed.step + 1) as usize;
    for (group, &column) in grid.group_columns.iter().enumerate() {
        let top = if grid.is_infinite((column, 0)) { placed.infinite } else { grid.q };
        let (bottom, top) = (placed.at((column, 0)), placed.at((column, top - 1)));
        if placed.has_groups() && grid.columns <= 16 {
            let capsule = figure.path(placed.capsule(bottom, top, 9)).fill(WASH).stroke(RULE, 1.0);
            capsule.about = live.then_some(HoverTarget::Group(group));
        }
        if grid.is_infinite((column, 0)) && grid.field.is_some() {
            figure.text((bottom.0, below), across, &'∞');
        } else if column % every == 0 && (grid.field.is_some() || placed.has_groups()) {
            let name = names.get(column).cloned().unwrap_or_else(|| (column + 1).to_string());
            let key = if grid.field.is_some() { "picture.axis-x" } else { "picture.axis-group" };
            let wide = placed.step >= 60 && grid.group_columns.len() <= if grid.field.is_some() { 6 } else { 4 };
            figure.text((bottom.0, below), across, &if wide { fill(key, &[("name", &name)]) } else { name });
        }
    }
    if grid.field.is_some() {
        for row in (0..grid.q).step_by(every) {
            let name =
                if placed.step >= 60 { fill("picture.axis-y", &[("name", &names[row])]) } else { names[row].clone() };
            figure.text((CENTRE.0 - SIDE / 2 - 4, placed.at((0, row)).1), up, &name).anchor(Anchor::End);
        }
    }
    // The points of the plane that this code leaves out.
    if placed.style != LineStyle::Spread && grid.field.is_some() && placed.is_roomy() {
        let cells = (0..grid.q * grid.q).map(|at| (at / grid.q, at % grid.q));
        let mut absent =
            cells.filter(|&cell| grid.placed().all(|(_, other)| other != cell)).map(|cell| placed.at(cell));
        figure.path(dots(&mut absent)).stroke(RULE, 6.0);
        for column in (0..grid.q).filter(|column| !grid.group_columns.contains(column) && placed.step >= 60) {
            figure.text((placed.at((column, 0)).0, below), up, &words("picture.axis-absent"));
        }
    }
    figure
}

pub fn picture(scene: &Scene, notes: &Annotations, reading: ItemsAs) -> Figure {
    let Some(placed) = placed(scene, notes, reading) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (live, crowded) = (notes.tool.is_some(), scene.batch.items.count() > placed.readable());
    let crowded = crowded && !notes.has_shortage() && !notes.one_line;
    let action = |item| if notes.tool == Some(Tool::Parallel) { Action::PickLine(item) } else { Action::Toggle(item) };
    let shading = crowded.then(|| Shading::of(scene));
    let change = notes.previous.and_then(|before| Change::between(before, scene.loaded));
    let obstacles: Vec<Point> =
        placed.grid.placed().take_while(|_| placed.is_roomy()).map(|(_, cell)| placed.at(cell)).collect();
    let arrows = arrows::chain(notes, placed.radius + 5, &obstacles, |_, server| placed.point(server));
    let mut strong_lines = StrongLines::of(scene, notes, &placed, !arrows.is_empty());

    let mut figure = backdrop(&placed, live);
    let has_key = live && notes.has_key(placed.grid.q);
    let line_key = LineKey::of(&placed, figure.width, HEIGHT - 20).filter(|_| has_key).map(Rc::new);
    let chosen = !scene.batch.items.is_empty() || !scene.marked.items.is_empty();
    let background = if notes.has_shortage() { Vec::new() } else { placed.background(chosen) };
    placed.faint(&mut figure, &background);
    if live && placed.grid.q <= 5 {
        placed.targets(&mut figure, background.into_iter(), action);
    }
    figure.layer();
    if let Some(shading) = shading.as_ref().filter(|_| !placed.is_roomy()) {
        placed.squares(&mut figure, shading);
    } else if notes.has_shortage() && !placed.is_roomy() {
        placed.shortage_squares(&mut figure, &notes.short.servers);
    }
    change.iter().for_each(|change| change.draw(&mut figure, &placed));
    strong_lines.draw(&mut figure, scene, &placed);
    if live {
        placed.targets(&mut figure, strong_lines.joined.iter().map(|line| line.0), action);
    }
    figure.highlight_layer({
        let (placed, line_key, named) = (placed.clone(), line_key.clone(), strong_lines.named.filter(|_| live));
        move |lit, figure| highlighting::draw(figure, &placed, line_key.as_deref(), lit, named, (CENTRE.0, HEIGHT - 12))
    });
    figure.layer();
    if placed.is_roomy() {
        placed.rings(&mut figure, notes);
        placed.discs(&mut figure, scene, notes, shading.as_ref(), &scene.batch.down);
    } else {
        placed.specks(&mut figure, scene, notes, &scene.batch.down);
    }
    figure.layer();
    if placed.style == LineStyle::Marks && placed.is_roomy() {
        strong_lines.strong.iter().for_each(|&item| placed.marks(&mut figure, item));
    } else {
        strong_lines.joined.retain(|line| strong_lines.strong.contains(&line.0));
        placed.tags(&mut figure, &strong_lines.joined, arrows.iter().flat_map(Arrow::course).collect());
    }
    arrows::draw(&mut figure, &arrows, notes.stuck);
    if let Some(line_key) = line_key {
        line_key.draw(&mut figure, &placed, scene, notes, action);
        figure.width += line_key.width + 10;
    }
    figure.caption = match (change, notes.shortage(), shading) {
        (Some(change), ..) => change.sentence(),
        (_, Some(shortage), _) => shortage,
        _ if !arrows.is_empty() => say("picture.arrows", &[]),
        (.., Some(shading)) => shading.caption(),
        _ => caption(&placed, strong_lines.named),
    };
    figure.details = scene.summary();
    figure
}

/// `named` is the item in focus.
fn caption(placed: &PlacedGrid, named: Option<Item>) -> Prose {
    let (code, grid) = (placed.code(), &placed.grid);
    let key = match placed.style {
        LineStyle::Fano if code.n() == 7 => "picture.plane-fano",
        LineStyle::Horizon if code.n() == 13 => "picture.plane-horizon",
        LineStyle::Textbook if grid.q == 3 => "picture.plane-three",
        LineStyle::Fano | LineStyle::Horizon | LineStyle::Textbook => "picture.plane",
        LineStyle::Torus | LineStyle::Marks if grid.infinite > grid.q => "picture.plane-infinity",
        LineStyle::Blocks | LineStyle::Spread if grid.infinite > grid.q => "picture.td-projective",
        LineStyle::Marks if named.is_none() && grid.field.is_some() => "picture.plane-field-empty",
        LineStyle::Torus | LineStyle::Marks if named.is_none() && !placed.shows_all() => "picture.plane-empty",
        LineStyle::Torus if placed.joins_all() => "picture.plane-wraps",
        LineStyle::Marks if grid.field.is_none() => "picture.plane-marks",
        LineStyle::Marks if placed.is_roomy() && grid.q > 4 => "picture.plane-field-tiles",
        LineStyle::Marks if placed.is_roomy() => "picture.plane-field",
        LineStyle::Torus | LineStyle::Marks => "picture.plane-large",
        LineStyle::Blocks | LineStyle::Spread => {
            let columns = |item| grid.cells_of(code, item).into_iter().map(|cell| cell.0).collect::<Vec<_>>();
            let transversal =
                |columns: &Vec<usize>| columns.len() == grid.group_columns.len() && columns.is_sorted_by(|a, b| a < b);
            let others: Vec<_> = code.items().map(columns).filter(|columns| !transversal(columns)).collect();
            match others.iter().all(|columns| columns.first() == columns.last()) {
                _ if others.is_empty() => "picture.td",
                true if named.is_some_and(|item| !transversal(&columns(item))) => "picture.td-group",
                true => "picture.td-with-groups",
                false => "picture.td-paths",
            }
        }
    };
    say(key, &[("q", &grid.q), ("groups", &grid.group_columns.len())])
}
