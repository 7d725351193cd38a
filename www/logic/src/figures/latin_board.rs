//! A Latin square to write in, beside the design that it gives: each filled cell is a path across the groups.

use super::{
    figure::Figure,
    path::{Point, boxed, polyline},
    shape::{ACCENT, CLEAR, Colour, INK, MUTED, PAPER, RULE, WASH},
};
use crate::{
    state::{Action, HoverTarget},
    text::{fill, words},
};
use batch_codes::Item;

/// The top left corner and the side of the square.
const CORNER: Point = (24, 44);
const SIDE: i32 = 180;
const GROUPS: [&str; 4] = ["write-latin.row", "write-latin.column", "write-latin.symbol", "write-latin.second"];

pub struct BoardCell {
    /// Its row, its column and its symbols, each from 1: its point in each group. 0 stands for no symbol.
    pub points: Vec<usize>,
    /// The colour in which it stands out, if it does.
    pub colour: Option<Colour>,
    /// What a click does. Without that the cell is given.
    pub action: Option<Action>,
    /// Its column in the matrix, if it has one.
    pub item: Option<Item>,
}

/// `cells` are those of a square, row by row.
pub fn draw(cells: &[BoardCell]) -> Figure {
    let (side, groups) = (cells.len().isqrt(), cells[0].points.len());
    let (pitch, mut figure) = (SIDE / side as i32, Figure::new(460, CORNER.1 + SIDE + 8));
    let level = |number: usize| CORNER.1 + pitch * (number as i32 - 1) + pitch / 2;
    let point = |group: usize, number| (254 + group as i32 * 174 / (groups as i32 - 1), level(number));
    let centre = |cell: &BoardCell| (CORNER.0 - CORNER.1 + level(cell.points[1]), level(cell.points[0]));
    let outline = |cell: &BoardCell| boxed(centre(cell), (pitch / 2, pitch / 2), 0);
    let is_filled = |cell: &BoardCell| !cell.points.contains(&0);
    let path = |cell: &BoardCell| {
        let points = cell.points.iter().take_while(|&&number| number > 0).enumerate();
        polyline(&points.map(|(group, &number)| point(group, number)).collect::<Vec<_>>())
    };
    figure.row = side;
    for (group, key) in GROUPS.into_iter().enumerate().take(groups) {
        figure.path(boxed((point(group, 1).0, CORNER.1 + SIDE / 2), (19, SIDE / 2), 19)).fill(WASH).stroke(RULE, 1.0);
        figure.text((point(group, 1).0, CORNER.1 - 14), 14, &words(key));
    }
    for cell in cells.iter().filter(|cell| is_filled(cell)) {
        let (width, opacity) = if cell.colour.is_some() { (3.5, 1.0) } else { (1.5, 0.5) };
        figure.path(path(cell)).stroke(cell.colour.unwrap_or(MUTED), width).opacity(opacity);
    }
    let columns: Vec<_> = cells.iter().filter_map(|cell| Some((cell.item?, path(cell) + &outline(cell)))).collect();
    figure.highlight_layer(move |lit, figure| {
        let lit = columns.iter().filter(|column| lit.items.contains(column.0));
        figure.path(lit.map(|column| column.1.clone()).collect()).stroke(ACCENT, 3.5);
    });
    for number in 1..=side {
        figure.text((CORNER.0 - 12, level(number)), 14, &number);
        figure.text((CORNER.0 - CORNER.1 + level(number), CORNER.1 - 14), 14, &number);
        for at in (0..groups).map(|group| point(group, number)) {
            figure.circle(at, 13).fill(PAPER).stroke(MUTED, 1.3);
            figure.text(at, 15, &number).fill(INK);
        }
    }
    for cell in cells {
        let (x, y) = centre(cell);
        let wash = cell.colour.unwrap_or(if cell.action.is_some() { PAPER } else { MUTED });
        figure.path(outline(cell)).fill(wash).opacity(0.14);
        let written = |&symbol: &usize| if symbol == 0 { "·".to_owned() } else { symbol.to_string() };
        let symbols: Vec<_> = cell.points[2..].iter().map(written).collect();
        let (size, last) = (pitch * 2 / 5, symbols.len() - 1);
        for (at, symbol) in symbols.iter().enumerate() {
            let is_own = at == last && cell.action.is_some();
            let ink = if at == last { cell.colour.unwrap_or(INK) } else { MUTED };
            figure.text((x + (2 * at as i32 - last as i32) * pitch / 5, y), size, symbol).fill(ink).bold(is_own);
        }
        let (row, column, symbols) = (cell.points[0], cell.points[1], symbols.join(" "));
        let label = fill("write-latin.cell", &[("row", &row), ("column", &column), ("symbols", &symbols)]);
        let square = figure.path(outline(cell)).fill(CLEAR).stroke(MUTED, 1.0);
        square.about = cell.item.map(HoverTarget::Item);
        square.control(
            label,
            is_filled(cell),
            cell.action.clone().unwrap_or_else(|| Action::Complain(words("refusal.given-cell"))),
        );
    }
    figure
}
