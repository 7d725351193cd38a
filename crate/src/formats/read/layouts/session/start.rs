//! Whether a text is written in brackets. Titles and headers may hold brackets too, so some signs count only if the
//! text also ends as a list does.

use crate::formats::read::text::{lines, prompts};
use std::cell::LazyCell;

/// Only a program has these, with its spaces taken out.
const STATEMENTS: [&str; 9] = ["=[[", "=[(", "=[{", "={{", "=((", "([[", "=[set(", "=[frozenset(", "(frozenset("];
const MAGMA: [&str; 5] = ["{@", "Design<", "Structure<", "Plane<", "Space<"];

/// A list within a list, and a list after a name.
const NESTED: [&str; 10] = ["[[", "[(", "[{", "{{", "{(", "([", ",[", "set({", "set(),", "[array("];
const NAMED: [&str; 5] = ["=[", "={", ":[", ":{", "rec("];

/// The text from the line on which the lists begin, if there is one near the top, or anywhere in a session.
pub fn find(text: &str) -> Option<&str> {
    let session = lines::content(text).take(32).any(prompts::is_typed);
    let closed = LazyCell::new(|| lines::content(text).last().is_some_and(|last| last.contains([']', ')', '}'])));
    for line in lines::content(text).take(if session { 1000 } else { 32 }) {
        let bare = BareLineStart(lines::unquoted(line).filter(|&byte| byte != b' ').take(400).collect());
        if bare.is_from_r() {
            return None;
        }
        let goes_on = || session || *closed || bare.0.ends_with(b",");
        if bare.surely_opens() || bare.may_open(prompts::is_typed(line)) && goes_on() {
            return Some(lines::from(text, line));
        }
    }
    None
}

/// The start of a line, without its spaces and strings.
struct BareLineStart(Vec<u8>);

impl BareLineStart {
    fn has(&self, parts: &[&str]) -> bool {
        parts.iter().any(|part| self.0.windows(part.len()).any(|window| window == part.as_bytes()))
    }

    /// R labels the rows and columns of a table with brackets.
    fn is_from_r(&self) -> bool {
        self.0.starts_with(b"[,1]") || self.0.starts_with(b"[1,]") && self.0.len() > 4
    }

    fn surely_opens(&self) -> bool {
        let by_its_ends = matches!(
            self.0[..],
            [b'{', ..]
                | [b'[', b'[' | b'(' | b'{' | b'0'..=b'9', ..]
                | [b'(', b'(', b'(' | b'\'' | b'0'..=b'9', ..]
                | [.., b'=', b'[' | b'{']
        );
        by_its_ends || self.has(&STATEMENTS) || self.has(&MAGMA)
    }

    /// A line that was `typed` at a prompt must hold several lists.
    fn may_open(&self, typed: bool) -> bool {
        if typed {
            return self.has(&NESTED) && self.has(&["],"]);
        }
        let by_its_ends = match self.0[..] {
            // "(7,3,1) design" is a title.
            [b'(', b'0'..=b'9', .., last] => !last.is_ascii_lowercase(),
            [b'[', b']' | b'\'' | b',', ..] | [.., b'(' | b'['] => true,
            [.., b'0'..=b'9', b'}' | b']'] | [.., b'0'..=b'9', b'}' | b']', b','] => self.has(&[","]),
            _ => false,
        };
        by_its_ends || self.has(&NESTED) || self.has(&NAMED)
    }
}
