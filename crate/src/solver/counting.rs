//! Rules out sizes of violators by counting, with no search.
//!
//! Take r sets with S₁ members in all, whose pairs share S₂ members in all. A member that lies in
//! d of the sets has (d − p)(d − p − 1) ≥ 0 for any integer p. Summed over the union, that is
//!
//! ```text
//! |union| ≥ 2(p·S₁ − S₂) / (p(p + 1))
//! ```
//!
//! S₁ is at least the sum of the r smallest sizes, and S₂ at most that of the C(r, 2) largest overlaps.
//! There is no violator on s servers if the columns that it needs always reach more than s servers, or
//! if the rows of the other servers, whichever they are, leave too few items untouched.

use super::{
    Method, Work, bits,
    matrix::{Lines, Matrix},
    proven::ProvenBounds,
};

/// Overlaps are measured only if the squared sizes of the crossing lines sum to no more than this.
const MOST_MEETINGS: u64 = 1 << 27;

pub struct Counting {
    columns: Unions,
    rows: Unions,
    /// The next size to judge.
    size: usize,
}

impl Counting {
    pub fn new(matrix: &Matrix) -> Self {
        let Matrix { columns, rows, .. } = matrix;
        let listed = matrix.has_lists();
        Self { columns: Unions::new(columns, rows, listed), rows: Unions::new(rows, columns, listed), size: 0 }
    }

    /// Tells the matrix the largest overlaps, where they were measured.
    pub fn note_overlaps(&self, matrix: &mut Matrix) {
        matrix.most_shared = self.rows.shared.get(2).map_or(matrix.n, |&most| most as usize);
        matrix.most_shared_by_items = self.columns.shared.get(2).map_or(matrix.m, |&most| most as usize);
    }

    /// Returns `None` once every size is judged.
    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Option<Work> {
        let Matrix { n, m, hall, columns, rows, .. } = matrix;
        let measuring = self.columns.advance(columns, rows).or_else(|| self.rows.advance(rows, columns));
        if measuring.is_some() {
            return measuring;
        }
        let (size, items) = (self.size, hall.least_items(self.size));
        if items > *n || size > *m {
            return None;
        }
        if size > matrix.used.count() || self.columns.least[items] > size || n - self.rows.least[m - size] < items {
            proven.close(size, Method::Counting);
        }
        self.size += 1;
        Some(20 + 2 * bits::words(*m))
    }
}

/// Lower bounds on the union of any r lines of one kind.
struct Unions {
    /// The bound for each r so far.
    least: Vec<usize>,
    /// Entry r is the sum of the r smallest sizes.
    sizes: Vec<u64>,
    /// Entry r is the sum of the C(r, 2) largest overlaps. It stays empty if they are not measured.
    shared: Vec<u64>,
    /// For each overlap, the pairs that have it and are not yet in `shared`.
    pairs: Vec<u64>,
    /// The overlap of the current line with each later one.
    overlaps: Vec<u16>,
    /// For each crossing line, how many of its members are measured.
    passed: Vec<u16>,
    measured: usize,
}

impl Unions {
    fn new(lines: &Lines, crossing: &Lines, listed: bool) -> Self {
        let (count, capacity) = (lines.sizes.len(), crossing.sizes.len());
        let mut with_size = vec![0u64; capacity + 1];
        lines.sizes.iter().for_each(|&size| with_size[size] += 1);
        let (mut sizes, mut sum) = (vec![0], 0);
        for (size, &lines) in with_size.iter().enumerate() {
            for _ in 0..lines {
                sum += size as u64;
                sizes.push(sum);
            }
        }
        let affordable =
            listed && crossing.sizes.iter().map(|&size| (size * size) as u64).sum::<u64>() <= MOST_MEETINGS;
        Self {
            least: vec![0],
            sizes,
            shared: vec![0; usize::from(affordable)],
            pairs: vec![0; capacity + 1],
            overlaps: vec![0; count],
            passed: vec![0; capacity],
            measured: if affordable { 0 } else { count },
        }
    }

    fn advance(&mut self, lines: &Lines, crossing: &Lines) -> Option<Work> {
        if self.measured < lines.sizes.len() {
            Some(self.measure_next(lines, crossing))
        } else {
            (self.least.len() < self.sizes.len()).then(|| self.bound_next())
        }
    }

    fn measure_next(&mut self, lines: &Lines, crossing: &Lines) -> Work {
        let (overlaps, pairs) = (&mut self.overlaps[..], &mut self.pairs[..]);
        let mut work = 20 + overlaps.len() / 32;
        for &member in lines.list(self.measured) {
            let passed = &mut self.passed[usize::from(member)];
            *passed += 1;
            let later = &crossing.list(member.into())[usize::from(*passed)..];
            // In a design nearly every meeting is the first of its pair, so count them all as that and correct.
            pairs[1] += later.len() as u64;
            for &other in later {
                let before = usize::from(overlaps[usize::from(other)]);
                overlaps[usize::from(other)] += 1;
                if before > 0 {
                    pairs[1] -= 1;
                    pairs[before] -= 1;
                    pairs[before + 1] += 1;
                    work += 3;
                }
            }
            work += 10 + later.len();
        }
        self.measured += 1;
        overlaps[self.measured..].fill(0);
        work
    }

    fn bound_next(&mut self) -> Work {
        let r = self.least.len();
        let mut least = self.least[r - 1].max((self.sizes[r] - self.sizes[r - 1]) as usize);
        if let Some(&sum) = self.shared.last() {
            let added = self.take_largest_overlaps(r as u64 - 1);
            self.shared.push(sum + added);
            // A few small lines weaken the bound, so it is also tried without the smallest 1, 3, 7, … of the r.
            let mut skipped = 0;
            while skipped < r {
                let (s1, s2) = (self.sizes[r] - self.sizes[skipped], self.shared[r - skipped]);
                let p = 1 + 2 * s2 / s1.max(1);
                let (above, below) = (2 * (p * s1).saturating_sub(s2), p * (p + 1));
                if above > least as u64 * below {
                    least = above.div_ceil(below) as usize;
                }
                skipped = 2 * skipped + 1;
            }
        }
        self.least.push(least);
        200
    }

    fn take_largest_overlaps(&mut self, mut wanted: u64) -> u64 {
        let mut sum = 0;
        while let Some(pairs) = self.pairs.pop() {
            let taken = pairs.min(wanted);
            sum += taken * self.pairs.len() as u64;
            wanted -= taken;
            if taken < pairs {
                self.pairs.push(pairs - taken);
                break;
            }
        }
        sum
    }
}
