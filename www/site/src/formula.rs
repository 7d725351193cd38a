//! LaTeX to MathML. A number in backquotes may stand inside a formula.

use crate::error::message;
use pulldown_latex::{Parser, RenderConfig, Storage, config::DisplayMode, push_mathml};

/// Changes to the library's output.
const MENDS: [(&str, &str); 3] = [
    // Few systems have a font that can stretch brackets, so course.css draws these two kinds.
    (r#"<mrow><mo stretchy="true">("#, r#"<mrow class="round"><mo stretchy="true">("#),
    (r#"<mrow><mo stretchy="true">⌊"#, r#"<mrow class="floor"><mo stretchy="true">⌊"#),
    // It leaves this sign unescaped.
    ("<mo><</mo>", "<mo>&lt;</mo>"),
];

/// `number` gives the markup for what stands between two backquotes.
pub fn to_mathml(
    latex: &str,
    display_mode: DisplayMode,
    number: impl Fn(&str) -> Result<String, String>,
) -> Result<String, String> {
    let pieces: Vec<_> = latex.split('`').collect();
    if pieces.len().is_multiple_of(2) {
        return Err("A backquote in this formula is not closed.".to_owned());
    }
    // Every other piece is a number. It passes through the library as a mark, and is put in afterwards.
    let mark = |(at, piece): (usize, &&str)| match at % 2 {
        0 => (*piece).to_owned(),
        _ => format!(r"{{\text{{@{at}}}}}"),
    };
    let mut mathml = convert(&pieces.iter().enumerate().map(mark).collect::<String>(), display_mode)?;
    for (at, code) in pieces.iter().enumerate().skip(1).step_by(2) {
        let mark = format!("<mtext>@{at}</mtext>");
        if !mathml.contains(&mark) {
            return Err(format!(r"`{code}` cannot stand inside \text or a change of font."));
        }
        mathml = mathml.replace(&mark, &format!("<mn>{}</mn>", number(code)?));
    }
    Ok(mathml)
}

fn convert(latex: &str, display_mode: DisplayMode) -> Result<String, String> {
    let storage = Storage::new();
    // The library would write its errors into the page.
    if let Some(error) = Parser::new(latex, &storage).find_map(Result::err) {
        return Err(format!("The formula cannot be read: {error}"));
    }
    let (mut mathml, config) = (String::new(), RenderConfig { display_mode, ..RenderConfig::default() });
    push_mathml(&mut mathml, Parser::new(latex, &storage), config).map_err(message)?;
    if mathml.contains(" style=") {
        return Err("This formula needs an inline style, which a strict Content-Security-Policy forbids.".to_owned());
    }
    Ok(MENDS.iter().fold(mathml, |mathml, (from, to)| mathml.replace(from, to)))
}

/// A browser may break a line between a formula and the comma after it. This ties the two together, all over a text.
pub fn tie_punctuation(html: &str) -> String {
    const START: &str = r#"<math display="inline">"#;
    let mut pieces = html.split(START);
    let mut tied = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (formula, after) = piece.split_once("</math>").expect("every formula has its end tag");
        let rest = after.trim_start_matches(['.', ',', ':', ';', '?', '!', ')']);
        tied += &match &after[..after.len() - rest.len()] {
            "" => format!("{START}{piece}"),
            marks => format!(r#"<span class="unbroken">{START}{formula}</math>{marks}</span>{rest}"#),
        };
    }
    tied
}
