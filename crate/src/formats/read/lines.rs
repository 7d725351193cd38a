//! Lines and words, with any kind of line end.

pub fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// The text up to its first line end.
pub fn first(text: &str) -> &str {
    &text[..text.bytes().position(is_line_end).unwrap_or(text.len())]
}

/// Every line. CRLF yields an empty line between its two characters.
pub fn all(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let line = (!text.is_empty()).then(|| first(text))?;
        text = text.get(line.len() + 1..).unwrap_or_default();
        Some(line)
    })
}

/// The lines that are neither blank nor comments, trimmed.
pub fn content(text: &str) -> impl Iterator<Item = &str> {
    all(text).map(str::trim).filter(|line| !line.is_empty() && !is_comment(line))
}

/// Whether a trimmed line is a comment or a Markdown fence. `#1;x;;` is a row of a table.
pub fn is_comment(line: &str) -> bool {
    match line.as_bytes() {
        [b'#' | b'%'] | [b'#' | b'%', b' ' | b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        [b'#' | b'%', rest @ ..] => !rest.iter().any(|byte| b",;\t".contains(byte)),
        _ => false,
    }
}

/// Whether a trimmed line was typed at the prompt of Sage, GAP, Python or R.
pub fn is_prompt(line: &str) -> bool {
    ["sage:", "gap>", ">>>", "> ", "In ["].iter().any(|prompt| line.starts_with(prompt))
}

/// The words of a line, up to a `#` comment.
pub fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split_whitespace().take_while(|word| !word.starts_with('#'))
}

/// Where `part`, a slice of `text`, starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// `text` from the start of its slice `part` on.
pub fn from<'a>(text: &'a str, part: &str) -> &'a str {
    &text[offset(text, part)..]
}

/// `text` after the end of its slice `part`.
pub fn after<'a>(text: &'a str, part: &str) -> &'a str {
    &text[offset(text, part) + part.len()..]
}

/// The empty slice just past the last thing that `text` says.
pub fn end(text: &str) -> &str {
    let text = text.trim_end();
    &text[text.len()..]
}
