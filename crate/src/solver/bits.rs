//! Bit sets as slices of 64-bit words, which wasm handles as fast as 32-bit ones.

/// A boxed slice, unlike a vector, is indexed without a call at every level of optimisation.
pub type Bits = Box<[u64]>;

pub fn empty(capacity: usize) -> Bits {
    vec![0; capacity.div_ceil(64)].into()
}

/// The numbers below `capacity` that pass a test.
pub fn of(capacity: usize, test: &dyn Fn(usize) -> bool) -> Bits {
    let mut set = empty(capacity);
    (0..capacity).filter(|&member| test(member)).for_each(|member| insert(&mut set, member));
    set
}

#[inline(always)]
pub fn contains(set: &[u64], member: usize) -> bool {
    set[member / 64] >> (member % 64) & 1 == 1
}

#[inline(always)]
pub fn insert(set: &mut [u64], member: usize) {
    set[member / 64] |= 1 << (member % 64);
}

#[inline(always)]
pub fn remove(set: &mut [u64], member: usize) {
    set[member / 64] &= !(1 << (member % 64));
}

pub fn count(set: &[u64]) -> usize {
    common(set, set)
}

/// The size of the intersection.
#[inline(always)]
pub fn common(a: &[u64], b: &[u64]) -> usize {
    let mut count = 0;
    for at in 0..a.len().min(b.len()) {
        count += (a[at] & b[at]).count_ones() as usize;
    }
    count
}

/// The least member of the intersection.
#[inline(always)]
pub fn first_common(a: &[u64], b: &[u64]) -> Option<usize> {
    for at in 0..a.len().min(b.len()) {
        if a[at] & b[at] != 0 {
            return Some(at * 64 + (a[at] & b[at]).trailing_zeros() as usize);
        }
    }
    None
}

pub fn subtract(set: &mut [u64], other: &[u64]) {
    for at in 0..set.len().min(other.len()) {
        set[at] &= !other[at];
    }
}

/// The members that `word` stands for as word number `at` of a set.
#[inline(always)]
pub fn in_word(at: usize, word: u64) -> InWord {
    InWord { base: at * 64, word }
}

pub struct InWord {
    base: usize,
    word: u64,
}

impl Iterator for InWord {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.word == 0 {
            return None;
        }
        let member = self.base + self.word.trailing_zeros() as usize;
        self.word &= self.word - 1;
        Some(member)
    }
}

#[inline(always)]
pub fn for_each(set: &[u64], mut visit: impl FnMut(usize)) {
    for (at, &word) in set.iter().enumerate() {
        for member in in_word(at, word) {
            visit(member);
        }
    }
}
