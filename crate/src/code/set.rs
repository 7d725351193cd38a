//! Bit sets of items or of servers.

use super::{Index, Item, MAX_CAPACITY, Server, words};
use bitvec::{field::BitField, vec::BitVec};
use std::{fmt, marker::PhantomData};

/// Some items of a code.
pub type ItemSet = Set<Item>;
/// Some servers of a code.
pub type ServerSet = Set<Server>;

/// A subset of the first `capacity` items or servers.
///
/// A set never grows: whatever lies past its capacity is left out. Sets of different capacities can be combined,
/// but are never equal.
#[derive(Clone)]
pub struct Set<T> {
    /// The spare bits of the last word stay zero, as `words` needs.
    bits: BitVec,
    members: PhantomData<T>,
}

impl<T: Index> Set<T> {
    /// The set with no member. A capacity above [`MAX_CAPACITY`] is cut down to it.
    pub fn empty(capacity: usize) -> Self {
        Self::from_bits(BitVec::repeat(false, capacity.min(MAX_CAPACITY)))
    }

    /// The set with every member.
    pub fn full(capacity: usize) -> Self {
        Self::empty(capacity).complement()
    }

    /// The set of these members. Those past the capacity are left out.
    pub fn of(capacity: usize, members: impl IntoIterator<Item = T>) -> Self {
        let mut set = Self::empty(capacity);
        members.into_iter().for_each(|member| set.insert(member));
        set
    }

    fn from_bits(mut bits: BitVec) -> Self {
        bits.set_uninitialized(false);
        Self { bits, members: PhantomData }
    }

    /// The number of possible members.
    pub fn capacity(&self) -> usize {
        self.bits.len()
    }

    /// The members as bits, least significant first.
    pub fn words(&self) -> &[usize] {
        self.bits.as_raw_slice()
    }

    /// Whether it has this member.
    pub fn contains(&self, member: T) -> bool {
        self.bits.get(member.index()).is_some_and(|bit| *bit)
    }

    /// Adds or removes a member. One past the capacity is ignored.
    pub fn set(&mut self, member: T, present: bool) {
        if member.index() < self.capacity() {
            self.bits.set(member.index(), present);
        }
    }

    /// Adds a member.
    pub fn insert(&mut self, member: T) {
        self.set(member, true);
    }

    /// Removes a member.
    pub fn remove(&mut self, member: T) {
        self.set(member, false);
    }

    /// Adds a member that is absent, or removes one that is present.
    pub fn toggle(&mut self, member: T) {
        self.set(member, !self.contains(member));
    }

    /// The number of members.
    pub fn count(&self) -> usize {
        self.bits.count_ones()
    }

    /// Whether it has no member.
    pub fn is_empty(&self) -> bool {
        self.bits.not_any()
    }

    /// The members, ascending.
    pub fn iter(&self) -> Members<'_, T> {
        Members { ones: words::Ones::new(self.words()), members: PhantomData }
    }

    /// The least member whose index is at least `index`.
    pub fn first_from(&self, index: usize) -> Option<T> {
        let offset = self.bits.get(index.min(self.capacity())..)?.first_one()?;
        Some(T::from_index(index + offset))
    }

    /// A bit for each possible member, least significant first.
    pub fn to_bytes(&self) -> Vec<u8> {
        let words = self.bits.chunks(64).map(|chunk| chunk.load_le::<u64>());
        words.flat_map(u64::to_le_bytes).take(self.capacity().div_ceil(8)).collect()
    }

    /// The inverse of [`Self::to_bytes`], if the bytes are those of a set of this capacity.
    pub fn from_bytes(capacity: usize, bytes: &[u8]) -> Option<Self> {
        if capacity > MAX_CAPACITY || bytes.len() != capacity.div_ceil(8) {
            return None;
        }
        let mut bits = BitVec::repeat(false, 8 * bytes.len());
        for (chunk, bytes) in bits.chunks_mut(64).zip(bytes.chunks(8)) {
            chunk.store_le(bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)));
        }
        bits[capacity..].not_any().then(|| {
            bits.truncate(capacity);
            Self::from_bits(bits)
        })
    }

    /// Adds the members of `other`.
    pub fn union_with(&mut self, other: &Self) {
        words::combine(self.bits.as_raw_mut_slice(), other.words(), |a, b| a | b);
        if other.capacity() > self.capacity() {
            self.bits.set_uninitialized(false);
        }
    }

    /// Keeps only the members that `other` has too.
    pub fn intersect_with(&mut self, other: &Self) {
        words::combine(self.bits.as_raw_mut_slice(), other.words(), |a, b| a & b);
    }

    /// Removes the members of `other`.
    pub fn subtract(&mut self, other: &Self) {
        words::combine(self.bits.as_raw_mut_slice(), other.words(), |a, b| a & !b);
    }

    /// The members of `self` that are not in `other`.
    pub fn without(&self, other: &Self) -> Self {
        let mut rest = self.clone();
        rest.subtract(other);
        rest
    }

    /// The possible members that it does not have.
    pub fn complement(&self) -> Self {
        Self::from_bits(!self.bits.clone())
    }

    /// The size of the intersection.
    pub fn common(&self, other: &Self) -> usize {
        words::count_common(self.words(), other.words())
    }

    /// The least member of the intersection.
    pub fn first_common(&self, other: &Self) -> Option<T> {
        words::first_common(self.words(), other.words()).map(T::from_index)
    }

    /// Whether `other` has all its members.
    pub fn is_subset(&self, other: &Self) -> bool {
        words::is_subset(self.words(), other.words())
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
    ones: words::Ones<'a>,
    members: PhantomData<T>,
}

impl<T: Index> Iterator for Members<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.ones.next().map(T::from_index)
    }
}
