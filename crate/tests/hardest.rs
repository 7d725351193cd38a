mod common;

use batch_codes::{
    Code, Family, Job,
    lesson::{chance::random_placement, hardest::HardestBatches},
    rng::Rng,
};
use common::{build, masks, random_code};

/// For each r from 0, the least union, by trying every subset of the items.
fn least_unions(code: &Code) -> Vec<usize> {
    let mut unions = vec![0u64];
    masks(code).iter().for_each(|column| unions.extend(unions.clone().into_iter().map(|union| union | column)));
    let mut least = vec![usize::MAX; code.n() + 1];
    for (subset, union) in unions.into_iter().enumerate() {
        let r = subset.count_ones() as usize;
        least[r] = least[r].min(union.count_ones() as usize);
    }
    least
}

/// Every claim of the search is true, given the least unions.
fn assert_honest(code: &Code, search: &HardestBatches, least: &[usize]) {
    for (r, &least) in least.iter().enumerate() {
        let batch = search.batch(r).unwrap();
        let reach = code.servers().filter(|&s| batch.items.iter().any(|item| code.stores(item, s))).count();
        assert_eq!((batch.items.count(), batch.union.count()), (r, reach));
        assert!(batch.lower_bound <= least && (!batch.proven || reach == least), "{r} {batch:?} {code:?}");
        assert!(r == 0 || !search.is_ready() || search.sizes()[r - 1] == reach);
    }
    assert_eq!(search.batch(code.n() + 1), None);
}

#[test]
fn small_codes_are_settled_and_no_step_claims_too_much() {
    let rng = &mut Rng::new(1);
    for _ in 0..300 {
        let code = random_code(rng, 12, 14);
        let (least, mut search) = (least_unions(&code), HardestBatches::new(&code));
        assert_honest(&code, &search, &least);
        while !search.step() {
            assert_honest(&code, &search, &least);
        }
        assert_honest(&code, &search, &least);
        assert!((0..=code.n()).all(|r| search.batch(r).unwrap().proven));
    }
}

/// Two codes side by side are too large for the exact search, but their least unions follow from each one's.
#[test]
fn the_search_is_good_beyond_the_exact_range() {
    let (mut sizes, mut least_found) = (0, 0);
    for seed in 0..12 {
        let halves = [0, 1].map(|half| random_placement(16, 15, 2 + seed as usize % 3, 2 * seed + half).unwrap());
        let mut items: Vec<Vec<usize>> = Vec::new();
        for (half, shift) in halves.iter().zip([0, 15]) {
            items.extend(half.items().map(|item| half.column(item).iter().map(|s| s.number() + shift).collect()));
        }
        let code = Code::from_numbers(30, &items).unwrap();
        let [left, right] = halves.each_ref().map(least_unions);
        let split = |r: usize| (r.saturating_sub(16)..=r.min(16)).map(|a| left[a] + right[r - a]).min().unwrap();
        let least: Vec<usize> = (0..=32).map(split).collect();
        let mut search = HardestBatches::new(&code);
        search.finish();
        assert_honest(&code, &search, &least);
        sizes += code.n();
        least_found += search.sizes().iter().zip(&least[1..]).filter(|(found, least)| found == least).count();
    }
    assert!(least_found * 100 >= sizes * 98, "{least_found} of {sizes}");
}

#[test]
fn counting_proves_the_ends_of_a_plane() {
    let (q, code) = (7, build(Family::Affine, 7));
    let mut search = HardestBatches::new(&code);
    search.finish();
    let proven = |r| search.batch(r).filter(|batch| batch.proven).map(|batch| batch.union.count());
    // Lines of which no two are parallel and no three meet in a point.
    assert!((1..=q).all(|r| proven(r) == Some(r * q - r * (r - 1) / 2)));
    // The lines that miss one point, and one line more.
    assert_eq!([proven(q * q - 1), proven(q * q)], [Some(q * q - 1), Some(q * q)]);
    assert!((1..=code.n()).any(|r| proven(r).is_none()));
}

#[test]
fn a_large_plane_has_an_answer_after_a_few_steps() {
    let mut search = HardestBatches::new(&build(Family::Affine, 64));
    assert!((0..40).any(|_| !search.step() && search.is_ready()));
    assert_eq!(search.sizes()[..3], [64, 127, 189]);
}

#[test]
fn a_random_placement_is_seeded_and_even() {
    let code = random_placement(6000, 5, 2, 1).unwrap();
    assert_eq!((code.n(), code.m(), code.uniformity()), (6000, 5, Some(2)));
    let columns = masks(&code);
    for pair in (0..32u64).filter(|mask| mask.count_ones() == 2) {
        assert!(columns.iter().filter(|&&column| column == pair).count().abs_diff(600) < 100);
    }
    assert!(code == random_placement(6000, 5, 2, 1).unwrap() && code != random_placement(6000, 5, 2, 2).unwrap());
    assert!(random_placement(3, 2, 3, 0).unwrap_err().to_string().contains("3 copies"));
    assert!(random_placement(usize::MAX, 2, 1, 0).is_err() && random_placement(3, 0, 0, 0).is_err());
}
