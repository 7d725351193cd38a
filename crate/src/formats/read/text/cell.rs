//! What one cell says. Numbers are recognised by their digits, with no floating point.

use crate::{
    code::MAX_SIDE,
    formats::read::error::{Fault, Result},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    Blank,
    /// A whole number from 0, however it is written. Huge ones saturate.
    Number(u32),
    /// Something that stands for 1 or for 0, such as x, true or a dot.
    Mark(bool),
    /// A negative number, a fraction, NaN or an ellipsis: meant as data, but never valid.
    Odd,
    Word,
}

#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    /// A slice of the input, with any quotes.
    pub text: &'a str,
    pub value: Value,
}

const ONES: [&str; 15] =
    ["x", "true", "yes", "wahr", "vrai", "*", "×", "✓", "✔", "•", "●", "■", "z(2)^0", "z(2)", "ja"];
const ZEROS: [&str; 11] = [".", "-", "false", "no", "falsch", "faux", "·", "–", "—", "0*z(2)", "nein"];
const ODD: [&str; 10] = ["nan", "inf", "-inf", "infinity", "n/a", "null", "...", "…", "⋯", "⋮"];

impl Value {
    #[inline]
    pub fn of(text: &str) -> Self {
        match text.as_bytes() {
            [] => Self::Blank,
            [digit @ b'0'..=b'9'] => Self::Number((digit - b'0').into()),
            _ => Self::of_longer(text),
        }
    }

    #[inline(never)]
    fn of_longer(mut text: &str) -> Self {
        if text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Self::Number(text.as_bytes().iter().fold(0, append));
        }
        if let [b'"', .., b'"'] | [b'\'', .., b'\''] = text.as_bytes() {
            text = text[1..text.len() - 1].trim();
        }
        let among = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        match number(text) {
            Some(value) => value,
            None if text.is_empty() => Self::Blank,
            None if text.chars().all(|c| ('０'..='９').contains(&c)) => {
                Self::of(&text.chars().map(narrow).collect::<String>())
            }
            None if among(&ONES) => Self::Mark(true),
            None if among(&ZEROS) => Self::Mark(false),
            None if among(&ODD) => Self::Odd,
            None => Self::Word,
        }
    }

    pub fn number(self) -> Option<usize> {
        if let Self::Number(number) = self { Some(number as usize) } else { None }
    }

    /// The entry of a 0/1 matrix that this stands for.
    #[inline(always)]
    pub fn bit(self) -> Option<bool> {
        match self {
            Self::Blank | Self::Number(0) | Self::Mark(false) => Some(false),
            Self::Number(1) | Self::Mark(true) => Some(true),
            _ => None,
        }
    }
}

/// Reads `12`, `+12`, `12.`, `12,0` and `1.2e+01` as 12. `None` if the text is no number at all.
fn number(text: &str) -> Option<Value> {
    let (negative, mut rest) = sign(text.as_bytes());
    let whole = digits(&mut rest);
    let mut fraction: &[u8] = &[];
    if let [b'.' | b',', tail @ ..] = rest {
        rest = tail;
        fraction = digits(&mut rest);
    }
    // How many of the digits stand before the point.
    let mut point = whole.len() as i64;
    if let [b'e' | b'E', tail @ ..] = rest {
        let (down, mut tail) = sign(tail);
        let exponent = Some(digits(&mut tail)).filter(|exponent| !exponent.is_empty())?;
        point += i64::from(exponent.iter().fold(0, append)) * if down { -1 } else { 1 };
        rest = tail;
    }
    if !rest.is_empty() || whole.len() + fraction.len() == 0 {
        return None;
    }
    let mut value = 0;
    for digit in whole.iter().chain(fraction) {
        if point > 0 {
            value = append(value, digit);
        } else if *digit != b'0' {
            return Some(Value::Odd);
        }
        point -= 1;
    }
    value = (0..point.min(10)).fold(value, |value, _| append(value, &b'0'));
    Some(if negative && value > 0 { Value::Odd } else { Value::Number(value) })
}

fn sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [sign @ (b'-' | b'+'), rest @ ..] => (*sign == b'-', rest),
        _ => (false, text),
    }
}

fn digits<'a>(text: &mut &'a [u8]) -> &'a [u8] {
    let digits;
    (digits, *text) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
    digits
}

fn append(value: u32, digit: &u8) -> u32 {
    value.saturating_mul(10).saturating_add((digit - b'0').into())
}

impl<'a> Cell<'a> {
    #[inline]
    pub fn new(text: &'a str) -> Self {
        Self { text, value: Value::of(text) }
    }

    /// Says that this cell is not what was `expected`.
    pub fn unexpected(self, expected: &str) -> Fault {
        if self.value == Value::Odd
            && (self.text.ends_with(['…', '⋯', '⋮']) || self.text.contains("..") || self.text.contains("dots"))
        {
            let advice = "stands for entries that were left out. Print all of them; in NumPy, print a.tolist().";
            return Fault::quoting(self.text, advice);
        }
        Fault::quoting(self.text, &["is not ", expected, "."].concat())
    }

    #[inline(always)]
    pub fn bit(self) -> Result<bool> {
        self.value.bit().ok_or_else(|| self.unexpected("0 or 1, as each entry of a matrix must be"))
    }

    pub fn whole(self) -> Result<usize> {
        match self.value {
            Value::Number(number) => Ok(number as usize),
            _ => Err(self.unexpected("a whole number from 0 up")),
        }
    }

    /// A claimed number of items or servers, checked before anything is allocated for it.
    pub fn size(self, noun: &str) -> Result<usize> {
        match self.whole()? {
            0 => Err(Fault::at(self.text, &format!("A code needs at least one {noun}."))),
            size @ ..=MAX_SIDE => Ok(size),
            _ => Err(Fault::quoting(self.text, &format!("{noun}s are too many: the limit is {MAX_SIDE}."))),
        }
    }

    /// The index of the item or server with this number, when `count` of them are numbered from `base`.
    pub fn index(self, noun: &str, base: usize, count: usize) -> Result<usize> {
        let index = self.whole()?.checked_sub(base).filter(|&index| index < count);
        let last = count - 1 + base;
        index.ok_or_else(|| {
            Fault::quoting(self.text, &format!("is out of range: {noun}s are numbered from {base} to {last}."))
        })
    }
}

/// The ASCII character for a full-width one, as East Asian keyboards type them. Others stay as they are.
pub fn narrow(c: char) -> char {
    match c {
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(c) - 0xfee0) as u8),
        '\u{3000}' => ' ',
        '、' => ',',
        _ => c,
    }
}

/// Orders "s2" before "s10", and makes "(0,1)" the same as "(0, 1)" if the name is a `tuple`.
pub fn sort_key(name: &str, tuple: bool) -> Vec<u8> {
    let mut key = Vec::with_capacity(name.len() + 4);
    for run in name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            key.extend_from_slice(&[b'0', run.len().min(255) as u8]);
        }
        if !(tuple && run[0].is_ascii_whitespace()) {
            key.extend_from_slice(run);
        }
    }
    key
}
