mod common;

use batch_codes::{
    Batch, Code, Family, Job, Reads, ServerSet,
    rng::Rng,
    solver::{Goal, Solver, Status},
};
use common::{brute_k, build, masks, random_code, seeded};
use proptest::prelude::*;

fn solve(code: &Code, down: &ServerSet, reads: Reads, goal: Goal) -> Status {
    let mut solver = Solver::new(code, down, reads, goal);
    solver.finish();
    let status = solver.status();
    match &status.violator {
        None => assert_eq!(status.k_max, code.n()),
        Some(violator) => {
            assert!(violator.holds(code, down, reads) && violator.items.count() == status.k_max + 1);
            let batch = Batch { items: violator.items.clone(), down: down.clone(), reads };
            assert_eq!(batch.check(code).violator.as_ref(), Some(violator), "not minimal");
        }
    }
    status
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn small_matrices_agree_with_brute_force(seed: u64) {
        let mut rng = Rng::new(seed);
        let code = random_code(&mut rng, 12, 9);
        let down = ServerSet::of(code.m(), code.servers().filter(|_| rng.below(8) == 0));
        let reads = Reads::new([1, 1, 2, 3][rng.below(4)]).unwrap();
        let off: u64 = down.iter().map(|s| 1 << s.index()).sum();
        let k = brute_k(&masks(&code).iter().map(|c| c & !off).collect::<Vec<_>>(), reads.get());
        prop_assert_eq!(solve(&code, &down, reads, Goal::Exact).k(), Some(k));
        let claim = rng.below(code.n() + 2);
        let status = solve(&code, &down, reads, Goal::Decide(claim));
        prop_assert!(status.k_min <= k && k <= status.k_max && (status.k_min >= claim || status.k_max < claim));
    }
}

#[test]
fn the_constructions_have_the_stated_k() {
    for family in Family::ALL {
        for q in [3, 4, 5, 7, 8, 9, 16, 32, 64] {
            let code = build(family, q);
            let status = solve(&code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact);
            assert_eq!(status.k(), Some(family.stated_k(q)));
        }
    }
}
