//! Named texts: the one form behind attributes, links and `element.state`.

use super::refusal::{Refusal, whole_number};
use crate::text::fill;
use batch_codes::{
    code::{Index, Set, base64},
    ranges,
};

/// The `format` of `element.state`.
pub const STATE_FORMAT: &str = "cbc-state/1";

/// The keys that say which code it is.
pub const CODE_KEYS: [&str; 9] = ["construction", "q", "groups", "order", "n", "m", "k", "code", "family"];
/// The keys that hold a reader's work on an exercise.
pub const WORK_KEYS: [&str; 11] =
    ["select", "code", "assign", "answer", "hints", "wrong", "checked", "score", "task", "open", "work"];

pub fn comma_list(entries: &[impl ToString]) -> String {
    entries.iter().map(ToString::to_string).collect::<Vec<_>>().join(",")
}

/// In the order in which they were set. Of two equal keys the first counts.
#[derive(Clone, Debug, Default, PartialEq, serde::Deserialize, serde::Serialize)]
#[serde(transparent)]
pub struct Settings(Vec<(String, String)>);

impl Settings {
    pub fn of(pairs: &[(&str, &str)]) -> Self {
        Self(pairs.iter().map(|&(key, value)| (key.to_owned(), value.to_owned())).collect())
    }

    pub fn pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs().find(|pair| pair.0 == key).map(|pair| pair.1)
    }

    pub fn set(&mut self, key: &str, value: impl ToString) {
        self.remove(&[key]);
        self.0.push((key.to_owned(), value.to_string()));
    }

    /// Sets the key, or drops it if there is no value.
    pub fn put(&mut self, key: &str, value: Option<impl ToString>) {
        match value {
            Some(value) => self.set(key, value),
            None => self.remove(&[key]),
        }
    }

    pub fn remove(&mut self, keys: &[&str]) {
        self.0.retain(|pair| !keys.contains(&pair.0.as_str()));
    }

    pub fn number(&self, key: &str) -> Result<Option<usize>, Refusal> {
        self.get(key).map(|text| whole_number(key, text)).transpose()
    }

    pub fn names_a_code(&self) -> bool {
        CODE_KEYS.iter().any(|key| self.get(key).is_some())
    }

    /// Writes a set as ranges, or as "~" and its bits where that is much shorter.
    pub fn set_members<T: Index>(&mut self, key: &str, set: &Set<T>) {
        let ranges = ranges::format(set);
        let long = ranges.len() > 200 + set.capacity() / 6;
        let text = if long { format!("~{}", base64::encode(&set.to_bytes())) } else { ranges };
        self.put(key, (!set.is_empty()).then_some(text));
    }

    pub fn members<T: Index>(&self, key: &str, count: usize) -> Result<Set<T>, Refusal> {
        let text = self.get(key).unwrap_or_default();
        match text.strip_prefix('~') {
            Some(bits) => base64::decode(bits)
                .and_then(|bytes| Set::from_bytes(count, &bytes))
                .ok_or_else(|| Refusal(fill("refusal.list", &[("key", &key)]))),
            None => Ok(ranges::parse(text, count)?),
        }
    }
}
