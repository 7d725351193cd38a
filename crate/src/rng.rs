//! A small seeded generator (SplitMix64). One seed gives one stream on every platform,
//! which stored exercise links rely on: do not change what these methods return.
//!
//! ```
//! use batch_codes::rng::Rng;
//!
//! let hand = Rng::new(7).sample(52, 5);
//! assert!(hand.len() == 5 && hand == Rng::new(7).sample(52, 5));
//! ```

/// A stream of random numbers. It is not fit for secrets.
#[derive(Clone, Debug)]
pub struct Rng(u64);

impl Rng {
    /// The stream of this seed.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// The next 64 bits.
    pub fn next_u64(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// A number in `0..bound`, or 0 if `bound` is 0. It has 32 random bits, so past 2³² not every number can come.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.next_u64() >> 32) * bound as u128) >> 32) as usize
    }

    /// Puts the values in random order.
    pub fn shuffle<T>(&mut self, values: &mut [T]) {
        for last in (1..values.len()).rev() {
            values.swap(last, self.below(last + 1));
        }
    }

    /// `count` different numbers from `0..bound` in random order, or all of them if there are fewer.
    /// It shuffles them all, so `bound` is cut down to 2²⁴.
    pub fn sample(&mut self, bound: usize, count: usize) -> Vec<usize> {
        let mut all: Vec<usize> = (0..bound.min(1 << 24)).collect();
        self.shuffle(&mut all);
        all.truncate(count);
        all
    }
}
