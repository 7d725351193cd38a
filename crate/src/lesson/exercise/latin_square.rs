//! `latin-square`: a square with some cells left empty, as the matrix of the design that it will be.

use super::{Answer, Instance, Mark, setting::Draft};
use crate::{Code, Group, Item, ItemSet, Layout, Server, ServerSet};

/// A matrix seen as a square. Its items are the cells, row by row. Its servers are three groups: the rows, the columns
/// and the symbols. Each cell is stored on its row, on its column, and on its symbol if it has one.
///
/// ```
/// use batch_codes::lesson::exercise::{ExerciseKind, Instance, Square};
///
/// let exercise = Instance::new(ExerciseKind::LatinSquare, 1);
/// let square = Square::of(&exercise.code).expect("its code is a square");
/// assert!(exercise.code.items().all(|cell| square.symbol(cell).is_some() == exercise.given.contains(cell)));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Square<'a> {
    code: &'a Code,
    side: usize,
}

impl<'a> Square<'a> {
    /// `None` unless the code has s² items on 3s servers.
    pub fn of(code: &'a Code) -> Option<Self> {
        let side = code.n().isqrt();
        (side * side == code.n() && code.m() == 3 * side).then_some(Self { code, side })
    }

    /// The number of its rows.
    pub fn side(self) -> usize {
        self.side
    }

    /// A cell's symbol, counted from 1. `None` if it is empty.
    pub fn symbol(self, cell: Item) -> Option<usize> {
        (1..=self.side).find(|&symbol| self.code.stores(cell, self.server_of(symbol)))
    }

    /// The server that stands for a symbol.
    pub fn server_of(self, symbol: usize) -> Server {
        Server::from_index(2 * self.side + symbol.clamp(1, self.side) - 1)
    }

    /// The servers of a cell's row, its column and its symbol.
    fn servers(self, cell: Item, symbol: Option<usize>) -> ServerSet {
        let place = [cell.index() / self.side, self.side + cell.index() % self.side].map(Server::from_index);
        ServerSet::of(self.code.m(), place.into_iter().chain(symbol.map(|symbol| self.server_of(symbol))))
    }
}

impl Draft {
    /// Takes the square of the TD with three groups, shuffles its rows, columns and symbols, and empties half of it.
    pub(super) fn latin_square(&mut self) -> Option<Answer> {
        let (side, (n, m)) = (self.q, (self.code.n(), self.code.m()));
        let shuffles = [(); 3].map(|()| self.rng.sample(side, side));
        let mut symbols = vec![0; n];
        for block in self.code.items() {
            let points: Vec<usize> = self.code.column(block).iter().map(|server| server.index() % side).collect();
            let [row, column, symbol] = [0, 1, 2].map(|group| shuffles[group][points[group]]);
            symbols[row * side + column] = symbol + 1;
        }
        self.given = self.some_of(&ItemSet::full(n), n.div_ceil(2));

        let group = |(at, name): (usize, &str)| Group {
            name: name.to_owned(),
            servers: (at * side..(at + 1) * side).map(Server::from_index).collect(),
        };
        let groups = ["row", "column", "symbol"].into_iter().enumerate().map(group).collect();
        let (layout, square) = (Layout { groups, ..Layout::default() }, Square::of(&self.code)?);
        let with_cells = |filled: &ItemSet| {
            let column = |cell: Item| square.servers(cell, filled.contains(cell).then_some(symbols[cell.index()]));
            Code::from_columns(m, self.code.items().map(column).collect()).ok()?.with_layout(layout.clone()).ok()
        };
        let (whole, partial) = (with_cells(&ItemSet::full(n))?, with_cells(&self.given)?);
        (self.code, self.construction) = (partial, None);

        let row = |row: &[usize]| row.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
        self.values.push(("rows", symbols.chunks(side).map(row).collect::<Vec<_>>().join("; ")));
        let empty = self.given.complement().iter().next()?.index();
        self.note("row", empty / side + 1);
        self.note("column", empty % side + 1);
        self.note("symbol", symbols[empty]);
        Some(Answer::Matrix(whole))
    }
}

impl Instance {
    /// Any Latin square that keeps the given cells is right. An unfinished one with no clash earns up to half.
    pub(super) fn square(&self, matrix: &Code) -> Option<Mark> {
        let square = Square::of(matrix)?;
        for cell in matrix.items() {
            if self.given.contains(cell) && matrix.column(cell) != self.code.column(cell) {
                return Some(self.wrong_at(0, "given-cell", &[cell], None));
            } else if *matrix.column(cell) != square.servers(cell, square.symbol(cell)) {
                return Some(self.wrong_at(0, "no-cell", &[cell], None));
            }
        }
        let mut pairs = matrix.items().flat_map(|b| matrix.items().take(b.index()).map(move |a| (a, b)));
        if let Some((a, b)) = pairs.find(|&(a, b)| matrix.column(a).common(matrix.column(b)) > 1) {
            let (row, column) = (a.index() / square.side, a.index() % square.side);
            let (why, at) = if row == b.index() / square.side { ("row-twice", row) } else { ("column-twice", column) };
            let mark = self.wrong(0, why, &[("at", at + 1), ("symbol", square.symbol(a)?)]);
            let mut servers = matrix.column(a).clone();
            servers.intersect_with(matrix.column(b));
            return Some(Mark { items: ItemSet::of(matrix.n(), [a, b]), servers, ..mark });
        }
        let empty = matrix.items().filter(|&cell| square.symbol(cell).is_none()).count();
        let asked = matrix.n().saturating_sub(self.given.count()).max(1);
        Some(match empty {
            0 => self.right(&[]),
            _ => self.wrong(50 * asked.saturating_sub(empty) / asked, "empty-cells", &[("count", empty)]),
        })
    }
}
