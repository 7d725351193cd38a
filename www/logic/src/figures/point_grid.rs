//! Servers as a grid of points, with a column for each group.

use crate::state::LoadedCode;
use batch_codes::{Code, Field, Group, Item, Order, PrimePower, Server, builtin::Point};

/// A column and a row, from the bottom left.
pub type Cell = (usize, usize);

/// The largest plane that fits in a code has this many points on a line.
const LONGEST: usize = 91;

pub struct PointGrid {
    /// The size of a group. In a plane, its order.
    pub q: usize,
    /// Without the column at infinity.
    pub columns: usize,
    /// How many points lie at infinity. They are column q, where row q is the vertical direction.
    pub infinite: usize,
    /// The column of each group.
    pub group_columns: Vec<usize>,
    /// The field, if columns and rows stand for its elements in the order of [`elements`].
    pub field: Option<Field>,
    cells: Vec<Option<Cell>>,
}

/// A field's elements as an axis lists them: 0, 1, 2, … or 0, 1, α, α², ….
pub fn elements(field: &Field) -> Vec<usize> {
    let order = field.order();
    (0..order.get()).map(|at| if order.is_prime() { at } else { field.group_x(at) }).collect()
}

impl PointGrid {
    pub fn of(loaded: &LoadedCode) -> Option<Self> {
        let (code, groups) = (&loaded.code, &loaded.code.layout().groups);
        let sizes = || groups.iter().map(|group| group.servers.len());
        let finite = sizes().take(groups.len().max(2) - 1).max()?;
        let at_infinity = groups.len() == finite + 1 && finite > 1 && sizes().next_back()? <= finite + 1;
        let q = if at_infinity { finite } else { sizes().max()? };
        // An empty group has no place on an axis.
        if sizes().min()? == 0 || q.max(groups.len()) > LONGEST {
            return None;
        }
        let mut grid = Self {
            q,
            columns: if at_infinity { q } else { q.max(groups.len()) },
            infinite: if at_infinity { groups[q].servers.len() } else { 0 },
            group_columns: (0..groups.len()).collect(),
            field: None,
            cells: vec![None; code.m()],
        };
        match &loaded.coordinates {
            Some(coordinates) => grid.place_points(code, coordinates.field().clone(), coordinates.points()),
            None => grid.place_groups(code),
        }
        Some(grid)
    }

    fn place_points(&mut self, code: &Code, field: Field, points: &[Point]) {
        let rank = ranks(&field);
        let cell = |point: &Point| match *point {
            Point::Affine { x, y } => Some((rank[x], rank[y])),
            Point::Infinite { slope } => Some((self.q, slope.map_or(self.q, |slope| rank[slope]))),
            _ => None,
        };
        self.cells = points.iter().map(cell).collect();
        let firsts = code.layout().groups.iter().filter_map(|group| self.cell(*group.servers.first()?));
        (self.group_columns, self.field) = (firsts.map(|cell| cell.0).collect(), Some(field));
    }

    /// For a code without coordinates. An edited construction still fits its field's plane, and so keeps its places.
    fn place_groups(&mut self, code: &Code) {
        let (q, groups) = (self.q, &code.layout().groups);
        let mut rank: Vec<usize> = (0..=q).collect();
        if let Some((field, xs)) = self.fitting_plane(code) {
            rank[..q].copy_from_slice(&ranks(&field));
            self.group_columns.iter_mut().zip(xs).for_each(|(column, x)| *column = rank[x]);
            self.field = Some(field);
        }
        for (group, &column) in groups.iter().zip(&self.group_columns) {
            for (y, server) in heights(group, q) {
                self.cells[server.index()] = Some((column, rank[y]));
            }
        }
        // The small projective planes have a fixed place for each direction.
        if self.infinite > 0 && q <= 3 {
            let direction = |&server: &Server| self.direction(&self.cells_of(code, code.row(server).iter().next()?));
            let rows: Option<Vec<usize>> = groups[q].servers.iter().map(direction).collect();
            let distinct = |rows: &Vec<usize>| (0..rows.len()).all(|at| !rows[..at].contains(&rows[at]));
            for (server, row) in groups[q].servers.iter().zip(rows.filter(distinct).unwrap_or_default()) {
                self.cells[server.index()] = Some((q, row));
            }
        }
    }

    /// The field and the x of each group, if most of the first items are then lines y = ax + b.
    fn fitting_plane(&self, code: &Code) -> Option<(Field, Vec<usize>)> {
        let (q, groups) = (self.q, &code.layout().groups);
        let (field, finite) = (Field::new(PrimePower::new(q).ok()?), &groups[..groups.len().min(self.columns)]);
        // Any two points lie on a line, so two groups say nothing about a plane that has many more.
        if finite.len() > q || finite.len() < (q - 1).clamp(2, 3) {
            return None;
        }
        let only_height = |item, group| {
            let mut stored = heights(group, q).filter(|&(_, server)| code.stores(item, server));
            Some(stored.next()?.0).filter(|_| stored.next().is_none())
        };
        let sample = code.items().take(3 * q);
        let paths: Vec<Vec<usize>> =
            sample.filter_map(|item| finite.iter().map(|group| only_height(item, group)).collect()).collect();
        let lines = |xs: &Vec<usize>| {
            // The first group is at x = 0, so an item's height there is its b.
            let has_slope = |ys: &[usize], a| xs.iter().zip(ys).all(|(&x, &y)| field.add(field.mul(a, x), ys[0]) == y);
            paths.iter().filter(|ys| (0..q).any(|a| has_slope(ys, a))).count()
        };
        let placings = Order::ALL.map(|order| (0..finite.len()).map(|group| order.group_x(&field, group)).collect());
        let xs = placings.into_iter().max_by_key(lines).filter(|xs| 2 * lines(xs) > code.n().min(3 * q))?;
        Some((field, xs))
    }

    pub fn cell(&self, server: Server) -> Option<Cell> {
        *self.cells.get(server.index())?
    }

    /// Every server that has a cell, by its number.
    pub fn placed(&self) -> impl Iterator<Item = (Server, Cell)> + Clone {
        self.cells.iter().enumerate().filter_map(|(index, cell)| Some((Server::from_index(index), (*cell)?)))
    }

    /// An item's cells from left to right.
    pub fn cells_of(&self, code: &Code, item: Item) -> Vec<Cell> {
        let mut cells: Vec<Cell> = code.column(item).iter().filter_map(|server| self.cell(server)).collect();
        cells.sort_unstable();
        cells
    }

    pub fn is_infinite(&self, cell: Cell) -> bool {
        cell.0 == self.columns
    }

    /// The slope modulo q of the cells that are not at infinity, or q if they stand in one column.
    pub fn direction(&self, cells: &[Cell]) -> Option<usize> {
        let (q, finite) = (self.q, &cells[..cells.partition_point(|&cell| !self.is_infinite(cell))]);
        let [first, .., last] = finite else { return None };
        let fits = |slope: &usize| finite.iter().all(|cell| (first.1 + slope * (cell.0 - first.0)) % q == cell.1);
        if first.0 == last.0 { Some(q) } else { (0..q).find(fits) }
    }

    /// The direction of cells that are all the points that the grid has on their line.
    pub fn line_through(&self, cells: &[Cell]) -> Option<usize> {
        let (q, slope, &(x, y)) = (self.q, self.direction(cells)?, cells.first()?);
        let on_line =
            |cell: Cell| if slope == q { cell.0 == x } else { (y + slope * (cell.0 + q - x % q)) % q == cell.1 };
        let all = self.placed().filter(|&(_, cell)| !self.is_infinite(cell) && on_line(cell)).count();
        (all == cells.iter().filter(|&&cell| !self.is_infinite(cell)).count()).then_some(slope)
    }

    /// Whether nearly all lines have a slope modulo a prime, so that they can be drawn straight.
    pub fn is_modular(&self, code: &Code) -> bool {
        let bent =
            || code.items().take(3 * self.q).filter(|&item| self.direction(&self.cells_of(code, item)).is_none());
        self.columns == self.q && PrimePower::new(self.q).is_ok_and(PrimePower::is_prime) && bent().count() < self.q
    }

    /// What each column or row stands for.
    pub fn names(&self) -> Vec<String> {
        match &self.field {
            Some(field) => elements(field).into_iter().map(|element| field.name(element)).collect(),
            None => (1..=self.columns).map(|number| number.to_string()).collect(),
        }
    }
}

/// A group's servers from the bottom up. A short group lacks its first points, as in Construction V.
fn heights(group: &Group, q: usize) -> impl Iterator<Item = (usize, Server)> {
    (q.saturating_sub(group.servers.len())..).zip(group.servers.iter().copied())
}

/// The place of each element on an axis.
fn ranks(field: &Field) -> Vec<usize> {
    let mut ranks = vec![0; field.order().get()];
    elements(field).into_iter().enumerate().for_each(|(rank, element)| ranks[element] = rank);
    ranks
}
