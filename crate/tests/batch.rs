mod common;

use batch_codes::{
    Batch, Code, Construction, Family, Item, ItemSet, Matching, Outcome, PrimePower, Reads, Server, ServerSet, Verdict,
    batch::Trace, ranges, rng::Rng,
};
use common::{deficiency, masks, random_code, seeded};
use proptest::prelude::*;

fn assert_right(code: &Code, batch: &Batch, verdict: &Verdict) {
    let t = batch.reads.get();
    let down: u64 = batch.down.iter().map(|s| 1 << s.index()).sum();
    let all = masks(code);
    let live = |items: &ItemSet| items.iter().map(|i| all[i.index()] & !down).collect::<Vec<_>>();
    let columns = live(&batch.items);
    let short = deficiency(&columns, t);
    let union = columns.iter().fold(0, |a, b| a | b).count_ones() as usize;

    assert_eq!(verdict.union.count(), union);
    assert_eq!(verdict.reads().count(), columns.len() - short);
    for (item, server) in verdict.reads() {
        assert!(batch.items.contains(item) && code.stores(item, server) && !batch.down.contains(server));
        assert!(verdict.reads().filter(|read| read.1 == server).count() <= t);
    }
    let outcome = match short {
        0 => Outcome::Served,
        _ if union * t < columns.len() => Outcome::UnionTooSmall,
        _ => Outcome::HiddenShortage,
    };
    assert_eq!((verdict.outcome, verdict.violator.is_some()), (outcome, short > 0));
    if let Some(violator) = &verdict.violator {
        assert!(violator.items.is_subset(&batch.items) && violator.holds(code, &batch.down, batch.reads));
        for item in violator.items.iter() {
            let mut fewer = violator.items.clone();
            fewer.remove(item);
            assert_eq!(deficiency(&live(&fewer), t), 0, "not minimal");
        }
    }
}

/// Plays the chains on the reads that could stay, and checks each move and try against the rules.
fn assert_told(code: &Code, batch: &Batch, before: &[Option<Server>], verdict: &Verdict, trace: &Trace) {
    let t = batch.reads.get();
    let usable = |item, server| batch.items.contains(item) && code.stores(item, server) && !batch.down.contains(server);
    let holders = |reads: &[Option<Server>], server| -> Vec<Item> {
        code.items().filter(|item| reads[item.index()] == Some(server)).collect()
    };
    // Undoing the chains from the end must lead to reads that were there before.
    let mut reads = verdict.assignment.clone();
    for chain in trace.chains.iter().rev() {
        assert_eq!((chain.moves[0].item, chain.moves[0].from), (chain.item, None));
        assert!(chain.moves.windows(2).all(|pair| pair[1].from == Some(pair[0].to)));
        for step in &chain.moves {
            assert!(usable(step.item, step.to) && reads[step.item.index()] == Some(step.to));
            reads[step.item.index()] = step.from;
        }
        let (last, earlier) = chain.moves.split_last().unwrap();
        assert!(holders(&reads, last.to).len() < t && earlier.iter().all(|step| holders(&reads, step.to).len() == t));
    }
    assert!(reads.iter().zip(before).all(|(kept, before)| kept.is_none() || kept == before));

    assert_eq!(trace.dead_end.is_some(), verdict.violator.is_some());
    if let Some((dead_end, violator)) = trace.dead_end.as_ref().zip(verdict.violator.as_ref()) {
        let (mut items, mut servers) = (ItemSet::of(code.n(), [dead_end.item]), ServerSet::empty(code.m()));
        assert_eq!(verdict.assignment[dead_end.item.index()], None);
        for attempt in &dead_end.tries {
            assert!(items.contains(attempt.item) && usable(attempt.item, attempt.server));
            assert!(!servers.contains(attempt.server) && attempt.holders.len() == t);
            assert!(holders(&verdict.assignment, attempt.server).iter().all(|item| attempt.holders.contains(item)));
            servers.insert(attempt.server);
            attempt.holders.iter().for_each(|&item| items.insert(item));
        }
        assert_eq!((&items, &servers), (&violator.items, &violator.servers));
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_matching_follows_any_change(seed: u64) {
        let mut rng = Rng::new(seed);
        let mut code = random_code(&mut rng, 9, 7);
        let (mut batch, mut matching) = (Batch::new(&code), Matching::new(&code));
        for _ in 0..40 {
            let (item, server) = (Item::from_index(rng.below(code.n())), Server::from_index(rng.below(code.m())));
            match rng.below(10) {
                0 => batch.down.toggle(server),
                1 => batch.reads = Reads::new([1, 1, 2, 3][rng.below(4)]).unwrap(),
                2 => code.set(item, server, !code.stores(item, server)),
                3 => batch.items = batch.items.complement(),
                _ => batch.items.toggle(item),
            }
            let before: Vec<_> = code.items().map(|item| matching.server_of(item)).collect();
            let (verdict, trace) = matching.update_traced(&code, &batch);
            assert_right(&code, &batch, &verdict);
            assert_told(&code, &batch, &before, &verdict, &trace);
        }
    }

    #[test]
    fn first_free_never_moves_and_a_matching_goes_on_from_it(seed: u64) {
        let mut rng = Rng::new(seed);
        let code = random_code(&mut rng, 9, 7);
        let mut batch = Batch::of(&code, ItemSet::of(code.n(), code.items().filter(|_| rng.below(4) > 0)));
        batch.down.insert(Server::from_index(rng.below(9)));
        batch.reads = Reads::new(1 + rng.below(2)).unwrap();
        let order: Vec<Item> = rng.sample(code.n(), code.n()).into_iter().map(Item::from_index).collect();
        let (mut reads, mut stuck) = (Vec::<(Item, Server)>::new(), Vec::new());
        for &item in order.iter().filter(|&&item| batch.items.contains(item)) {
            let has_room = |server| reads.iter().filter(|read| read.1 == server).count() < batch.reads.get();
            match code.servers().find(|&s| code.stores(item, s) && !batch.down.contains(s) && has_room(s)) {
                Some(server) => reads.push((item, server)),
                None => stuck.push(item),
            }
        }
        let simple = batch.first_free(&code, order);
        prop_assert_eq!((&simple.reads, &simple.stuck), (&reads, &stuck));

        let (verdict, trace) = Matching::with_reads(&code, reads.clone()).update_traced(&code, &batch);
        assert_right(&code, &batch, &verdict);
        prop_assert_eq!(verdict.reads().count(), reads.len() + trace.chains.len());
        prop_assert!(trace.chains.iter().all(|chain| stuck.contains(&chain.item) && chain.moves.len() > 1));
    }

    #[test]
    fn any_reads_may_seed_a_matching(seed: u64) {
        let mut rng = Rng::new(seed);
        let code = random_code(&mut rng, 9, 7);
        let reads: Vec<_> = (0..20).map(|_| (Item::from_index(rng.below(10)), Server::from_index(rng.below(8)))).collect();
        let batch = Batch::of(&code, ItemSet::full(code.n()));
        assert_right(&code, &batch, &Matching::with_reads(&code, reads).update(&code, &batch));
    }

    #[test]
    fn ranges_round_trip(bits: Vec<bool>) {
        let set = ItemSet::of(bits.len(), (0..bits.len()).filter(|&i| bits[i]).map(Item::from_index));
        prop_assert_eq!(set.complement().count(), bits.len() - set.count());
        prop_assert_eq!(ranges::parse(&ranges::format(&set), bits.len()), Ok(set));
    }
}

#[test]
fn a_large_enough_union_can_hide_a_shortage() {
    let code = Construction::new(Family::TdBlocks, PrimePower::new(4).unwrap(), Some(2)).unwrap().build();
    let inside = |servers| code.avoiding(&ranges::parse::<Server>(servers, 8).unwrap().complement());
    let mut items = inside("1,2,5-7");
    items.union_with(&inside("3,8"));
    let verdict = Batch::of(&code, items).check(&code);
    assert_eq!((verdict.outcome, verdict.union.count()), (Outcome::HiddenShortage, 7));
    assert_eq!(verdict.violator.unwrap().items, inside("1,2,5-7"));
}

#[test]
fn bad_ranges_are_explained() {
    assert_eq!(ranges::parse("2 - 4, 1 7", 9), Ok(ServerSet::of(9, [0, 1, 2, 3, 6].map(Server::from_index))));
    for (text, words) in [("13", "no item 13"), ("0", "no item 0"), ("5-2", "backwards"), ("a", "“a”"), ("-1", "“-1”")]
    {
        let message = ranges::parse::<Item>(text, 12).unwrap_err().to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}
