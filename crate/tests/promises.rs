//! k under failures and repeated requests, against the definition.

mod common;

use batch_codes::{
    Code, Family, Job, Reads, Server, ServerSet,
    code::MAX_SIDE,
    rng::Rng,
    solver::{Goal, Promise, Solver, Techniques},
};
use common::{build, masks, seeded};
use proptest::prelude::*;

const NONE: Techniques = Techniques { counting: false, avoiding: false, growing: false, swapping: false };
const MIXES: [Techniques; 4] = [
    Techniques::ALL,
    Techniques { counting: false, ..Techniques::ALL },
    Techniques { avoiding: true, ..NONE },
    Techniques { growing: true, ..NONE },
];

struct Problem {
    code: Code,
    down: ServerSet,
    reads: Reads,
    promise: Promise,
}

impl Problem {
    fn new(code: Code, reads: usize, failures: usize, repeats: usize) -> Self {
        let (reads, promise) = (Reads::new(reads).unwrap(), Promise::new(failures, repeats).unwrap());
        Self { down: ServerSet::empty(code.m()), code, reads, promise }
    }

    /// n items on m servers, each with about `copies` copies, and now and then servers off.
    fn random(rng: &mut Rng, n: usize, m: usize, copies: usize) -> Self {
        let column = |_| {
            let count = copies + rng.below(2);
            ServerSet::of(m, rng.sample(m, count).into_iter().map(Server::from_index))
        };
        let code = Code::from_columns(m, (0..n).map(column).collect()).unwrap();
        let off = rng.below(3) / 2;
        let down = ServerSet::of(m, rng.sample(m, off).into_iter().map(Server::from_index));
        Self { down, ..Self::new(code, [1, 1, 2, 3][rng.below(4)], rng.below(3), 1 + rng.below(3)) }
    }

    fn columns(&self) -> Vec<u64> {
        let down: u64 = self.down.iter().map(|server| 1 << server.index()).sum();
        masks(&self.code).iter().map(|column| column & !down).collect()
    }

    /// Tries to serve every batch under every outage. It knows nothing of Hall's theorem.
    fn k_by_definition(&self) -> usize {
        let (columns, choices) = (self.columns(), self.promise.repeats() + 1);
        let mut k = columns.len() * self.promise.repeats();
        for failed in (0..1u64 << self.code.m()).filter(|set| set.count_ones() as usize <= self.promise.failures()) {
            for number in 0..choices.pow(columns.len() as u32) {
                let times = |item: usize| number / choices.pow(item as u32) % choices;
                let batch = columns.iter().enumerate().flat_map(|(item, column)| vec![column & !failed; times(item)]);
                let batch: Vec<u64> = batch.collect();
                if batch.len() <= k && !can_serve(&batch, &mut vec![self.reads.get(); self.code.m()], 0) {
                    k = batch.len() - 1;
                }
            }
        }
        k
    }

    /// The least that a set of servers delivers after the failures, if its items can ask for more.
    fn k_by_servers(&self) -> usize {
        let (columns, repeats) = (self.columns(), self.promise.repeats());
        let short = (0..1u64 << self.code.m()).filter_map(|set| {
            let capacity = self.reads.get() * (set.count_ones() as usize).saturating_sub(self.promise.failures());
            (repeats * columns.iter().filter(|&column| column & !set == 0).count() > capacity).then_some(capacity)
        });
        short.min().unwrap_or(repeats * columns.len())
    }

    /// The final bounds. Each failing case on the way is recounted.
    fn solve(&self, goal: Goal, techniques: Techniques) -> (usize, usize) {
        let mut solver =
            Solver::new(&self.code, &self.down, self.reads, goal).using(techniques).promising(self.promise);
        let mut last = None;
        loop {
            let (finished, status, case) = (solver.step(), solver.status(), solver.failing_case());
            let all = self.code.n() * self.promise.repeats();
            assert_eq!(status.k_max, case.as_ref().map_or(all, |case| case.size() - 1));
            if let Some(case) = case.as_ref().filter(|_| case != last) {
                assert!(case.holds(&self.code, &self.down, self.reads, self.promise), "{case:?}");
            }
            last = case;
            if finished {
                return (status.k_min, status.k_max);
            }
        }
    }

    fn assert_k(&self, k: usize, claim: usize) {
        for techniques in MIXES {
            assert_eq!(self.solve(Goal::Exact, techniques), (k, k), "{techniques:?}");
            let (k_min, k_max) = self.solve(Goal::Decide(claim), techniques);
            assert!((k_min..=k_max).contains(&k) && (k_min >= claim || k_max < claim), "{techniques:?}");
        }
    }
}

/// Tries every server from `first` on for the first request. Equal requests take servers in order.
fn can_serve(batch: &[u64], room: &mut [usize], first: usize) -> bool {
    let Some((column, rest)) = batch.split_first() else { return true };
    (first..room.len()).filter(|server| column >> server & 1 == 1).any(|server| {
        if room[server] == 0 {
            return false;
        }
        room[server] -= 1;
        let served = can_serve(rest, room, if rest.first() == Some(column) { server } else { 0 });
        room[server] += 1;
        served
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn small_codes_agree_with_the_definition(seed: u64) {
        let mut rng = Rng::new(seed);
        let (n, m, copies) = (1 + rng.below(5), 2 + rng.below(5), 1 + rng.below(4));
        let problem = Problem::random(&mut rng, n, m, copies);
        let k = problem.k_by_definition();
        prop_assert_eq!(problem.k_by_servers(), k);
        problem.assert_k(k, k + rng.below(2));
    }

    #[test]
    fn larger_codes_agree_with_every_set_of_servers(seed: u64) {
        let mut rng = Rng::new(seed);
        let (n, m, copies) = (3 + rng.below(30), 7 + rng.below(7), 3 + rng.below(4));
        let problem = Problem::random(&mut rng, n, m, copies);
        let k = problem.k_by_servers();
        problem.assert_k(k, k + rng.below(2));
    }
}

#[test]
fn the_affine_plane_of_order_4_has_its_known_values() {
    for (failures, k) in [16, 14, 13, 12, 0].into_iter().enumerate() {
        Problem::new(build(Family::Affine, 4), 1, failures, 1).assert_k(k, k);
    }
    for (repeats, k) in (1..).zip([16, 13, 10, 7, 4]) {
        Problem::new(build(Family::Affine, 4), 1, 0, repeats).assert_k(k, k + 1);
    }
}

#[test]
fn extreme_numbers_are_solved() {
    let full = |n, m| Code::from_columns(m, vec![ServerSet::full(m); n]).unwrap();
    let cases = [
        (full(3, 5), 1, MAX_SIDE, 1, 0),
        (full(3, 5), MAX_SIDE, 4, MAX_SIDE, MAX_SIDE),
        (full(3, 5), MAX_SIDE, 2, MAX_SIDE, 3 * MAX_SIDE),
        (full(1, MAX_SIDE), MAX_SIDE, MAX_SIDE - 1, 7, 7),
        (full(MAX_SIDE, 300), MAX_SIDE - 1, 1, MAX_SIDE, 299 * (MAX_SIDE - 1)),
    ];
    for (code, reads, failures, repeats, k) in cases {
        assert_eq!(Problem::new(code, reads, failures, repeats).solve(Goal::Exact, Techniques::ALL), (k, k));
    }
}

#[test]
fn a_case_holds_only_for_its_own_question() {
    let Problem { code, down, reads, promise } = Problem::new(build(Family::Affine, 4), 1, 1, 2);
    let mut solver = Solver::new(&code, &down, reads, Goal::Exact).promising(promise);
    solver.finish();
    let case = solver.failing_case().unwrap();
    assert!(case.holds(&code, &down, reads, promise));
    assert!(!case.holds(&code, &down, reads, Promise::new(0, 2).unwrap()));
    assert!(!case.holds(&code, &down, reads, Promise::new(1, 1).unwrap()));
    assert!(!case.holds(&code, &down, Reads::new(2).unwrap(), promise));
    assert!(!case.holds(&build(Family::Affine, 2), &down, reads, promise));
}

#[test]
fn bad_numbers_are_named() {
    let error = |failures, repeats| Promise::parse(failures, repeats).unwrap_err().to_string();
    assert!(error("-1", "1").starts_with("Failures") && error("-1", "1").contains("“-1”"));
    assert!(error("8193", "1").contains("from 0 to 8192"));
    assert!(error("0", "0").starts_with("Repeats") && error("0", "two").contains("“two”"));
    assert_eq!(Promise::parse(" 0", "1 "), Ok(Promise::default()));
}
