//! The designer against brute force, the solver and computed optima.

mod common;

use batch_codes::{
    Code, Family, Job, Reads, ServerSet,
    bounds::{Argument, Assessment, Formula, ParameterError, Parameters},
    designer::{Coverage, Design, Designer, Proof, StorageMap, Uniform, UniformError, UniformFamily},
    solver::{Goal, Solver},
};
use proptest::prelude::*;

fn parameters(n: usize, k: usize, m: usize) -> Parameters {
    Parameters::new(n as u64, k, m).unwrap()
}

/// The design after at most `steps` steps, checked against everything that it claims but k.
fn design_within(steps: usize, n: usize, k: usize, m: usize) -> Design {
    let mut designer = Designer::new(parameters(n, k, m)).unwrap();
    let mut status = designer.status();
    for _ in 0..steps {
        let (finished, now) = (designer.step(), designer.status());
        assert!(
            now.storage <= status.storage && now.lower_bound >= status.lower_bound && now.progress >= status.progress
        );
        assert_eq!([now.finished, now.progress == 1000], [finished; 2]);
        status = now;
        if finished {
            break;
        }
    }
    let design = designer.best();
    assert_eq!((design.code.n(), design.code.m(), design.code.storage()), (n, m, design.storage), "{n} {k} {m}");
    assert_eq!((design.storage, design.lower_bound), (status.storage, status.lower_bound));
    assert!(design.lower_bound <= design.storage, "{n} {k} {m}");
    assert_eq!(design.proof.is_some(), design.storage == design.lower_bound);
    design
}

/// Hall's condition over all sets of servers where they are few, and the solver otherwise.
fn serves(code: &Code, k: usize) -> bool {
    if code.m() <= 10 {
        let masks = common::masks(code);
        let inside = |set: u64| masks.iter().filter(|&&mask| mask & !set == 0).count();
        return (0..1u64 << code.m()).all(|set| set.count_ones() as usize >= inside(set).min(k));
    }
    let mut solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Decide(k));
    solver.finish();
    solver.status().k_min >= k
}

fn valid_within(steps: usize, n: usize, k: usize, m: usize) -> Design {
    let design = design_within(steps, n, k, m);
    assert!(serves(&design.code, k), "{n} {k} {m}: {}", design.method);
    design
}

#[test]
fn every_computed_optimum_is_found_and_proven() {
    for line in common::case("least-storage.csv").lines().skip(1) {
        let row: Vec<usize> = line.split(',').map(|field| field.parse().unwrap()).collect();
        let mut designer = Designer::from_scratch(parameters(row[0], row[1], row[2]), 1).unwrap();
        designer.finish();
        let design = designer.best();
        assert!(serves(&design.code, row[1]) && design.code.storage() == design.storage, "{line}");
        assert_eq!((design.storage, design.lower_bound), (row[3], row[3]), "{line}");
    }
}

#[test]
fn each_kind_of_proof_is_named() {
    let proof = |n, k, m| valid_within(usize::MAX, n, k, m).proof.unwrap();
    assert_eq!(proof(11, 5, 6), Proof::Bound(Argument::Counting));
    assert_eq!(proof(32, 20, 30), Proof::Formula(Formula::TwoExtra));
    assert_eq!(proof(9, 5, 6), Proof::Search);
    assert_eq!(proof(11, 5, 6).to_string(), "it meets bound (1)");
}

#[test]
fn every_known_value_is_built_without_search() {
    let mut met = Vec::new();
    for (m, k) in (1..=22).flat_map(|m| (1..=m).map(move |k| (m, k))) {
        for n in (k..130).chain((130..1500).step_by(37)) {
            let Some(exact) = parameters(n, k, m).exact().filter(|_| m <= 9 || n <= m + 2 || k < m && n % 3 == 0)
            else {
                continue;
            };
            assert_eq!(valid_within(0, n, k, m).storage as u64, exact.value, "{n} {k} {m}");
            met.push(exact.formula);
        }
    }
    assert!(Formula::all().all(|formula| met.contains(&formula) || Formula::SMALL_K[..3].contains(&formula)));
}

#[test]
fn published_values_are_built_without_search_and_called_optimal() {
    for (k, m) in [5, 6].into_iter().flat_map(|k| (k + 1..=14).chain([100, 8189]).map(move |m| (k, m))) {
        let published = parameters(m + 3, k, m).published().unwrap().value as usize;
        let designer = Designer::new(parameters(m + 3, k, m)).unwrap();
        let design = if m <= 100 { valid_within(0, m + 3, k, m) } else { design_within(0, m + 3, k, m) };
        assert_eq!([design.storage, designer.best_lower_bound()], [published; 2], "{k} {m}");
        assert!(designer.why_optimal().unwrap().contains("published by Jia, Zhang and Yuan"));
        assert_eq!(designer.status().finished, m > 10);
        // Where the exhaustive search is quick, it confirms the value.
        assert!(m > 9 || design_within(usize::MAX, m + 3, k, m).lower_bound == published);
    }
    assert_eq!(Designer::new(parameters(24, 5, 20)).unwrap().why_optimal(), None);
}

#[test]
fn the_papers_codes_are_used_where_they_fit() {
    for q in [3, 4, 5, 8] {
        for family in [Family::Td, Family::Affine] {
            let code = common::build(family, q);
            let design = design_within(0, code.n(), family.stated_k(q), code.m());
            assert_eq!(design.code, code);
            assert!(design.proof.is_some() && design.method == format!("Construction {} at q = {q}", family.numeral()));
        }
    }
    assert_eq!(valid_within(0, 56, 41, 42).method, "Construction I at q = 7, with the rest on k servers");
    assert_eq!(valid_within(0, 54, 41, 42).method, "Construction I at q = 7, with items deleted");
    assert_eq!(valid_within(0, 57, 41, 44).method, "Construction I at q = 7, with servers added");
}

#[test]
fn polynomials_and_bands_serve_k() {
    let polynomials = [(49, 8, 21), (125, 11, 25), (64, 8, 26)];
    let bands = [(27, 9, 24), (34, 12, 30), (33, 20, 30), (31, 7, 25)];
    for (cases, method) in [(&polynomials[..], "graphs of polynomials"), (&bands, "chains of items under a band")] {
        for &(n, k, m) in cases {
            let design = valid_within(0, n, k, m);
            assert!(design.method.starts_with(method), "{n} {k} {m}: {}", design.method);
        }
    }
}

#[test]
fn each_search_improves_on_the_constructions_and_stays_valid() {
    for (n, k, m, steps, method) in [
        (30, 6, 12, 300, "local search"),
        (40, 12, 30, 600, "random changes, each checked by the solver"),
        (150, 6, 60, 1, "a greedy packing without short cycles"),
    ] {
        let design = valid_within(steps, n, k, m);
        assert!(design.storage < design_within(0, n, k, m).storage, "{n} {k} {m}");
        assert_eq!(design.method, method);
    }
}

#[test]
fn a_search_that_proves_nothing_still_ends() {
    let design = design_within(usize::MAX, 8192, 14, 6000);
    assert!(design.proof.is_none() && design.storage <= 3 * 8192);
}

#[test]
fn too_many_items_are_refused() {
    let error = Designer::new(parameters(8193, 3, 5)).err();
    assert_eq!(error, Some(ParameterError::TooManyItems { n: 8193, limit: 8192 }));
}

#[test]
fn uniform_families_are_optimal_uniform() {
    for family in UniformFamily::ALL {
        assert_eq!(family.name().to_uppercase().parse(), Ok(family));
        let sizes = (1..=9).flat_map(|m| (0..=m).map(move |k| (m, k)));
        for uniform in sizes.filter_map(|(m, k)| Uniform::new(family, m, k).ok()).chain([family.example()]) {
            let code = uniform.build();
            assert_eq!((code.n(), code.m(), code.uniformity()), (uniform.n(), uniform.m(), Some(uniform.c())));
            assert!(serves(&code, uniform.k()) && (code.n() == code.m() || !serves(&code, uniform.k() + 1)));
            assert!(Assessment::of(&code, uniform.k()).unwrap().is_optimal_uniform(), "{uniform:?}");
            assert_eq!(code.layout().classes.iter().map(|class| class.items.len()).sum::<usize>(), code.n());
        }
    }
}

#[test]
fn uniform_families_say_what_they_cannot_build() {
    let error = |family, m, k| Uniform::new(family, m, k).unwrap_err();
    assert_eq!(error(UniformFamily::Bipartite, 9, 4), UniformError::BatchNotFive(4));
    assert_eq!(
        error(UniformFamily::Subsets, 9, 2),
        UniformError::BatchTooSmall { family: UniformFamily::Subsets, k: 2 }
    );
    assert_eq!(error(UniformFamily::Repeated, 3, 4), UniformError::BatchOverServers { k: 4, m: 3 });
    for family in UniformFamily::ALL {
        for m in [182, 8192, usize::MAX] {
            assert_eq!(error(family, m, 5), UniformError::TooLarge { k: 5, m });
        }
    }
    assert!(matches!("uniform".parse::<UniformFamily>(), Err(UniformError::UnknownName(_))));
}

#[test]
fn the_map_shows_which_result_covers_each_range() {
    let map = StorageMap::new(5, 6, 70, 100).unwrap();
    let spans: Vec<_> = map.spans.iter().map(|span| (span.first, span.last, span.coverage)).collect();
    let exact = Coverage::Exact;
    let expected = [
        (5, 6, exact(Formula::OneEach)),
        (7, 7, exact(Formula::OneExtra)),
        (8, 8, exact(Formula::TwoExtra)),
        (9, 10, Coverage::BoundsOnly),
        (11, 11, exact(Formula::Transversal)),
        (12, 12, Coverage::BoundsOnly),
        (13, 19, Coverage::WithinOne),
        (20, 59, exact(Formula::Dense)),
        (60, 70, exact(Formula::Saturated)),
    ];
    assert_eq!(spans, expected);
    assert!(map.points.iter().map(|point| point.n).eq(5..=70));
    assert_eq!(StorageMap::new(0, 6, 70, 9), Err(ParameterError::NoBatch));
    assert_eq!(StorageMap::new(7, 6, 70, 9), Err(ParameterError::BatchOverServers { k: 7, m: 6 }));
}

proptest! {
    #![proptest_config(common::seeded(250))]

    #[test]
    fn the_best_code_is_valid_at_any_moment(m in 1..=26usize, k: usize, extra in 0..300usize, shift in 0..6u32, steps in 0..24usize) {
        let k = 1 + k % m;
        valid_within(steps.saturating_sub(8), (m + (extra >> shift)).saturating_sub(2).max(k), k, m);
    }

    #[test]
    fn constructions_are_valid_for_n_near_m(m in 5..=30usize, k: usize, extra in 2..9usize) {
        valid_within(0, m + extra, 1 + k % m, m);
    }
}

proptest! {
    #![proptest_config(common::seeded(60))]

    #[test]
    fn the_map_agrees_with_the_designer_at_any_size(m in 1..=8192usize, shift in 0..10u32, k: usize, limit in 0..9000usize) {
        let m = (m >> shift).max(1);
        let k = 1 + k % m;
        let map = StorageMap::new(k, m, limit, 8).unwrap();
        prop_assert_eq!(map.spans.iter().map(|span| span.last - span.first + 1).sum::<usize>(), limit.clamp(k, 8192) - k + 1);
        for point in &map.points {
            let span = map.spans.iter().find(|span| span.last >= point.n).unwrap();
            let gap = point.storage - point.lower_bound;
            let allowed = match span.coverage { Coverage::Exact(_) => 0, Coverage::WithinOne => 1, Coverage::BoundsOnly => gap };
            prop_assert!(gap <= allowed, "{:?} {:?}", span, point);
        }
        let last = map.points[map.points.len() - 1];
        prop_assert_eq!(design_within(0, last.n, k, m).storage, last.storage);
        prop_assert!(design_within(5, last.n, k, m).storage <= last.storage);
    }
}
