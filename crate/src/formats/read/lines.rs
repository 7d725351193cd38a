//! Lines and words, with any kind of line end.

pub fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

/// One shared copy of the search keeps the wasm file small.
#[inline(never)]
pub fn has(text: &str, part: &str) -> bool {
    text.as_bytes().windows(part.len()).any(|window| window[0] == part.as_bytes()[0] && window == part.as_bytes())
}

/// The text up to its first line end.
pub fn first(text: &str) -> &str {
    let mut rest = text.as_bytes();
    // Eight bytes are tested at once. Only one below 14 gains a top bit when 14 is taken from each.
    while let Some((&block, tail)) = rest.split_first_chunk()
        && let word = u64::from_le_bytes(block)
        && word.wrapping_sub(0x0e0e_0e0e_0e0e_0e0e) & !word & 0x8080_8080_8080_8080 == 0
    {
        rest = tail;
    }
    &text[..text.len() - rest.len() + rest.iter().take_while(|&&byte| !is_line_end(byte)).count()]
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
pub fn content(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || take_content(&mut text))
}

#[inline(never)]
fn take_content<'a>(text: &mut &'a str) -> Option<&'a str> {
    let line = all(text).map(trim).find(|line| !line.is_empty() && !is_comment(line));
    *text = line.map_or("", |line| after(text, line));
    line
}

/// Like [`str::trim`], and quicker when there is nothing to do.
fn trim(line: &str) -> &str {
    if let [b'!'..=b'~', .., b'!'..=b'~'] = line.as_bytes() { line } else { line.trim() }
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
pub fn words(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || take_word(&mut line))
}

#[inline(never)]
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
