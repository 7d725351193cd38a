//! The stored table for m ≤ 8: every code is rechecked, and the quick proofs are run again.

mod common;

use batch_codes::{
    Code, Job,
    bounds::{Formula, MAX_COMPUTED_SERVERS, Parameters, Tightness},
    designer::{Designer, Knowledge, KnowledgeMap},
};

fn parameters(n: usize, k: usize, m: usize) -> Parameters {
    Parameters::new(n as u64, k, m).unwrap()
}

/// Every n, k and m with few servers, up to an n past which formulas give all values.
fn cells() -> impl Iterator<Item = Parameters> {
    (1..=MAX_COMPUTED_SERVERS).flat_map(|m| (1..=m).flat_map(move |k| (k..=80).map(move |n| parameters(n, k, m))))
}

/// Hall's condition on every set of servers.
fn serves(code: &Code, k: usize) -> bool {
    let masks = common::masks(code);
    let inside = |set: u64| masks.iter().filter(|&&mask| mask & !set == 0).count();
    (0..1u64 << code.m()).all(|set| set.count_ones() as usize >= inside(set).min(k))
}

#[test]
fn every_cell_has_a_formula_or_a_code_that_serves_k() {
    for cell in cells() {
        assert_ne!(cell.exact().is_some(), cell.computed().is_some(), "{cell:?}");
        let Some(computed) = cell.computed() else { continue };
        let designer = Designer::new(cell).unwrap();
        let code = designer.best().code;
        assert_eq!((code.n() as u64, code.m(), code.storage() as u64), (cell.n(), cell.m(), computed.storage));
        assert!(serves(&code, cell.k()), "{cell:?}");
        assert!(cell.best_lower_bound() == computed.lower_bound && computed.lower_bound <= computed.storage);
        assert_eq!(designer.why_optimal().is_some(), computed.lower_bound == computed.storage, "{cell:?}");
    }
}

#[test]
fn a_fresh_search_agrees_with_the_table() {
    let mut settled = 0;
    for (cell, computed) in cells().filter_map(|cell| Some((cell, cell.computed()?))) {
        let mut designer = Designer::from_scratch(cell, 1).unwrap();
        let finished = (0..60).any(|_| designer.step());
        let status = designer.status();
        assert!(status.lower_bound as u64 <= computed.lower_bound && computed.storage <= status.storage as u64);
        settled += usize::from(finished);
    }
    assert!(settled >= 100, "{settled}");
}

#[test]
fn the_table_agrees_with_independent_optima() {
    for line in common::case("least-storage.csv").lines().skip(1) {
        let row: Vec<usize> = line.split(',').map(|field| field.parse().unwrap()).collect();
        assert_eq!(parameters(row[0], row[1], row[2]).known_storage(), Some(row[3] as u64), "{line}");
    }
}

#[test]
fn the_search_meets_bound_one_with_46_items_on_8_servers() {
    let mut designer = Designer::from_scratch(parameters(46, 6, 8), 1).unwrap();
    designer.finish();
    let design = designer.best();
    assert!(design.storage == 168 && design.method == "local search" && serves(&design.code, 6));
}

#[test]
fn tightness_is_answered_wherever_bound_one_applies() {
    for cell in cells() {
        assert_eq!(cell.tightness().is_some(), cell.storage_bound().is_ok(), "{cell:?}");
    }
    assert_eq!(parameters(46, 6, 8).tightness(), Some(Tightness::Tight));
    assert_eq!(parameters(19, 5, 6).tightness(), Some(Tightness::Above(1)));
    assert_eq!(parameters(16, 8, 9).tightness(), None);
}

#[test]
fn the_map_tells_published_and_computed_values_from_unknown_ones() {
    let knowledge = |n, k, m| {
        let map = KnowledgeMap::new(k, m, 70, 5).unwrap();
        assert_eq!(map.spans.iter().map(|span| span.last + 1 - span.first).sum::<usize>(), 71 - k);
        map.spans.into_iter().find(|span| span.last >= n).unwrap().knowledge
    };
    assert_eq!(knowledge(13, 6, 11), Knowledge::Formula(Formula::TwoExtra));
    assert_eq!([14, 15].map(|n| knowledge(n, 6, 11)), [Knowledge::Published, Knowledge::BoundsOnly]);
    assert_eq!(knowledge(19, 5, 6).label(), "1 above bound (1), computed here");
    for (m, k) in (5..=MAX_COMPUTED_SERVERS).flat_map(|m| (5..=m).map(move |k| (m, k))) {
        let map = KnowledgeMap::new(k, m, 300, 5).unwrap();
        for point in &map.points {
            let span = map.spans.iter().find(|span| span.last >= point.n).unwrap();
            assert_eq!(span.knowledge.is_exact(), point.is_exact(), "{k} {m} {point:?}");
        }
        let computed = (k..=300).filter(|&n| parameters(n, k, m).computed().is_some());
        assert!(computed.into_iter().all(|n| map.points.iter().any(|point| point.n == n)));
    }
}
