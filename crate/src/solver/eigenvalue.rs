//! Tanner's bound, for a matrix A whose second eigenvalue can be proven in integers.
//!
//! Let each item have c copies and each server d items. If A·Aᵀ·A = μ·A + γ·J, with J all ones, then
//! the eigenvalues of A·Aᵀ are c·d, on the vector of ones, and otherwise μ or 0. Transversal designs,
//! block designs and generalised quadrangles pass this test. Then h items on s servers have
//!
//! ```text
//! s·(c·d·h + μ·(n − h)) ≥ c²·h·n
//! ```

use super::{Method, Work, matrix::Matrix, proven::ProvenBounds};

pub struct Eigenvalue {
    copies: u64,
    degree: u64,
    /// The entries of A·Aᵀ·A where A has a 0 and where it has a 1: γ and γ + μ.
    walks: [Option<u32>; 2],
    /// The next row to check.
    server: usize,
    /// That row of A·Aᵀ.
    shared: Vec<u32>,
}

impl Eigenvalue {
    /// Returns `None` unless the columns are of one size, and so are the rows that are not empty.
    pub fn new(matrix: &Matrix) -> Option<Self> {
        let (copies, degree) = (matrix.columns.sizes[0], matrix.rows.sizes[matrix.used.first()?]);
        let regular = matrix.columns.sizes.iter().all(|&size| size == copies)
            && matrix.rows.sizes.iter().all(|&size| size == degree || size == 0);
        (regular && matrix.has_lists()).then(|| Self {
            copies: copies as u64,
            degree: degree as u64,
            walks: [None; 2],
            server: 0,
            shared: vec![0; matrix.m],
        })
    }

    /// Returns `None` once the bound is applied, or is seen to be unfounded or of no use.
    pub fn advance(&mut self, matrix: &Matrix, proven: &mut ProvenBounds) -> Option<Work> {
        let Some(server) = (self.server..matrix.m).find(|&server| matrix.used.contains(server)) else {
            for size in proven.floor()..=proven.limit() {
                if self.rules_out(matrix, size) {
                    proven.close(size, Method::Counting);
                }
            }
            return None;
        };
        self.server = server + 1;
        // The first row tells μ, and so whether the others are worth checking.
        let promising = self.check_row(matrix, server) && self.rules_out(matrix, proven.floor());
        promising.then_some(50 + matrix.copies + 4 * matrix.n)
    }

    fn check_row(&mut self, matrix: &Matrix, server: usize) -> bool {
        self.shared.fill(0);
        for &item in matrix.rows.list(server) {
            matrix.columns.list(item.into()).iter().for_each(|&other| self.shared[usize::from(other)] += 1);
        }
        (0..matrix.n).all(|item| {
            let walks = matrix.columns.list(item).iter().map(|&other| self.shared[usize::from(other)]).sum();
            *self.walks[usize::from(matrix.rows.set(server).contains(item))].get_or_insert(walks) == walks
        })
    }

    /// Whether the items that a violator of this size needs always reach more servers.
    fn rules_out(&self, matrix: &Matrix, size: usize) -> bool {
        let [Some(outside), Some(inside)] = self.walks else { return false };
        let [n, h, s] = [matrix.n, matrix.hall.least_items(size), size].map(|number| number as u64);
        let (c, d, second) = (self.copies, self.degree, u64::from(inside.saturating_sub(outside)));
        h > n || s * (c * d * h + second * (n - h)) < c * c * h * n
    }
}
