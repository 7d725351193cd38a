mod common;

use batch_codes::{
    Batch, Code, Construction, Family, Item, ItemSet, Matching, Outcome, PrimePower, Reads, Server, ServerSet, Verdict,
    ranges, rng::Rng,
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
            assert_right(&code, &batch, &matching.update(&code, &batch));
        }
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
