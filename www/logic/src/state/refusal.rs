//! Why an input was not taken.

use crate::text::fill;
use batch_codes::code::excerpt;
use std::ops::RangeInclusive;

/// A message that names the cause.
#[derive(Clone, Debug, PartialEq)]
pub struct Refusal(pub String);

/// The core's errors are written for readers.
impl<E: std::error::Error> From<E> for Refusal {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

/// Collects refusals, so that one bad setting does not cost the others.
#[derive(Default)]
pub struct Problems(Vec<String>);

impl Problems {
    pub fn check<T>(&mut self, result: Result<T, impl Into<Refusal>>) -> Option<T> {
        result.map_err(|problem| self.0.push(problem.into().0)).ok()
    }

    pub fn into_result(self) -> Result<(), Refusal> {
        if self.0.is_empty() { Ok(()) } else { Err(Refusal(self.0.join(" "))) }
    }
}

/// A whole number that a reader typed. `field` is the attribute, or the label of the place where it was typed.
pub fn whole_number(field: &str, text: &str) -> Result<usize, Refusal> {
    let text = text.trim();
    let digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let key = if digits { "refusal.too-large" } else { "refusal.not-a-number" };
    text.parse().map_err(|_| Refusal(fill(key, &[("field", &field), ("text", &excerpt(text))])))
}

/// A whole number within limits.
pub fn number_in(field: &str, text: &str, range: RangeInclusive<usize>) -> Result<usize, Refusal> {
    let (number, least, most) = (whole_number(field, text)?, range.start(), range.end());
    let refusal = || fill("refusal.range", &[("field", &field), ("least", least), ("most", most), ("number", &number)]);
    if range.contains(&number) { Ok(number) } else { Err(Refusal(refusal())) }
}

/// The choice with this name. `key` names the entry that refuses any other.
pub fn one_of<T: Copy>(key: &str, text: &str, choices: &[T], name: fn(T) -> &'static str) -> Result<T, Refusal> {
    choices.iter().copied().find(|&choice| name(choice).eq_ignore_ascii_case(text.trim())).ok_or_else(|| {
        let names = choices.iter().copied().map(name).collect::<Vec<_>>().join(", ");
        Refusal(fill(&format!("refusal.unknown.{key}"), &[("text", &excerpt(text)), ("names", &names)]))
    })
}

/// A step counted from 1 in the text, and from 0 in the result.
pub fn step_number(field: &str, text: &str, steps: usize) -> Result<usize, Refusal> {
    match if text.is_empty() { 1 } else { whole_number(field, text)? } {
        step if (1..=steps).contains(&step) => Ok(step - 1),
        step => Err(Refusal(fill("refusal.step", &[("field", &field), ("steps", &steps), ("step", &step)]))),
    }
}
