//! The solver's kernels on raw words. No other file of the solver knows how a set is stored.
//!
//! The words have 64 bits on every target, where [`crate::ServerSet`] has 32 in wasm, and each
//! operation is one pass that allocates nothing.

use crate::ServerSet;

/// A set of numbers below a capacity. Sets that are combined have the same capacity.
#[derive(Clone, PartialEq, Eq)]
pub struct Bits(Vec<u64>);

impl Bits {
    pub fn empty(capacity: usize) -> Self {
        Self(vec![0; capacity.div_ceil(64)])
    }

    pub fn of(capacity: usize, members: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::empty(capacity);
        members.into_iter().for_each(|member| set.insert(member));
        set
    }

    /// The servers of `column` that are not `down`.
    pub fn working(column: &ServerSet, down: &ServerSet) -> Self {
        let (mut set, down) = (Self::empty(column.capacity()), down.words());
        for (at, word) in column.words().iter().enumerate() {
            let bit = at * usize::BITS as usize;
            set.0[bit / 64] |= ((word & !down.get(at).unwrap_or(&0)) as u64) << (bit % 64);
        }
        set
    }

    pub fn contains(&self, member: usize) -> bool {
        self.0[member / 64] >> (member % 64) & 1 == 1
    }

    pub fn insert(&mut self, member: usize) {
        self.0[member / 64] |= 1 << (member % 64);
    }

    pub fn remove(&mut self, member: usize) {
        self.0[member / 64] &= !(1 << (member % 64));
    }

    pub fn clear(&mut self) {
        self.0.fill(0);
    }

    pub fn count(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn first(&self) -> Option<usize> {
        self.iter().next()
    }

    /// The members, ascending.
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        members(self.0.iter().copied())
    }

    /// The members that are not in `other`, ascending.
    pub fn without(&self, other: &Self) -> impl Iterator<Item = usize> {
        members(self.0.iter().zip(&other.0).map(|(a, b)| a & !b))
    }

    /// The members of the intersection, ascending.
    pub fn shared_with(&self, other: &Self) -> impl Iterator<Item = usize> {
        members(self.0.iter().zip(&other.0).map(|(a, b)| a & b))
    }

    /// The size of the intersection.
    pub fn common(&self, other: &Self) -> usize {
        self.0.iter().zip(&other.0).map(|(a, b)| (a & b).count_ones() as usize).sum()
    }

    /// The least member of the intersection.
    pub fn first_common(&self, other: &Self) -> Option<usize> {
        self.shared_with(other).next()
    }

    pub fn assign(&mut self, other: &Self) {
        self.0.copy_from_slice(&other.0);
    }

    /// Becomes the members of `a` that are not in `b`.
    pub fn assign_difference(&mut self, a: &Self, b: &Self) {
        self.0.iter_mut().zip(a.0.iter().zip(&b.0)).for_each(|(word, (a, b))| *word = a & !b);
    }

    pub fn union_with(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word |= other);
    }

    pub fn intersect_with(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word &= other);
    }

    /// Adds the members of `other`, and tells `added` of each one that is new.
    pub fn absorb(&mut self, other: &Self, mut added: impl FnMut(usize)) {
        for (at, (word, other)) in self.0.iter_mut().zip(&other.0).enumerate() {
            in_word(at, other & !*word).for_each(&mut added);
            *word |= other;
        }
    }
}

/// The length of a set of this capacity, which the cost of an operation goes by.
pub fn words(capacity: usize) -> usize {
    capacity.div_ceil(64)
}

/// The side of the squares in which a matrix is transposed.
pub const TILE: usize = 64;

/// Copies one square of the matrix from `columns` to `rows`. Returns the ones in it.
pub fn transpose_tile(columns: &[Bits], rows: &mut [Bits], down: usize, across: usize) -> usize {
    let mut ones = 0;
    for (place, column) in columns[across * TILE..].iter().take(TILE).enumerate() {
        for row in in_word(down, column.0[down]) {
            rows[row].0[across] |= 1 << place;
            ones += 1;
        }
    }
    ones
}

fn members(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    words.enumerate().flat_map(|(at, word)| in_word(at, word))
}

/// The members that `word` stands for as word number `at` of a set.
fn in_word(at: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (word != 0).then(|| at * 64 + word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        member
    })
}
