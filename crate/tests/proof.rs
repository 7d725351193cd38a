mod common;
mod planes;

use batch_codes::{
    Batch, Code, Construction, Family, Item, ItemSet, PrimePower, Server,
    lesson::proof::{Explanation, Fact, NoProof, SubCase, argue, explain, fitting_family},
    ranges,
    rng::Rng,
};
use common::build;
use planes::{nearfield_plane, recognise, shuffled};
use std::collections::BTreeSet;

/// Works out a formula of whole numbers, +, −, · and brackets.
fn evaluate(text: &mut std::iter::Peekable<impl Iterator<Item = char>>) -> i64 {
    let (mut sum, mut product) = (0, 1);
    while let Some(symbol) = text.next() {
        match symbol {
            '(' => product *= evaluate(text),
            ')' => break,
            '+' | '−' => (sum, product) = (sum + product, if symbol == '+' { 1 } else { -1 }),
            '·' | ' ' => {}
            first => {
                let digits = [first].into_iter().chain(std::iter::from_fn(|| text.next_if(char::is_ascii_digit)));
                product *= digits.collect::<String>().parse::<i64>().unwrap();
            }
        }
    }
    sum + product
}

/// The letters that stand alone as symbols.
fn letters(text: &str) -> Vec<char> {
    let words = text.split(|c: char| !c.is_alphabetic() && c != '’').filter(|word| !["a", "A", "I"].contains(word));
    words.filter_map(|word| word.parse().ok()).collect()
}

/// Checks the whole chain for one selection, recounting on the matrix.
fn checked(family: Family, code: &Code, selection: &ItemSet) -> Explanation {
    let proof = explain(family, code, selection).unwrap_or_else(|why| panic!("{family:?} {selection:?}: {why}"));
    let reach = |items: &ItemSet| code.servers().filter(|&s| items.iter().any(|i| code.stores(i, s))).count();
    assert!(proof.used.is_subset(selection));
    assert_eq!((proof.union.count(), proof.used_union.count()), (reach(selection), reach(&proof.used)));
    assert!(reach(&proof.used) >= proof.bound && proof.bound >= selection.count(), "{proof:?}");
    assert_eq!(evaluate(&mut proof.formula_filled.chars().peekable()), proof.bound as i64, "{proof:?}");
    let classes = proof.q + usize::from(family == Family::Affine);
    assert_eq!([proof.r, proof.counts.iter().sum(), proof.i * classes + proof.j + proof.x], [selection.count(); 3]);
    let (claim, reason, conclusion) = (proof.claim(), proof.reason(), proof.conclusion());
    for plain in [&claim, &proof.title, &reason, &conclusion].into_iter().chain(&proof.reduction) {
        assert!(letters(plain).is_empty() && !plain.contains(" 0 ") && !plain.contains('{'), "{plain}");
    }
    assert!(!proof.argument.is_empty() && conclusion.contains(&format!("at least {} servers", proof.bound)));
    for notation in
        [&proof.setup, &proof.case_title, &proof.condition(), &proof.formula].into_iter().chain(&proof.repair)
    {
        let explained = |letter: &char| *letter != 'x' && proof.setup.contains(&format!(" {letter} = "));
        assert!(letters(notation).iter().all(explained) && !notation.contains('{'), "{notation}");
    }
    proof
}

fn every_selection(family: Family, q: usize) {
    let code = build(family, q);
    let k = family.stated_k(q) as u32;
    let masks = common::masks(&code);
    let mut described = BTreeSet::new();
    for subset in (1u32..1 << code.n()).filter(|subset| subset.count_ones() <= k) {
        let selection = ItemSet::of(code.n(), code.items().filter(|item| subset >> item.index() & 1 == 1));
        let step = argue(family, &code, &selection).unwrap();
        let reach = step.used.iter().fold(0, |union, item| union | masks[item.index()]).count_ones() as usize;
        assert!(step.used.is_subset(&selection) && reach >= step.bound && step.bound >= selection.count());
        // One selection of each kind gets the words too.
        if described.insert((step.sub_case.key(), step.bound, selection.count())) {
            assert_eq!(checked(family, &code, &selection).used, step.used);
        }
    }
}

#[test]
fn every_selection_at_orders_three_and_four() {
    every_selection(Family::Affine, 2);
    for family in Family::ALL {
        every_selection(family, 3);
        every_selection(family, 4);
    }
}

/// Nearly level classes, most often close to full, where the rare sub-cases are.
fn awkward_selection(code: &Code, q: usize, k: usize, rng: &mut Rng) -> ItemSet {
    let level = if rng.below(2) == 0 { rng.below(q) } else { q - 1 - rng.below(3) };
    let (leaders, lead) = ([0, 0, 1, 2, rng.below(q)][rng.below(5)], [1, 1, 1, 2, q][rng.below(5)]);
    let classes = &code.layout().classes;
    let mut items = Vec::new();
    for (rank, class) in rng.sample(classes.len(), classes.len()).into_iter().map(|at| &classes[at]).enumerate() {
        let size = class.items.len();
        let count = match class.special {
            true => [rng.below(size + 1), q - 3, size][rng.below(3)],
            false => level + if rank < leaders { lead } else { 0 },
        };
        items.extend(rng.sample(size, count).into_iter().map(|at| class.items[at]));
    }
    ItemSet::of(code.n(), items.into_iter().take(k))
}

#[test]
fn seeded_selections_reach_every_sub_case() {
    let rng = &mut Rng::new(6);
    let nearfield = recognise(&shuffled(&nearfield_plane(), rng)).unwrap().design().unwrap();
    let level = "level-two-classes four-left three-left four-in-two-groups four-in-more-groups";
    let shared = format!("full-class leader-with-class two-lack-one two-lack-two one-lacks-two {level}");
    let short = "many-with-class leader-with-short-groups one-lacks-one-with-class level-with-short-groups";
    let expected = [
        format!("{shared} many-with-groups leader-with-groups all-groups one-lacks-one-with-groups level-with-groups"),
        "plane-full-class plane-one-class plane-one-leader plane-two-leaders".to_owned(),
        "full-class many-with-groups leader-with-class leader-with-groups two-lack-one one-lacks-one-with-groups \
         two-lack-two one-lacks-two level-two-classes"
            .to_owned(),
        format!("{shared} {short}"),
        format!("{shared} {short}").replace("full-class ", ""),
    ];
    for (family, expected) in Family::ALL.into_iter().zip(expected) {
        let mut codes = Vec::from([3, 4, 5, 7, 8, 9, 11, 13, 16].map(|q| (q, build(family, q))));
        codes.push((9, family.build_on(&nearfield, None).unwrap()));
        let mut reached = BTreeSet::new();
        for (q, code) in codes {
            for _ in 0..if q <= 5 { 3000 } else { 400 } {
                let selection = awkward_selection(&code, q, family.stated_k(q), rng);
                reached.extend((!selection.is_empty()).then(|| checked(family, &code, &selection).sub_case.key()));
            }
        }
        assert_eq!(reached, expected.split(' ').collect(), "{family:?}");
    }
}

fn on(family: Family, q: usize, items: &str) -> Explanation {
    let code = build(family, q);
    checked(family, &code, &ranges::parse(items, code.n()).unwrap())
}

#[test]
fn the_numbers_are_filled_in() {
    let proof = on(Family::Td, 4, "1,2,5,9,13,17,18");
    assert_eq!((proof.counts, proof.i, proof.j, proof.x, proof.largest), (vec![2, 1, 1, 1, 2], 1, 1, 2, 2));
    assert_eq!((proof.sub_case, proof.rests_on), (SubCase::LeaderWithGroups, vec![Fact::GroupsAdd]));
    assert_eq!((proof.formula_filled.as_str(), proof.bound), ("(1+1)·(4−1) + 2·(4−1−1)", 10));
    assert_eq!(
        (ranges::format(&proof.used), proof.repair),
        (ranges::format(&on(Family::Td, 4, "1,2,17,18").used), None)
    );
}

#[test]
fn the_gaps_in_the_proof_for_construction_four_are_named() {
    assert!(on(Family::TdExtended, 4, "1-4").repair.unwrap().contains("second class"));
    assert!(on(Family::TdExtended, 4, "1,2,5,6,9,10,13,17").repair.unwrap().contains("g = q−3"));
    assert!(on(Family::TdExtended, 4, "1,2,5,9,13,17").repair.unwrap().contains("g = q−3"));
    for items in ["1-4", "1,2,5,6,9,10,13,17"] {
        assert_eq!(on(Family::Td, 4, items).repair, None);
    }
}

#[test]
fn a_recognised_code_is_explained_in_its_own_order() {
    let rng = &mut Rng::new(7);
    for family in [Family::Td, Family::Affine, Family::TdBlocks] {
        let code = recognise(&shuffled(&build(family, 5), rng)).unwrap().code;
        assert_eq!(fitting_family(&code), Some(family));
        for _ in 0..300 {
            let r = 1 + rng.below(family.stated_k(5));
            checked(family, &code, &ItemSet::of(code.n(), rng.sample(code.n(), r).into_iter().map(Item::from_index)));
        }
    }
}

#[test]
fn refusals_say_why() {
    let mut code = build(Family::Td, 4);
    assert_eq!(explain(Family::Td, &code, &ItemSet::empty(19)), Err(NoProof::Empty));
    assert_eq!(explain(Family::Td, &code, &ItemSet::full(19)), Err(NoProof::BeyondK { r: 19, k: 11 }));
    let misfit = Err(NoProof::LayoutDoesNotFit(Family::Td));
    assert_eq!(explain(Family::Td, &code, &ItemSet::full(3)), misfit);
    code.set(Item::from_index(0), Server::from_index(0), false);
    assert_eq!(explain(Family::Td, &code, &ranges::parse("1", 19).unwrap()), misfit);
    assert_eq!(explain(Family::Td, &build(Family::Affine, 4), &ItemSet::full(20)), misfit);
    let narrow = Construction::new(Family::TdBlocks, PrimePower::new(5).unwrap(), Some(2)).unwrap().build();
    assert_eq!([fitting_family(&narrow), fitting_family(&Code::blank(1, 1).unwrap())], [None, None]);
}

#[test]
fn an_edited_code_never_gets_a_false_chain() {
    let rng = &mut Rng::new(8);
    for round in 0..2000 {
        let family = Family::ALL[round % 5];
        let mut code = build(family, 4);
        for _ in 0..rng.below(30) {
            code.set(Item::from_index(rng.below(20)), Server::from_index(rng.below(16)), rng.below(2) == 0);
        }
        let selection = awkward_selection(&code, 4, family.stated_k(4), rng);
        if explain(family, &code, &selection).is_ok() {
            checked(family, &code, &selection);
        }
    }
}

#[test]
fn each_fact_is_shown_at_its_limit() {
    // Selected items, their union, and marked points.
    let sizes = [(3, 9, 9), (3, 10, 2), (3, 8, 2), (4, 9, 3), (4, 4, 4), (4, 12, 4), (6, 9, 3), (8, 8, 1)];
    for (fact, sizes) in Fact::ALL.into_iter().zip(sizes) {
        let shown = fact.illustration();
        let code = shown.construction.build();
        assert_eq!((shown.selection.count(), code.union(&shown.selection).count(), shown.marked.count()), sizes);
        assert!(Batch { down: shown.down, ..Batch::of(&code, shown.selection) }.check(&code).served());
        assert!([&fact.claim(), &shown.explanation].iter().all(|text| letters(text).is_empty() && !text.contains('{')));
        assert!(!letters(&shown.statement).contains(&'x'));
        assert!([shown.title, shown.statement, shown.explanation, shown.caption].iter().all(|t| !t.contains('{')));
    }
    assert!(Fact::ThreePoints.illustration().caption.starts_with("In 3 of the 4 classes"));
}
