//! Our own sentences, with their markup: `*this*` is bold, `$this$` is a formula, and `^this^` at the end asks the reader to act.

use super::formula::Formula;
use batch_codes::text::{Values, fill};

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Text(String),
    Strong(String),
    Math(Formula),
    /// An invitation such as "Pick two points", which a file leaves out.
    Prompt(String),
}

/// Markup comes from an entry alone. Values are put in after it is read, so users' text stays text.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(Vec<Span>);

impl Prose {
    pub(super) fn read(template: &str, values: Values) -> Self {
        let mut spans = Vec::new();
        if let Some((said, prompt)) = template.strip_suffix('^').and_then(|rest| rest.split_once('^')) {
            return Self(Self::read(said, values).0.into_iter().chain([Span::Prompt(fill(prompt, values))]).collect());
        }
        for (outer, part) in template.split('$').enumerate() {
            if outer % 2 == 1 {
                spans.push(Span::Math(Formula::read(part, values)));
                continue;
            }
            for (inner, words) in part.split('*').enumerate().filter(|(_, words)| !words.is_empty()) {
                let words = fill(words, values);
                spans.push(if inner % 2 == 1 { Span::Strong(words) } else { Span::Text(words) });
            }
        }
        Self(spans)
    }

    /// A text of the core that has formulas in it, such as an exercise's. It holds nothing that a user wrote.
    pub fn with_formulas(text: &str) -> Self {
        Self::read(text, &[])
    }

    /// Text from anywhere else, shown as it is.
    pub fn plain(text: impl Into<String>) -> Self {
        Self(vec![Span::Text(text.into())])
    }

    /// This, a space, and the next sentence.
    pub fn then(mut self, next: Self) -> Self {
        if !self.0.is_empty() && !next.0.is_empty() {
            self.0.push(Span::Text(" ".to_owned()));
        }
        self.0.extend(next.0);
        self
    }

    pub fn spans(&self) -> &[Span] {
        &self.0
    }

    /// As plain text for a file, where nothing can be clicked.
    pub fn to_text_for_file(&self) -> String {
        let said = self.0.iter().filter(|span| !matches!(span, Span::Prompt(_)));
        Self(said.cloned().collect()).to_text().trim().to_owned()
    }

    /// Without its markup.
    pub fn to_text(&self) -> String {
        let text = |span: &Span| match span {
            Span::Text(words) | Span::Strong(words) | Span::Prompt(words) => words.clone(),
            Span::Math(formula) => formula.to_string(),
        };
        self.0.iter().map(text).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_never_markup() {
        let prose = Prose::read("*{name}* has {r|item|items}", &[("name", &"a$b*{r}"), ("r", &1)]);
        assert_eq!(prose.spans(), [Span::Strong("a$b*{r}".into()), Span::Text(" has 1 item".into())]);
        assert_eq!(Prose::read("$x = {name}$", &[("name", &"]frac[a")]).to_text(), "x=]frac[a");
    }
}
