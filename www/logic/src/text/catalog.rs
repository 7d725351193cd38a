//! The entries of the files in www/text.
//! Their syntax is that of [`batch_codes::text`].

use batch_codes::text::Catalog;
use std::{borrow::Cow, collections::HashMap, sync::LazyLock};

const FILES: [&str; 8] = [
    include_str!("../../../text/glue.txt"),
    include_str!("../../../text/homework.txt"),
    include_str!("../../../text/lesson.txt"),
    include_str!("../../../text/interface.txt"),
    include_str!("../../../text/panels.txt"),
    include_str!("../../../text/pictures.txt"),
    include_str!("../../../text/sheets.txt"),
    include_str!("../../../text/tour.txt"),
];

static ENTRIES: LazyLock<HashMap<&str, String>> = LazyLock::new(|| entries().collect());

/// Each key with its entry as written.
pub fn entries() -> impl Iterator<Item = (&'static str, String)> {
    FILES.into_iter().flat_map(|file| Catalog(file).entries())
}

/// The entry as written. A missing one shows as `{key}`, and fails a test that reaches it.
pub fn entry(key: &str) -> Cow<'static, str> {
    debug_assert!(ENTRIES.contains_key(key), "www/text has no entry {key}");
    ENTRIES.get(key).map_or_else(|| format!("{{{key}}}").into(), Cow::from)
}
