//! One or two lines y = ax + b on a grid, and the points that they share.

use super::settings::Lines;
use crate::{
    figures::{
        figure::Figure,
        path::{Point, circle, dots, polyline},
        shape::{Anchor, INK, MUTED, PAPER, RULE, WASH},
    },
    state::bands::Tint,
    text::{Prose, fill, say},
};

const SIDE: i32 = 300;
const LEFT: i32 = 40;

/// The colour of the parallel class with this slope.
pub fn tint(lines: &Lines, slope: usize) -> Tint {
    let class = lines.field().and_then(|field| (0..lines.modulus).find(|&class| field.class_slope(class) == slope));
    Tint::of_class(class.unwrap_or(slope))
}

pub fn equation(lines: &Lines, (a, b): (usize, usize)) -> String {
    fill("lines.equation", &[("a", &lines.name(a)), ("b", &lines.name(b))])
}

/// The straight line, cut where it leaves the top of the square and comes back at the bottom. The
/// square reaches half a step beyond the points, and lengths are in steps from its lower left corner.
fn strokes(size: f64, a: f64, b: f64) -> Vec<[(f64, f64); 2]> {
    let (mut x, mut y, mut strokes) = (0.0, (b + 0.5 - a / 2.0).rem_euclid(size), Vec::new());
    while x < size - 0.01 {
        let run = ((size - y) / a).min(size - x);
        strokes.push([(x, y), (x + run, y + a * run)]);
        (x, y) = (x + run, 0.0);
    }
    strokes
}

pub fn draw(lines: &Lines) -> Figure {
    let (size, mut figure) = (lines.modulus, Figure::new(SIDE + 2 * LEFT, SIDE + 32));
    let step = f64::from(SIDE) / size as f64;
    let place = |(x, y): (f64, f64)| (LEFT + (x * step).round() as i32, 2 + SIDE - (y * step).round() as i32);
    let at = |(x, y): (usize, usize)| -> Point { place((x as f64 + 0.5, y as f64 + 0.5)) };
    let radius = (step as i32 / 6).clamp(5, 10);

    figure.rounded((LEFT, 2), (SIDE, SIDE), 4).fill(WASH).stroke(RULE, 1.0);
    for number in 0..size {
        figure.text((at((number, 0)).0, SIDE + 18), 16, &lines.name(number));
        figure.text((LEFT - 8, at((0, number)).1), 16, &lines.name(number)).anchor(Anchor::End);
    }
    figure.text((LEFT + SIDE + 14, SIDE + 18), 17, &"x").fill(INK);
    figure.text((6, 10), 17, &"y").fill(INK);
    figure.path(dots(&mut (0..size * size).map(|point| at((point / size, point % size))))).stroke(MUTED, 5.0);
    figure.layer();

    let points = |line| lines.heights(line).into_iter().enumerate().map(at).collect::<Vec<_>>();
    for (index, line @ (a, b)) in lines.equations().into_iter().enumerate() {
        let path = match lines.field() {
            Some(_) => polyline(&points(line)),
            None => {
                strokes(size as f64, a as f64, b as f64).into_iter().map(|ends| polyline(&ends.map(place))).collect()
            }
        };
        let stroke = figure.path(path).stroke(tint(lines, a).colour(), 2.0).opacity(0.55);
        if index == 1 {
            stroke.dash(&[7, 6]);
        }
    }
    // The first line's points are discs and the second's are rings, so that a shared point shows both.
    for (index, line) in lines.equations().into_iter().enumerate() {
        let (colour, radius) = (tint(lines, line.0).colour(), radius + index as i32 * (radius / 2 + 1));
        let marks = figure.path(points(line).into_iter().map(|point| circle(point, radius)).collect());
        if index == 0 {
            marks.fill(colour).stroke(PAPER, 1.0);
        } else {
            marks.stroke(colour, 3.0);
        }
    }
    figure.caption = caption(lines);
    figure
}

/// The points of the one line, or those that the two share.
pub fn finding(lines: &Lines) -> Prose {
    let (equations, common) = (lines.equations(), lines.common_points());
    let key = match &common {
        None => "lines.points",
        Some(_) if equations[0] == equations[1] => "lines.same",
        Some(common) if common.is_empty() => "lines.apart",
        Some(_) => "lines.meet",
    };
    let points = common.unwrap_or_else(|| lines.heights(equations[0]).into_iter().enumerate().collect());
    let names: Vec<_> = points.iter().map(|&(x, y)| format!("({},\u{a0}{})", lines.name(x), lines.name(y))).collect();
    say(key, &[("count", &points.len()), ("points", &names.join(", "))])
}

fn caption(lines: &Lines) -> Prose {
    let key = match lines.field() {
        Some(_) => "lines.in-field",
        None if lines.in_field && (2..lines.modulus).any(|factor| lines.modulus.is_multiple_of(factor)) => {
            "lines.no-field"
        }
        None => "lines.modular",
    };
    let equations: Vec<_> = lines.equations().into_iter().map(|line| equation(lines, line)).collect();
    say(key, &[("size", &lines.modulus), ("equations", &equations.join("; "))])
}

#[cfg(test)]
mod tests {
    use super::strokes;

    #[test]
    fn every_point_of_a_line_lies_on_one_of_its_strokes() {
        for (size, a, b) in (2..=12).flat_map(|size| (0..size * size).map(move |line| (size, line / size, line % size)))
        {
            let strokes = strokes(size.into(), a.into(), b.into());
            for x in 0..size {
                let (x, y) = (f64::from(x) + 0.5, f64::from((a * x + b) % size) + 0.5);
                let through = |&&[from, to]: &&[(f64, f64); 2]| {
                    (from.0..to.0).contains(&x) && (from.1 + f64::from(a) * (x - from.0) - y).abs() < 1e-6
                };
                assert_eq!(strokes.iter().filter(through).count(), 1, "{a}x + {b} modulo {size}");
            }
        }
    }
}
