mod common;

use batch_codes::{
    Code, Family, Job,
    lesson::least_union::{LeastUnionSearch, TooLarge},
    rng::Rng,
};
use common::{build, case, random_code};
use std::collections::BTreeMap;

/// The sizes, with every witness recounted.
fn least(code: &Code) -> Vec<usize> {
    let mut search = LeastUnionSearch::new(code).unwrap();
    assert_eq!(search.result(), None);
    search.finish();
    assert!(search.step() && search.percent() == 100);
    let least = search.result().unwrap();
    for r in 1..=code.n() {
        let witness = least.witness(r).unwrap();
        assert_eq!((witness.count(), code.union(&witness).count()), (r, least.sizes[r - 1]));
    }
    assert_eq!((least.sizes.len(), least.witness(code.n() + 1)), (code.n(), None));
    least.sizes.clone()
}

#[test]
fn orders_three_and_four_match_the_known_values() {
    let known: BTreeMap<String, Vec<usize>> = serde_json::from_str(&case("least-union.json")).unwrap();
    for (family, q) in Family::ALL.into_iter().flat_map(|family| [(family, 3), (family, 4)]) {
        assert_eq!(least(&build(family, q)), known[&format!("{}-{q}", family.name())]);
    }
}

#[test]
fn order_five_gives_the_stated_k() {
    for family in Family::ALL {
        let sizes = least(&build(family, 5));
        assert_eq!((1..).zip(sizes).take_while(|(r, size)| size >= r).count(), family.stated_k(5));
    }
}

#[test]
fn random_codes_agree_with_brute_force() {
    let rng = &mut Rng::new(9);
    for round in 0..400 {
        let code = random_code(rng, 10, if round % 4 == 0 { 128 } else { 10 });
        let mut expected = vec![usize::MAX; code.n()];
        for subset in 1u32..1 << code.n() {
            let chosen = code.items().filter(|item| subset >> item.index() & 1 == 1);
            let reach = code.servers().filter(|&server| chosen.clone().any(|item| code.stores(item, server))).count();
            let slot = &mut expected[subset.count_ones() as usize - 1];
            *slot = reach.min(*slot);
        }
        assert_eq!(least(&code), expected);
    }
}

#[test]
fn many_items_on_few_servers() {
    // Every subset of 8 servers is a column, so s servers hold 2ˢ items.
    let columns: Vec<Vec<usize>> = (0..256).map(|set| (1..=8).filter(|s| set >> (s - 1) & 1 == 1).collect()).collect();
    let expected: Vec<usize> = (1..=256usize).map(|r| r.next_power_of_two().ilog2() as usize).collect();
    assert_eq!(least(&Code::from_numbers(8, &columns).unwrap()), expected);
}

#[test]
fn a_large_code_is_refused_at_once() {
    assert_eq!(LeastUnionSearch::new(&build(Family::Affine, 7)).err(), Some(TooLarge { n: 56, m: 49, limit: 27 }));
    assert_eq!(LeastUnionSearch::new(&Code::blank(8192, 21).unwrap()).err().map(|error| error.limit), Some(20));
}
