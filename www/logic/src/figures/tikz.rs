//! A figure as a LaTeX document with one TikZ picture.

use super::{
    figure::Figure,
    path::{Path, Point, Segment, distance},
    shape::{Anchor, Colour, Form, Shape},
    svg::decimal,
};

/// The width of a picture, in hundredths of a point. It fits the text of an article.
const WIDTH: i32 = 34_000;

impl Figure {
    pub fn to_tikz(&self) -> String {
        let unit = (WIDTH / self.width.max(self.height).max(1)).min(70) as f32 / 100.0;
        // fix-cm lets the standard fonts take any size.
        let mut tex = "\\RequirePackage{fix-cm}\n\\documentclass{article}\n\\usepackage{tikz}\n".to_owned();
        tex += "\\pagestyle{empty}\n\\begin{document}\n\\begin{center}\n";
        let side = length(1.0, unit);
        tex +=
            &format!("\\begin{{tikzpicture}}[x={side}, y=-{side}, line cap=round, line join=round, inner sep=0pt]\n");
        for swatch in Colour::all().map(Colour::swatch) {
            let value = swatch.light[1..].to_ascii_uppercase();
            tex += &format!("\\definecolor{{cbc{}}}{{HTML}}{{{value}}}\n", swatch.name);
        }
        tex += &format!("\\useasboundingbox (0,0) rectangle ({},{});\n", self.width, self.height);
        tex.extend(self.shapes.iter().filter(|shape| shape.is_visible()).map(|shape| command(shape, unit)));
        tex + "\\end{tikzpicture}\n% "
            + &latex_text(&self.caption.to_text_for_file())
            + "\n\\end{center}\n\\end{document}\n"
    }
}

/// So many units of the figure, each of `unit` points.
fn length(units: f32, unit: f32) -> String {
    decimal(units * unit) + "pt"
}

fn command(shape: &Shape, unit: f32) -> String {
    let paint =
        |key: &str, colour: Colour| (colour != Colour::Clear).then(|| format!("{key}=cbc{}", colour.swatch().name));
    let mut options = Vec::from_iter(shape.opacity.map(|opacity| format!("opacity={}", decimal(opacity))));
    match &shape.form {
        Form::Text(text) => {
            let side = match text.anchor {
                Anchor::Start => " west",
                Anchor::Middle => "",
                Anchor::End => " east",
            };
            let (size, weight) = (length(text.size as f32, unit), if text.bold { "\\bfseries" } else { "" });
            options.extend(shape.fill.and_then(|colour| paint("text", colour)));
            options.extend(text.upright.then(|| "rotate=90".to_owned()));
            options.push(format!("anchor=base{side}, font=\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}"));
            format!("\\node[{}] at {} {{{}}};\n", options.join(", "), pair(text.at), latex_text(&text.words))
        }
        Form::Path(path) => {
            options.extend(shape.fill.and_then(|colour| paint("fill", colour)));
            if let Some((colour, width)) = shape.stroke {
                options.extend(paint("draw", colour));
                options.push(format!("line width={}", length(width, unit)));
            }
            if let Some(dash) = shape.dash {
                let part = |(pen, &units): (&&str, &u8)| format!("{pen} {}", length(units.into(), unit));
                let parts: Vec<_> = ["on", "off"].iter().cycle().zip(dash).map(part).collect();
                options.push(format!("dash pattern={}", parts.join(" ")));
            }
            format!("\\path[{}] {};\n", options.join(", "), outlines(path, unit))
        }
    }
}

fn pair((x, y): Point) -> String {
    format!("({x},{y})")
}

/// One line for each outline, in operations that a lecturer can edit.
fn outlines(path: &Path, unit: f32) -> String {
    let (mut tex, mut pen) = (String::new(), (0, 0));
    let curve = |a: String, b: String, to| format!(" .. controls {a} and {b} .. {}", pair(to));
    let beside = |(x, y): Point, (across, down): (f32, f32)| {
        format!("({},{})", decimal(x as f32 + across), decimal(y as f32 + down))
    };
    for &segment in &path.0 {
        let (operation, end) = match segment {
            Segment::Move(to) => (format!("\n  {}", pair(to)), to),
            Segment::Line(to) => (format!(" -- {}", pair(to)), to),
            Segment::Cubic(a, b, to) => (curve(pair(a), pair(b), to), to),
            Segment::Quadratic(bend, to) => {
                let handle = |end: Point| beside(end, ((bend.0 - end.0) as f32 / 1.5, (bend.1 - end.1) as f32 / 1.5));
                (curve(handle(pen), handle(to), to), to)
            }
            // One cubic follows an arc of up to half a turn closely enough.
            Segment::Arc { radius, to } => {
                let (dx, dy) = ((to.0 - pen.0) as f32, (to.1 - pen.1) as f32);
                let sin = (distance(pen, to) / (2 * radius) as f32).min(1.0);
                let cos = (1.0 - sin * sin).sqrt();
                let handle = |reach: f32, turn: f32| (reach * (dx * cos + dy * turn), reach * (dy * cos - dx * turn));
                let reach = 2.0 / (3.0 * (1.0 + cos));
                (curve(beside(pen, handle(reach, sin)), beside(to, handle(-reach, -sin)), to), to)
            }
            Segment::Close => (" -- cycle".to_owned(), pen),
            Segment::Dot(at) => (format!("\n  {0} -- {0}", pair(at)), at),
            Segment::Rectangle { corner, size, radius } => {
                (format!("\n  {}", rectangle(corner, size, radius, unit)), corner)
            }
        };
        tex += &operation;
        pen = end;
    }
    tex.trim_start().to_owned()
}

fn rectangle((x, y): Point, size: Point, radius: i32, unit: f32) -> String {
    let plain = format!("{} rectangle {}", pair((x, y)), pair((x + size.0, y + size.1)));
    match radius {
        0 => plain,
        _ if size == (2 * radius, 2 * radius) => format!("{} circle ({radius})", pair((x + radius, y + radius))),
        _ => format!("{{[rounded corners={}] {plain}}}", length(radius as f32, unit)),
    }
}

/// Text that stays text. A character that pdfLaTeX has no glyph for becomes a question mark.
fn latex_text(text: &str) -> String {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let mut tex = String::new();
    for character in text.chars() {
        let mut math = |symbol: &str| tex += &format!("\\ensuremath{{{symbol}}}");
        match character {
            'α' => math("\\alpha"),
            '∞' => math("\\infty"),
            '×' | '✗' => math("\\times"),
            '·' => math("\\cdot"),
            '∪' => math("\\cup"),
            '≤' => math("\\leq"),
            '≥' => math("\\geq"),
            '≠' => math("\\neq"),
            '→' => math("\\to"),
            '✓' => math("\\surd"),
            '−' => math("-"),
            '\\' => math("\\backslash"),
            '<' | '>' | '|' => math(&character.to_string()),
            '$' => math("\\$"),
            '#' | '%' | '&' | '_' | '{' | '}' => tex.extend(['\\', character]),
            '^' | '~' => tex.extend(['\\', character, '{', '}']),
            'Ð' | 'ð' | 'Þ' | 'þ' => tex.push('?'),
            ' '..='~' | 'À'..='ÿ' | '‘' | '’' | '“' | '”' | '–' | '…' => tex.push(character),
            other => match RAISED.chars().position(|raised| raised == other) {
                Some(digit) => math(&format!("{{}}^{digit}")),
                None => tex.push(if other.is_whitespace() { ' ' } else { '?' }),
            },
        }
    }
    tex
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figures::path::{circle, dots, polygon, polyline, rounded};

    #[test]
    fn each_segment_keeps_its_shape() {
        let from_origin = |segment| polyline(&[(0, 0)]).then(segment);
        for (path, svg, tikz) in [
            (polygon(&[(1, 2), (5, 2), (5, -1)]), "M1 2L5 2L5 -1z", "(1,2) -- (5,2) -- (5,-1) -- cycle"),
            (dots(&mut [(5, 5), (6, 7)].into_iter()), "M5 5h.01M6 7h.01", "(5,5) -- (5,5)\n  (6,7) -- (6,7)"),
            (
                from_origin(Segment::Quadratic((3, 6), (6, 0))),
                "M0 0Q3 6 6 0",
                "(0,0) .. controls (2,4) and (4,4) .. (6,0)",
            ),
            // A quarter circle's handles are 0.5523 of its radius.
            (
                from_origin(Segment::Arc { radius: 100, to: (100, 100) }),
                "M0 0A100 100 0 0 1 100 100",
                "(0,0) .. controls (55.23,0) and (100,44.77) .. (100,100)",
            ),
            (rounded((1, 2), (3, 4), 0), "M1 2h3v4h-3z", "(1,2) rectangle (4,6)"),
        ] {
            assert_eq!((path.to_string(), outlines(&path, 1.0)), (svg.to_owned(), tikz.to_owned()));
        }
        assert_eq!(outlines(&circle((9, 9), 4), 1.0), "(9,9) circle (4)");
        assert_eq!(outlines(&rounded((0, 0), (9, 9), 4), 0.5), "{[rounded corners=2pt] (0,0) rectangle (9,9)}");
    }
}
