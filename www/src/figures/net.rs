//! Servers as a grid of points, with a column for each group.

use crate::state::Subject;
use batch_codes::{Code, Field, Item, PrimePower, Server, builtin::Point};

/// A column and a row, from the bottom left.
pub type Cell = (usize, usize);

/// The largest plane that fits in a code has this many points on a line.
const LONGEST: usize = 91;

pub struct Net {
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

impl Net {
    pub fn of(subject: &Subject) -> Option<Self> {
        let (code, groups) = (&subject.code, &subject.code.layout().groups);
        let sizes = || groups.iter().map(|group| group.servers.len());
        let finite = sizes().take(groups.len().max(2) - 1).max()?;
        let at_infinity = groups.len() == finite + 1 && finite > 1 && sizes().next_back()? <= finite + 1;
        let q = if at_infinity { finite } else { sizes().max()? };
        if q == 0 || q.max(groups.len()) > LONGEST {
            return None;
        }
        let mut net = Self {
            q,
            columns: if at_infinity { q } else { q.max(groups.len()) },
            infinite: if at_infinity { groups[q].servers.len() } else { 0 },
            group_columns: (0..groups.len()).collect(),
            field: None,
            cells: vec![None; code.m()],
        };
        match &subject.coordinates {
            Some(coordinates) => net.place_points(code, coordinates.field().clone(), coordinates.points()),
            None => net.place_groups(code),
        }
        Some(net)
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

    /// For a code without coordinates. An edited construction still names the x of its groups, and keeps its places.
    fn place_groups(&mut self, code: &Code) {
        let (q, groups) = (self.q, &code.layout().groups);
        let mut rank: Vec<usize> = (0..=q).collect();
        if let Ok(field) = PrimePower::new(q).map(Field::new) {
            let names: Vec<String> = elements(&field).into_iter().map(|x| format!("x = {}", field.name(x))).collect();
            let named = groups.iter().take(self.columns).map(|group| names.iter().position(|name| *name == group.name));
            if let Some(columns) = named.collect::<Option<Vec<usize>>>() {
                self.group_columns[..columns.len()].copy_from_slice(&columns);
                rank[..q].copy_from_slice(&ranks(&field));
                self.field = Some(field);
            }
        }
        for (group, &column) in groups.iter().zip(&self.group_columns) {
            // Construction V lacks the first point of a group.
            for (y, server) in (q.saturating_sub(group.servers.len())..).zip(&group.servers) {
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

    /// The direction of cells that are all the points that the net has on their line.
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

/// The place of each element on an axis.
fn ranks(field: &Field) -> Vec<usize> {
    let mut ranks = vec![0; field.order().get()];
    elements(field).into_iter().enumerate().for_each(|(rank, element)| ranks[element] = rank);
    ranks
}
