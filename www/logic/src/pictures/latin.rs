//! The design as Latin squares. A block is a cell: its points in the first two groups give the row and the
//! column. Its point in each further group is a square's symbol, and so is its parallel class.

use super::kind::{PictureKind, Shortcut};
use crate::{
    figures::{
        figure::{Figure, fitted},
        path::{Path, Point, boxed, polygon},
        point_grid::PointGrid,
        scene::{Scene, item_caption},
        shape::{ACCENT, Anchor, Colour, INK, MUTED, PAPER, RULE},
    },
    state::{Action, HoverTarget, Picture, bands::Tint},
    text::{fill, say, words},
};
use batch_codes::{Item, ItemSet, builtin::Line};

pub const KIND: PictureKind = PictureKind {
    heading: Some("layout.geometry"),
    shortcut: Shortcut::WithGroups,
    ..PictureKind::new(Picture("latin"), |_, scene, notes| draw(scene, notes.compact))
};

/// A larger square shows only this many rows and columns.
const CORNER: usize = 9;

/// A block with its row, its column and its symbols.
type Block = (Item, Vec<usize>);

/// An item's height in each group, if it has exactly one point in each.
fn heights(scene: &Scene, grid: &PointGrid, item: Item) -> Option<Vec<usize>> {
    let cells = grid.cells_of(scene.code(), item);
    let height =
        |column: &usize| Some(cells[cells.binary_search_by_key(column, |cell| cell.0).ok()?].1).filter(|&y| y < grid.q);
    (cells.len() == grid.group_columns.len()).then(|| grid.group_columns.iter().map(height).collect())?
}

/// Whether no two blocks agree in two places: each square is then Latin, and every two are orthogonal.
fn orthogonal(blocks: &[Block], places: usize) -> bool {
    let agreements = |a: &Block, b: &Block| (0..places).filter(|&at| a.1[at] == b.1[at]).count();
    (0..blocks.len()).all(|at| blocks[..at].iter().all(|other| agreements(&blocks[at], other) < 2))
}

struct Squares<'a> {
    scene: &'a Scene<'a>,
    grid: &'a PointGrid,
    blocks: Vec<Block>,
    /// Of the rows, and so of the columns and the symbols.
    names: Vec<String>,
    side: i32,
    /// Where a block's class stands among its symbols, if it does.
    class_place: Option<usize>,
    /// The place of the symbol that gives a cell its colour.
    last: usize,
}

/// A `compact` picture has only the squares laid over each other.
fn draw(scene: &Scene, compact: bool) -> Figure {
    let Some(grid) = PointGrid::of(scene.loaded) else { return Figure::missing(say("picture.no-groups", &[])) };
    let (code, groups, q) = (scene.code(), grid.group_columns.len(), grid.q);
    let class_place = (grid.infinite == 0 && !code.layout().classes.is_empty()).then_some(groups);
    let places = groups + usize::from(class_place.is_some());
    let near = |group: usize| {
        let mut items = ItemSet::empty(code.n());
        let corner = grid.placed().filter(|(_, cell)| cell.0 == grid.group_columns[group] && cell.1 < CORNER);
        corner.for_each(|(server, _)| items.union_with(&code.row(server)));
        items
    };
    let block = |item: Item| {
        let mut symbols = heights(scene, &grid, item)?;
        if class_place.is_some() {
            symbols.push(scene.loaded.bands.class_of(item)?);
        }
        Some((item, symbols))
    };
    let mut blocks: Vec<Block> = match places >= 3 && groups >= 2 {
        true => near(0).without(&near(1).complement()).iter().filter_map(block).take(2 * CORNER * CORNER).collect(),
        false => Vec::new(),
    };
    if blocks.is_empty() {
        return Figure::missing(say("picture.latin-none", &[]));
    }
    // In reading order, so that the arrow keys move as they point.
    blocks.sort_unstable_by(|a, b| a.1.cmp(&b.1));
    let squares = Squares {
        scene,
        grid: &grid,
        blocks,
        names: grid.names(),
        side: q.min(CORNER) as i32,
        class_place,
        last: places - 1,
    };
    let count = places - 2;
    let small = if count > 1 && q <= 5 && !(compact && q > 3) { count.min(4) as i32 } else { 0 };
    let (across, pitch) = ((small + 1) / 2, if small > 2 { 132 } else { 170 });
    let mut figure = Figure::new(across * pitch + 352, 386);
    figure.row = squares.side as usize;
    let mut outlines = Vec::new();
    for tile in 0..small {
        let place = if tile == small - 1 { squares.last } else { tile as usize + 2 };
        let corner = (tile / 2 * pitch + 4, 34 + tile % 2 * 176);
        squares.single(&mut figure, place, corner, (pitch - 16).min(146) / squares.side, &mut outlines);
    }
    squares.overlay(&mut figure, (across * pitch + 40, 50), 306 / squares.side, &mut outlines);
    let axes = fill("picture.latin-axes", &[("row", &squares.title(0)), ("column", &squares.title(1))]);
    let (loaded, below) = (scene.loaded.clone(), (across * pitch + 193, 374));
    figure.highlight_layer(move |lit, figure| {
        match lit.items.iter().next().filter(|&item| lit.items.count() == 1 && item.index() < loaded.code.n()) {
            Some(item) => figure.text(below, 15, &fitted(&item_caption(&loaded, item), 15, 320)).fill(INK).bold(true),
            None => figure.text(below, 15, &axes),
        };
        let lit = outlines.iter().filter(|outline| lit.items.contains(outline.0));
        figure.path(lit.map(|outline| outline.1.clone()).collect()).stroke(ACCENT, 3.0);
    });
    let key = match count {
        _ if !orthogonal(&squares.blocks, places) => "picture.latin-broken",
        _ if q > CORNER => "picture.latin-large",
        1 => "picture.latin-single",
        2 => "picture.latin-pair",
        _ => "picture.latin",
    };
    figure.caption = say(key, &[("squares", &count), ("q", &q), ("corner", &CORNER)]);
    figure.details = say("picture.latin-cells", &[]);
    figure
}

impl Squares<'_> {
    fn symbol(&self, (item, symbols): &Block, place: usize) -> String {
        let coordinates = self.scene.loaded.coordinates.as_ref().filter(|_| self.class_place == Some(place));
        match coordinates.and_then(|all| Some((all.field(), all.line(*item)?))) {
            Some((field, Line::Sloped { a, .. })) => field.name(a),
            _ if self.class_place == Some(place) => (symbols[place] + 1).to_string(),
            _ => self.names[symbols[place]].clone(),
        }
    }

    fn title(&self, place: usize) -> String {
        match self.grid.group_columns.get(place) {
            Some(&x) if self.grid.field.is_some() && x < self.grid.q => {
                fill("picture.latin-height", &[("x", &self.names[x])])
            }
            Some(_) => fill("picture.axis-group", &[("name", &(place + 1))]),
            None if self.scene.loaded.coordinates.is_some() => words("picture.latin-slope"),
            None => words("picture.latin-class"),
        }
    }

    fn colour(&self, block: &Block) -> Colour {
        match self.scene.tint(block.0) {
            Tint::PLAIN => Tint::of_class(block.1[self.last]).colour(),
            tint => tint.colour(),
        }
    }

    /// The blocks, each with the centre of its cell.
    fn cells(&self, (left, top): Point, cell: i32) -> Vec<(&Block, Point)> {
        let middle = |at: usize| at as i32 * cell + cell / 2;
        self.blocks.iter().map(|block| (block, (left + middle(block.1[1]), top + middle(block.1[0])))).collect()
    }

    fn single(&self, figure: &mut Figure, place: usize, corner: Point, cell: i32, outlines: &mut Vec<(Item, Path)>) {
        figure.layer();
        figure.text((corner.0 + self.side * cell / 2, corner.1 - 14), 15, &self.title(place));
        for (block, at) in self.cells(corner, cell) {
            let (selected, outline) = (self.scene.selected(block.0), boxed(at, (cell / 2, cell / 2), 0));
            let colour = match place {
                2 => INK,
                _ if place == self.last => self.colour(block),
                _ => MUTED,
            };
            let square = figure.path(outline.clone()).fill(if selected { colour } else { PAPER }).stroke(RULE, 1.0);
            square.about(HoverTarget::Item(block.0)).click(Action::Toggle(block.0));
            figure
                .text(at, (cell * 3 / 5).min(22), &self.symbol(block, place))
                .fill(if selected { PAPER } else { colour })
                .bold(place == self.last);
            outlines.push((block.0, outline));
        }
    }

    /// The first square in the upper half of each cell, and the last in the lower half.
    fn overlay(&self, figure: &mut Figure, corner: Point, cell: i32, outlines: &mut Vec<(Item, Path)>) {
        let (half, pair) = (cell / 2, self.last > 2);
        figure.layer();
        let title = fill(
            if pair { "picture.latin-overlay" } else { "picture.latin-alone" },
            &[("first", &self.title(2)), ("last", &self.title(self.last))],
        );
        figure.text((corner.0 + self.side * half, 12), 15, &title).fill(INK);
        for (at, name) in (0..self.side).zip(&self.names) {
            figure.text((corner.0 + at * cell + half, corner.1 - 12), 15, name);
            figure.text((corner.0 - 6, corner.1 + at * cell + half), 15, name).anchor(Anchor::End);
        }
        for (block, (x, y)) in self.cells(corner, cell) {
            let item = block.0;
            let selected = self.scene.selected(block.0);
            let colour = self.colour(block);
            let outline = boxed((x, y), (half, half), 0);
            let first = self.symbol(block, 2);
            let last = self.symbol(block, self.last);
            let symbols = if pair { format!("{first}, {last}") } else { last.clone() };
            let label = fill(
                "picture.latin-cell",
                &[
                    ("item", &item),
                    ("row", &self.names[block.1[0]]),
                    ("column", &self.names[block.1[1]]),
                    ("symbols", &symbols),
                ],
            );
            let square = figure.path(outline.clone()).fill(if selected { colour } else { PAPER }).stroke(MUTED, 1.0);
            square.about(HoverTarget::Item(item)).control(label, selected, Action::Toggle(item));
            let lower = polygon(&[(x - half, y + half), (x + half, y - half), (x + half, y + half)]);
            figure
                .path(if pair { lower } else { outline.clone() })
                .fill(if selected { INK } else { colour })
                .opacity(0.14);
            let (shift, size) = if pair { (cell / 5, (cell / 3).max(12)) } else { (0, cell * 2 / 5) };
            if pair {
                figure.text((x - shift, y - shift), size, &first).fill(if selected { PAPER } else { INK });
            }
            figure.text((x + shift, y + shift), size, &last).fill(if selected { PAPER } else { colour }).bold(true);
            outlines.push((item, outline));
        }
    }
}
