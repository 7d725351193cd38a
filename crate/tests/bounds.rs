//! The bounds against plain arithmetic, computed optima and the paper's theorems.

mod common;

use batch_codes::{
    Family, PrimePower,
    bounds::{
        Argument, Assessment, Formula, LowerCurve, MAX_ITEMS, OutOfRange, ParameterError, Parameters, Standing,
        StorageVerdict, UniformVerdict, binomial,
    },
};
use proptest::prelude::*;

fn parameters(n: usize, k: usize, m: usize) -> Parameters {
    Parameters::new(n as u64, k, m).unwrap()
}

fn choose(m: usize, r: usize) -> u128 {
    (0..r).fold(1, |value, i| value * (m - i) as u128 / (i + 1) as u128)
}

/// s, the floored term and the value of bound (1), straight from the paper.
fn plain_bound(n: u128, k: usize, m: usize) -> Option<(usize, u64, u64)> {
    let top = |s| (k as u128 - 1) * choose(m, s);
    let s = (1..k).find(|&s| n * choose(k - 1, s) <= top(s))?;
    let bottom = choose(k - 1, s);
    let floored = (k - s) as u128 * (top(s) - n * bottom) / (bottom * (m - k + 1) as u128);
    Some((s, floored as u64, (n * s as u128 - floored) as u64))
}

#[test]
fn impossible_parameters_say_why() {
    let error = |n, k, m| Parameters::new(n, k, m).unwrap_err();
    assert_eq!(error(0, 1, 1), ParameterError::NoItems);
    assert_eq!(error(1, 0, 1), ParameterError::NoBatch);
    assert_eq!(error(1, 1, 0), ParameterError::NoServers);
    assert_eq!(error(9, 5, 4), ParameterError::BatchOverServers { k: 5, m: 4 });
    assert_eq!(error(4, 5, 9), ParameterError::BatchOverItems { k: 5, n: 4 });
    assert_eq!(error(u64::MAX, 5, 9), ParameterError::TooManyItems { n: u64::MAX, limit: MAX_ITEMS });
    assert_eq!(error(9, 5, 8193), ParameterError::TooManyServers { m: 8193 });
    assert_eq!(parameters(4, 3, 9).exact().unwrap().value, 4);
}

#[test]
fn formulas_and_bounds_agree_with_computed_optima() {
    let mut used = Vec::new();
    for line in common::case("least-storage.csv").lines().skip(1) {
        let row: Vec<usize> = line.split(',').map(|field| field.parse().unwrap()).collect();
        let (case, least) = (parameters(row[0], row[1], row[2]), row[3] as u64);
        assert!(case.lower_bound().value <= least, "{line}");
        assert!(case.exact().is_some() || case.k() == 5, "{line}");
        for formula in Formula::all().filter(|formula| formula.value(case).is_some()) {
            assert_eq!(formula.value(case), Some(least), "{line} {formula:?}");
            used.push(formula);
        }
    }
    assert!(Formula::all().all(|formula| used.contains(&formula) || formula == Formula::K1));
}

#[test]
fn overlapping_formulas_agree_and_grow_with_n() {
    for (m, k) in (1..=24).flat_map(|m| (1..=m).map(move |k| (m, k))) {
        let (mut curve, mut before) = (LowerCurve::default(), 0);
        for case in (k..400).map(|n| parameters(n, k, m)) {
            let lower = curve.lower_bound(case);
            assert!(Formula::all().filter_map(|formula| formula.value(case)).all(|v| v == lower.value), "{case:?}");
            assert!(before < lower.value && lower.value <= case.full_replication(), "{case:?}");
            assert_eq!(curve.counting_bound(case), plain_bound(case.n().into(), k, m).map(|bound| bound.2));
            before = lower.value;
        }
    }
}

#[test]
fn construction_one_meets_bound_one_in_the_new_range() {
    for q in (3..=91).filter(|&q| PrimePower::new(q).is_ok() || [67, 71, 73, 79, 81, 83, 89].contains(&q)) {
        let case = parameters(q * q + q - 1, q * q - q - 1, q * q - q);
        let bound = case.storage_bound().unwrap();
        assert_eq!((bound.s, bound.value), (q, (q * q * q - q) as u64));
        assert_eq!(case.exact().unwrap().formula, Formula::Transversal);
        assert_eq!(case.new_range().unwrap().contains_n, Some(true));
    }
    assert_eq!(parameters(41, 29, 30).exact(), None, "6 is not a prime power");
}

#[test]
fn the_new_range_ends_where_constant_weight_codes_begin() {
    // A(6,4,2) = 3 and A(8,4,4) = 14.
    assert_eq!(parameters(14, 5, 6).new_range().unwrap().end, Some((14, 14)));
    assert_eq!(parameters(14, 5, 6).new_range().unwrap().contains_n, Some(false));
    assert_eq!(parameters(30, 7, 8).new_range().unwrap().end, Some((28, 38)));
    assert_eq!(parameters(30, 7, 8).new_range().unwrap().contains_n, None);
    assert_eq!(parameters(30, 4, 8).new_range(), None);
}

#[test]
fn the_papers_codes_get_the_papers_verdicts() {
    for q in [3, 4, 5, 7, 8, 9, 16, 27] {
        let [one, two, three, four, five] =
            Family::ALL.map(|family| Assessment::of(&common::build(family, q), family.stated_k(q)).unwrap());
        let gap = |assessment: &Assessment| match assessment.uniform.clone().unwrap().unwrap().1 {
            UniformVerdict::Optimal => 0,
            UniformVerdict::OptimalByFormula { gap } | UniformVerdict::BelowBound { gap } => gap.to_u64().unwrap(),
        };
        assert!(one.has_optimal_storage() && one.lower_bound.argument == Argument::Counting && one.uniform.is_none());
        assert!(two.has_optimal_storage() && two.is_optimal_uniform() && five.is_optimal_uniform());
        assert_eq!([&two, &three, &four, &five].map(gap), [0, q as u64 - 2, 1, 0]);
        assert_eq!([three.is_optimal_uniform(), four.is_optimal_uniform()], [q == 3, true]);
        assert_eq!(five.storage_verdict, StorageVerdict::AboveOptimum { excess: ((q - 1) * (q - 2)) as u64 });
    }
}

#[test]
fn above_the_bound_is_not_called_suboptimal() {
    let assessment = Assessment::new(parameters(9, 5, 6), 18, None);
    assert_eq!(assessment.storage_verdict, StorageVerdict::AboveBound { gap: 1 });
}

#[test]
fn numbers_that_beat_a_bound_are_never_certified() {
    let impossible = [
        // Below bound (1), below a formula, and below a published value though not below bound (1).
        Assessment::new(parameters(19, 11, 12), 59, None),
        Assessment::new(parameters(7, 3, 6), 0, None),
        Assessment::new(parameters(9, 5, 6), 17, None),
        // Above bound (2), and at bound (2) but above n(6,2,5) = 9.
        Assessment::new(parameters(13, 9, 9), 39, Some(3)),
        Assessment::new(parameters(10, 5, 6), 20, Some(2)),
        Assessment::of(&common::build(Family::TdExtended, 4), 12).unwrap(),
    ];
    for assessment in impossible {
        assert!(assessment.is_impossible() && assessment.standing() == Standing::Impossible, "{assessment:?}");
        assert!(!assessment.has_optimal_storage() && !assessment.is_optimal_uniform());
        assert_ne!(assessment.storage_verdict, StorageVerdict::Optimal);
    }
}

#[test]
fn published_values_are_cited_and_lie_above_the_bounds() {
    for (m, k) in (1..=40).chain([8192]).flat_map(|m| (1..=m.min(9)).map(move |k| (m, k))) {
        for case in (m..m + 6).map(|n| parameters(n, k, m)) {
            let covered = case.n() == m as u64 + 3 && [5, 6].contains(&k) && m > k;
            assert_eq!(case.published().is_some(), covered, "{case:?}");
            assert!(!covered || case.best_lower_bound() > case.lower_bound().value, "{case:?}");
            assert!(!covered || (case.exact().is_none() && case.least_storage() == Some(case.best_lower_bound())));
        }
    }
    let standing = |n, storage| Assessment::new(parameters(n, 5, 20), storage, None).standing();
    assert!(matches!(standing(23, 31), Standing::Optimal { meets } if meets.contains("Jia, Zhang and Yuan")));
    assert_eq!(standing(23, 32), Standing::AboveOptimum { least: 31 });
    assert_eq!(standing(24, 40), Standing::AboveBound(parameters(24, 5, 20).lower_bound()));
    assert_eq!(standing(21, 25), Standing::Optimal { meets: "the known value for n = m+1".to_owned() });
}

#[test]
fn each_bound_says_when_it_does_not_apply() {
    assert_eq!(parameters(5, 1, 3).storage_bound(), Err(OutOfRange::SingleRead));
    assert_eq!(parameters(13, 3, 4).storage_bound(), Err(OutOfRange::TooManyItems { n: 13, limit: 12 }));
    let uniform = |c| parameters(13, 3, 4).uniform_bound(c).unwrap_err();
    assert_eq!(uniform(0), OutOfRange::NoCopies);
    assert_eq!(uniform(3), OutOfRange::EnoughCopies { c: 3, k: 3 });
    assert_eq!(uniform(5), OutOfRange::CopiesOverServers { c: 5, m: 4 });
}

#[test]
fn fractions_read_well_at_any_size() {
    let shown = |k, m, c| {
        let capacity = parameters(m, k, m).uniform_bound(c).unwrap().capacity;
        (capacity.exact_text(), capacity.decimal())
    };
    assert_eq!(shown(5, 6, 2), (Some("10".into()), "10".into()));
    assert_eq!(shown(5, 5, 2), (Some("20/3".into()), "6.666…".into()));
    assert_eq!(shown(6, 6, 2), (Some("15/2".into()), "7.5".into()));
    // With c = k−2 the bound is C(m,c), and C(8192,4096) = 9.6154… × 10^2463.
    assert_eq!(shown(4098, 8192, 4096), (None, "about 9.615 × 10^2463".into()));
    assert_eq!([binomial(5, 7), binomial(52, 5), binomial(8192, 4096)], [Some(0), Some(2_598_960), None]);
}

proptest! {
    #![proptest_config(common::seeded(1500))]

    #[test]
    fn both_bounds_match_plain_arithmetic(m in 2..=64usize, k in 0..64usize, c in 0..64usize, n: u64, shift in 0..40u32) {
        let (k, n) = (2 + k % (m - 1), (n % MAX_ITEMS) >> shift);
        let (c, case) = (1 + c % (k - 1), Parameters::new(n.max(k as u64), k, m).unwrap());
        let bound = case.storage_bound().ok().map(|bound| (bound.s, bound.floored, bound.value));
        prop_assert_eq!(bound, plain_bound(case.n().into(), k, m));

        let (top, bottom) = ((k as u128 - 1) * choose(m, c), choose(k - 1, c));
        let uniform = case.uniform_bound(c).unwrap();
        prop_assert_eq!(uniform.value.to_string(), (top / bottom).to_string());
        let (numerator, denominator) = uniform.capacity.fraction();
        let common = (0..).try_fold((top, bottom), |(a, b), _| if b == 0 { Err(a) } else { Ok((b, a % b)) }).unwrap_err();
        prop_assert_eq!(format!("{numerator}/{denominator}"), format!("{}/{}", top / common, bottom / common));
    }

    #[test]
    fn large_parameters_stay_consistent(m in 1..=8192usize, k: usize, near: bool, n: u64, shift in 0..30u32) {
        let k = if near { m - k % m.min(9) } else { 1 + k % m };
        let case = Parameters::new(((n % MAX_ITEMS) >> shift).max(k as u64), k, m).unwrap();
        let lower = case.lower_bound().value;
        prop_assert!(case.n() <= lower && lower <= case.full_replication());
        prop_assert!(case.exact().is_none_or(|exact| exact.value == lower));
        prop_assert!(case.new_range().and_then(|range| range.end).is_none_or(|(least, most)| least <= most));
        if let Ok(bound) = case.storage_bound() {
            let holds_n = |s| case.uniform_bound(s).is_ok_and(|bound| bound.value.to_u64().unwrap() >= case.n());
            prop_assert!(holds_n(bound.s) && !holds_n(bound.s - 1));
        }
    }
}
