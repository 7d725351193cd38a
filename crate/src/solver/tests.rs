//! The methods that use the structure of the matrix, each on its own. In the whole solver the other
//! searches would settle a small matrix before these had a turn.

use super::{
    Goal, Promise, Solver, Stage,
    eigenvalue::Eigenvalue,
    growing::{Reach, SearchFromBelow},
    matcher::{Match, Matcher},
    matrix::Matrix,
    proven::ProvenBounds,
    structure::Structure,
};
use crate::{Code, Construction, Family, Job, PrimePower, Reads, Server, ServerSet, rng::Rng};
use std::collections::BTreeSet;

/// A matrix of at most 64 rows, with a bit mask for each column.
#[derive(Clone, Debug)]
struct Problem {
    m: usize,
    columns: Vec<u64>,
    reads: usize,
    promise: Promise,
}

impl Problem {
    fn plain(m: usize, columns: Vec<u64>) -> Self {
        Self { m, columns, reads: 1, promise: Promise::PLAIN }
    }

    fn of(family: Family, q: usize, groups: Option<usize>) -> Self {
        let code = Construction::new(family, PrimePower::new(q).unwrap(), groups).unwrap().build();
        let mask = |item| code.column(item).iter().map(|server| 1 << server.index()).sum();
        Self::plain(code.m(), code.items().map(mask).collect())
    }

    /// The orbits of a few columns under one or two random permutations. Each column has at most one
    /// server in each of several equal bands, and the permutations map bands to bands.
    fn symmetric(rng: &mut Rng) -> Self {
        let (bands, width) = [(2, 6), (3, 3), (3, 4), (4, 3), (5, 2), (6, 2), (9, 1), (11, 1)][rng.below(8)];
        let permutation = |rng: &mut Rng| -> Vec<usize> {
            let order = if width == 1 || rng.below(2) == 0 { rng.sample(bands, bands) } else { (0..bands).collect() };
            let shift = |band| (0..width).cycle().skip(rng.below(width)).take(width).map(move |at| band * width + at);
            order.into_iter().flat_map(shift).collect()
        };
        let generators: Vec<_> = (0..1 + rng.below(2)).map(|_| permutation(rng)).collect();
        let mut columns = Vec::new();
        for _ in 0..1 + rng.below(5) {
            let copies = if width == 1 { 2 + rng.below(3) } else { bands - rng.below(4) / 3 };
            let first = rng.sample(bands, copies).iter().map(|band| 1 << (band * width + rng.below(width))).sum();
            let mut orbit = BTreeSet::from([first]);
            while let Some(new) = (orbit.iter())
                .flat_map(|&column| generators.iter().map(move |generator| moved(column, generator)))
                .find(|image| !orbit.contains(image))
            {
                orbit.insert(new);
            }
            (0..1 + rng.below(5) / 4).for_each(|_| columns.extend(&orbit));
        }
        Self::plain(bands * width, columns)
    }

    /// Shuffled, sometimes with a row repeated or emptied, and sometimes with other numbers.
    fn varied(mut self, rng: &mut Rng) -> Self {
        for _ in 0..rng.below(5).saturating_sub(2) {
            let row = rng.below(self.m);
            self.columns.iter_mut().for_each(|column| *column |= (*column >> row & 1) << self.m);
            self.m += 1;
        }
        let emptied = u64::from(rng.below(5) == 0) << rng.below(self.m);
        let places = rng.sample(self.m, self.m);
        self.columns.iter_mut().for_each(|column| *column = moved(*column & !emptied, &places));
        rng.shuffle(&mut self.columns);
        let promise = Promise::new(rng.below(4) / 3, 1 + rng.below(5).saturating_sub(2)).unwrap();
        Self { reads: 1 + rng.below(5).saturating_sub(2), promise, ..self }
    }

    /// k by trying every set of servers.
    fn k_by_servers(&self) -> usize {
        let mut inside = vec![0; 1 << self.m];
        self.columns.iter().for_each(|&column| inside[column as usize] += self.promise.repeats());
        for bit in (0..self.m).map(|server| 1 << server) {
            (0..inside.len()).filter(|set| set & bit != 0).for_each(|set| inside[set] += inside[set ^ bit]);
        }
        let capacity = |set: usize| self.reads * (set.count_ones() as usize).saturating_sub(self.promise.failures());
        let short = (0..inside.len()).filter(|&set| inside[set] > capacity(set));
        short.map(capacity).min().unwrap_or(inside[inside.len() - 1])
    }

    fn solver(&self) -> Solver {
        let column =
            |mask: &u64| ServerSet::of(self.m, (0..self.m).filter(|at| mask >> at & 1 == 1).map(Server::from_index));
        let code = Code::from_columns(self.m, self.columns.iter().map(column).collect()).unwrap();
        Solver::new(&code, &ServerSet::empty(self.m), Reads::new(self.reads).unwrap(), Goal::Exact)
            .promising(self.promise)
    }

    /// The matrix as the searches get it.
    fn matrix(&self) -> Matrix {
        let mut solver = self.solver();
        while !matches!(solver.stage, Stage::Searching(_)) {
            solver.advance();
        }
        solver.matrix
    }
}

fn moved(column: u64, images: &[usize]) -> u64 {
    images.iter().enumerate().map(|(server, image)| (column >> server & 1) << image).sum()
}

fn structure(matrix: &Matrix) -> Structure {
    let (mut structure, mut proven) = (Structure::default(), ProvenBounds::new(matrix, Goal::Exact));
    while !structure.is_ready() {
        structure.advance(matrix, &mut proven);
    }
    structure
}

/// k from one search, with no bound or violator from any other.
fn k_alone(matrix: &Matrix, mut search: impl FnMut(&mut ProvenBounds) -> Option<usize>) -> usize {
    let (mut proven, mut matcher) = (ProvenBounds::new(matrix, Goal::Exact), Matcher::new(matrix));
    matrix.lost_item().into_iter().for_each(|violator| proven.record(violator));
    while !proven.is_settled() {
        if proven.floor() > matrix.used.count() {
            return proven.k_max;
        }
        search(&mut proven).unwrap();
        if let Some(lead) = proven.lead.take() {
            matcher.select(&lead);
            while matcher.advance(matrix, &mut proven).0 == Match::Unfinished {}
        }
    }
    assert_eq!(proven.k_min(), proven.k_max);
    proven.k_max
}

/// Checks both searches that use symmetries. Returns whether there was a symmetry, and whether the search by parts ran.
fn assert_k(problem: &Problem, k: usize) -> (bool, bool) {
    let matrix = problem.matrix();
    let mut structure = structure(&matrix);
    for reach in [Reach::Full, Reach::Rising] {
        let mut growing = SearchFromBelow::new(reach);
        assert_eq!(k_alone(&matrix, |proven| growing.advance(&matrix, structure.group(), proven)), k, "{problem:?}");
    }
    if structure.can_search() {
        assert_eq!(k_alone(&matrix, |proven| structure.advance(&matrix, proven)), k, "{problem:?}");
    }
    (structure.group().len() > 1, structure.can_search())
}

#[test]
fn symmetric_matrices_agree_with_every_set_of_servers() {
    let (mut rng, mut with_symmetry, mut with_both) = (Rng::new(1), 0, 0);
    for _ in 0..1000 {
        let problem = Problem::symmetric(&mut rng).varied(&mut rng);
        let (symmetric, parted) = assert_k(&problem, problem.k_by_servers());
        with_symmetry += usize::from(symmetric);
        with_both += usize::from(symmetric && parted);
    }
    assert!(with_symmetry > 750 && with_both > 500, "{with_symmetry} and {with_both}");
}

#[test]
fn small_designs_agree_with_every_set_of_servers() {
    let mut rng = Rng::new(2);
    for (groups, q) in [(2, 3), (3, 3), (2, 4), (3, 4), (4, 4), (2, 5), (3, 5), (2, 7)] {
        for _ in 0..12 {
            let problem = Problem::of(Family::TdBlocks, q, Some(groups)).varied(&mut rng);
            assert_k(&problem, problem.k_by_servers());
        }
    }
}

#[test]
fn choosing_items_agrees_with_every_set_of_servers() {
    let (mut rng, mut searched) = (Rng::new(6), 0);
    for round in 0..600 {
        let problem = match round % 6 {
            0 => Problem::of(Family::ALL[rng.below(5)], 3 + rng.below(2), None),
            _ => Problem::symmetric(&mut rng),
        };
        let promise = Promise::new(rng.below(2), 2 + rng.below(3)).unwrap();
        let problem = Problem { reads: 1, promise, ..problem.varied(&mut rng) };
        let (matrix, k) = (problem.matrix(), problem.k_by_servers());
        let transposed = matrix.transposed().unwrap();
        if k > 0 && matrix.n <= 30 {
            let mut items = structure(&transposed);
            if items.can_search() {
                assert_eq!(k_alone(&matrix, |proven| items.advance(&transposed, proven)), k, "{problem:?}");
                searched += 1;
            }
        }
    }
    assert!(searched > 200, "{searched}");
}

#[test]
fn larger_designs_agree_with_the_search_from_below_without_symmetries() {
    let mut rng = Rng::new(3);
    for (groups, q) in [(4, 5), (5, 5), (3, 7), (4, 7), (5, 7), (6, 7), (3, 8), (4, 8), (5, 8), (3, 9)] {
        let design = Problem::of(Family::TdBlocks, q, Some(groups));
        for problem in [design.clone().varied(&mut rng), design.clone().varied(&mut rng), design] {
            let (matrix, mut growing) = (problem.matrix(), SearchFromBelow::new(Reach::Full));
            assert_k(&problem, k_alone(&matrix, |proven| growing.advance(&matrix, &Default::default(), proven)));
        }
    }
}

#[test]
fn the_listed_symmetries_are_true_and_distinct() {
    let mut rng = Rng::new(4);
    for _ in 0..100 {
        let problem = Problem::symmetric(&mut rng).varied(&mut rng);
        let structure = structure(&problem.matrix());
        let group = structure.group();
        let sorted = |images: &[usize]| {
            let mut columns: Vec<_> = problem.columns.iter().map(|&column| moved(column, images)).collect();
            columns.sort_unstable();
            columns
        };
        let identity: Vec<_> = (0..problem.m).collect();
        let mut seen = BTreeSet::from([identity.clone()]);
        for symmetry in group.all().into_iter().take(500) {
            let images: Vec<usize> = group.get(symmetry).iter().map(|&image| image.into()).collect();
            assert_eq!(images.iter().collect::<BTreeSet<_>>().len(), problem.m);
            assert_eq!(sorted(&images), sorted(&identity));
            assert!(seen.insert(images));
        }
    }
}

#[test]
fn known_groups_are_found_whole() {
    let fano = Problem::plain(7, (0..7).map(|shift| (0b1011 << shift) % 127).collect());
    let two_triangles_and_a_hexagon = (0..12).map(|at| 1 << at | 1 << [1, 2, 0, 4, 5, 3, 7, 8, 9, 10, 11, 6][at]);
    let cases = [
        (fano, 168),
        (Problem::of(Family::Affine, 3, None), 432),
        (Problem::of(Family::Affine, 4, None), 5760),
        (Problem::of(Family::TdBlocks, 7, Some(3)), 49 * 6 * 6),
        (Problem::of(Family::TdBlocks, 2, Some(2)), 8),
        // Colours alone cannot tell these servers apart.
        (Problem::plain(12, two_triangles_and_a_hexagon.collect()), 72 * 12),
    ];
    for (problem, order) in cases {
        assert_eq!(structure(&problem.matrix()).group().len(), order, "{problem:?}");
    }
}

fn k_min_by_eigenvalue(matrix: &Matrix) -> usize {
    let mut proven = ProvenBounds::new(matrix, Goal::Exact);
    if let Some(mut eigenvalue) = Eigenvalue::new(matrix) {
        while eigenvalue.advance(matrix, &mut proven).is_some() {}
    }
    proven.k_min()
}

#[test]
fn the_eigenvalue_bound_never_passes_k() {
    let (mut rng, mut applied) = (Rng::new(5), 0);
    for round in 0..1000 {
        let problem = match round % 10 {
            0 => Problem::of(Family::TdBlocks, 3 + rng.below(2), Some(2 + rng.below(2))),
            1 => Problem::of(Family::Affine, 2 + rng.below(2), None),
            _ => Problem::symmetric(&mut rng),
        };
        let problem = problem.varied(&mut rng);
        let bound = k_min_by_eigenvalue(&problem.matrix());
        assert!(bound <= problem.k_by_servers(), "{problem:?}");
        applied += usize::from(bound > 0);
    }
    assert!(applied > 100, "{applied}");
}

#[test]
fn the_eigenvalue_bound_needs_every_row_to_pass() {
    let mut design = Problem::of(Family::TdBlocks, 7, Some(4));
    assert_eq!(k_min_by_eigenvalue(&design.matrix()), 22);
    // Two blocks exchange their last points. All sizes stay as they were.
    let last_group = |column: u64| column >> 21 << 21;
    let exchanged = last_group(design.columns[47]) ^ last_group(design.columns[48]);
    design.columns[47..].iter_mut().for_each(|column| *column ^= exchanged);
    assert_eq!(k_min_by_eigenvalue(&design.matrix()), 0);
    let mut solver = design.solver();
    solver.finish();
    assert_k(&design, solver.status().k_max);
}
