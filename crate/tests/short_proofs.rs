//! The short proofs, recounted cell by cell on shuffled matrices.

mod common;
mod planes;

use batch_codes::{
    Code, Family, Item, Reads, Server, ServerSet,
    lesson::short_proof::{OffCase, Pattern, ShortProof, ShortProofError},
    rng::Rng,
};
use planes::{recognise, shuffled};
use std::collections::HashSet;

const FAMILIES: [Family; 3] = [Family::Affine, Family::Td, Family::TdBlocks];

fn proof_of(code: &Code) -> ShortProof {
    ShortProof::new(&recognise(code).unwrap()).unwrap()
}

fn servers(code: &Code, indices: &[usize]) -> ServerSet {
    ServerSet::of(code.m(), indices.iter().copied().map(Server::from_index))
}

fn recount(code: &Code, q: usize, case: &OffCase) {
    let items: Vec<Item> = code.items().filter(|&item| case.off.iter().all(|off| !code.stores(item, off))).collect();
    assert!(case.reads.iter().map(|read| read.0).eq(items.iter().copied()));
    assert!(case.reads.iter().all(|&(item, server)| code.stores(item, server)));
    assert_eq!(case.reads.iter().map(|read| read.1).collect::<HashSet<_>>().len(), items.len());
    let through_all = |item| case.off.iter().all(|off| code.stores(item, off));
    match &case.pattern {
        Pattern::Pinwheel(vanes) => {
            assert_eq!(vanes.iter().map(|vane| vane.along).collect::<HashSet<_>>().len(), q + 1);
            for vane in vanes {
                assert!(through_all(vane.spoke) && through_all(vane.along) && vane.reads.len() == q - 1);
                assert!(vane.reads.iter().all(|read| code.stores(vane.along, read.1)));
            }
        }
        Pattern::Fans(fans) => {
            assert_eq!(fans.iter().map(|fan| fan.group).collect::<HashSet<_>>().len(), q - 2);
            for fan in fans {
                assert!(
                    fan.reads[0].1 == fan.point && fan.reads[..q].iter().all(|read| code.stores(read.0, fan.point))
                );
                assert_eq!(fan.reads.get(q).map(|read| read.0), fan.group_item);
                assert_eq!(fan.group_item.is_some(), code.n() > q * q);
            }
        }
        Pattern::EvenOut(even_out) => {
            let kept = |item, server| code.stores(item, server) && !even_out.crossed_out.contains(&(item, server));
            assert!(through_all(even_out.block) && case.reads.iter().all(|&(item, server)| kept(item, server)));
            assert!(items.iter().all(|&item| code.servers().filter(|&server| kept(item, server)).count() == q - 1));
            assert!(code.servers().all(|server| items.iter().filter(|&&item| kept(item, server)).count() < q));
        }
        _ => unreachable!(),
    }
}

/// Every case of a small code, and a seeded sample of a larger one's.
fn assert_proves(code: &Code, q: usize, k: usize, rng: &mut Rng) {
    let (proof, m) = (proof_of(code), code.m());
    let failing = proof.failing_batch();
    assert!(proof.k() == k && failing.items.count() == k + 1 && failing.holds(code, &ServerSet::empty(m), Reads::ONE));
    let mut choices: Vec<Vec<usize>> = match proof.servers_off() {
        1 => (0..m).map(|point| vec![point]).collect(),
        _ => (0..m).flat_map(|second| (0..second).map(move |first| vec![first, second])).collect(),
    };
    rng.shuffle(&mut choices);
    let mut patterns = HashSet::new();
    for off in choices.iter().take(200) {
        let case = proof.case(&servers(code, off)).unwrap();
        recount(code, q, &case);
        assert!(!(proof.claim() + &proof.reason(&case)).contains('{'));
        patterns.insert(std::mem::discriminant(&case.pattern));
    }
    assert_eq!(patterns.len(), proof.servers_off());
}

#[test]
fn the_proofs_hold_in_any_order_of_rows_and_columns() {
    let rng = &mut Rng::new(1);
    assert_proves(&common::build(Family::Affine, 2), 2, 4, rng);
    for (family, q) in FAMILIES.into_iter().flat_map(|family| [3, 4, 5, 7, 8].map(|q| (family, q))) {
        let code = common::build(family, q);
        assert_proves(&code, q, family.stated_k(q), rng);
        assert_proves(&shuffled(&code, rng), q, family.stated_k(q), rng);
    }
}

#[test]
fn the_proofs_need_no_field() {
    let (design, rng) = (recognise(&planes::nearfield_plane()).unwrap().design().unwrap(), &mut Rng::new(2));
    for family in FAMILIES {
        assert_proves(&shuffled(&family.build_on(&design, None).unwrap(), rng), 9, family.stated_k(9), rng);
    }
}

#[test]
fn the_proofs_need_no_parallel_classes() {
    // The cyclic Latin square of side 4 has no orthogonal mate.
    let mut items: Vec<Vec<usize>> =
        (0..16).map(|cell| vec![cell / 4 + 1, cell % 4 + 5, (cell / 4 + cell) % 4 + 9]).collect();
    items.extend((0..3).map(|group| (4 * group + 1..=4 * group + 4).collect()));
    assert_proves(&Code::from_numbers(12, &items).unwrap(), 4, 11, &mut Rng::new(3));
}

#[test]
fn the_proofs_hold_at_the_largest_order() {
    for (family, off) in [(Family::Affine, &[77][..]), (Family::Td, &[3, 9]), (Family::Td, &[3, 4000])] {
        let proof = proof_of(&common::build(family, 64));
        assert_eq!(proof.case(&servers(proof.code(), off)).unwrap().reads.len(), proof.k() - 1);
    }
}

#[test]
fn other_codes_and_wrong_servers_are_refused() {
    assert_eq!(ShortProof::new(&recognise(&planes::projective(3)).unwrap()).err(), Some(ShortProofError::OtherCode));
    let code = common::build(Family::Td, 4);
    for off in [
        servers(&code, &[]),
        servers(&code, &[1]),
        servers(&code, &[1, 2, 3]),
        ServerSet::of(99, [0, 50].map(Server::from_index)),
    ] {
        assert_eq!(proof_of(&code).case(&off), Err(ShortProofError::ServersOff(2)));
    }
}

#[test]
fn a_matrix_that_was_edited_after_recognition_gets_true_reads_or_none() {
    let (rng, mut refused) = (&mut Rng::new(5), 0);
    for family in FAMILIES {
        let recognition = recognise(&common::build(family, 4)).unwrap();
        for _ in 0..300 {
            let mut edited = recognition.clone();
            let (n, m) = (edited.code.n(), edited.code.m());
            for _ in 0..=rng.below(9) {
                edited.code.set(Item::from_index(rng.below(n)), Server::from_index(rng.below(m)), rng.below(2) == 0);
            }
            let proof = ShortProof::new(&edited).unwrap();
            match proof.case(&servers(&edited.code, &rng.sample(m, proof.servers_off()))) {
                Ok(case) => {
                    let masks = common::masks(&edited.code);
                    let live: Vec<u64> = masks
                        .into_iter()
                        .filter(|mask| case.off.iter().all(|off| mask >> off.index() & 1 == 0))
                        .collect();
                    assert_eq!((common::deficiency(&live, 1), case.reads.len()), (0, live.len()));
                }
                Err(error) => refused += usize::from(error == ShortProofError::Recount),
            }
        }
    }
    assert!(refused > 100);
}
