//! Formulas, from a small notation: `frac[a][b]`, `binom[a][b]`, `floor[a]`, `row[a]` and `"words"`.

use batch_codes::text::{Values, fill};
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Number(String),
    Letter(String),
    Operator(String),
    Words(String),
    Fraction(Formula, Formula),
    Binomial(Formula, Formula),
    Floor(Formula),
    Row(Formula),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formula(pub Vec<Term>);

impl Formula {
    /// `notation` is ours or the core's. Each value becomes one term.
    pub fn read(mut notation: &str, values: Values) -> Self {
        sequence(&mut notation, values)
    }
}

/// Reads up to a closing bracket, or to the end.
fn sequence(rest: &mut &str, values: Values) -> Formula {
    let mut terms = Vec::new();
    while let Some(first) = rest.chars().next() {
        if let Some(term) = construct(rest, values) {
            terms.push(term);
            continue;
        }
        let up_to = |end: char| rest[1..].find(end).map_or(rest.len(), |at| at + 2);
        let length = match first {
            '0'..='9' => rest.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(rest.len()),
            '"' => up_to('"'),
            '{' => up_to('}'),
            _ => first.len_utf8(),
        };
        let token;
        (token, *rest) = rest.split_at(length);
        terms.push(match first {
            ']' => break,
            ' ' => continue,
            '"' => Term::Words(fill(token.trim_matches('"'), values)),
            '0'..='9' | '{' => Term::Number(fill(token, values)),
            '∪' | '|' | '(' | ')' | '²' => Term::Words(token.to_owned()),
            letter if letter.is_alphabetic() => Term::Letter(token.to_owned()),
            _ => Term::Operator(token.to_owned()),
        });
    }
    Formula(terms)
}

fn construct(rest: &mut &str, values: Values) -> Option<Term> {
    let (name, _) = rest.split_once('[').filter(|(name, _)| ["frac", "binom", "floor", "row"].contains(name))?;
    *rest = &rest[name.len()..];
    let mut argument = || {
        *rest = rest.strip_prefix('[').unwrap_or(rest);
        sequence(rest, values)
    };
    Some(match name {
        "frac" => Term::Fraction(argument(), argument()),
        "binom" => Term::Binomial(argument(), argument()),
        "floor" => Term::Floor(argument()),
        _ => Term::Row(argument()),
    })
}

/// On one line, for titles and files.
impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|term| match term {
            Term::Number(text) | Term::Letter(text) | Term::Operator(text) | Term::Words(text) => f.write_str(text),
            Term::Fraction(top, bottom) => write!(f, "({top})/({bottom})"),
            Term::Binomial(top, bottom) => write!(f, "C({top},{bottom})"),
            Term::Floor(inside) => write!(f, "⌊{inside}⌋"),
            Term::Row(inside) => inside.fmt(f),
        })
    }
}
