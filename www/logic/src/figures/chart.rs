//! Axes for a chart of whole numbers.

use super::{
    figure::{Figure, WIDTH},
    path::Point,
    shape::{Anchor, MUTED, RULE, Shape},
};

const LEFT: i32 = 56;
const RIGHT: i32 = WIDTH - 16;
const TOP: i32 = 24;
/// The size of a label.
pub const LABEL: i32 = 13;

pub struct Chart {
    pub figure: Figure,
    bottom: i32,
    /// The least and the greatest x, and the greatest y.
    range: (u64, u64, u64),
    legend_x: i32,
}

/// A round step that cuts `span` into at most six parts.
fn tick(span: u64) -> u64 {
    let power = 10u64.pow((span / 6).max(1).ilog10());
    [1, 2, 5, 10].into_iter().map(|digit| digit * power).find(|step| span / step <= 6).unwrap_or(span)
}

impl Chart {
    pub fn new(height: i32, x: (u64, u64), y_most: u64, x_title: &str, y_title: &str) -> Self {
        let range = (x.0, x.1.max(x.0 + 1), y_most.max(1));
        let mut chart = Self { figure: Figure::new(WIDTH, height), bottom: height - 58, range, legend_x: 8 };
        let bottom = chart.bottom;
        for value in (0..=range.2).step_by(tick(range.2) as usize) {
            let (_, y) = chart.at(range.0, value);
            chart.figure.line(&[(LEFT, y), (RIGHT, y)]).stroke(if value == 0 { MUTED } else { RULE }, 0.7);
            let label =
                if range.2 >= 100_000 && value >= 1000 { format!("{}k", value / 1000) } else { value.to_string() };
            chart.figure.text((LEFT - 7, y), LABEL, &label).anchor(Anchor::End);
        }
        let step = tick(range.1 - range.0);
        for value in (range.0.div_ceil(step)..=range.1 / step).map(|count| count * step) {
            let (x, _) = chart.at(value, 0);
            chart.figure.text((x, bottom + 12), LABEL, &value);
        }
        chart.figure.text((RIGHT, bottom + 28), LABEL, &x_title).anchor(Anchor::End);
        chart.figure.text((8, 8), LABEL, &y_title).anchor(Anchor::Start);
        chart
    }

    pub fn at(&self, x: u64, y: u64) -> Point {
        let (least, most, tallest) = self.range;
        let share = |value: u64, whole: u64, length: i32| (value.min(whole) * length as u64 / whole) as i32;
        (
            LEFT + share(x.saturating_sub(least), most - least, RIGHT - LEFT),
            self.bottom - share(y, tallest, self.bottom - TOP),
        )
    }

    /// A line through the points, with an entry in the legend.
    pub fn series(&mut self, name: &str, points: &[(u64, u64)], style: &dyn Fn(&mut Shape) -> &mut Shape) {
        let mut line: Vec<Point> = points.iter().map(|&(x, y)| self.at(x, y)).collect();
        line.dedup();
        style(self.figure.line(&line));
        let (x, y) = (self.legend_x, self.bottom + 47);
        style(self.figure.line(&[(x, y), (x + 20, y)]));
        self.figure.text((x + 26, y), LABEL, &name).anchor(Anchor::Start);
        self.legend_x += 40 + 7 * name.chars().count() as i32;
    }

    /// A band from the top of the chart to its axis.
    pub fn band(&mut self, from: i32, to: i32) -> &mut Shape {
        self.figure.rounded((from, TOP), ((to - from).max(1), self.bottom - TOP), 0)
    }
}
