//! What a failing batch shows, and what it says would mend it.

use crate::{
    element,
    state::{Action, settings::Settings},
    wording::{chain::chain_words, verdict::meters},
};
use batch_codes::{Batch, Item, ItemSet, rng::Rng};

#[test]
fn the_red_items_are_exactly_those_whose_removal_mends_the_batch() {
    let (rng, mut seen) = (&mut Rng::new(1), [0; 2]);
    for (groups, reads) in [("2", "1"), ("3", "1"), ("2", "2")] {
        let settings = [("construction", "td-blocks"), ("q", "5"), ("groups", groups), ("reads", reads), ("down", "1")];
        let mut model = element::configured(Settings::of(&settings)).unwrap();
        for _ in 0..400 {
            model.apply(Action::Toggle(Item::from_index(rng.below(25))));
            let Some(shortage) = model.shortage() else { continue };
            let is_read = |items| Batch { items, ..model.batch().clone() }.check(model.code()).served();
            let all = &model.batch().items;
            let mending = ItemSet::of(25, all.iter().filter(|&item| is_read(all.without(&ItemSet::of(25, [item])))));
            match model.must_drop() {
                1 => assert!(mending == shortage.items && chain_words(&model).contains("to mend")),
                count => assert!(mending.is_empty() && chain_words(&model).contains(&format!("{count} items must go"))),
            }
            seen[usize::from(mending.is_empty())] += 1;
            assert!(model.hops().is_empty() && all.iter().all(|item| model.read_of(item).is_none()));
        }
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn the_search_grows_by_one_server_a_step_until_it_is_the_shortage() {
    let mut model = element::configured(Settings::of(&[("select", "1-7,10-12")])).unwrap();
    let whole = model.shortage().unwrap();
    for step in 1..=9 {
        model.apply(Action::ChainStep(Some(step)));
        let met = model.shortage().unwrap();
        assert_eq!((model.hops().len(), met.servers.count(), met.items.count()), (1, step, step + 1));
    }
    assert_eq!(model.shortage(), Some(whole));
}

#[test]
fn the_bars_count_every_read_of_a_server() {
    let model = element::first_frame(Settings::of(&[("select", "1-11"), ("reads", "2"), ("tab", "exact-k")])).unwrap();
    assert_eq!(meters(&model).bars.map(|bar| bar.1), [11, 18]);
    assert_eq!(model.findings.stress.unwrap()[0].least, 12);
}
