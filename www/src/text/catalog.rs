//! The entries of the files in www/text.
//!
//! An entry starts with `@key` and runs to the next one. Its line breaks are spaces, and lines that
//! start with `#` are comments. `{name}` stands for a value, and `{name|item|items}` for the value
//! and the noun that fits it.

use std::{borrow::Cow, collections::HashMap, sync::LazyLock};

const FILES: [&str; 7] = [
    include_str!("../../text/homework.txt"),
    include_str!("../../text/lesson.txt"),
    include_str!("../../text/interface.txt"),
    include_str!("../../text/panels.txt"),
    include_str!("../../text/pictures.txt"),
    include_str!("../../text/sheets.txt"),
    include_str!("../../text/tour.txt"),
];

static ENTRIES: LazyLock<HashMap<&str, String>> = LazyLock::new(|| {
    let entry = |block: &'static str| {
        let (key, text) = block.split_once(char::is_whitespace)?;
        let lines: Vec<_> = text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect();
        Some((key, lines.join(" ")))
    };
    FILES.iter().flat_map(|file| file.split("\n@").skip(1)).filter_map(entry).collect()
});

/// The entry as written. A missing one shows as `{key}`, and fails a test that reaches it.
pub fn entry(key: &str) -> Cow<'static, str> {
    debug_assert!(ENTRIES.contains_key(key), "www/text has no entry {key}");
    ENTRIES.get(key).map_or_else(|| format!("{{{key}}}").into(), Cow::from)
}
