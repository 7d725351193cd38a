//! The loops that work on the words of a bit vector, least significant bit first.
//!
//! `bitvec` combines and compares two vectors through general loads and stores, and lists the ones by searching
//! afresh for each. That is too slow for a click on a large code: `examples/set_bench.rs` times both ways.
//! Where two vectors differ in length, the shorter one goes on with zeros.

const WORD: usize = usize::BITS as usize;

/// Replaces each word of `own` by `operation` of it and the same word of `other`.
pub(super) fn combine(own: &mut [usize], other: &[usize], operation: impl Fn(usize, usize) -> usize) {
    let (shared, rest) = own.split_at_mut(other.len().min(own.len()));
    shared.iter_mut().zip(other).for_each(|(a, &b)| *a = operation(*a, b));
    rest.iter_mut().for_each(|a| *a = operation(*a, 0));
}

pub(super) fn count_common(a: &[usize], b: &[usize]) -> usize {
    a.iter().zip(b).map(|(a, b)| (a & b).count_ones() as usize).sum()
}

pub(super) fn first_common(a: &[usize], b: &[usize]) -> Option<usize> {
    let (at, word) = a.iter().zip(b).map(|(a, b)| a & b).enumerate().find(|&(_, word)| word != 0)?;
    Some(at * WORD + word.trailing_zeros() as usize)
}

pub(super) fn is_subset(a: &[usize], b: &[usize]) -> bool {
    a.iter().zip(b.iter().chain(std::iter::repeat(&0))).all(|(a, b)| a & !b == 0)
}

/// The positions of the ones, ascending.
#[derive(Clone)]
pub(super) struct Ones<'a> {
    rest: std::slice::Iter<'a, usize>,
    word: usize,
    /// The position just past `word`.
    end: usize,
}

impl<'a> Ones<'a> {
    pub fn new(words: &'a [usize]) -> Self {
        Self { rest: words.iter(), word: 0, end: 0 }
    }
}

impl Iterator for Ones<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        while self.word == 0 {
            self.word = *self.rest.next()?;
            self.end += WORD;
        }
        let bit = self.word.trailing_zeros() as usize;
        self.word &= self.word - 1;
        Some(self.end - WORD + bit)
    }
}
