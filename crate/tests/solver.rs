mod common;

use batch_codes::{
    Batch, Code, Construction, Family, Item, Job, PrimePower, Reads, Server, ServerSet,
    code::MAX_SIDE,
    formats::json::CodeJson,
    rng::Rng,
    solver::{Goal, Method, Solver, Status, Techniques},
};
use common::{brute_k, build, case, masks, random_code, seeded};
use proptest::prelude::*;

const NONE: Techniques = Techniques { counting: false, avoiding: false, growing: false, swapping: false };
const FROM_ABOVE: Techniques = Techniques { avoiding: true, ..NONE };
const FROM_BELOW: Techniques = Techniques { growing: true, ..NONE };
const NO_COUNTING: Techniques = Techniques { counting: false, ..Techniques::ALL };
const MIXES: [Techniques; 6] = [
    Techniques::ALL,
    NO_COUNTING,
    FROM_ABOVE,
    FROM_BELOW,
    Techniques { counting: true, ..FROM_ABOVE },
    Techniques { counting: true, ..FROM_BELOW },
];

struct Problem {
    code: Code,
    down: ServerSet,
    reads: Reads,
}

impl Problem {
    fn plain(code: Code) -> Self {
        Self { down: ServerSet::empty(code.m()), code, reads: Reads::ONE }
    }

    /// Sometimes with servers off, sometimes with several reads.
    fn varied(code: Code, rng: &mut Rng) -> Self {
        let outages = rng.below(2) == 0;
        let down = ServerSet::of(code.m(), code.servers().filter(|_| outages && rng.below(8) == 0));
        Self { code, down, reads: Reads::new([1, 1, 2, 3][rng.below(4)]).unwrap() }
    }

    fn columns(&self) -> Vec<u64> {
        let down: u64 = self.down.iter().map(|server| 1 << server.index()).sum();
        masks(&self.code).iter().map(|column| column & !down).collect()
    }

    /// k by trying every set of servers.
    fn k_by_servers(&self) -> usize {
        let mut inside = vec![0; 1 << self.code.m()];
        self.columns().into_iter().for_each(|column| inside[column as usize] += 1);
        for bit in (0..self.code.m()).map(|server| 1 << server) {
            (0..inside.len()).filter(|set| set & bit != 0).for_each(|set| inside[set] += inside[set ^ bit]);
        }
        let capacity = |set: usize| self.reads.get() * set.count_ones() as usize;
        (0..inside.len()).filter(|&set| inside[set] > capacity(set)).map(capacity).min().unwrap_or(self.code.n())
    }

    /// Checks after every step that the bounds only narrow, and that each new violator is one.
    fn run(&self, goal: Goal, techniques: Techniques, most_steps: usize) -> Status {
        let mut solver = Solver::new(&self.code, &self.down, self.reads, goal).using(techniques);
        let mut last = solver.status();
        for _ in 0..most_steps {
            let (finished, now) = (solver.step(), solver.status());
            assert!(last.k_min <= now.k_min && now.k_min <= now.k_max && now.k_max <= last.k_max);
            assert!(last.progress <= now.progress && last.nodes <= now.nodes);
            assert_eq!((now.finished, now.progress == 1000), (finished, finished));
            assert_eq!(now.k_max, now.violator.as_ref().map_or(self.code.n(), |found| found.items.count() - 1));
            if let Some(violator) = now.violator.as_ref().filter(|_| now.violator != last.violator) {
                assert!(violator.holds(&self.code, &self.down, self.reads));
                let batch = Batch { items: violator.items.clone(), down: self.down.clone(), reads: self.reads };
                assert_eq!(batch.check(&self.code).violator.as_ref(), Some(violator), "not minimal");
            }
            last = now;
            if finished {
                assert!(solver.step() && solver.status() == last);
                break;
            }
        }
        last
    }

    fn k(&self, techniques: Techniques) -> usize {
        self.run(Goal::Exact, techniques, usize::MAX).k().unwrap()
    }

    fn assert_k(&self, k: usize, claim: usize) {
        for techniques in MIXES {
            assert_eq!(self.k(techniques), k, "{techniques:?}");
            let Status { k_min, k_max, .. } = self.run(Goal::Decide(claim), techniques, usize::MAX);
            assert!((k_min..=k_max).contains(&k) && (k_min >= claim || k_max < claim), "{techniques:?}");
        }
    }
}

/// Each item on `copies` random servers, or on one more.
fn sparse_code(rng: &mut Rng, n: usize, m: usize, copies: usize) -> Code {
    let column = |_| {
        let count = copies + usize::from(rng.below(4) == 0);
        ServerSet::of(m, rng.sample(m, count).into_iter().map(Server::from_index))
    };
    Code::from_columns(m, (0..n).map(column).collect()).unwrap()
}

/// The same code with its columns shuffled and its rows scattered over `m` servers.
fn shuffled(code: &Code, m: usize, rng: &mut Rng) -> Code {
    let places = rng.sample(m, code.m());
    let moved = |item| ServerSet::of(m, code.column(item).iter().map(|s| Server::from_index(places[s.index()])));
    let mut columns: Vec<_> = code.items().map(moved).collect();
    rng.shuffle(&mut columns);
    Code::from_columns(m, columns).unwrap()
}

fn remove_a_copy(code: &mut Code, rng: &mut Rng) {
    let item = Item::from_index(rng.below(code.n()));
    let servers: Vec<_> = code.column(item).iter().collect();
    code.set(item, servers[rng.below(servers.len())], false);
}

fn blocks(groups: usize, q: usize) -> Code {
    Construction::new(Family::TdBlocks, PrimePower::new(q).unwrap(), Some(groups)).unwrap().build()
}

fn named_code(name: &str) -> Code {
    serde_json::from_str::<CodeJson>(&case(&format!("codes/{name}.json"))).unwrap().try_into().unwrap()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn small_matrices_agree_with_every_set_of_items(seed: u64) {
        let mut rng = Rng::new(seed);
        let problem = Problem::varied(random_code(&mut rng, 12, 9), &mut rng);
        problem.assert_k(brute_k(&problem.columns(), problem.reads.get()), rng.below(problem.code.n() + 2));
    }

    #[test]
    fn sparse_matrices_agree_with_every_set_of_servers(seed: u64) {
        let mut rng = Rng::new(seed);
        let (m, copies) = (6 + rng.below(9), 2 + rng.below(4));
        let mut problem = Problem::varied(Code::blank(1, m).unwrap(), &mut rng);
        let n = (m - 1 + rng.below(2 * m)) * problem.reads.get();
        problem.code = sparse_code(&mut rng, n, m, copies);
        let k = problem.k_by_servers();
        problem.assert_k(k, k + rng.below(2));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    /// Counting is at its strongest here, and so most likely to overreach.
    #[test]
    fn edited_designs_agree_with_every_set_of_servers(seed: u64) {
        let mut rng = Rng::new(seed);
        let mut code = match rng.below(8) {
            5.. => blocks(2 + rng.below(2), 3 + rng.below(3)),
            family => build(Family::ALL[family], 3 + rng.below(2)),
        };
        for _ in 0..rng.below(6) {
            let (item, server) = (Item::from_index(rng.below(code.n())), Server::from_index(rng.below(code.m())));
            code.set(item, server, !code.stores(item, server));
        }
        let problem = Problem::varied(code, &mut rng);
        let k = problem.k_by_servers();
        problem.assert_k(k, k + rng.below(2));
    }

    /// Too large for brute force, and spread over several words.
    #[test]
    fn the_two_searches_agree(seed: u64) {
        let mut rng = Rng::new(seed);
        let (m, copies, reads) = (18 + rng.below(9), 2 + rng.below(4), 1 + rng.below(2));
        let n = (m + rng.below(m)) * reads;
        let code = shuffled(&sparse_code(&mut rng, n, m, copies), 200, &mut rng);
        let problem = Problem { reads: Reads::new(reads).unwrap(), ..Problem::plain(code) };
        let k = problem.k(FROM_ABOVE);
        prop_assert_eq!([problem.k(FROM_BELOW), problem.k(Techniques::ALL)], [k, k]);
    }
}

#[test]
fn the_hard_cases_have_their_known_k() {
    for line in case("codes/expected.csv").lines().skip(1) {
        let fields: Vec<_> = line.split(',').collect();
        let code = named_code(fields[0]);
        let again = shuffled(&code, code.m(), &mut Rng::new(1));
        let k = Problem::plain(code).k(Techniques::ALL);
        assert_eq!(Problem::plain(again).k(FROM_BELOW), k, "{line}");
        assert!(fields[1].is_empty() || fields[1] == k.to_string(), "{line}: {k}");
    }
}

#[test]
fn counting_proves_the_stated_k_in_any_order() {
    let mut rng = Rng::new(2);
    for family in Family::ALL {
        for q in [7, 8, 9, 16, 27, 32, 64] {
            let code = build(family, q);
            let status = Problem::plain(shuffled(&code, code.m(), &mut rng)).run(Goal::Exact, Techniques::ALL, 2000);
            assert_eq!((status.k(), status.method), (Some(family.stated_k(q)), Method::Counting), "{family:?} {q}");
        }
    }
}

#[test]
fn shuffled_transversal_designs_are_solved_by_their_symmetries() {
    let mut rng = Rng::new(6);
    for (groups, q, k) in [(4, 11, 29), (5, 11, 43), (3, 16, 11)] {
        let problem = Problem::plain(shuffled(&blocks(groups, q), groups * q + 3, &mut rng));
        assert_eq!(problem.run(Goal::Exact, Techniques::ALL, 1000).k(), Some(k), "TD({groups},{q})");
    }
}

#[test]
fn the_eigenvalue_bound_needs_no_search() {
    let problem = Problem::plain(shuffled(&blocks(8, 32), 256, &mut Rng::new(7)));
    let status = problem.run(Goal::Decide(148), Techniques { counting: true, ..NONE }, 50);
    assert_eq!((status.k_min, status.method), (148, Method::Counting));
}

#[test]
fn search_alone_proves_the_stated_k() {
    for family in Family::ALL {
        for q in [3, 4, 5, 7, 8, 9, 11] {
            let status = Problem::plain(build(family, q)).run(Goal::Exact, NO_COUNTING, usize::MAX);
            assert_eq!((status.k(), status.method), (Some(family.stated_k(q)), Method::Search), "{family:?} {q}");
        }
    }
}

#[test]
fn counting_and_search_agree_on_damaged_constructions() {
    let mut rng = Rng::new(3);
    for family in Family::ALL {
        for q in [4, 5, 7, 8, 9] {
            let mut problem = Problem::plain(build(family, q));
            remove_a_copy(&mut problem.code, &mut rng);
            let k = problem.k(Techniques::ALL);
            assert_eq!(k, problem.k(FROM_ABOVE));
            assert!(k < family.stated_k(q) || family != Family::Td, "Construction I has no copy to spare");
            problem.down.insert(Server::from_index(rng.below(problem.code.m())));
            assert_eq!(problem.k(Techniques::ALL), problem.k(FROM_ABOVE));
        }
    }
}

#[test]
fn the_search_from_above_takes_over_when_the_other_runs_out_of_memory() {
    let mut code = build(Family::Td, 32);
    remove_a_copy(&mut code, &mut Rng::new(4));
    let problem = Problem::plain(code);
    assert_eq!(problem.k(Techniques { counting: true, ..FROM_BELOW }), problem.k(Techniques::ALL));
}

#[test]
fn a_search_cut_short_has_bounds_and_no_answer() {
    let problem = Problem::plain(sparse_code(&mut Rng::new(5), 900, 600, 3));
    let status = problem.run(Goal::Exact, Techniques::ALL, 600);
    assert!(!status.finished && status.k().is_none() && status.k_min > 3 && status.k_max < 300, "{status:?}");
    assert_eq!(problem.run(Goal::Exact, Techniques::ALL, 600), status);
    assert!(problem.run(Goal::Decide(400), Techniques::ALL, 600).finished);
}

#[test]
fn extreme_sizes_are_solved() {
    let full = |n, m| Code::from_columns(m, vec![ServerSet::full(m); n]).unwrap();
    let cases = [
        (Code::blank(MAX_SIDE, MAX_SIDE).unwrap(), 1, 0),
        (full(MAX_SIDE, MAX_SIDE - 1), 1, MAX_SIDE - 1),
        (full(MAX_SIDE, 1), MAX_SIDE - 1, MAX_SIDE - 1),
        (full(MAX_SIDE, 1), MAX_SIDE, MAX_SIDE),
        (full(MAX_SIDE, 7), 1000, 7000),
        (full(1, MAX_SIDE), MAX_SIDE, 1),
    ];
    for (code, reads, k) in cases {
        let problem = Problem { reads: Reads::new(reads).unwrap(), ..Problem::plain(code) };
        assert_eq!(problem.k(Techniques::ALL), k);
        assert!(problem.run(Goal::Decide(usize::MAX), Techniques::ALL, 1).finished);
    }
    let all_off = Problem { down: ServerSet::full(3), ..Problem::plain(full(2, 3)) };
    all_off.assert_k(0, 1);
}
