//! The page's words, by key. They live in www/text.

mod catalog;
mod formula;
mod html;
mod prose;

pub use batch_codes::text::Values;
pub use catalog::entries;
pub use formula::{Formula, Term};
pub use prose::{Prose, Span};

/// A sentence, with its markup.
pub fn say(key: &str, values: Values) -> Prose {
    Prose::read(&catalog::entry(key), values)
}

/// A label or a message: plain text.
pub fn fill(key: &str, values: Values) -> String {
    match catalog::entry(key) {
        entry if entry.contains(['*', '$', '^']) => Prose::read(&entry, values).to_text(),
        entry => batch_codes::text::fill(&entry, values),
    }
}

/// A label without placeholders.
pub fn words(key: &str) -> String {
    fill(key, &[])
}
