//! Bit sets of items or of servers.

use super::{Index, Item, Server};
use bitvec::vec::BitVec;
use std::{fmt, marker::PhantomData};

pub type ItemSet = Set<Item>;
pub type ServerSet = Set<Server>;

const WORD: usize = usize::BITS as usize;

/// A subset of the first `capacity` items or servers. Two sets that are combined must have the
/// same capacity. Bits past the capacity stay zero, so whole words can be compared and counted.
#[derive(Clone)]
pub struct Set<T> {
    bits: BitVec,
    members: PhantomData<T>,
}

impl<T: Index> Set<T> {
    pub fn empty(capacity: usize) -> Self {
        Self { bits: BitVec::repeat(false, capacity), members: PhantomData }
    }

    pub fn full(capacity: usize) -> Self {
        Self::empty(capacity).complement()
    }

    /// The set of these members. Those past the capacity are left out.
    pub fn of(capacity: usize, members: impl IntoIterator<Item = T>) -> Self {
        let mut set = Self::empty(capacity);
        let words = set.bits.as_raw_mut_slice();
        for member in members {
            let index = member.index();
            if index < capacity {
                words[index / WORD] |= 1 << (index % WORD);
            }
        }
        set
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        self.bits.len()
    }

    /// The members as bits, least significant first.
    #[inline]
    pub fn words(&self) -> &[usize] {
        self.bits.as_raw_slice()
    }

    #[inline]
    pub fn contains(&self, member: T) -> bool {
        self.words().get(member.index() / WORD).is_some_and(|word| word >> (member.index() % WORD) & 1 == 1)
    }

    /// Adds or removes a member. One past the capacity is ignored.
    #[inline]
    pub fn set(&mut self, member: T, present: bool) {
        let index = member.index();
        if index < self.capacity() {
            let word = &mut self.bits.as_raw_mut_slice()[index / WORD];
            *word = *word & !(1 << (index % WORD)) | usize::from(present) << (index % WORD);
        }
    }

    #[inline]
    pub fn insert(&mut self, member: T) {
        self.set(member, true);
    }

    #[inline]
    pub fn remove(&mut self, member: T) {
        self.set(member, false);
    }

    pub fn toggle(&mut self, member: T) {
        self.set(member, !self.contains(member));
    }

    pub fn count(&self) -> usize {
        self.words().iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn is_empty(&self) -> bool {
        self.words().iter().all(|&word| word == 0)
    }

    /// The members, ascending.
    pub fn iter(&self) -> Members<'_, T> {
        Members { rest: self.words().iter(), word: 0, end: 0, members: PhantomData }
    }

    /// The least member whose index is at least `index`.
    #[inline]
    pub fn first_from(&self, index: usize) -> Option<T> {
        let mut at = index / WORD;
        let mut word = self.words().get(at)? & usize::MAX << (index % WORD);
        while word == 0 {
            at += 1;
            word = *self.words().get(at)?;
        }
        Some(T::from_index(at * WORD + word.trailing_zeros() as usize))
    }

    /// A bit for each possible member, least significant first.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(size_of_val(self.words()));
        self.words().iter().for_each(|word| bytes.extend_from_slice(&word.to_le_bytes()));
        bytes.truncate(self.capacity().div_ceil(8));
        bytes
    }

    /// The inverse of [`Self::to_bytes`], if the bytes are those of a set of this capacity.
    pub fn from_bytes(capacity: usize, bytes: &[u8]) -> Option<Self> {
        let spare = capacity.wrapping_neg() % 8;
        if bytes.len() != capacity.div_ceil(8)
            || bytes.last().is_some_and(|last| (last.leading_zeros() as usize) < spare)
        {
            return None;
        }
        let mut set = Self::empty(capacity);
        for (word, chunk) in set.bits.as_raw_mut_slice().iter_mut().zip(bytes.chunks(WORD / 8)) {
            *word = chunk.iter().rfold(0, |word, &byte| word << 8 | usize::from(byte));
        }
        Some(set)
    }

    pub fn union_with(&mut self, other: &Self) {
        self.combine(other, |a, b| a | b);
    }

    pub fn intersect_with(&mut self, other: &Self) {
        self.combine(other, |a, b| a & b);
    }

    pub fn subtract(&mut self, other: &Self) {
        self.combine(other, |a, b| a & !b);
    }

    /// The members of `self` that are not in `other`.
    pub fn without(&self, other: &Self) -> Self {
        let mut rest = self.clone();
        rest.subtract(other);
        rest
    }

    pub fn complement(&self) -> Self {
        let mut rest = self.clone();
        let words = rest.bits.as_raw_mut_slice();
        words.iter_mut().for_each(|word| *word = !*word);
        if let Some(last) = words.last_mut() {
            *last &= usize::MAX >> (self.capacity().wrapping_neg() % WORD);
        }
        rest
    }

    /// The size of the intersection.
    pub fn common(&self, other: &Self) -> usize {
        self.words().iter().zip(other.words()).map(|(a, b)| (a & b).count_ones() as usize).sum()
    }

    /// The least member of the intersection.
    pub fn first_common(&self, other: &Self) -> Option<T> {
        let (at, word) =
            self.words().iter().zip(other.words()).map(|(a, b)| a & b).enumerate().find(|(_, w)| *w != 0)?;
        Some(T::from_index(at * WORD + word.trailing_zeros() as usize))
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.words().iter().zip(other.words()).all(|(a, b)| a & !b == 0)
    }

    #[inline]
    fn combine(&mut self, other: &Self, operation: impl Fn(usize, usize) -> usize) {
        debug_assert_eq!(self.capacity(), other.capacity());
        for (a, &b) in self.bits.as_raw_mut_slice().iter_mut().zip(other.words()) {
            *a = operation(*a, b);
        }
    }
}

impl<T: Index> PartialEq for Set<T> {
    fn eq(&self, other: &Self) -> bool {
        self.capacity() == other.capacity() && self.words() == other.words()
    }
}

impl<T: Index> Eq for Set<T> {}

impl<T: Index> fmt::Debug for Set<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{{{}}}", super::ranges::format(self))
    }
}

/// The members of a [`Set`], ascending.
#[derive(Clone)]
pub struct Members<'a, T> {
    rest: std::slice::Iter<'a, usize>,
    word: usize,
    /// The index just past `word`.
    end: usize,
    members: PhantomData<T>,
}

impl<T: Index> Iterator for Members<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        while self.word == 0 {
            self.word = *self.rest.next()?;
            self.end += WORD;
        }
        let bit = self.word.trailing_zeros() as usize;
        self.word &= self.word - 1;
        Some(T::from_index(self.end - WORD + bit))
    }
}
