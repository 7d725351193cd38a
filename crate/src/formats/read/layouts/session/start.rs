//! Whether a text is written in brackets.

use crate::formats::read::text::{lines, prompts};
use std::cell::LazyCell;

/// The text from the line on which the lists begin, if it is written in brackets.
pub fn find(text: &str) -> Option<&str> {
    // A header may hold brackets too, but a table does not end with one.
    let closed = LazyCell::new(|| lines::content(text).last().is_some_and(|last| last.contains([']', ')', '}'])));
    let session = lines::content(text).take(32).any(prompts::is_typed);
    for line in lines::content(text).take(if session { 1000 } else { 32 }) {
        let bare: Vec<u8> = lines::unquoted(line).filter(|&byte| byte != b' ').take(400).collect();
        if bare.starts_with(b"[,1]") || bare.starts_with(b"[1,]") && bare.len() > 4 {
            // R labels the rows and columns of a table with brackets.
            return None;
        }
        let has =
            |parts: &[&str]| parts.iter().any(|part| bare.windows(part.len()).any(|window| window == part.as_bytes()));
        let nested = has(&["[[", "[(", "[{", "{{", "{(", "([", ",[", "set({", "set(),", "[array("]);
        let assigned = has(&["=[", "={", ":[", ":{"]);
        let opens = match bare[..] {
            [b'[' | b'(' | b'{', b'0'..=b'9', ..] => !matches!(bare.last(), Some(b'a'..=b'z')),
            [b'{', ..] | [b'[' | b'('] | [b'[', b']' | b'\'' | b',', ..] | [.., b'(' | b'['] => true,
            [.., b'0'..=b'9', b'}' | b']'] | [.., b'0'..=b'9', b'}' | b']', b',']
                if has(&["{", "["]) && bare.contains(&b',') && !has(&["[["]) =>
            {
                true
            }
            _ => has(&["rec("]),
        };

        let declares = has(&[
            "=[[",
            "=[(",
            "={{",
            "=[{",
            "=((",
            "=[set(",
            "=[frozenset(",
            "={frozenset(",
            "=(frozenset(",
            "([[",
            "Design<",
            "Structure<",
            "Plane<",
            "Space<",
            "{@",
        ]) || matches!(bare[..], [.., b'=', b'[' | b'{'] | [b'(', b'(', b'0'..=b'9' | b'(' | b'\'', ..]);
        let certain = declares || matches!(bare[..], [b'[' | b'{', b'[' | b'(' | b'{' | b'0'..=b'9', ..] | [b'{', ..]);
        let listed = nested && (has(&["],"]) || !prompts::is_typed(line));
        if certain
            || (listed || (opens || assigned) && !prompts::is_typed(line))
                && (session || *closed || bare.ends_with(b","))
        {
            return Some(lines::from(text, line));
        }
    }
    None
}
