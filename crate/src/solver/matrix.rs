//! The solver's copy of the matrix, by columns and by rows, without the servers that are off.

use super::{
    Work,
    bits::{self, Bits},
};
use crate::{Code, Item, Reads, ServerSet};

/// A matrix with at most this many copies is also kept as lists. The constructions at q = 64 have half as many.
const MOST_LISTED: usize = 1 << 19;

/// The columns, as sets of servers, or the rows, as sets of items.
#[derive(Default)]
pub struct Lines {
    /// Words in a line.
    pub stride: usize,
    pub sizes: Vec<usize>,
    words: Vec<u64>,
    starts: Vec<usize>,
    members: Box<[u16]>,
}

impl Lines {
    fn new(count: usize, capacity: usize) -> Self {
        let stride = capacity.div_ceil(64);
        Self { stride, words: Vec::with_capacity(count.next_multiple_of(64) * stride), ..Self::default() }
    }

    #[inline(always)]
    pub fn set(&self, line: usize) -> &[u64] {
        &self.words.as_slice()[line * self.stride..][..self.stride]
    }

    /// The members, ascending. Only for a matrix that [has lists](Matrix::has_lists).
    #[inline(always)]
    pub fn list(&self, line: usize) -> &[u16] {
        let starts = self.starts.as_slice();
        &self.members[starts[line]..starts[line + 1]]
    }

    /// Counts, and perhaps lists, the members of the next line.
    fn measure_next(&mut self, copies: usize) -> Work {
        let set = &self.words[self.sizes.len() * self.stride..][..self.stride];
        let size = bits::count(set);
        self.sizes.push(size);
        if copies <= MOST_LISTED {
            if self.starts.is_empty() {
                self.starts.push(0);
                self.members = vec![0; copies].into();
            }
            let mut end = self.starts[self.starts.len() - 1];
            bits::for_each(set, |member| (self.members[end], end) = (member as u16, end + 1));
            self.starts.push(end);
        }
        20 + 3 * self.stride + 4 * size
    }
}

pub struct Matrix {
    pub n: usize,
    pub m: usize,
    pub reads: usize,
    pub columns: Lines,
    pub rows: Lines,
    /// Copies on working servers.
    pub copies: usize,
    /// The servers that work and hold an item.
    pub used: Bits,
    /// No two servers share more items than this. Counting lowers it.
    pub most_shared: usize,
    code: Code,
    down: ServerSet,
    copied: usize,
    transposed: usize,
}

impl Matrix {
    pub fn new(code: &Code, down: &ServerSet, reads: Reads) -> Self {
        let (n, m) = (code.n(), code.m());
        let (columns, rows) = (Lines::new(n, m), Lines::new(m, n));
        let (code, down, used) = (code.clone(), down.clone(), bits::empty(m));
        Self {
            n,
            m,
            reads: reads.get(),
            columns,
            rows,
            copies: 0,
            used,
            most_shared: n,
            code,
            down,
            copied: 0,
            transposed: 0,
        }
    }

    pub fn has_lists(&self) -> bool {
        self.copies <= MOST_LISTED
    }

    /// Loads a little more. Returns `None` once all is loaded.
    pub fn load(&mut self) -> Option<Work> {
        if self.copied < self.n {
            Some(self.copy_column())
        } else if self.transposed < self.columns.stride * self.rows.stride {
            Some(self.transpose_tile())
        } else if self.columns.sizes.len() < self.n {
            Some(self.columns.measure_next(self.copies))
        } else {
            (self.rows.sizes.len() < self.m).then(|| self.rows.measure_next(self.copies))
        }
    }

    fn copy_column(&mut self) -> Work {
        let (words, stride) = (&mut self.columns.words, self.columns.stride);
        words.resize(words.len() + stride, 0);
        let column = &mut words[self.copied * stride..];
        let down = self.down.words();
        for (at, word) in self.code.column(Item::from_index(self.copied)).words().iter().enumerate() {
            let bit = at * usize::BITS as usize;
            let working = ((word & !down.get(at).unwrap_or(&0)) as u64) << (bit % 64);
            column[bit / 64] |= working;
            self.used[bit / 64] |= working;
        }
        self.copies += bits::count(column);
        self.copied += 1;
        20 + 12 * stride
    }

    /// Fills in the rows for 64 servers and 64 items.
    fn transpose_tile(&mut self) -> Work {
        let stride = self.rows.stride;
        let (band, at) = (self.transposed / stride, self.transposed % stride);
        let mut work = if at == 0 { 400 * stride } else { 600 };
        self.rows.words.resize((band + 1) * 64 * stride, 0);
        let rows = self.rows.words.as_mut_slice();
        for item in at * 64..self.n.min(at * 64 + 64) {
            for server in bits::in_word(band, self.columns.set(item)[band]) {
                rows[server * stride + at] |= 1 << (item % 64);
                work += 3;
            }
        }
        self.transposed += 1;
        work
    }
}
