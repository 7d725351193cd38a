//! Sets written as people type them: "1,2,5-9", counted from 1.
//!
//! ```
//! use batch_codes::{ItemSet, ranges};
//!
//! let items: ItemSet = ranges::parse("7 5-6, 1", 9)?;
//! assert_eq!(ranges::format(&items), "1,5-7");
//! assert_eq!(ranges::describe(&items, 8), "1, 5–7");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{Index, Set, excerpt};

/// Why a text is not a set of items or servers.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RangeError {
    /// A part is neither a number nor a range.
    #[error("“{text}” is not a list of {noun}s. Write numbers and ranges, such as 1,2,5-9.")]
    Malformed {
        /// "item" or "server".
        noun: &'static str,
        /// The start of that part.
        text: String,
    },
    /// A number is 0 or too large.
    #[error("There is no {noun} {number}: {noun}s are numbered from 1 to {count}.")]
    OutOfRange {
        /// "item" or "server".
        noun: &'static str,
        /// The number as it was written.
        number: String,
        /// The largest that there is.
        count: usize,
    },
    /// A range ends before it starts.
    #[error("The range {from}-{to} runs backwards. Write {to}-{from}.")]
    Backwards {
        /// Its first number.
        from: usize,
        /// Its last number.
        to: usize,
    },
}

pub(super) fn out_of_range<T: Index>(number: String, count: usize) -> RangeError {
    RangeError::OutOfRange { noun: T::NOUN, number, count }
}

/// The item or server with this number, out of `count`.
pub fn numbered<T: Index>(number: usize, count: usize) -> Result<T, RangeError> {
    if (1..=count).contains(&number) {
        Ok(T::from_index(number - 1))
    } else {
        Err(out_of_range::<T>(number.to_string(), count))
    }
}

/// Reads a subset of the first `count` items or servers. Commas and spaces both separate.
pub fn parse<T: Index>(text: &str, count: usize) -> Result<Set<T>, RangeError> {
    let mut set = Set::empty(count);
    let mut spans = Vec::new();
    for piece in text.split([',', ';']) {
        let joined = piece.split(['-', '–']).map(str::trim).collect::<Vec<_>>().join("-");
        for part in joined.split_whitespace() {
            spans.push(span::<T>(part, set.capacity())?);
        }
    }
    // In order, each member is inserted once, so that repeating a long range costs nothing.
    spans.sort_unstable();
    let mut done = 0;
    for (from, to) in spans {
        (done.max(from - 1)..to).for_each(|index| set.insert(T::from_index(index)));
        done = done.max(to);
    }
    Ok(set)
}

/// The first and the last number of "5" or "5-9".
fn span<T: Index>(part: &str, count: usize) -> Result<(usize, usize), RangeError> {
    let number = |digits: &str| {
        if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
            return Err(RangeError::Malformed { noun: T::NOUN, text: excerpt(part) });
        }
        let known = digits.parse().ok().filter(|number| (1..=count).contains(number));
        known.ok_or_else(|| out_of_range::<T>(excerpt(digits), count))
    };
    let (from, to) = part.split_once('-').unwrap_or((part, part));
    let (from, to) = (number(from)?, number(to)?);
    if from > to { Err(RangeError::Backwards { from, to }) } else { Ok((from, to)) }
}

/// Writes a set so that [`parse`] reads it back.
pub fn format<T: Index>(set: &Set<T>) -> String {
    runs(set, "-", usize::MAX).join(",")
}

/// A set for a sentence, such as "1, 2, 5–9", cut short after `most` numbers or ranges.
pub fn describe<T: Index>(set: &Set<T>, most: usize) -> String {
    let mut runs = runs(set, "–", most);
    if runs.len() > most {
        runs.truncate(most);
        runs.push("…".to_owned());
    }
    runs.join(", ")
}

/// It may stop once it has more than `enough`.
fn runs<T: Index>(set: &Set<T>, dash: &str, enough: usize) -> Vec<String> {
    let numbers: Vec<usize> = set.iter().map(|member| member.index() + 1).collect();
    let mut runs = Vec::new();
    for run in numbers.chunk_by(|a, b| a + 1 == *b).take(enough.saturating_add(1)) {
        match run {
            [first, _, .., last] => runs.push(format!("{first}{dash}{last}")),
            short => runs.extend(short.iter().map(usize::to_string)),
        }
    }
    runs
}
