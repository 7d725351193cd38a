//! Servers as points and items as lines of the plane over a field.

use super::Name;
use crate::{Family, Field, Item, Order, Server};

/// A point of the projective plane. The numbers are elements of the [`Field`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Point {
    /// The point (x, y).
    Affine {
        /// Where its group sits.
        x: usize,
        /// Its place in the group.
        y: usize,
    },
    /// The point at infinity, where the lines of one slope meet.
    Infinite {
        /// `None` for the vertical lines.
        slope: Option<usize>,
    },
}

/// A line of the projective plane. The numbers are elements of the [`Field`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Line {
    /// y = a·x + b.
    Sloped {
        /// The slope.
        a: usize,
        /// The y at x = 0.
        b: usize,
    },
    /// All points with one x.
    Vertical {
        /// That x.
        x: usize,
    },
    /// All points at infinity.
    Infinite,
}

impl Point {
    /// Such as "(2, α)", "∞ (slope 1)" or "∞ (vertical)".
    pub fn label(self, field: &Field) -> String {
        match self {
            Self::Affine { x, y } => format!("({}, {})", field.name(x), field.name(y)),
            Self::Infinite { slope: Some(slope) } => format!("∞ (slope {})", field.name(slope)),
            Self::Infinite { slope: None } => "∞ (vertical)".to_owned(),
        }
    }
}

impl Line {
    /// Such as "y = 2x + 1", "y = α", "x = 0" or "line at infinity".
    pub fn equation(self, field: &Field) -> String {
        let times_x = |a| if a == 1 { "x".to_owned() } else { field.name(a) + "x" };
        match self {
            Self::Sloped { a: 0, b } => format!("y = {}", field.name(b)),
            Self::Sloped { a, b: 0 } => format!("y = {}", times_x(a)),
            Self::Sloped { a, b } => format!("y = {} + {}", times_x(a), field.name(b)),
            Self::Vertical { x } => format!("x = {}", field.name(x)),
            Self::Infinite => "line at infinity".to_owned(),
        }
    }

    /// Whether the point lies on the line.
    pub fn contains(self, point: Point, field: &Field) -> bool {
        match (self, point) {
            (Self::Sloped { a, b }, Point::Affine { x, y }) => y == field.add(field.mul(a, x), b),
            (Self::Sloped { a, .. }, Point::Infinite { slope }) => slope == Some(a),
            (Self::Vertical { x: own }, Point::Affine { x, .. }) => x == own,
            (Self::Vertical { .. }, Point::Infinite { slope }) => slope.is_none(),
            (Self::Infinite, Point::Affine { .. }) => false,
            (Self::Infinite, Point::Infinite { .. }) => true,
        }
    }
}

/// The point of each server and the line of each item of a built-in code.
///
/// An item is stored on the servers whose points lie on its line. The one exception is a short group of
/// Construction IV or V: it is a vertical line without its point at y = 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Coordinates {
    field: Field,
    points: Vec<Point>,
    lines: Vec<Line>,
}

impl Coordinates {
    pub(super) fn new(name: Name, field: Field, groups: usize, order: Order) -> Self {
        let q = field.order().get();
        let xs = (0..q).map(|group| order.group_x(&field, group));
        let slopes = (0..q).map(|class| order.class_slope(&field, class));
        let mut points: Vec<Point> =
            xs.clone().take(groups).flat_map(|x| (0..q).map(move |y| Point::Affine { x, y })).collect();
        let mut lines: Vec<Line> = slopes.clone().flat_map(|a| (0..q).map(move |b| Line::Sloped { a, b })).collect();

        let verticals = match name {
            Name::Paper(Family::Td) => q - 1,
            Name::Paper(Family::Affine) | Name::Projective => q,
            Name::Paper(Family::TdExtended | Family::TdPunctured) => q - 3,
            Name::Paper(Family::TdBlocks) | Name::Uniform(_) | Name::Band => 0,
        };
        lines.extend(xs.take(verticals).map(|x| Line::Vertical { x }));
        if groups > q {
            points.extend(slopes.map(|slope| Point::Infinite { slope: Some(slope) }));
        }
        if name == Name::Projective {
            points.push(Point::Infinite { slope: None });
            lines.push(Line::Infinite);
        }
        if name == Name::Paper(Family::TdPunctured) {
            points.remove(0);
            lines.retain(|line| !matches!(line, Line::Sloped { b: 0, .. }));
        }
        Self { field, points, lines }
    }

    /// The field that the numbers belong to.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The point of each server, by its index.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// The line of each item, by its index.
    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The point of a server, if the code has that server.
    pub fn point(&self, server: Server) -> Option<Point> {
        self.points.get(server.index()).copied()
    }

    /// The line of an item, if the code has that item.
    pub fn line(&self, item: Item) -> Option<Line> {
        self.lines.get(item.index()).copied()
    }

    /// The server at a point, if the code has one there. It takes time linear in m.
    pub fn server_at(&self, point: Point) -> Option<Server> {
        self.points.iter().position(|&other| other == point).map(Server::from_index)
    }

    /// The item on a line, if the code has one there. It takes time linear in n.
    pub fn item_on(&self, line: Line) -> Option<Item> {
        self.lines.iter().position(|&other| other == line).map(Item::from_index)
    }
}
