//! Sets written as people type them: "1,2,5-9", counted from 1.

use super::{Index, Set, excerpt};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RangeError {
    #[error("“{text}” is not a list of {noun}s. Write numbers and ranges, such as 1,2,5-9.")]
    Malformed { noun: &'static str, text: String },
    #[error("There is no {noun} {number}: {noun}s are numbered from 1 to {count}.")]
    OutOfRange { noun: &'static str, number: String, count: usize },
    #[error("The range {from}-{to} runs backwards. Write {to}-{from}.")]
    Backwards { from: usize, to: usize },
}

/// The item or server with this number, out of `count`.
pub fn numbered<T: Index>(number: usize, count: usize) -> Result<T, RangeError> {
    if (1..=count).contains(&number) {
        Ok(T::from_index(number - 1))
    } else {
        Err(RangeError::OutOfRange { noun: T::NOUN, number: number.to_string(), count })
    }
}

/// Reads a subset of the first `count` items or servers. Commas and spaces both separate.
pub fn parse<T: Index>(text: &str, count: usize) -> Result<Set<T>, RangeError> {
    let mut set = Set::empty(count);
    for (from, to) in spans(text, count, T::NOUN)? {
        (from..to).for_each(|index| set.insert(T::from_index(index)));
    }
    Ok(set)
}

/// Disjoint spans of indices, so that repeating a long range costs nothing.
fn spans(text: &str, count: usize, noun: &'static str) -> Result<Vec<(usize, usize)>, RangeError> {
    let mut reach = vec![0; count];
    for piece in text.split([',', ';']) {
        let joined = piece.split(['-', '–']).map(str::trim).collect::<Vec<_>>().join("-");
        for part in joined.split_whitespace() {
            let number = |digits: &str| {
                if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
                    return Err(RangeError::Malformed { noun, text: excerpt(part) });
                }
                let known = digits.parse().ok().filter(|number| (1..=count).contains(number));
                known.ok_or_else(|| RangeError::OutOfRange { noun, number: excerpt(digits), count })
            };
            let (from, to) = part.split_once('-').unwrap_or((part, part));
            let (from, to): (usize, usize) = (number(from)?, number(to)?);
            if from > to {
                return Err(RangeError::Backwards { from, to });
            }
            reach[from - 1] = to.max(reach[from - 1]);
        }
    }
    let mut done = 0;
    let mut spans = Vec::new();
    for (from, to) in reach.into_iter().enumerate() {
        if to > done {
            spans.push((from.max(done), to));
            done = to;
        }
    }
    Ok(spans)
}

/// Writes a set so that [`parse`] reads it back.
pub fn format<T: Index>(set: &Set<T>) -> String {
    runs(&mut set.iter().map(|member| member.index() + 1), "-").join(",")
}

/// A set for a sentence, such as "1, 2, 5–9", cut short after `most` numbers or ranges.
pub fn describe<T: Index>(set: &Set<T>, most: usize) -> String {
    let mut runs = runs(&mut set.iter().map(|member| member.index() + 1), "–");
    if runs.len() > most {
        runs.truncate(most);
        runs.push("…".to_owned());
    }
    runs.join(", ")
}

fn runs(numbers: &mut dyn Iterator<Item = usize>, dash: &str) -> Vec<String> {
    let numbers: Vec<usize> = numbers.collect();
    let mut runs = Vec::new();
    for run in numbers.chunk_by(|a, b| a + 1 == *b) {
        match run {
            [first, _, .., last] => runs.push(format!("{first}{dash}{last}")),
            short => runs.extend(short.iter().map(usize::to_string)),
        }
    }
    runs
}
