//! The bracket syntax that JSON, Python, Sage, GAP and their kin share. It builds no tree and does not recurse:
//! a list is a slice of the input, and [`Nodes`] walks one level of it.

use super::{
    cell::{Cell, Value},
    lines,
};
use crate::formats::read::error::{Fault, Result};

const MOST_DEPTH: usize = 64;

const CONTAINERS: [&str; 7] = ["set", "frozenset", "tuple", "list", "Set", "dict_values", "deque"];

/// How the names of Magma's constructors end. They take their arguments between `<` and `>`.
const CONSTRUCTORS: [&str; 4] = ["Design", "Structure", "Plane", "Space"];

/// A word, a string, a list such as `[1, 2]` or a call such as `set([1, 2])`.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    /// What stands before its `:`, `=` or `:=`, without quotes; empty if nothing does.
    pub key: &'a str,
    pub text: &'a str,
    /// The function's name, for a call.
    pub head: &'a str,
    /// The text between the brackets, for a list or a call.
    pub inside: Option<&'a str>,
}

impl<'a> Node<'a> {
    pub fn children(self) -> Nodes<'a> {
        Nodes(self.inside.unwrap_or_default())
    }

    /// The children up to the first fault, which is left for whoever reads them in earnest.
    pub fn each_child(self) -> impl Iterator<Item = Self> {
        let mut nodes = self.children();
        std::iter::from_fn(move || nodes.next().ok().flatten())
    }

    pub fn first_child(self) -> Option<Self> {
        self.each_child().next()
    }

    /// Whether it is a record such as `rec(v := 7)` or `{"v": 7}`.
    pub fn is_record(self) -> bool {
        self.head == "rec"
            || self.text.starts_with('{') && self.first_child().is_some_and(|first| !first.key.is_empty())
    }

    /// Whether it is a list in any brackets, or a call such as `set([1, 2])` that only holds one.
    pub fn is_list(self) -> bool {
        self.inside.is_some() && (self.head.is_empty() || CONTAINERS.contains(&self.head))
    }

    /// Whether it is a list that starts with a list, a record or an array.
    pub fn is_nested(self) -> bool {
        let first = || Nodes(self.list().ok()?).next().ok()?;
        self.is_list() && first().is_some_and(|first| first.inside.is_some() && first.cell().value == Value::Word)
    }

    /// The inside of this list, or of the list in a call such as `frozenset({1, 2})`.
    pub fn list(self) -> Result<&'a str> {
        if self.head == "range" {
            return Err(Fault::quoting(self.text, "is not written out. Print it as a list."));
        }
        let wrapped = if self.head.is_empty() { None } else { self.children().next()?.and_then(|first| first.inside) };
        wrapped.or(self.inside).ok_or_else(|| Cell::new(self.text).unexpected("a list in brackets"))
    }

    /// A call such as `np.int64(1)` counts as its number.
    #[inline]
    pub fn cell(self) -> Cell<'a> {
        match self.inside {
            Some(inside) if self.head.starts_with("np.") => Cell { text: self.text, value: Value::of(inside) },
            _ => Cell::new(self.text),
        }
    }
}

/// The text that is left of one level.
#[derive(Clone, Copy)]
pub struct Nodes<'a>(pub &'a str);

impl<'a> Nodes<'a> {
    pub fn next(&mut self) -> Result<Option<Node<'a>>> {
        let mut key = "";
        let level = self.0;
        while let Some(token) = self.token()? {
            let mut node = Node { key, text: token, head: "", inside: None };
            match token.as_bytes()[0] {
                b':' | b'=' => continue,
                b']' | b')' | b'}' => return Err(Fault::quoting(token, "closes nothing.")),
                b'[' | b'(' | b'{' => self.close(&mut node, token)?,
                _ if self.0.starts_with('(') => {
                    node.head = token;
                    let open = self.take(1);
                    self.close(&mut node, open)?;
                }
                _ if self.0.trim_start_matches(' ').starts_with('<') && is_constructor(token.as_bytes()) => {
                    let inside = &self.0.trim_start_matches(' ')[1..];
                    let (inside, rest) = inside.split_once('>').ok_or_else(|| never_closed(token))?;
                    (node.head, node.inside, self.0) = (token, Some(inside), rest);
                }
                _ => {}
            }
            node.text = &level[lines::offset(level, token)..level.len() - self.0.len()];
            if !self.0.trim_ascii_start().starts_with([':', '=']) {
                return Ok(Some(node));
            }
            key = node.text.trim_matches(['"', '\'']);
        }
        Ok(None)
    }

    /// Moves past the bracket that matches `open`.
    fn close(&mut self, node: &mut Node<'a>, open: &'a str) -> Result<()> {
        let inside = self.0;
        let mut stack = vec![open];
        while let Some(&innermost) = stack.last() {
            // Most of a large input is digits and commas, which need no tokens here.
            self.take(self.0.bytes().take_while(|byte| matches!(byte, b'0'..=b'9' | b',' | b' ')).count());
            let token = self.token()?.ok_or_else(|| never_closed(innermost))?;
            match (innermost.as_bytes()[0], token.as_bytes()[0]) {
                (_, b'[' | b'(' | b'{') if stack.len() == MOST_DEPTH => {
                    return Err(Fault::at(token, "The brackets nest too deeply."));
                }
                (_, b'[' | b'(' | b'{') => stack.push(token),
                (b'[', b']') | (b'(', b')') | (b'{', b'}') => drop(stack.pop()),
                (_, b']' | b')' | b'}') => {
                    return Err(Fault::quoting(token, &format!("does not match the “{innermost}” before it.")));
                }
                _ => {}
            }
        }
        node.inside = Some(&inside[..inside.len() - self.0.len() - 1]);
        // GAP writes the 1 of GF(2) as Z(2)^0.
        self.take(if self.0.starts_with("^0") { 2 } else { 0 });
        Ok(())
    }

    #[inline]
    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(length);
        taken
    }

    /// The next bracket, `:`, `=`, string or word. Separators and comments are skipped.
    fn token(&mut self) -> Result<Option<&'a str>> {
        loop {
            let bytes = self.0.as_bytes();
            let length = match bytes {
                [] => return Ok(None),
                [0..=b' ' | b',' | b';' | b'|' | b'@', ..] => {
                    self.take(1);
                    continue;
                }
                [0xc2, 0xa0, ..] => {
                    self.take(2);
                    continue;
                }
                [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => {
                    self.take(lines::first(self.0).len());
                    continue;
                }
                [b'[' | b'(' | b'{' | b']' | b')' | b'}' | b':' | b'=', ..] => 1,
                [b'"', ..] => {
                    string_length(bytes).ok_or_else(|| Fault::at(self.0, "This quotation mark is never closed."))?
                }
                [b'\'', ..] => string_length(bytes).unwrap_or_else(|| word_length(bytes)),
                [b'.', b'.', ..] => bytes.iter().take_while(|&&byte| byte == b'.').count(),
                _ => word_length(bytes),
            };
            return Ok(Some(self.take(length)));
        }
    }
}

fn never_closed(open: &str) -> Fault {
    Fault::quoting(open, "is never closed. Is the input cut short?")
}

fn is_constructor(word: &[u8]) -> bool {
    CONSTRUCTORS.iter().any(|ending| word.ends_with(ending.as_bytes()))
}

#[inline]
fn word_length(bytes: &[u8]) -> usize {
    let ends = |rest: &[u8]| {
        matches!(
            rest,
            [0..=b' ' | b',' | b';' | b'|' | b'[' | b'(' | b'{' | b']' | b')' | b'}' | b':' | b'=', ..]
                | [b'@', b'}', ..]
                | [b'.', b'.', ..]
                | [0xc2, 0xa0, ..]
        )
    };
    (1..bytes.len())
        .find(|&at| ends(&bytes[at..]) || bytes[at] == b'<' && is_constructor(&bytes[..at]))
        .unwrap_or(bytes.len())
}

/// The length of the string that starts here, if it ends on the same line.
fn string_length(bytes: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        match *bytes.get(at).filter(|&&byte| !lines::is_line_end(byte))? {
            byte if byte == bytes[0] => return Some(at + 1),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}

/// A string without its quotes and with JSON's escapes resolved. Other text stays as it is.
pub fn unquote(text: &str) -> String {
    let ([b'"', .., b'"'] | [b'\'', .., b'\'']) = text.as_bytes() else { return text.to_owned() };
    let inside = &text[1..text.len() - 1];
    if !inside.contains('\\') {
        return inside.to_owned();
    }
    // Python escapes as JSON does, but for the quotation marks.
    let as_json = || format!("\"{}\"", inside.replace("\\'", "'").replace('"', "\\\""));
    serde_json::from_str(text).or_else(|_| serde_json::from_str(&as_json())).unwrap_or_else(|_| inside.to_owned())
}
