//! Builds a code, checks a batch, verifies k and designs another code.
//!
//! ```text
//! cargo run -p batch-codes --example tour
//! ```

use batch_codes::{
    Batch, BuiltIn, Job, PrimePower, Reads, ServerSet,
    bounds::Parameters,
    builtin::Options,
    designer::Designer,
    ranges,
    solver::{Goal, Solver},
};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let plane = BuiltIn::new("affine".parse()?, Options::default().q(PrimePower::new(3)?))?.build();
    println!("The affine plane of order 3 stores {} items on {} servers.", plane.n(), plane.m());

    let batch = Batch::of(&plane, ranges::parse("1,4,11", plane.n())?);
    for (item, server) in batch.check(&plane).reads() {
        println!("Read item {item} from server {server}.");
    }

    let mut solver = Solver::new(&plane, &ServerSet::empty(plane.m()), Reads::ONE, Goal::Exact);
    solver.finish();
    let status = solver.status();
    println!("Any {} items can be read at once.", status.k_min);
    if let Some(violator) = status.violator {
        println!("Items {} reach only {} servers.", ranges::describe(&violator.items, 10), violator.servers.count());
    }

    let mut designer = Designer::new(Parameters::new(14, 5, 7)?)?;
    designer.finish();
    println!("14 items on 7 servers take {} copies for batches of 5.", designer.best().storage);
    if let Some(reason) = designer.why_optimal() {
        println!("That is optimal: {reason}.");
    }
    Ok(())
}
