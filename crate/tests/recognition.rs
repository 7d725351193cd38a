mod common;
mod planes;

use batch_codes::{
    Code, Construction, Family, Item, Job, PrimePower, Server,
    geometry::{AxiomCheck, Recognition, Resolvable, Shape, ShapeKind},
    rng::Rng,
};
use common::{build, random_code};
use planes::{nearfield_plane, projective, recognise, shuffled};

fn assert_axioms(code: &Code) -> Shape {
    let shape = Shape::suiting(code).unwrap();
    let mut check = AxiomCheck::new(code, shape);
    check.finish();
    assert_eq!(check.fault(), None);
    shape
}

/// Recognises a shuffled copy, and checks the labels and the sorting.
fn found(code: &Code, kind: ShapeKind, q: usize) -> Recognition {
    let code = shuffled(code, &mut Rng::new(code.storage() as u64));
    let found = recognise(&code).unwrap();
    let sorted = found.sorted();
    assert_eq!([found.shape, assert_axioms(&found.code), assert_axioms(&sorted)], [Shape { kind, q }; 3]);
    assert!(found.code.same_matrix(&code) && !found.description.contains('{'));
    assert_eq!((sorted.n(), sorted.m(), sorted.storage()), (code.n(), code.m(), code.storage()));
    assert!(sorted.layout().groups.iter().flat_map(|group| group.servers.clone()).eq(sorted.servers()));
    if found.resolvable == Resolvable::Yes {
        assert!(sorted.layout().classes.iter().flat_map(|class| class.items.clone()).eq(sorted.items()));
        let diagonal = |b| sorted.column(Item::from_index(b)).iter().take(2).all(|point| point.index() % q == b);
        assert!((0..q).all(diagonal));
    }
    found
}

fn td(groups: usize, q: usize) -> Code {
    Construction::new(Family::TdBlocks, PrimePower::new(q).unwrap(), Some(groups)).unwrap().build()
}

/// TD(3, q) from addition modulo q. For even q it has no parallel class at all.
fn cyclic_td(q: usize) -> Code {
    let block = |(a, b)| vec![a + 1, q + b + 1, 2 * q + (a + b) % q + 1];
    Code::from_numbers(3 * q, &(0..q * q).map(|cell| block((cell / q, cell % q))).collect::<Vec<_>>()).unwrap()
}

#[test]
fn planes_give_all_five_constructions() {
    let mut planes = vec![(nearfield_plane(), ShapeKind::ProjectivePlane, 9)];
    for q in [2, 3, 4, 5, 8, 9, 16, 25] {
        planes.push((projective(q), ShapeKind::ProjectivePlane, q));
        planes.push((build(Family::Affine, q), ShapeKind::AffinePlane, q));
        planes.push((td(q, q), ShapeKind::Transversal, q));
    }
    for (plane, kind, q) in planes {
        let design = found(&plane, kind, q).design().unwrap();
        for family in Family::ALL.into_iter().filter(|&family| q > 2 || family == Family::Affine) {
            let (derived, usual) = (family.build_on(&design, None).unwrap(), build(family, q));
            assert_eq!((derived.n(), derived.m(), derived.storage()), (usual.n(), usual.m(), usual.storage()));
            assert_eq!(assert_axioms(&derived), assert_axioms(&usual));
        }
    }
}

#[test]
fn the_largest_plane_that_fits_is_derived() {
    let q = 89;
    let line = |a: usize, b: usize| (0..q).map(|x| x * q + (a * x + b) % q + 1).collect::<Vec<_>>();
    let mut lines: Vec<Vec<usize>> = (0..q * q).map(|at| line(at / q, at % q)).collect();
    lines.extend((0..q).map(|x| (x * q + 1..=x * q + q).collect()));
    let plane = Code::from_numbers(q * q, &lines).unwrap();
    let design = recognise(&plane).unwrap().design().unwrap();
    assert!(Family::Affine.build_on(&design, None).unwrap().same_matrix(&plane));
    assert_eq!(Family::TdPunctured.build_on(&design, None).unwrap().n(), q * q - 3);
}

#[test]
fn resolvable_tds_get_their_classes() {
    for (groups, q) in [(2, 3), (2, 16), (3, 4), (3, 5), (3, 7), (4, 7), (3, 8), (4, 8), (6, 9), (15, 16), (31, 32)] {
        let found = found(&td(groups, q), ShapeKind::Transversal, q);
        assert_eq!((found.resolvable, found.layout().classes.len()), (Resolvable::Yes, q), "TD({groups}, {q})");
        assert_eq!((found.layout().groups.len(), found.design()), (groups, None));
    }
    for q in [3, 4, 5, 9] {
        let found = found(&build(Family::Td, q), ShapeKind::Transversal, q);
        let last = found.layout().classes.last().unwrap();
        assert!(last.special && last.items.len() == q - 1 && found.description.contains("groups are columns"));
    }
}

#[test]
fn no_resolution_differs_from_none_found() {
    let resolvable = |code: &Code, q| found(code, ShapeKind::Transversal, q).resolvable;
    assert_eq!(resolvable(&cyclic_td(4), 4), Resolvable::No);
    assert_eq!(resolvable(&cyclic_td(6), 6), Resolvable::No);
    assert_eq!(resolvable(&build(Family::Affine, 4).transposed(), 4), Resolvable::No);
    assert_eq!(resolvable(&cyclic_td(20), 20), Resolvable::Unknown);
}

#[test]
fn a_sorted_construction_stays_as_it_is() {
    for code in [build(Family::Affine, 4), build(Family::Td, 5), projective(3)] {
        let (items, servers) = recognise(&code).unwrap().moves();
        assert!(items.is_identity() && servers.is_identity());
    }
}

#[test]
fn near_misses_are_not_recognised() {
    let rng = &mut Rng::new(5);
    for code in [build(Family::Affine, 4), build(Family::Td, 5), td(4, 5), projective(3)] {
        for _ in 0..200 {
            // Two columns trade a point, so every row and column keeps its weight.
            let [a, b] = [0; 2].map(|_| Item::from_index(rng.below(code.n())));
            let [p, o] = [0; 2].map(|_| Server::from_index(rng.below(code.m())));
            let cells = [(a, p, true), (b, o, true), (a, o, false), (b, p, false)];
            if cells.iter().all(|&(item, server, stored)| code.stores(item, server) == stored) {
                let mut traded = code.clone();
                cells.iter().for_each(|&(item, server, stored)| traded.set(item, server, !stored));
                assert_eq!(recognise(&traded), None);
            }
        }
    }
    for _ in 0..5000 {
        if let Some(found) = recognise(&random_code(rng, 7, 7)) {
            assert_eq!(assert_axioms(&found.sorted()).q, 2);
        }
    }
    assert_eq!(recognise(&Code::blank(8190, 8100).unwrap()), None);
}
