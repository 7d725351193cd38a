//! Counting rows, against exhaustive search and the paper's codes.

mod common;
mod planes;

use batch_codes::{
    Code, Family, Job,
    bounds::{Assessment, BoundSource, ItemsSource, Parameters, Standing, UniformStanding},
    designer::Designer,
    rng::Rng,
};
use proptest::prelude::*;

fn parameters(n: usize, k: usize, m: usize) -> Parameters {
    Parameters::new(n as u64, k, m).unwrap()
}

fn most_items(m: usize, c: usize, k: usize) -> usize {
    parameters(k, k, m).most_items(c).unwrap().value.to_u64().unwrap() as usize
}

/// Tries every list of items with c copies, ascending as masks, that takes new servers in order.
struct UniformSearch {
    candidates: Vec<usize>,
    /// Each set of fewer than k servers, and how many more items fit inside it.
    room: Vec<(usize, u32)>,
    largest: u32,
}

impl UniformSearch {
    fn finds(n: usize, m: usize, c: usize, k: usize) -> bool {
        let sets = (0..1usize << m).map(|set| (set, set.count_ones()));
        let candidates = sets.clone().filter(|set| set.1 == c as u32).map(|set| set.0).collect();
        let room = sets.filter(|set| (c as u32..k as u32).contains(&set.1)).collect();
        Self { candidates, room, largest: k as u32 - 1 }.extend(n, 0, 0)
    }

    fn extend(&mut self, left: usize, from: usize, used: usize) -> bool {
        let largest = || self.room.iter().filter(|set| set.0.count_ones() == self.largest);
        let demand = largest().filter(|set| self.candidates[0] & !set.0 == 0).count();
        if left == 0 || left * demand > largest().map(|set| set.1 as usize).sum() {
            return left == 0;
        }
        (from..self.candidates.len()).any(|at| {
            let item = self.candidates[at];
            let around = |set: usize| item & !set == 0;
            if !((used | item) + 1).is_power_of_two() || self.room.iter().any(|set| around(set.0) && set.1 == 0) {
                return false;
            }
            self.room.iter_mut().filter(|set| around(set.0)).for_each(|set| set.1 -= 1);
            let found = self.extend(left - 1, at, used | item);
            self.room.iter_mut().filter(|set| around(set.0)).for_each(|set| set.1 += 1);
            found
        })
    }
}

#[test]
fn no_uniform_code_has_more_items_than_the_count_allows() {
    let mut below_bound_two = 0;
    for (m, k) in (2..=8).flat_map(|m| [(m, m), (m, m - 1)]) {
        for c in 1..k {
            let most = most_items(m, c, k);
            assert!(!UniformSearch::finds(most + 1, m, c, k), "m = {m}, c = {c}, k = {k}");
            assert!(m > 6 || UniformSearch::finds(most, m, c, k), "m = {m}, c = {c}, k = {k}");
            below_bound_two += usize::from(parameters(k, k, m).most_items(c).unwrap().source == ItemsSource::Rows);
        }
    }
    assert!(below_bound_two >= 3);
}

#[test]
fn no_code_has_less_storage_than_the_count() {
    for line in common::case("least-storage.csv").lines().skip(1) {
        let row: Vec<usize> = line.split(',').map(|field| field.parse().unwrap()).collect();
        let Some(count) = parameters(row[0], row[1], row[2]).row_count() else { continue };
        assert!(count.storage <= row[3] as u64 && (count.servers == 2 || count.storage == row[3] as u64), "{line}");
    }
    for (m, n) in [7, 8, 9].into_iter().flat_map(|m| (m - 1..=m + 4).map(move |n| (m, n))) {
        let mut designer = Designer::from_scratch(parameters(n, m - 1, m), 1).unwrap();
        designer.finish();
        assert!(designer.best().proof.is_some(), "{n} {m}");
        assert!(parameters(n, m - 1, m).row_count().unwrap().storage <= designer.best().storage as u64, "{n} {m}");
    }
}

#[test]
fn the_rows_of_any_code_hold_what_the_count_says() {
    let (rng, mut counted) = (&mut Rng::new(18), [0; 2]);
    for _ in 0..4000 {
        let code = common::random_code(rng, 10, 6);
        let k = common::brute_k(&common::masks(&code), 1);
        let Some(count) = Parameters::new(code.n() as u64, k, code.m()).ok().and_then(Parameters::row_count) else {
            continue;
        };
        let rows = count.loads(&code);
        assert_eq!((rows.servers.count(), &rows.items), (count.servers, &code.avoiding(&rows.servers).complement()));
        assert!(code.servers().map(|server| code.row(server).count()).eq(rows.loads.iter().copied()));
        assert!(rows.items.count() as u64 >= count.items && code.storage() as u64 >= count.storage);
        assert_eq!(count.sentences().len(), 1 + count.cases.len());
        counted[count.servers - 1] += 1;
    }
    assert!(counted.iter().all(|&count| count > 100), "{counted:?}");
}

#[test]
fn the_count_settles_the_papers_numbers_for_every_whole_q() {
    for q in 3..=90 {
        let m = q * q - q;
        assert_eq!(parameters(q * q + q - 1, m - 1, m).row_count().unwrap().storage, (q * q * q - q) as u64);
        assert_eq!(parameters(q * q + q, q * q, q * q).row_count().unwrap().storage, (q * q * q + q * q) as u64);
        assert_eq!([most_items(m, q - 1, m - 1), most_items(q * q, q, q * q)], [q * q + q - 3, q * q + q]);
        let one_more = parameters(m, m - 1, m).most_items(q - 1).unwrap().one_more.unwrap();
        assert_eq!((one_more.parameters.n(), one_more.items), ((q * q + q - 2) as u64, 2 * q as u64));
    }
}

#[test]
fn construction_four_is_optimal_and_three_is_not_in_any_order() {
    let rng = &mut Rng::new(4);
    for q in [3, 4, 5, 7, 8, 9] {
        let [three, four] = [Family::TdBlocks, Family::TdExtended].map(|family| {
            let code: Code = planes::shuffled(&common::build(family, q), rng);
            Assessment::of(&code, family.stated_k(q)).unwrap().uniform_standing().unwrap()
        });
        assert!(matches!(four, UniformStanding::Optimal(most) if most.source == ItemsSource::Rows));
        match three {
            UniformStanding::NotOptimal { items, construction } => {
                assert_eq!((items.to_u64(), construction), (Some((q * q + q - 3) as u64), "Construction IV"));
            }
            other => assert!(q == 3 && matches!(other, UniformStanding::Optimal(_))),
        }
    }
    // No construction is known at q = 6, so nothing is called not optimal there.
    let standing = |n: usize| Assessment::new(parameters(n, 29, 30), 5 * n as u64, Some(5));
    assert!(matches!(standing(36).uniform_standing(), Some(UniformStanding::BelowBound(_))));
    assert!(standing(39).is_optimal_uniform() && standing(40).is_impossible());
}

#[test]
fn a_uniform_code_is_called_not_optimal_only_if_a_larger_one_exists() {
    for (m, k) in (2..=6).flat_map(|m| (2..=m).map(move |k| (m, k))) {
        for (c, n) in (1..k).flat_map(|c| (k..=most_items(m, c, k)).map(move |n| (c, n))) {
            match Assessment::new(parameters(n, k, m), (n * c) as u64, Some(c)).uniform_standing() {
                Some(UniformStanding::NotOptimal { items, .. }) => {
                    let items = items.to_u64().unwrap() as usize;
                    assert!(items > n && UniformSearch::finds(items, m, c, k), "{n} {k} {m} {c}");
                }
                Some(UniformStanding::Optimal(_)) => assert!(!UniformSearch::finds(n + 1, m, c, k)),
                other => panic!("every value is known for m ≤ 6, but {n} {k} {m} {c} gives {other:?}"),
            }
        }
    }
}

#[test]
fn bound_one_is_out_of_reach_at_order_six() {
    let case = parameters(41, 29, 30);
    assert_eq!((case.storage_bound().unwrap().value, case.best_lower_bound()), (210, 211));
    assert_eq!(case.best_bound().source, BoundSource::NoTransversalDesign);
    assert_eq!(Assessment::new(case, 220, None).standing(), Standing::AboveBestBound(case.best_bound()));
}

#[test]
fn each_further_item_adds_two_to_the_best_bound() {
    assert_eq!([14, 15].map(|n| parameters(n, 6, 11).best_lower_bound()), [24, 26]);
    for (m, k) in (2..=31).flat_map(|m| (2..=m).map(move |k| (m, k))) {
        let bounds: Vec<u64> = (m..m + 70).map(|n| parameters(n, k, m).best_lower_bound()).collect();
        assert!(bounds.windows(2).all(|pair| pair[0] + 2 <= pair[1]), "k = {k}, m = {m}: {bounds:?}");
    }
}

proptest! {
    #![proptest_config(common::seeded(600))]

    #[test]
    fn the_cases_give_the_least_over_every_load(m in 3..200usize, extra in 0..3000usize, shift in 0..9u32, c: usize, uniform: bool) {
        let (n, c) = (m - 1 + (extra >> shift), 1 + c % (m - 2));
        let (case, need) = (parameters(n, m - 1, m), n + 2 - m);
        let least = (0..=need).map(|load| {
            let own = if uniform { c * load } else { (2 * load).saturating_sub(1) };
            let disjoint = if 2 * load == need { m * (load + 1) - m.min(n / load) } else { 0 };
            (m * load).max(own + (m - 1) * (need - load)).max(disjoint)
        });
        let count = if uniform { case.uniform_row_count(c) } else { case.row_count() };
        prop_assert_eq!(count.map(|count| count.storage as usize), least.min());
    }

    #[test]
    fn the_most_items_never_exceed_bound_two(m in 2..=8192usize, spare in 0..3usize, c: usize) {
        let k = m.saturating_sub(spare).max(2);
        let (case, c) = (parameters(k, k, m), 1 + c % (k - 1));
        let [most, bound] = [case.most_items(c).unwrap().value, case.uniform_bound(c).unwrap().value].map(|value| value.to_u64().unwrap());
        prop_assert!(m as u64 <= most && most <= bound);
        prop_assert!(k + 1 == m || (c, k) == (2, 5) || most == bound);
    }
}
