//! A grid at a place and a size in a figure: where each point sits, and which way each line runs.

use super::{
    path::{Path, Point, Segment, boxed, circle, distance, polyline, rounded, towards},
    point_grid::{Cell, PointGrid},
};
use crate::state::{LoadedCode, bands::Tint};
use batch_codes::{Code, Item, Server};
use std::rc::Rc;

/// How points are arranged and lines are drawn.
#[derive(Clone, Copy, PartialEq)]
pub enum LineStyle {
    /// A triangle with its medians and its circle.
    Fano,
    /// The projective plane of order 3: a grid, with its four directions on an arc.
    Horizon,
    /// The affine planes of order 2 and 3, where at most four lines bend.
    Textbook,
    /// Straight strokes that leave one edge and come back at the opposite one.
    Torus,
    /// Lines are not straight, so their points are marked.
    Marks,
    /// Paths from group to group, through the points of the plane.
    Blocks,
    /// The same with the groups spread evenly, where they are few or have no coordinates.
    Spread,
}

#[derive(Clone)]
pub struct PlacedGrid {
    pub loaded: Rc<LoadedCode>,
    pub grid: Rc<PointGrid>,
    pub style: LineStyle,
    pub centre: Point,
    /// From one row to the next.
    pub step: i32,
    /// Of a point.
    pub radius: i32,
    /// How many places the column at infinity has.
    pub infinite: usize,
}

/// A line as it is drawn.
pub struct Stroke {
    pub path: Path,
    /// Places on it for its number.
    pub anchors: Vec<Point>,
}

/// From the edge of the grid to the column at infinity.
pub const BEYOND: i32 = 36;

impl PlacedGrid {
    /// A placed grid in a square of this side. `infinite` may leave room for points that the grid does not have.
    pub fn new(
        loaded: &Rc<LoadedCode>,
        grid: Rc<PointGrid>,
        style: LineStyle,
        centre: Point,
        side: i32,
        infinite: usize,
    ) -> Self {
        let step = if style == LineStyle::Horizon { side * 9 / 40 } else { (side / grid.columns as i32).max(1) };
        let radius = match (style, grid.columns) {
            (LineStyle::Horizon, _) => 14,
            (_, ..=3) => 19,
            (_, 4 | 5) => 14,
            _ => (step * 2 / 7).min(12),
        };
        Self { loaded: loaded.clone(), grid, style, centre, step, radius, infinite }
    }

    /// How a grid is drawn as a plane.
    pub fn plane_style(code: &Code, grid: &PointGrid, infinite: usize) -> LineStyle {
        match (grid.is_modular(code), grid.q, infinite) {
            (false, ..) => LineStyle::Marks,
            (_, ..=3, 0) => LineStyle::Textbook,
            (_, 2, _) => LineStyle::Fano,
            (_, 3, _) => LineStyle::Horizon,
            _ => LineStyle::Torus,
        }
    }

    pub fn code(&self) -> &Code {
        &self.loaded.code
    }

    pub fn has_groups(&self) -> bool {
        matches!(self.style, LineStyle::Blocks | LineStyle::Spread)
    }

    /// Whether a point is large enough to hold its number.
    pub fn is_roomy(&self) -> bool {
        self.radius >= 10
    }

    /// Half the side of the grid.
    pub fn reach(&self) -> i32 {
        self.step * self.grid.columns as i32 / 2
    }

    /// A place given in steps from the centre, to the right and up.
    fn place(&self, (x, y): (f32, f32)) -> Point {
        let (step, (left, down)) = (self.step as f32, if self.style == LineStyle::Horizon { (8, 38) } else { (0, 0) });
        (self.centre.0 - left + (x * step + 0.5).floor() as i32, self.centre.1 + down + (0.5 - y * step).floor() as i32)
    }

    fn steps(&self, (column, row): Cell) -> (f32, f32) {
        let middle = |count: usize| (count - 1) as f32 / 2.0;
        (column as f32 - middle(self.grid.columns), row as f32 - middle(self.grid.q))
    }

    pub fn at(&self, cell: Cell) -> Point {
        let (grid, infinite) = (&self.grid, self.grid.is_infinite(cell));
        let among = |at: usize, count: usize| (2 * at as i32 + 1 - count as i32) * self.reach() / count as i32;
        let (x, y) = match infinite {
            true => {
                (self.centre.0 + self.reach() + BEYOND, self.centre.1 - among(cell.1, self.infinite.max(cell.1 + 1)))
            }
            false => self.place(self.steps(cell)),
        };
        match self.style {
            LineStyle::Fano => {
                let corners = [[(-1.0, -0.89), (0.0, 0.842)], [(1.0, -0.89), (0.0, -0.313)]];
                let sides = [(0.0, -0.89), (0.5, -0.024), (-0.5, -0.024)];
                let (x, y) = if infinite { sides[cell.1] } else { corners[cell.0][cell.1] };
                self.place((1.02 * x, 1.02 * y))
            }
            LineStyle::Horizon if infinite => self.place([(2.55, 0.0), (1.8, 1.8), (1.8, -1.8), (0.0, 2.55)][cell.1]),
            LineStyle::Spread => {
                let group = grid.group_columns.iter().filter(|&&column| column < cell.0).count();
                (self.centre.0 + among(group, grid.group_columns.len()), y)
            }
            _ => (x, y),
        }
    }

    pub fn point(&self, server: Server) -> Option<Point> {
        Some(self.at(self.grid.cell(server)?))
    }

    pub fn points_of(&self, item: Item) -> impl Iterator<Item = Point> {
        self.code().column(item).iter().filter_map(|server| self.point(server))
    }

    /// The squares of the grid that an item passes through.
    pub fn squares_of(&self, item: Item, gap: i32) -> Path {
        let side = self.step - gap;
        let finite = self.grid.cells_of(self.code(), item).into_iter().filter(|&cell| !self.grid.is_infinite(cell));
        finite.map(|cell| self.at(cell)).map(|(x, y)| rounded((x - side / 2, y - side / 2), (side, side), 0)).collect()
    }

    /// A rounded outline around the points of one column, from one of them to another.
    pub fn capsule(&self, a: Point, b: Point, margin: i32) -> Path {
        let pad = (self.radius + margin).min(self.step / 2 - 1).max(2);
        boxed((a.0, (a.1 + b.1) / 2), (pad, (a.1 - b.1).abs() / 2 + pad), pad)
    }

    pub fn stroke(&self, item: Item) -> Stroke {
        let (grid, q) = (&self.grid, self.grid.q);
        let mut cells = grid.cells_of(self.code(), item);
        cells.retain(|&cell| self.infinite > 0 || !grid.is_infinite(cell));
        let mut points: Vec<Point> = cells.iter().map(|&cell| self.at(cell)).collect();
        let (Some(&first), Some(&last)) = (cells.first(), cells.last()) else {
            return Stroke { path: Path::default(), anchors: Vec::new() };
        };
        // An edited line may have lost a point, and must then not be drawn through it.
        let edited = self.loaded.coordinates.is_none();
        let short = |slope: usize| slope == q && first.0 == last.0 && last.1 - first.1 + 1 == cells.len();
        let direction = match grid.direction(&cells) {
            Some(slope) if edited && !(short(slope) && self.style != LineStyle::Torus) => grid.line_through(&cells),
            direction => direction,
        };
        let (start, end) = (self.at(first), self.at(last));
        let horizon = grid.is_infinite(first) && cells.len() > 2;
        let special = self.loaded.bands.tint(item) == Tint::SPECIAL;
        match (self.style, direction) {
            (LineStyle::Fano, _) if horizon => {
                let centre = self.at((1, 1));
                let radius = distance(centre, start) as i32;
                let anchors = vec![towards(centre, (centre.0 - 26, centre.1 - 97), radius)];
                return Stroke { path: circle(centre, radius), anchors };
            }
            (LineStyle::Fano, _) => points.sort_unstable(),
            (LineStyle::Horizon, _) if horizon => {
                let top = self.at((3, 3));
                let bottom = self.at((3, 2));
                let radius = self.step * 255 / 100;
                let path = polyline(&[top]).then(Segment::Arc { radius, to: bottom });
                return Stroke { path, anchors: vec![self.place((0.98, 2.36))] };
            }
            // A group is another kind of thing than a block: a loop around its points.
            _ if (special || self.has_groups()) && direction == Some(q) || horizon => {
                let top = points[points.len() - 1 - usize::from(!horizon && grid.is_infinite(last))];
                let mut path = self.capsule(start, top, 9);
                if top != end {
                    path += &self.tail((top.0, top.1 - self.radius - 9), end, true);
                }
                return Stroke { path, anchors: vec![(top.0, (top.1 - self.radius - 14).max(10))] };
            }
            (LineStyle::Textbook | LineStyle::Horizon, Some(slope)) if q == 3 => {
                return self.order_three(&cells, slope);
            }
            (LineStyle::Torus, Some(slope)) => return self.torus(&cells, slope),
            (LineStyle::Marks, Some(slope)) if slope == q && grid.is_infinite(last) => {
                points.pop();
                let path = polyline(&points) + &self.tail(points[points.len() - 1], end, true);
                return Stroke { path, anchors: self.anchors(&points) };
            }
            _ => {}
        }
        let path = match points[..] {
            [only] => Path(vec![Segment::Dot(only)]),
            _ if edited && self.is_roomy() => self.detour(&points),
            _ => polyline(&points),
        };
        Stroke { path, anchors: self.anchors(&points) }
    }

    /// From point to point, in a bow wherever another point is in the way.
    fn detour(&self, points: &[Point]) -> Path {
        let leg = |pair: &[Point]| {
            let (a, b) = (pair[0], pair[1]);
            let blocks = |at: Point| at != a && at != b && distance(a, at) + distance(at, b) < distance(a, b) + 3.0;
            let middle = ((a.0 + b.0) / 2, (a.1 + b.1) / 2);
            let bow = if self.grid.placed().any(|(_, cell)| blocks(self.at(cell))) { 2 * self.radius + 26 } else { 0 };
            let bend = towards(middle, (middle.0 + b.1 - a.1, middle.1 + a.0 - b.0), bow);
            Segment::Quadratic(bend, b)
        };
        polyline(&points[..1]) + &Path(points.windows(2).map(leg).collect())
    }

    fn anchors(&self, points: &[Point]) -> Vec<Point> {
        let beside = |from, to| towards(from, to, (distance(from, to) as i32 * 3 / 10).max(self.radius + 18));
        let pairs = || points.windows(2);
        pairs().map(|pair| beside(pair[0], pair[1])).chain(pairs().map(|pair| beside(pair[1], pair[0]))).collect()
    }

    /// The curve from a line's end to its point at infinity.
    fn tail(&self, from: Point, to: Point, upright: bool) -> Path {
        let bend = if upright { (from.0, to.1.min(from.1 - 16).max(2)) } else { (from.0 + BEYOND / 2, from.1) };
        let approach = (to.0 - BEYOND, if upright { bend.1 - 20 } else { to.1 });
        polyline(&[from]).then(Segment::Cubic(bend, approach, to))
    }

    /// A broken diagonal runs straight through two points, and around a corner to the third.
    fn order_three(&self, cells: &[Cell], slope: usize) -> Stroke {
        let (finite, far): (Vec<Cell>, Vec<Cell>) = cells.iter().partition(|&&cell| !self.grid.is_infinite(cell));
        let points: Vec<Point> = finite.iter().map(|&cell| self.at(cell)).collect();
        let (first, last) = (finite[0], finite[finite.len() - 1]);
        let through = |x: usize| (x, (first.1 + slope * (x + 3 - first.0)) % 3);
        if slope.is_multiple_of(3) || through(1) == (1, 1) {
            let mut path = polyline(&points);
            if let Some(&far) = far.first() {
                let ((x, y), end) = (points[points.len() - 1], self.at(far));
                let bend = towards((x, y), points[0], -self.step * 3 / 4);
                path = path.then(Segment::Quadratic(bend, end));
            }
            return Stroke { path, anchors: self.anchors(&points) };
        }
        // Each is the line through (−1, 0), (0, 1) and (1, −1), turned or mirrored to end at its own corner.
        let (across, up) = self.steps(if through(0).1 == 1 { through(2) } else { through(0) });
        let is_corner = |cell: Cell| cell.0 != 1 && cell.1 != 1;
        if finite.len() == 2 && !is_corner(first) && !is_corner(last) && far.is_empty() {
            return Stroke { path: polyline(&points), anchors: self.anchors(&points) };
        }
        let projective = self.style == LineStyle::Horizon && !far.is_empty();
        let turn = |x: f32, y: f32| match (projective, across > 0.0, slope == 1) {
            (true, true, _) => (x, -up * y),
            (true, false, _) => (y, up * x),
            (false, _, true) => (across * x, across * y),
            (false, _, false) => (-across * y, across * x),
        };
        let place = |(x, y)| self.place(turn(x, y));
        let (around, anchor) = match projective {
            true => ([(0.5, 1.5), (1.2, 1.85), (1.8, 1.8), (2.1, 1.2), (1.8, -0.2)], (0.8, 1.58)),
            false => ([(0.4, 1.4), (0.98, 1.58), (1.29, 1.27), (1.7, 0.86), (1.55, -0.45)], (1.29, 1.27)),
        };
        let [leaving, nearing, corner, turned, ending] = around.map(place);
        let path = polyline(&[(-1.0, 0.0), (0.0, 1.0)].map(place))
            .then(Segment::Cubic(leaving, nearing, corner))
            .then(Segment::Cubic(turned, ending, place((1.0, -1.0))));
        Stroke { path, anchors: vec![place(anchor)] }
    }

    fn torus(&self, cells: &[Cell], slope: usize) -> Stroke {
        let (q, (x, y)) = (self.grid.q, self.steps(cells[0]));
        let (edge, upright) = (q as f32 / 2.0, slope == q);
        let rise = if 2 * slope > q { slope as f32 - q as f32 } else { slope as f32 };
        let mut pieces = Vec::new();
        if upright {
            pieces.push([(x, -edge), (x, edge)]);
        } else if slope == 0 {
            pieces.push([(-edge, y), (edge, y)]);
        } else {
            for turn in -(q as i32)..=q as i32 {
                let level = y - rise * x + (turn * q as i32) as f32;
                let (a, b) = ((-edge - level) / rise, (edge - level) / rise);
                let (from, to) = (a.min(b).max(-edge), a.max(b).min(edge));
                pieces.extend((to - from > 0.01).then(|| [from, to].map(|x| (x, rise * x + level))));
            }
        }
        let pieces: Vec<[Point; 2]> = pieces.into_iter().map(|piece| piece.map(|end| self.place(end))).collect();
        let mut path: Path = pieces.iter().map(|piece| polyline(piece)).collect();
        let (finite, far): (Vec<Cell>, Vec<Cell>) = cells.iter().partition(|&&cell| !self.grid.is_infinite(cell));
        if let (Some(&far), Some(end)) = (far.first(), pieces.iter().map(|piece| piece[1]).max()) {
            path += &self.tail(end, self.at(far), upright);
        }
        let way = if upright { (0, -100) } else { (100, -100 * rise as i32) };
        let anchor = |&cell: &Cell| {
            let at = self.at(cell);
            towards(at, (at.0 + way.0, at.1 + way.1), self.step / 2)
        };
        Stroke { path, anchors: finite.iter().map(anchor).collect() }
    }
}
