//! Lesson text, kept in plain files where a lecturer can correct it.
//!
//! A file is a list of entries. Each starts with `@key` at the start of a line, and runs to the next one.
//! Line breaks inside an entry are spaces, and lines that start with `#` are comments.
//! `{name}` is replaced by a value, and `{name|item|items}` by the value and the noun that fits it.
//!
//! ```
//! use batch_codes::text::Catalog;
//!
//! let catalog = Catalog("# Words\n@batch\nThe batch has {r|item|items}.\n");
//! assert_eq!(catalog.fill("batch", &[("r", &1)]), "The batch has 1 item.");
//! ```

use std::fmt::Display;

/// The values for an entry's placeholders.
pub type Values<'a> = &'a [(&'a str, &'a dyn Display)];

/// The content of one text file. Its first line cannot start an entry.
#[derive(Clone, Copy, Debug)]
pub struct Catalog(pub &'static str);

impl Catalog {
    /// Each key with its entry, in which the placeholders are not yet filled.
    pub fn entries(self) -> impl Iterator<Item = (&'static str, String)> {
        self.blocks().map(|(key, block)| (key, unwrapped(block)))
    }

    fn blocks(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.0.split("\n@").skip(1).filter_map(|block| block.split_once(char::is_whitespace))
    }

    /// The entry with its placeholders filled, or `None` if there is no such entry.
    pub fn try_fill(self, key: &str, values: Values) -> Option<String> {
        let (_, block) = self.blocks().find(|block| block.0 == key)?;
        Some(fill(&unwrapped(block), values))
    }

    /// Like [`Self::try_fill`]; a missing entry shows as `{key}`, so that tests can look for braces.
    pub fn fill(self, key: &str, values: Values) -> String {
        self.try_fill(key, values).unwrap_or_else(|| format!("{{{key}}}"))
    }

    /// An entry that has no placeholders.
    pub fn get(self, key: &str) -> String {
        self.fill(key, &[])
    }
}

/// An entry on one line, without its comments.
fn unwrapped(block: &str) -> String {
    block.lines().filter(|line| !line.is_empty() && !line.starts_with('#')).collect::<Vec<_>>().join(" ")
}

/// Fills the placeholders in one pass, so that a value is never read as one.
pub fn fill(template: &str, values: Values) -> String {
    let mut pieces = template.split('{');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let filled = piece.split_once('}').and_then(|(hole, after)| Some(fill_hole(hole, values)? + after));
        text += &filled.unwrap_or_else(|| format!("{{{piece}"));
    }
    text
}

fn fill_hole(hole: &str, values: Values) -> Option<String> {
    let mut parts = hole.split('|');
    let name = parts.next()?;
    let value = values.iter().find(|(known, _)| *known == name)?.1.to_string();
    Some(match parts.nth(usize::from(value != "1")) {
        Some(noun) => format!("{value} {noun}"),
        None => value,
    })
}

#[cfg(test)]
mod tests {
    use super::Catalog;

    #[test]
    fn entries_are_filled() {
        let catalog = Catalog("# Sample\n@a\n{r|item|items} on\n# note\n{who}.\n\n@b Plain {x}\n");
        assert_eq!(catalog.fill("a", &[("r", &1), ("who", &"{r}")]), "1 item on {r}.");
        assert_eq!(catalog.fill("a", &[("r", &2), ("who", &7)]), "2 items on 7.");
        assert_eq!([catalog.get("b"), catalog.get("c")], ["Plain {x}", "{c}"]);
    }
}
