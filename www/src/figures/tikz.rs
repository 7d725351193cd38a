//! A figure as a LaTeX document with one TikZ picture.

use super::{
    figure::{Figure, Shape, hundredths},
    print, tikz_path,
};

/// The width of a picture, in hundredths of a point. It fits the text of an article.
const WIDTH: i32 = 34_000;

impl Figure {
    pub fn to_tikz(&self) -> String {
        let unit = (WIDTH / self.width.max(self.height)).min(70);
        // fix-cm lets the standard fonts take any size.
        let mut tex = "\\RequirePackage{fix-cm}\n\\documentclass{article}\n\\usepackage{tikz}\n".to_owned();
        tex += "\\pagestyle{empty}\n\\begin{document}\n\\begin{center}\n";
        let side = length("1", unit);
        tex +=
            &format!("\\begin{{tikzpicture}}[x={side}, y=-{side}, line cap=round, line join=round, inner sep=0pt]\n");
        for (name, value) in print::COLOURS {
            tex += &format!("\\definecolor{{cbc{name}}}{{HTML}}{{{}}}\n", value[1..].to_ascii_uppercase());
        }
        tex += &format!("\\useasboundingbox (0,0) rectangle ({},{});\n", self.width, self.height);
        tex.extend(print::visible(self).map(|shape| command(shape, unit)));
        tex + "\\end{tikzpicture}\n% " + &escape(&self.caption.to_text()) + "\n\\end{center}\n\\end{document}\n"
    }
}

/// So many units of the figure, each of `unit` hundredths of a point.
fn length(units: &str, unit: i32) -> String {
    let length = hundredths(units).unwrap_or(100) as i32 * unit / 100;
    format!("{}.{:02}pt", length / 100, length % 100)
}

fn command(shape: &Shape, unit: i32) -> String {
    let length = |units: &str| length(units, unit);
    let paint = |key: &str, colour: &str| Some(format!("{key}=cbc{}", print::lookup(colour)?.0));
    let mut options = Vec::from_iter(shape.opacity.map(|opacity| format!("opacity={opacity}")));
    if let Some(((x, y), size)) = shape.text {
        let side = match shape.anchor {
            Some("start") => " west",
            Some("end") => " east",
            _ => "",
        };
        let (size, weight) = (length(&size.to_string()), if shape.bold { "\\bfseries" } else { "" });
        options.extend(shape.fill.and_then(|colour| paint("text", colour)));
        options.push(format!("anchor=base{side}, font=\\fontsize{{{size}}}{{{size}}}\\selectfont{weight}"));
        return format!("\\node[{}] at ({x},{y}) {{{}}};\n", options.join(", "), escape(&shape.content));
    }
    options.extend(shape.fill.and_then(|colour| paint("fill", colour)));
    if let Some((colour, width)) = shape.stroke {
        options.extend(paint("draw", colour));
        options.push(format!("line width={}", length(width)));
    }
    if let Some(dash) = shape.dash {
        let parts =
            ["on", "off"].iter().cycle().zip(dash.split(' ')).map(|(pen, units)| format!("{pen} {}", length(units)));
        options.push(format!("dash pattern={}", parts.collect::<Vec<_>>().join(" ")));
    }
    format!("\\path[{}] {};\n", options.join(", "), tikz_path::convert(&shape.content))
}

/// Text that stays text. A character that pdfLaTeX has no glyph for becomes a question mark.
fn escape(text: &str) -> String {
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
