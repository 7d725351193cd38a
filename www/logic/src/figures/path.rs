//! Outlines as typed segments. An SVG path and a TikZ path are both written from these.

use std::{
    fmt,
    ops::{Add, AddAssign},
};

/// To the right and down.
pub type Point = (i32, i32);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A control point and the end.
    Quadratic(Point, Point),
    /// Two control points and the end.
    Cubic(Point, Point, Point),
    /// Clockwise, by at most half a turn.
    Arc {
        radius: i32,
        to: Point,
    },
    Close,
    /// A stroke of almost no length, which its round cap makes a dot.
    Dot(Point),
    /// With a radius of half its side, it is a circle.
    Rectangle {
        corner: Point,
        size: Point,
        radius: i32,
    },
}

/// Any number of outlines. `+` and `collect` join paths, and `Display` writes SVG path data.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path(pub Vec<Segment>);

impl Path {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn then(mut self, segment: Segment) -> Self {
        self.0.push(segment);
        self
    }
}

impl AddAssign<&Path> for Path {
    fn add_assign(&mut self, other: &Path) {
        self.0.extend_from_slice(&other.0);
    }
}

impl Add<&Path> for Path {
    type Output = Self;

    fn add(mut self, other: &Path) -> Self {
        self += other;
        self
    }
}

impl FromIterator<Path> for Path {
    fn from_iter<I: IntoIterator<Item = Path>>(paths: I) -> Self {
        paths.into_iter().fold(Self::default(), |all, path| all + &path)
    }
}

impl fmt::Display for Path {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|segment| match *segment {
            Segment::Move((x, y)) => write!(out, "M{x} {y}"),
            Segment::Line((x, y)) => write!(out, "L{x} {y}"),
            Segment::Quadratic(bend, (x, y)) => write!(out, "Q{} {} {x} {y}", bend.0, bend.1),
            Segment::Cubic(a, b, (x, y)) => write!(out, "C{} {} {} {} {x} {y}", a.0, a.1, b.0, b.1),
            Segment::Arc { radius, to: (x, y) } => write!(out, "A{radius} {radius} 0 0 1 {x} {y}"),
            Segment::Close => write!(out, "z"),
            // Firefox prints a stroke of no length as a streak.
            Segment::Dot((x, y)) => write!(out, "M{x} {y}h.01"),
            Segment::Rectangle { corner: (x, y), size: (w, h), radius: 0 } => write!(out, "M{x} {y}h{w}v{h}h{}z", -w),
            Segment::Rectangle { corner: (x, y), size, radius: r } => {
                let (x, w, h, arc) = (x + r, size.0 - 2 * r, size.1 - 2 * r, format!("a{r} {r} 0 0 1 "));
                write!(out, "M{x} {y}h{w}{arc}{r} {r}v{h}{arc}-{r} {r}h-{w}{arc}-{r} -{r}v-{h}{arc}{r} -{r}z")
            }
        })
    }
}

pub fn polyline(points: &[Point]) -> Path {
    let segment = |(at, &point)| if at == 0 { Segment::Move(point) } else { Segment::Line(point) };
    Path(points.iter().enumerate().map(segment).collect())
}

pub fn polygon(corners: &[Point]) -> Path {
    polyline(corners).then(Segment::Close)
}

pub fn circle((x, y): Point, radius: i32) -> Path {
    rounded((x - radius, y - radius), (2 * radius, 2 * radius), radius)
}

/// A box, by its top left corner and its size.
pub fn rounded(corner: Point, size: Point, radius: i32) -> Path {
    Path(vec![Segment::Rectangle { corner, size, radius: radius.min(size.0 / 2).min(size.1 / 2).max(0) }])
}

/// A box, by its centre and half its width and height.
pub fn boxed((x, y): Point, (across, up): Point, radius: i32) -> Path {
    rounded((x - across, y - up), (2 * across, 2 * up), radius)
}

pub fn cross((x, y): Point, arm: i32) -> Path {
    polyline(&[(x - arm, y - arm), (x + arm, y + arm)]) + &polyline(&[(x - arm, y + arm), (x + arm, y - arm)])
}

/// The width of their stroke is their diameter.
pub fn dots(points: &mut dyn Iterator<Item = Point>) -> Path {
    Path(points.map(Segment::Dot).collect())
}

pub fn distance(a: Point, b: Point) -> f32 {
    (((a.0 - b.0).pow(2) + (a.1 - b.1).pow(2)) as f32).sqrt()
}

/// The point at this length from `from`, in the direction of `to`.
pub fn towards(from: Point, to: Point, length: i32) -> Point {
    let share = length as f32 / distance(from, to).max(1.0);
    let part = |from: i32, to: i32| from + ((to - from) as f32 * share).round() as i32;
    (part(from.0, to.0), part(from.1, to.1))
}
