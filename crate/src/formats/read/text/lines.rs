//! Lines and words, with any kind of line end.

use crate::formats::terms::counted;

pub fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// The text up to its first line end.
pub fn first(text: &str) -> &str {
    &text[..memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len())]
}

/// Every line.
pub fn all(mut text: &str) -> impl Iterator<Item = &str> + Clone {
    std::iter::from_fn(move || {
        let line = (!text.is_empty()).then(|| first(text))?;
        let end = if text[line.len()..].starts_with("\r\n") { 2 } else { 1 };
        text = text.get(line.len() + end..).unwrap_or_default();
        Some(line)
    })
}

/// The lines that are neither blank nor comments, trimmed.
pub fn content(text: &str) -> impl Iterator<Item = &str> + Clone {
    all(text).map(str::trim).filter(|line| !line.is_empty() && !is_comment(line))
}

/// The text from the start of its first line of data, and a note on the title above that.
/// A title has at most eight lines, and each starts with a letter.
pub fn below_title(text: &str, is_data: impl Fn(&str) -> bool) -> Option<(&str, Option<String>)> {
    let mut opening = content(text).take(9).enumerate();
    let (above, line) = opening.find(|(_, line)| is_data(line) || !line.starts_with(char::is_alphabetic))?;
    // A line with a label like that of the data is damaged data.
    let stem = |line| label(line).0.map(|label| label.trim_end_matches(|c: char| c.is_ascii_digit()));
    let is_damaged = stem(line).is_some() && content(text).take(above).any(|title| stem(title) == stem(line));
    (is_data(line) && !is_damaged).then(|| (&text[start_of_line(text, line)..], title_note(above)))
}

pub fn title_note(lines: usize) -> Option<String> {
    (lines > 0).then(|| format!("Skipped {} of text above the data.", counted(lines, "line")))
}

/// A label such as `Block 1:` that opens a line, and the rest of the line.
pub fn label(line: &str) -> (Option<&str>, &str) {
    match line.split_once(':') {
        Some((label, rest)) if !label.contains([',', '"', '#']) && !label.trim().is_empty() => {
            (Some(label.trim()), rest)
        }
        _ => (None, line),
    }
}

/// Whether a trimmed line is a comment or a Markdown fence. `#1;x;;` is a row of a table.
pub fn is_comment(line: &str) -> bool {
    match line.as_bytes() {
        [b'#' | b'%'] | [b'#' | b'%', b' ' | b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..] => true,
        [b'#' | b'%', rest @ ..] => !rest.iter().any(|byte| b",;\t".contains(byte)),
        _ => false,
    }
}

/// The words of a line, up to a `#` comment.
pub fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || take_word(&mut line))
}

fn take_word<'a>(line: &mut &'a str) -> Option<&'a str> {
    // Bytes are quicker to pass than characters.
    let rest = line.trim_ascii_start();
    let (plain, tail) = rest.split_at(rest.bytes().take_while(u8::is_ascii_graphic).count());
    let (word, tail) = match tail.as_bytes() {
        [] | [b' ', ..] => (plain, tail),
        _ => rest.split_whitespace().next().map(|word| (word, after(rest, word)))?,
    };
    (*word.as_bytes().first()? != b'#').then(|| {
        *line = tail;
        word
    })
}

/// The first line that is not blank or a Markdown fence, trimmed. It may be a comment.
pub fn opening(text: &str) -> Option<&str> {
    all(text).map(str::trim).find(|line| !line.is_empty() && !line.starts_with("```"))
}

/// The bytes of a line that are outside double quotes.
pub fn unquoted(line: &str) -> impl Iterator<Item = u8> {
    let mut quoted = false;
    line.bytes().filter(move |&byte| {
        quoted ^= byte == b'"';
        !quoted && byte != b'"'
    })
}

/// Where `part`, a slice of `text`, starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Where the line that holds `part` starts in `text`.
pub fn start_of_line(text: &str, part: &str) -> usize {
    text[..offset(text, part)].rfind(['\n', '\r']).map_or(0, |end| end + 1)
}

/// `text` from the start of its slice `first` to the end of its slice `last`.
pub fn span<'a>(text: &'a str, first: &str, last: &str) -> &'a str {
    &text[offset(text, first)..offset(text, last) + last.len()]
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
