//! A family that a link names counts only if the matrix is that construction.

use crate::{
    element,
    state::{Action, LoadedCode, Source},
};
use batch_codes::{
    Code, Construction, Family, Item, Job, PrimePower, Reads, Server, ServerSet,
    rng::Rng,
    solver::{Goal, Solver},
};

fn accepted(family: Family, code: &Code) -> bool {
    LoadedCode::new(Source::Own(Some(family)), code.clone()).family() == Some(family)
}

fn k(code: &Code) -> usize {
    let mut solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact);
    solver.finish();
    solver.status().k_max
}

fn constructions(orders: &[usize]) -> Vec<(Family, usize, Code)> {
    let built = |family, q| Some((family, q, Construction::new(family, PrimePower::new(q).ok()?, None).ok()?.build()));
    Family::ALL.into_iter().flat_map(|family| orders.iter().filter_map(move |&q| built(family, q))).collect()
}

#[test]
fn a_link_cannot_borrow_a_proof() {
    let mut model = element::fresh(1);
    assert!(
        model.apply(Action::OpenLink("v=1&code=AQYEAQEBAQECAQIBBAEIAAAAAAA26tCM&family=affine&tab=why".to_owned()))
    );
    assert_eq!(
        (k(model.code()), model.loaded().family(), model.loaded().false_claim()),
        (1, None, Some(Family::Affine))
    );
    assert!(model.explanation.is_none());
    assert_eq!(model.state.settings().get("family"), Some("affine"), "the link is kept as it was stored");
}

#[test]
fn each_construction_passes_as_itself_alone() {
    for (family, q, code) in constructions(&[3, 4, 5, 7, 8]) {
        // At q = 3, Construction IV is Construction III.
        let twins =
            |other| q == 3 && [family, other].iter().all(|one| matches!(one, Family::TdBlocks | Family::TdExtended));
        for other in Family::ALL {
            assert_eq!(accepted(other, &code), other == family || twins(other), "{family:?} {q} as {other:?}");
        }
    }
}

#[test]
fn a_changed_matrix_passes_only_with_the_k_that_the_paper_states() {
    let mut rng = Rng::new(3);
    for (family, q, built) in constructions(&[3, 4, 5]) {
        let special: Vec<Item> =
            built.layout().classes.iter().filter(|class| class.special).flat_map(|class| class.items.clone()).collect();
        for _ in 0..60 {
            let mut code = built.clone();
            let item = Item::from_index(rng.below(code.n()));
            let server = Server::from_index(rng.below(code.m()));
            code.set(item, server, !code.stores(item, server));
            assert!(!accepted(family, &code), "{family:?} {q}: item {item}, server {server}");

            // The special columns, put into other groups and without other points, still obey the axioms.
            let (mut code, groups) = (built.clone(), &built.layout().groups);
            for (&item, group) in special.iter().zip(rng.sample(groups.len(), special.len())) {
                let servers = &groups[group].servers;
                let kept = rng.sample(servers.len(), built.column(item).count());
                built.servers().for_each(|server| code.set(item, server, kept.iter().any(|&at| servers[at] == server)));
            }
            assert!(!accepted(family, &code) || k(&code) == family.stated_k(q), "{family:?} {q}: k = {}", k(&code));
        }
    }
}
