mod common;
mod planes;

use batch_codes::{
    Code, Family, Item, Job, Server,
    code::Moves,
    geometry::{Axiom, AxiomCheck, Shape, ShapeKind},
    rng::Rng,
};
use common::{build, masks, random_code};

const KINDS: [ShapeKind; 4] =
    [ShapeKind::AffinePlane, ShapeKind::ProjectivePlane, ShapeKind::Transversal, ShapeKind::Punctured];

fn check(code: &Code, shape: Shape) -> Vec<Axiom> {
    let mut job = AxiomCheck::new(code, shape);
    job.finish();
    for axiom in job.axioms() {
        assert_eq!(axiom.holds, axiom.fault.is_none());
        assert!(!axiom.statement.contains('{') && axiom.fault.iter().all(|fault| !fault.sentence.contains('{')));
    }
    job.axioms().to_vec()
}

fn toggle(code: &mut Code, rng: &mut Rng) {
    let (item, server) = (Item::from_index(rng.below(code.n())), Server::from_index(rng.below(code.m())));
    code.set(item, server, !code.stores(item, server));
}

#[test]
fn every_construction_satisfies_its_own_axioms() {
    for q in [3, 4, 5, 8, 9, 32] {
        for family in Family::ALL {
            let code = build(family, q);
            let kind = KINDS[[2, 0, 2, 2, 3][family as usize]];
            assert_eq!(Shape::suiting(&code), Some(Shape { kind, q }));
            let axioms = check(&code, Shape { kind, q });
            assert!(axioms.len() >= 4 && axioms.iter().all(|axiom| axiom.holds), "{family:?} {q} {axioms:?}");
        }
    }
    let punctured = build(Family::TdPunctured, 4);
    assert_eq!(Shape::suiting(&punctured).unwrap().title(&punctured), "TD(3, 4) less one point");
    assert!(!check(&punctured, Shape { kind: ShapeKind::Transversal, q: 4 })[2].holds);
}

#[test]
fn any_edit_keeps_the_axioms_and_breaks_one() {
    let rng = &mut Rng::new(1);
    for code in Family::ALL.map(|family| build(family, 5)).into_iter().chain([planes::projective(3)]) {
        let shape = Shape::suiting(&code).unwrap();
        let (items, servers) = (Moves::identity(code.n()), Moves::identity(code.m()));
        let mut edits = vec![
            code.rearranged(&Moves::keeping(code.n(), &|item| item.index() != 2, 0), &servers).unwrap(),
            code.rearranged(&Moves::keeping(code.n(), &|_| true, 1), &servers).unwrap(),
            code.rearranged(&items, &Moves::keeping(code.m(), &|server| server.index() != 1, 0)).unwrap(),
            code.rearranged(&items, &Moves::keeping(code.m(), &|_| true, 1)).unwrap(),
        ];
        for _ in 0..100 {
            edits.push(code.clone());
            toggle(edits.last_mut().unwrap(), rng);
        }
        for edited in edits {
            assert_eq!(Shape::suiting(&edited).map(|shape| shape.q), Some(shape.q));
            assert_eq!(Shape::suiting(&edited).unwrap().is_plane(), shape.is_plane());
            assert!(check(&edited, shape).iter().any(|axiom| !axiom.holds), "{shape:?}");
        }
    }
}

#[test]
fn verdicts_on_planes_agree_with_the_definitions() {
    let rng = &mut Rng::new(2);
    for round in 0..1500 {
        let mut code = [build(Family::Affine, 3), planes::projective(2), random_code(rng, 4, 4)][round % 3].clone();
        (0..rng.below(3)).for_each(|_| toggle(&mut code, rng));
        let (lines, m) = (masks(&code), code.m());
        let through = |points: u64| lines.iter().filter(move |&&line| line & points == points);
        let joined = (0..m).all(|a| (0..a).all(|b| through(1 << a | 1 << b).count() == 1));
        let one_parallel = |line: u64, p: usize| through(1 << p).filter(|&other| other & line == 0).count() == 1;
        let parallels = lines.iter().all(|&line| (0..m).all(|p| line >> p & 1 == 1 || one_parallel(line, p)));
        let meet = (0..lines.len()).all(|a| (0..a).all(|b| (lines[a] & lines[b]).count_ones() == 1));
        let sized = lines.iter().all(|line| line.count_ones() == 3);
        for (kind, q, size, last) in [(KINDS[0], 3, (12, 9), parallels), (KINDS[1], 2, (7, 7), meet)] {
            let axioms = check(&code, Shape { kind, q });
            let holds: Vec<bool> = axioms.iter().map(|axiom| axiom.holds).collect();
            assert_eq!(holds[..4], [(code.n(), m) == size, sized, joined, last]);
            if let Some(fault) = &axioms[2].fault {
                let points = fault.servers.iter().map(|server| 1 << server.index()).sum();
                assert_eq!((fault.servers.count(), through(points).count().min(2)), (2, fault.items.count()));
                assert!(fault.items.iter().all(|item| fault.servers.is_subset(code.column(item))));
            }
        }
    }
}

#[test]
fn verdicts_on_a_td_agree_with_the_definitions() {
    let rng = &mut Rng::new(3);
    for _ in 0..1500 {
        let mut code = build(Family::Td, 4);
        (0..rng.below(3)).for_each(|_| toggle(&mut code, rng));
        let columns = masks(&code);
        let (blocks, special) = columns.split_at(16);
        let through = |blocks: &[u64], points: u64| blocks.iter().filter(|&&block| block & points == points).count();
        let expected = [
            true,
            blocks.iter().all(|block| (0..3).all(|g| (block >> (4 * g) & 15).count_ones() == 1)),
            (0..12).all(|a| (0..a / 4 * 4).all(|b| through(blocks, 1 << a | 1 << b) == 1)),
            blocks.chunks(4).all(|class| (0..12).all(|p| through(class, 1 << p) == 1)),
            special == [15, 15 << 4, 15 << 8],
        ];
        let axioms = check(&code, Shape { kind: ShapeKind::Transversal, q: 4 });
        assert_eq!(axioms.iter().map(|axiom| axiom.holds).collect::<Vec<_>>(), expected);
    }
}

#[test]
fn a_fault_names_its_place() {
    let mut code = build(Family::Affine, 3);
    code.set(Item::from_index(0), Server::from_index(1), true);
    let axioms = check(&code, Shape::suiting(&code).unwrap());
    assert_eq!(axioms[1].fault.as_ref().unwrap().sentence, "Line 1 has 4 points.");
    assert_eq!(axioms[2].fault.as_ref().unwrap().sentence, "Points 1 and 2 lie on both line 1 and line 10.");
}

#[test]
fn any_shape_can_be_tried_on_any_matrix() {
    let rng = &mut Rng::new(4);
    let mut codes: Vec<Code> = (0..100).map(|_| random_code(rng, 9, 9)).collect();
    codes.extend(Family::ALL.map(|family| build(family, 4)));
    for code in codes {
        for (kind, q) in KINDS.into_iter().flat_map(|kind| [0, 7, usize::MAX].map(|q| (kind, q))) {
            assert!(check(&code, Shape { kind, q }).iter().any(|axiom| !axiom.holds));
        }
    }
    assert_eq!(Shape::suiting(&Code::blank(12, 9).unwrap()), None);
    let mut large = AxiomCheck::new(&Code::blank(8192, 8192).unwrap(), Shape { kind: KINDS[0], q: 90 });
    assert!(!large.step(), "a large matrix takes many steps");
    large.finish();
    assert!(large.axioms().iter().all(|axiom| !axiom.holds));
}
