//! The prompts in a session that was pasted from Sage, GAP, Magma, Python, Julia, R or Mathematica.

use super::lines;
use std::borrow::Cow;

const PROMPTS: [&str; 6] = ["sage:", "gap>", ">>>", "> ", "julia>", "brk>"];

/// Whether a trimmed line was typed at a prompt.
pub fn is_typed(line: &str) -> bool {
    PROMPTS.iter().any(|prompt| line.starts_with(prompt)) || line.starts_with("In [") || line.starts_with("In[")
}

/// The text with spaces in place of its prompts, so that every position stays the same.
pub fn blanked(text: &str) -> Cow<'_, str> {
    let (mut blanked, mut python) = (Cow::Borrowed(text), false);
    for line in lines::all(text).map(str::trim_start) {
        python |= line.starts_with(">>>");
        // Outside Python's console, three dots stand for rows that were left out.
        let marks = PROMPTS.into_iter().chain(["....:", "...:"]).chain(python.then_some("... "));
        if let Some(length) = marks.into_iter().find(|mark| line.starts_with(mark)).map(str::len).or(numbered(line)) {
            let start = lines::offset(text, line);
            blanked.to_mut().replace_range(start..start + length, &" ".repeat(length));
        }
    }
    blanked
}

/// The length of a prompt such as `In [3]:` or `Out[3]=`.
fn numbered(line: &str) -> Option<usize> {
    let rest = ["In [", "In[", "Out["].iter().find_map(|start| line.strip_prefix(start))?;
    let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(']')?;
    Some(line.len() - rest.trim_start_matches([':', '=']).len())
}
