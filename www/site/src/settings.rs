//! The `key=value` words of a directive or a phrase, which become an element's attributes.

use batch_codes::drawing::escape;

/// They keep their order. A key that stands alone, such as `plain`, has an empty value.
#[derive(Clone, Default)]
pub struct Settings(Vec<(String, String)>);

impl Settings {
    pub fn parse<'a>(words: impl Iterator<Item = &'a str>) -> Result<Self, String> {
        let mut settings = Self::default();
        for word in words {
            let (key, value) = word.split_once('=').unwrap_or((word, ""));
            if settings.get(key).is_some() {
                return Err(format!("“{key}” is set twice."));
            }
            settings.set(key, value);
        }
        Ok(settings)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(own, _)| own == key).map(|(_, value)| value.as_str())
    }

    pub fn set(&mut self, key: &str, value: &str) {
        match self.0.iter_mut().find(|(own, _)| own == key) {
            Some((_, old)) => value.clone_into(old),
            None => self.0.push((key.to_owned(), value.to_owned())),
        }
    }

    /// Removes a setting, and gives its value.
    pub fn take(&mut self, key: &str) -> Option<String> {
        let at = self.0.iter().position(|(own, _)| own == key)?;
        Some(self.0.remove(at).1)
    }

    pub fn pairs(&self) -> Vec<(&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str())).collect()
    }

    /// As attributes of a start tag, each after a space.
    pub fn to_html(&self) -> String {
        let attribute = |(key, value): &(String, String)| match value.as_str() {
            "" => format!(" {key}"),
            _ => format!(r#" {key}="{}""#, escape(value)),
        };
        self.0.iter().map(attribute).collect()
    }
}
