//! Takes the typesetting off a text: LaTeX around sets, the tall brackets that SymPy draws, and list numbers such as
//! `1)`. What goes is replaced by spaces, so that an error still points at the right line and column.

use super::lines;
use crate::formats::terms::CORNER;
use std::borrow::Cow;

const TALL_BRACKETS: [char; 12] = ['⎡', '⎢', '⎣', '⎤', '⎥', '⎦', '⎛', '⎜', '⎝', '⎞', '⎟', '⎠'];
/// Commands whose arguments are no content.
const SET_UP: [&str; 7] = ["begin", "end", "documentclass", "usepackage", "label", "hspace", "vspace"];

pub fn plain(text: &str) -> Cow<'_, str> {
    let first = lines::content(text).next().unwrap_or_default();
    // Names can hold anything.
    if first.starts_with(CORNER) || first.starts_with('{') && text.contains('"') {
        text.into()
    } else if first.starts_with(TALL_BRACKETS) {
        text.replace(TALL_BRACKETS, " ").into()
    } else if has_latex_sets(text) {
        without_latex(text).into()
    } else if lines::content(text).take(10).filter_map(list_marker).count() > 1 {
        let mut plain = text.to_owned();
        for bracket in lines::content(text).filter_map(list_marker).map(|marker| lines::offset(text, marker)) {
            plain.replace_range(bracket..=bracket, ":");
        }
        plain.into()
    } else {
        text.into()
    }
}

/// The bracket of a marker such as `1)`, `1.)` or `b)` that opens a line.
fn list_marker(line: &str) -> Option<&str> {
    let length = line.bytes().take(5).take_while(u8::is_ascii_alphanumeric).count();
    let rest = line[length..].strip_prefix('.').unwrap_or(&line[length..]);
    (length > 0 && rest.starts_with(')') && rest.len() > 1).then_some(rest)
}

fn has_latex_sets(text: &str) -> bool {
    let opens_set = |(at, brace): (usize, &str)| {
        text[at + brace.len()..].trim_start_matches([' ', '\\', ',']).starts_with(char::is_alphanumeric)
    };
    text.contains('\\')
        && ["\\{", "\\lbrace"].iter().any(|brace| text.match_indices(brace).any(opens_set))
        && !["{tabular", "matrix}", "\\{\\begin", "\\{ \\begin", "\""].iter().any(|sign| text.contains(sign))
}

fn without_latex(mut rest: &str) -> String {
    let mut plain = String::with_capacity(rest.len());
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let word = &after[..after.bytes().take_while(u8::is_ascii_alphabetic).count()];
        let (length, kept) = match (first, word) {
            ('\\', "") if after.starts_with(['{', '}']) => (2, &after[..1]),
            ('\\', "") => (1 + usize::from(after.starts_with(|c: char| c.is_ascii_punctuation())), ""),
            ('\\', "lbrace") => (7, "{"),
            ('\\', "rbrace") => (7, "}"),
            ('\\', "emptyset" | "varnothing") => (1 + word.len(), "{}"),
            ('\\', "dots" | "ldots" | "cdots") => (1 + word.len(), "..."),
            ('\\', _) if SET_UP.contains(&word) => (1 + word.len() + arguments(&after[word.len()..]), ""),
            ('\\', "infty" | "alpha" | "beta" | "gamma" | "omega") => (1 + word.len(), word),
            ('\\', _) => (1 + word.len(), ""),
            // The braces of x_{10} go, and the name stays whole.
            ('_', _) if after.starts_with('{') => (2, "_"),
            ('$' | '&' | '~' | '{' | '}', _) => (1, ""),
            _ => (first.len_utf8(), &rest[..first.len_utf8()]),
        };
        plain += kept;
        plain.extend(std::iter::repeat_n(' ', if kept == "_" { 0 } else { length - kept.len() }));
        rest = &rest[length..];
    }
    plain
}

/// The length of the short groups in braces or brackets that open a text.
fn arguments(text: &str) -> usize {
    let mut length = 0;
    while text[length..].starts_with(['{', '['])
        && let Some(end) = text[length..]
            .bytes()
            .take(80)
            .take_while(|&byte| !lines::is_line_end(byte))
            .position(|byte| b"}]".contains(&byte))
    {
        length += end + 1;
    }
    length
}
