//! Public functions on arguments that their types allow but that make no sense. None may panic.

mod common;
mod planes;

use batch_codes::{
    Batch, Class, Code, Family, Field, Group, Item, ItemSet, Job, Layout, Matching, Order, PrimePower, Server,
    ServerSet,
    bounds::{Assessment, Parameters, binomial},
    code::{MAX_CAPACITY, Moves},
    designer::StorageMap,
    geometry::{AxiomCheck, Shape, ShapeKind, TransversalDesign},
    lesson::{
        exercise::{Exercise, Kind},
        proof::explain,
    },
    ranges,
    rng::Rng,
};
use common::{build, random_code};

const WILD: [usize; 7] = [0, 1, 9, 8193, u32::MAX as usize, usize::MAX - 1, usize::MAX];

#[test]
fn a_batch_for_another_code_gets_a_true_verdict() {
    let rng = &mut Rng::new(1);
    let mut matching = Matching::new(&Code::blank(1, 1).unwrap());
    for _ in 0..2000 {
        let (code, other) = (random_code(rng, 70, 70), random_code(rng, 70, 70));
        let mut batch = Batch::of(&other, ItemSet::of(other.n(), other.items().filter(|_| rng.below(9) == 0)));
        batch.down = ServerSet::of(other.m(), other.servers().filter(|_| rng.below(9) == 0));
        let verdict = matching.update(&code, &batch);

        let known = ItemSet::of(code.n(), batch.items.iter());
        let fitted = Batch { down: ServerSet::of(code.m(), batch.down.iter()), ..Batch::of(&code, known) };
        let expected = fitted.check(&code);
        assert_eq!((verdict.reads().count(), &verdict.union), (expected.reads().count(), &expected.union));
        assert_eq!(verdict.served(), expected.served() && fitted.items.count() == batch.items.count());
        assert!(verdict.violator.is_none_or(|violator| violator.holds(&code, &batch.down, batch.reads)));
        assert_eq!(batch.first_free(&code, []).reads, fitted.first_free(&code, []).reads);
        assert_eq!(code.avoiding(&batch.down), code.avoiding(&fitted.down));
    }
}

#[test]
fn positions_outside_a_code_hold_nothing() {
    let plane = build(Family::Affine, 2);
    let design = TransversalDesign::over(&Field::new(PrimePower::new(2).unwrap()));
    for far in WILD.into_iter().skip(2) {
        let (item, server, mut code) = (Item::from_index(far), Server::from_index(far), plane.clone());
        code.set(item, server, true);
        assert!(code == plane && code.column(item).is_empty() && code.row(server).is_empty() && item.number() > 9);
        assert_eq!(ItemSet::full(9).first_from(far), None);
        assert_eq!(design.block(far, 0).chain(design.block(0, far)).chain(design.group(far)).count(), 0);
        assert_eq!([design.class_name(far), design.group_name(far)], ["", ""]);
        let layout = Layout { groups: vec![Group { name: String::new(), servers: vec![server] }], ..Layout::default() };
        assert!(code.with_layout(layout).is_err());
    }
}

#[test]
fn wild_sizes_are_cut_down_or_refused() {
    assert_eq!(ItemSet::full(usize::MAX).count(), MAX_CAPACITY);
    assert_eq!(ItemSet::from_bytes(usize::MAX, &[]), None);
    assert_eq!(ranges::parse::<Item>("1-3", usize::MAX).unwrap().count(), 3);
    assert!(ranges::parse::<Item>("1-4000000000", usize::MAX).is_err());
    let (items, servers) = (Moves::keeping(usize::MAX, &|_| false, usize::MAX), Moves::identity(usize::MAX));
    assert!(build(Family::Affine, 2).rearranged(&items, &servers).is_err());
    assert_eq!(Rng::new(1).sample(usize::MAX, 2).len(), 2);
    for (a, b) in WILD.into_iter().flat_map(|a| WILD.map(|b| (a, b))) {
        assert!(Rng::new(b as u64).below(a) < a.max(1));
        assert!(Family::ALL.iter().all(|family| family.stated_k(a) <= a.saturating_mul(a)));
        assert_eq!(binomial(a, b) == Some(0), b > a);
        assert_eq!(Code::blank(a, b).is_ok(), [a, b].iter().all(|side| (1..=9).contains(side)));
        assert_eq!(StorageMap::new(5, 6, a.min(99), b).unwrap().points[0].n, 5);
        let assessment = Assessment::new(Parameters::new(12, 9, 9).unwrap(), a as u64, Some(b));
        assert!(!assessment.has_optimal_storage());
    }
}

#[test]
fn a_field_reads_any_number_modulo_q() {
    for field in [2, 9, 61, 64].map(|q| Field::new(PrimePower::new(q).unwrap())) {
        let q = field.order().get();
        for (a, b) in WILD.into_iter().flat_map(|a| WILD.map(|b| (a, b))) {
            assert_eq!([field.add(a, b), field.mul(a, b)], [field.add(a % q, b % q), field.mul(a % q, b % q)]);
            assert_eq!([field.name(a), field.polynomial(a)], [field.name(a % q), field.polynomial(a % q)]);
            assert!(Order::ALL.iter().all(|order| order.group_x(&field, a).max(order.class_slope(&field, b)) < q));
        }
    }
}

/// The same matrix with classes and groups at random, some of them empty.
fn relabelled(code: &Code, rng: &mut Rng) -> Code {
    let class = |rng: &mut Rng| Class { name: String::new(), items: Vec::new(), special: rng.below(4) == 0 };
    let mut classes: Vec<Class> = (0..rng.below(6)).map(|_| class(rng)).collect();
    let mut groups = vec![Group { name: String::new(), servers: Vec::new() }; rng.below(5)];
    for item in code.items() {
        classes.get_mut(rng.below(6)).into_iter().for_each(|class| class.items.push(item));
    }
    for server in code.servers() {
        groups.get_mut(rng.below(4)).into_iter().for_each(|group| group.servers.push(server));
    }
    code.clone().with_layout(Layout { classes, groups, ..Layout::default() }).unwrap()
}

#[test]
fn any_shape_can_be_checked_on_any_code() {
    let rng = &mut Rng::new(2);
    let kinds = [ShapeKind::AffinePlane, ShapeKind::ProjectivePlane, ShapeKind::Transversal, ShapeKind::Punctured];
    for round in 0..4000 {
        let matrix = if round % 3 == 0 { build(Family::ALL[rng.below(5)], 3) } else { random_code(rng, 13, 10) };
        let code = relabelled(&matrix, rng);
        let shape = Shape { kind: kinds[round % 4], q: [2, 3, WILD[rng.below(7)]][rng.below(3)] };
        let mut check = AxiomCheck::new(&code, Shape::suiting(&code).filter(|_| round % 5 == 0).unwrap_or(shape));
        check.finish();
        assert!(check.axioms().len() >= 3 && !shape.title(&code).is_empty());
        let proof = explain(Family::ALL[rng.below(5)], &code, &ItemSet::of(code.n(), code.items().take(rng.below(6))));
        assert!(proof.ok().is_none_or(|proof| proof.used_union.count() >= proof.bound));
    }
}

#[test]
fn values_with_public_fields_may_be_changed_at_will() {
    let rng = &mut Rng::new(3);
    let found = planes::recognise(&build(Family::Affine, 3)).unwrap();
    for _ in 0..1000 {
        let mut changed = found.clone();
        match rng.below(3) {
            0 => changed.shape.q = [2, WILD[rng.below(7)]][rng.below(2)],
            1 => changed.code = random_code(rng, 13, 10),
            _ => changed.item_order.fill_with(|| Item::from_index(rng.below(13))),
        }
        if let Some(design) = changed.design() {
            let q = design.order();
            assert!(Family::ALL.iter().all(|family| family.build_on(&design, None).is_ok() || q == 2));
            assert_eq!(design.projective_plane().n(), q * q + q + 1);
        }

        let [mut exercise, other] = [(); 2].map(|()| Exercise::new(Kind::ALL[rng.below(11)], rng.below(4) as u32));
        match rng.below(3) {
            0 => exercise.kind = other.kind,
            1 => exercise.code = other.code.clone(),
            _ => (exercise.given, exercise.marked) = (other.given.clone(), other.marked.clone()),
        }
        assert!([exercise.solution(), other.solution()].iter().all(|answer| exercise.mark(answer).score <= 100));
    }
}
