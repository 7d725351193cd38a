//! Formulas as MathML, from a small notation: `frac[a][b]`, `binom[a][b]`, `floor[a]`, `row[a]` and `"words"`.
//!
//! Tall brackets are drawn by the style sheet, since few systems have a font that can stretch them.

use super::parts::{plain, tag};
use yew::Html;

pub fn math(formula: &str) -> Html {
    tag("math", "", sequence(&mut { formula }))
}

/// Reads up to a closing bracket, or to the end.
fn sequence(rest: &mut &str) -> Vec<Html> {
    let mut nodes = Vec::new();
    while let Some(first) = rest.chars().next() {
        if let Some(node) = construct(rest) {
            nodes.push(node);
            continue;
        }
        let length = match first {
            '0'..='9' => rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()),
            '"' => rest[1..].find('"').map_or(rest.len(), |end| end + 2),
            _ => first.len_utf8(),
        };
        let token;
        (token, *rest) = rest.split_at(length);
        nodes.push(match first {
            ']' => break,
            ' ' => continue,
            '"' => plain("mtext", "", &token.trim_matches('"')),
            '0'..='9' => plain("mn", "", &token),
            '∪' | '|' | '(' | ')' | '²' => plain("mtext", "", &token),
            letter if letter.is_alphabetic() => plain("mi", "", &token),
            _ => plain("mo", "", &token),
        });
    }
    nodes
}

fn construct(rest: &mut &str) -> Option<Html> {
    let name = ["frac", "binom", "floor", "row"]
        .into_iter()
        .find(|name| rest.strip_prefix(name).is_some_and(|after| after.starts_with('[')))?;
    *rest = &rest[name.len()..];
    let mut argument = |class| {
        *rest = rest.strip_prefix('[').unwrap_or(rest);
        tag("mrow", class, sequence(rest))
    };
    Some(match name {
        "frac" => tag("mfrac", "", vec![argument(""), argument("")]),
        "binom" => {
            let (top, bottom) = (argument(""), argument(""));
            tag("mrow", "binom", vec![yew::html! { <@{"mfrac"} linethickness="0">{ top }{ bottom }</@> }])
        }
        _ => argument(name),
    })
}
