//! One or two lines y = ax + b, in an arithmetic that need not be a field.

use crate::{
    state::{
        picture::{PictureSettings, Setting, ValueKind},
        refusal::{Refusal, number_in, one_of},
        settings::comma_list,
    },
    text::fill,
};
use batch_codes::{Field, PrimePower};
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub struct Lines {
    pub modulus: usize,
    /// Whether to compute in the field of that size, where there is one.
    pub in_field: bool,
    /// One for each line.
    pub slopes: Vec<usize>,
    /// A line without one has 0.
    pub intercepts: Vec<usize>,
}

impl Default for Lines {
    fn default() -> Self {
        Self { modulus: 5, in_field: false, slopes: vec![1, 2], intercepts: Vec::new() }
    }
}

impl PictureSettings for Lines {
    const FIELDS: &[Setting<Self>] = &[
        Setting {
            key: "modulus",
            kind: ValueKind::Number,
            write: |lines| (lines.modulus != Self::default().modulus).then(|| lines.modulus.to_string()),
            read: |lines, text| number_in("modulus", text, Self::MODULI).map(|modulus| lines.modulus = modulus),
        },
        Setting {
            key: "arithmetic",
            kind: ValueKind::Text,
            write: |lines| lines.in_field.then(|| "field".into()),
            read: Self::read_arithmetic,
        },
        Setting {
            key: "slopes",
            kind: ValueKind::Text,
            write: |lines| (lines.slopes != Self::default().slopes).then(|| comma_list(&lines.slopes)),
            read: |lines, text| Self::read_list("slopes", text).map(|slopes| lines.slopes = slopes),
        },
        Setting {
            key: "intercepts",
            kind: ValueKind::Text,
            write: |lines| (!lines.intercepts.is_empty()).then(|| comma_list(&lines.intercepts)),
            read: |lines, text| Self::read_list("intercepts", text).map(|intercepts| lines.intercepts = intercepts),
        },
    ];
}

impl Lines {
    pub const MODULI: RangeInclusive<usize> = 2..=12;

    fn read_arithmetic(&mut self, text: &str) -> Result<(), Refusal> {
        let name = |in_field| if in_field { "field" } else { "modular" };
        one_of("arithmetic", text, &[false, true], name).map(|in_field| self.in_field = in_field)
    }

    /// The slopes or the intercepts, from a text such as "1,2".
    fn read_list(key: &str, text: &str) -> Result<Vec<usize>, Refusal> {
        if text.split(',').count() > 2 {
            return Err(Refusal(fill("lines.too-many", &[("field", &key)])));
        }
        text.split(',').map(|number| number_in(key, number, 0..=Self::MODULI.end() - 1)).collect()
    }

    /// The field that is in use, if it is not arithmetic modulo a prime.
    pub fn field(&self) -> Option<Field> {
        self.other_field().filter(|_| self.in_field).map(Field::new)
    }

    /// The size, if there is a field of this size that differs from arithmetic modulo it.
    pub fn other_field(&self) -> Option<PrimePower> {
        PrimePower::new(self.modulus).ok().filter(|q| !q.is_prime())
    }

    /// The slope and the intercept of each line.
    pub fn equations(&self) -> Vec<(usize, usize)> {
        let intercepts = self.intercepts.iter().chain(std::iter::repeat(&0));
        self.slopes.iter().zip(intercepts).map(|(a, b)| (a % self.modulus, b % self.modulus)).collect()
    }

    /// The y of a line at each x.
    pub fn heights(&self, (a, b): (usize, usize)) -> Vec<usize> {
        let field = self.field();
        let y = |x| field.as_ref().map_or((a * x + b) % self.modulus, |field| field.add(field.mul(a, x), b));
        (0..self.modulus).map(y).collect()
    }

    /// The points that two lines share. `None` if there is only one line.
    pub fn common_points(&self) -> Option<Vec<(usize, usize)>> {
        let [first, second] = self.equations()[..] else { return None };
        let second = self.heights(second);
        Some(self.heights(first).into_iter().enumerate().filter(|&(x, y)| second[x] == y).collect())
    }

    /// A number as it is written in this arithmetic.
    pub fn name(&self, number: usize) -> String {
        self.field().map_or_else(|| number.to_string(), |field| field.name(number))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn most_in_common(modulus: usize, in_field: bool) -> usize {
        let pairs = || (0..modulus).flat_map(|a| (0..modulus).map(move |b| (a, b)));
        let common = |(a, b), (c, d)| {
            Lines { modulus, in_field, slopes: vec![a, c], intercepts: vec![b, d] }.common_points().unwrap().len()
        };
        let others = |first| pairs().filter(move |&second| second != first).map(move |second| common(first, second));
        pairs().flat_map(others).max().unwrap()
    }

    #[test]
    fn two_lines_meet_at_most_once_exactly_in_a_field() {
        assert_eq!([2, 3, 4, 5, 6, 9].map(|modulus| most_in_common(modulus, false)), [1, 1, 2, 1, 3, 3]);
        assert_eq!([4, 6].map(|size| most_in_common(size, true)), [1, 3]);
    }
}
