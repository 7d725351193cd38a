//! The band, placements with even rows, and both beside the plane.

mod common;

use batch_codes::{
    BuiltIn, Code, Family, Job, Reads, ServerSet,
    bounds::Assessment,
    builtin::{Band, BandError, BuiltInError, Name, Options},
    lesson::{
        chance::{even_placement, even_placement_like},
        comparison::{Comparison, ComparisonError},
    },
    rng::Rng,
};
use std::collections::HashMap;

fn spread(sizes: impl Iterator<Item = usize> + Clone) -> usize {
    sizes.clone().max().unwrap() - sizes.min().unwrap()
}

fn has_even_rows(code: &Code) -> bool {
    spread(code.rows().iter().map(|row| row.count())) <= 1
}

#[test]
fn the_band_follows_its_definition_and_serves_m_with_the_least_storage() {
    for (m, n) in (1..=10).flat_map(|m| (m..=25).map(move |n| (m, n))) {
        let code = Band::new(n, m).unwrap().build();
        for (server, item) in code.servers().flat_map(|server| code.items().map(move |item| (server, item))) {
            assert_eq!(code.stores(item, server), (item.index() + n - server.index() * n / m) % n <= n - m);
        }
        let masks = common::masks(&code);
        let inside = |set: u64| masks.iter().filter(|&&mask| mask & !set == 0).count();
        assert!((0..(1u64 << m) - 1).all(|set| inside(set) <= set.count_ones() as usize), "{n} {m}");
        assert!(Assessment::of(&code, m).unwrap().has_optimal_storage());
        assert!(spread(masks.iter().map(|mask| mask.count_ones() as usize)) <= 1);
    }
}

#[test]
fn the_band_is_built_by_name_or_says_why_not() {
    let named = |n: Option<usize>, m: usize| BuiltIn::new("Band".parse().unwrap(), Options::default().n(n).m(m));
    let band = named(Some(8192), 5000).unwrap();
    assert_eq!((band.name(), band.q(), band.coordinates()), (Name::Band, None, None));
    assert_eq!((BuiltIn::new(band.name(), band.options()), band.build().storage()), (Ok(band), 5000 * 3193));
    assert_eq!(named(None, 4), Err(BuiltInError::MissingBandSize));
    assert_eq!(named(Some(3), 4), Err(BandError::TooFewItems { n: 3, m: 4 }.into()));
    assert!([(0, 0), (5, 0), (8193, 4), (usize::MAX, usize::MAX)].iter().all(|&(n, m)| named(Some(n), m).is_err()));
}

#[test]
fn even_placements_have_even_rows_and_the_copies_asked_for() {
    let rng = &mut Rng::new(6);
    for seed in 0..300 {
        let (n, m) = (1 + rng.below(40), 1 + rng.below(70));
        let copies = rng.below(m + 1);
        let code = even_placement(n, m, copies, seed).unwrap();
        assert!((code.n(), code.m(), code.uniformity()) == (n, m, Some(copies)) && has_even_rows(&code));
        assert_eq!(even_placement_like(&code, seed), code);

        let model = common::random_code(rng, 30, 30);
        let like = even_placement_like(&model, seed);
        assert!(
            has_even_rows(&like) && model.items().all(|item| like.column(item).count() == model.column(item).count())
        );
    }
    assert!([(0, 3, 1), (3, 3, 4), (usize::MAX, 3, 1)].iter().all(|&(n, m, c)| even_placement(n, m, c, 0).is_err()));
}

#[test]
fn every_even_placement_is_about_as_likely_as_any_other() {
    // There are 90 matrices of side 4 with two ones in each row and column.
    let mut seen: HashMap<Vec<u64>, usize> = HashMap::new();
    (0..9000).for_each(|seed| *seen.entry(common::masks(&even_placement(4, 4, 2, seed).unwrap())).or_default() += 1);
    assert!(seen.len() == 90 && seen.values().all(|times| (60..=140).contains(times)), "{seen:?}");
}

#[test]
fn the_plane_beats_the_band_and_chance_under_strain() {
    let plane = common::build(Family::Affine, 4);
    let mut comparison = Comparison::new(&plane, 40, 9).unwrap();
    comparison.finish();
    assert!(comparison.step() && comparison.chance().len() == 40);
    assert_eq!(comparison.code().unwrap().map(|score| (score.k_min, score.k_max)), [(16, 16), (14, 14), (13, 13)]);
    assert_eq!(comparison.band().unwrap().map(|score| (score.k_min, score.k_max)), [(16, 16), (11, 11), (5, 5)]);
    for (seed, scores) in (9..).zip(comparison.chance()) {
        let code = even_placement_like(&plane, seed);
        assert!(scores[2].k_max < 13);
        for (score, promise) in scores.iter().zip(Comparison::promises()) {
            let case = score.failing_case.as_ref().unwrap();
            assert!(case.size() == score.k_max + 1 && case.holds(&code, &ServerSet::empty(16), Reads::ONE, promise));
        }
    }
}

#[test]
fn a_comparison_refuses_what_it_cannot_do() {
    assert_eq!(Comparison::new(&common::build(Family::Affine, 13), 1, 0).err(), Some(ComparisonError::TooLarge(2366)));
    assert!(matches!(Comparison::new(&Code::blank(2, 3).unwrap(), 1, 0), Err(ComparisonError::Band(_))));
    let mut empty = Comparison::new(&Code::blank(1, 1).unwrap(), 2, u64::MAX).unwrap();
    empty.finish();
    assert_eq!(empty.chance().len(), 2);
}
