//! The solver's kernels on raw words. No other file of the solver knows how a set is stored.
//!
//! The words have 64 bits on every target, where [`crate::ServerSet`] has 32 in wasm. A matrix is one
//! block of memory, and each operation is one pass that allocates nothing.

use crate::ServerSet;

/// The side of the squares in which a matrix is transposed.
pub const TILE: usize = 64;

/// The length of a set of this capacity, which the cost of an operation goes by.
pub fn words(capacity: usize) -> usize {
    capacity.div_ceil(64)
}

/// A set of numbers below a capacity. Sets that are combined have the same capacity.
#[derive(Clone, PartialEq, Eq)]
pub struct Bits(Vec<u64>);

/// A set to read: a [`Bits`], or a line of a [`Table`].
#[derive(Clone, Copy)]
pub struct View<'a>(&'a [u64]);

impl Bits {
    pub fn empty(capacity: usize) -> Self {
        Self(vec![0; words(capacity)])
    }

    pub fn of(capacity: usize, members: impl IntoIterator<Item = usize>) -> Self {
        let mut set = Self::empty(capacity);
        members.into_iter().for_each(|member| set.insert(member));
        set
    }

    pub fn view(&self) -> View<'_> {
        View(&self.0)
    }

    pub fn contains(&self, member: usize) -> bool {
        self.view().contains(member)
    }

    pub fn count(&self) -> usize {
        self.view().count()
    }

    pub fn first(&self) -> Option<usize> {
        self.view().first_common(self)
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

    pub fn assign(&mut self, other: &Self) {
        self.0.copy_from_slice(&other.0);
    }

    /// Becomes the members of `a` that are not in `b`.
    pub fn assign_difference(&mut self, a: &Self, b: View) {
        self.0.iter_mut().zip(a.0.iter().zip(b.0)).for_each(|(word, (a, b))| *word = a & !b);
    }

    pub fn union_with(&mut self, other: View) {
        self.0.iter_mut().zip(other.0).for_each(|(word, other)| *word |= other);
    }

    /// Adds the members of `other`, and tells `added` of each one that is new.
    pub fn absorb(&mut self, other: View, mut added: impl FnMut(usize)) {
        for (at, (word, other)) in self.0.iter_mut().zip(other.0).enumerate() {
            let new = other & !*word;
            if new != 0 {
                *word |= new;
                in_word(at, new).for_each(&mut added);
            }
        }
    }

    /// Keeps only the members of `other`, and tells `removed` of each one that goes.
    pub fn restrict(&mut self, other: &Self, mut removed: impl FnMut(usize)) {
        for (at, (word, other)) in self.0.iter_mut().zip(&other.0).enumerate() {
            in_word(at, *word & !other).for_each(&mut removed);
            *word &= other;
        }
    }
}

impl View<'_> {
    pub fn contains(self, member: usize) -> bool {
        self.0[member / 64] >> (member % 64) & 1 == 1
    }

    pub fn count(self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The members, ascending.
    pub fn iter(self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(at, &word)| in_word(at, word))
    }

    /// The members of the intersection, ascending.
    pub fn shared_with(self, other: &Bits) -> impl Iterator<Item = usize> {
        self.0.iter().zip(&other.0).enumerate().flat_map(|(at, (a, b))| in_word(at, a & b))
    }

    /// The size of the intersection.
    pub fn common(self, other: &Bits) -> usize {
        self.0.iter().zip(&other.0).map(|(a, b)| (a & b).count_ones() as usize).sum()
    }

    /// The least member of the intersection.
    pub fn first_common(self, other: &Bits) -> Option<usize> {
        let (at, word) = self.0.iter().zip(&other.0).map(|(a, b)| a & b).enumerate().find(|&(_, word)| word != 0)?;
        in_word(at, word).next()
    }
}

/// Sets of one capacity, side by side.
#[derive(Clone)]
pub struct Table {
    stride: usize,
    words: Vec<u64>,
}

impl Table {
    /// It has no lines yet, and room for `count`.
    pub fn new(count: usize, capacity: usize) -> Self {
        Self { stride: words(capacity), words: Vec::with_capacity(count.next_multiple_of(TILE) * words(capacity)) }
    }

    pub fn line(&self, line: usize) -> View<'_> {
        View(&self.words[line * self.stride..][..self.stride])
    }

    /// Adds a line with the servers of `column` that are not `down`.
    pub fn push_working(&mut self, column: &ServerSet, down: &ServerSet) -> View<'_> {
        let (start, down) = (self.words.len(), down.words());
        self.words.resize(start + self.stride, 0);
        let line = &mut self.words[start..];
        for (at, word) in column.words().iter().enumerate() {
            let bit = at * usize::BITS as usize;
            line[bit / 64] |= ((word & !down.get(at).unwrap_or(&0)) as u64) << (bit % 64);
        }
        View(line)
    }

    /// Fills in one square from the transposed matrix. The bands of lines must come in order.
    /// Returns the ones in the square.
    pub fn transpose_tile(&mut self, from: &Self, band: usize, across: usize) -> usize {
        self.words.resize((band + 1) * TILE * self.stride, 0);
        let mut ones = 0;
        for (place, line) in from.words[across * TILE * from.stride..].chunks(from.stride).take(TILE).enumerate() {
            for own in in_word(band, line[band]) {
                self.words[own * self.stride + across] |= 1 << place;
                ones += 1;
            }
        }
        ones
    }
}

/// The members that `word` stands for as word number `at` of a set.
fn in_word(at: usize, mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let member = (word != 0).then(|| at * 64 + word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        member
    })
}
