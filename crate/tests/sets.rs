//! Bit sets against `BTreeSet`, also where their capacities differ.

mod common;

use batch_codes::{Item, ItemSet, code::base64};
use proptest::{collection::vec, prelude::*};
use std::collections::BTreeSet;

fn both(bits: &[bool]) -> (ItemSet, BTreeSet<Item>) {
    let members: BTreeSet<Item> = (0..bits.len()).filter(|&index| bits[index]).map(Item::from_index).collect();
    (ItemSet::of(bits.len(), members.iter().copied()), members)
}

fn bits() -> impl Strategy<Value = Vec<bool>> {
    prop_oneof![vec(any::<bool>(), 0..200), vec(prop::bool::weighted(0.02), 0..200), vec(any::<bool>(), 128)]
}

proptest! {
    #![proptest_config(common::seeded(1000))]

    #[test]
    fn operations_agree_with_a_tree(a in bits(), b in bits(), from in 0..220usize) {
        let ((set, tree), (other, other_tree), (_, all)) = (both(&a), both(&b), both(&vec![true; a.len()]));
        let (mut union, mut common) = (set.clone(), set.clone());
        union.union_with(&other);
        common.intersect_with(&other);
        let results = [
            (union, &(&tree | &other_tree) & &all),
            (common, &tree & &other_tree),
            (set.without(&other), &tree - &other_tree),
            (set.complement(), &all - &tree),
        ];
        for (result, expected) in results {
            prop_assert!(result.iter().eq(expected.iter().copied()));
            prop_assert_eq!((result.count(), result.is_empty()), (expected.len(), expected.is_empty()));
            prop_assert_eq!(ItemSet::from_bytes(a.len(), &result.to_bytes()), Some(ItemSet::of(a.len(), expected)));
        }
        prop_assert_eq!(set.common(&other), (&tree & &other_tree).len());
        prop_assert_eq!(set.first_common(&other), (&tree & &other_tree).first().copied());
        prop_assert_eq!(set.is_subset(&other), tree.is_subset(&other_tree));
        prop_assert_eq!(set.first_from(from), tree.range(Item::from_index(from)..).next().copied());
    }
}

#[test]
fn stored_bytes_keep_their_meaning() {
    let set = ItemSet::of(70, [0, 9, 69].map(Item::from_index));
    assert_eq!(set.to_bytes(), [1, 2, 0, 0, 0, 0, 0, 0, 32]);
    assert_eq!([ItemSet::from_bytes(69, &set.to_bytes()), ItemSet::from_bytes(80, &set.to_bytes())], [None, None]);
    assert_eq!(["AQ", "AR"].map(base64::decode), [Some(vec![1]), Some(vec![1])]);
    assert_eq!(["A", "AQ==", "A+", "é"].map(base64::decode), [None, None, None, None]);
}
