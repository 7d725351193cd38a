//! Times the work of a click on the affine plane of order 64, and the set operations that do not use `bitvec`'s own.
//! Each figure is the least of 20 runs.
//!
//! ```text
//! cargo run --release -p batch-codes --example set_bench
//! ```

use batch_codes::{
    Batch, Construction, Family, Item, ItemSet, Job, Matching, PrimePower,
    geometry::{AxiomCheck, Shape},
    lesson::hardest::HardestBatches,
};
use bitvec::vec::BitVec;
use std::{hint::black_box, time::Instant};

fn time<T>(name: &str, mut work: impl FnMut() -> T) {
    let runs = (0..20).map(|_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed()
    });
    println!("{:>9.2?}  {name}", runs.min().unwrap_or_default());
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let plane = Construction::new(Family::Affine, PrimePower::new(64)?, None)?.build();
    let (all, shape) = (ItemSet::full(plane.n()), Shape::suiting(&plane).ok_or("The plane has no shape.")?);

    let mut matching = Matching::new(&plane);
    let full = Batch::of(&plane, ItemSet::of(plane.n(), plane.items().take(plane.m())));
    matching.update(&plane, &full);
    let mut over = full.clone();
    over.items.insert(Item::from_index(plane.m()));
    time("update, 4096 items", || matching.update(&plane, &full));
    time("update, with one item too many", || matching.update(&plane, &over));
    time("4096 items from scratch", || full.check(&plane));
    let mut steps = 0;
    time("the whole axiom check", || {
        let mut check = AxiomCheck::new(&plane, shape);
        steps = std::iter::repeat_with(|| check.step()).take_while(|done| !done).count() + 1;
    });
    println!("{steps:>9}  steps in the axiom check");
    time("the first hardest batches", || {
        let mut search = HardestBatches::new(&plane);
        while !search.step() && !search.is_ready() {}
    });

    let bits = |item| plane.servers().map(|server| plane.stores(item, server)).collect();
    let (columns, copies): (Vec<BitVec>, Vec<BitVec>) =
        (plane.items().map(bits).collect(), plane.items().map(bits).collect());
    time("union of all columns", || plane.union(&all));
    time("  by bitvec", || columns.iter().fold(columns[0].clone(), |union, column| union | column));
    time("listing all copies", || plane.items().flat_map(|item| plane.column(item).iter()).max());
    time("  by bitvec", || columns.iter().flat_map(|column| column.iter_ones()).max());
    let twin = plane.transposed().transposed();
    time("comparing all columns", || plane.same_matrix(&twin));
    time("  by bitvec", || columns == copies);
    Ok(())
}
