//! The numbers of a code that a lesson can quote. The core computes each.

use crate::error::message;
use batch_codes::{
    Batch, Code, Item, Job, Reads, ServerSet,
    bounds::{Parameters, binomial},
    ranges,
    solver::{Goal, Promise, Solver},
};

/// A step takes a millisecond at most, so a code that is too hard fails the build and does not hang it.
const SOLVER_STEPS: usize = 5_000;

const TOO_LARGE: &str = "This number is too large to quote.";

/// What `code.name` stands for.
pub fn of(code: &Code, name: &str) -> Result<u64, String> {
    let copies = || code.uniformity().ok_or("The items of this code do not all have equally many copies.");
    let parameters = || Parameters::new(code.n() as u64, k(code, 0)?, code.m()).map_err(message);
    Ok(match name {
        "n" => code.n() as u64,
        "m" => code.m() as u64,
        "k" => k(code, 0)? as u64,
        "storage" => code.storage() as u64,
        "copies" => copies()? as u64,
        "classes" => code.layout().classes.len() as u64,
        "storage_bound" => parameters()?.storage_bound().map_err(message)?.value,
        "most_items" => parameters()?.uniform_bound(copies()?).map_err(message)?.value.to_u64().ok_or(TOO_LARGE)?,
        "boxes" => takes(code, 0)?,
        "places" => takes(code, 0)?.checked_mul(box_size(code)? as u64).ok_or(TOO_LARGE)?,
        _ => return Err(format!("A code has no number “{name}”.")),
    })
}

/// What `batch(code, items).name` stands for.
pub fn of_batch(code: &Code, batch: &Batch, name: &str) -> Result<usize, String> {
    let verdict = batch.check(code);
    let violator = verdict.violator.as_ref().ok_or("This batch can be read, so it has no shortage.");
    Ok(match name {
        "selected" => batch.items.count(),
        "union_size" => verdict.union.count(),
        "violator_items" => violator?.items.count(),
        "violator_servers" => violator?.servers.count(),
        _ => return Err(format!("A batch has no number “{name}”.")),
    })
}

/// The exact k while any `failures` servers may be down.
pub fn k(code: &Code, failures: usize) -> Result<usize, String> {
    let promise = Promise::new(failures, 1).map_err(message)?;
    let mut solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact).promising(promise);
    let finished = (0..SOLVER_STEPS).any(|_| solver.step());
    Ok(solver.status().k().filter(|_| finished).ok_or("The exact k of this code takes too long to find.")?)
}

/// A box is a set of k − 1 servers, and has as many places.
fn box_size(code: &Code) -> Result<usize, String> {
    Ok(k(code, 0)?.checked_sub(1).ok_or("A code with k = 0 has no boxes.")?)
}

/// How many boxes hold all the copies of an item that has this many.
pub fn takes(code: &Code, copies: usize) -> Result<u64, String> {
    let Some(others) = box_size(code)?.checked_sub(copies) else { return Ok(0) };
    Ok(binomial(code.m() - copies, others).ok_or(TOO_LARGE)?)
}

/// The most copies on one server, of the items that miss these servers.
pub fn load(code: &Code, missed: &ServerSet) -> usize {
    let items = code.avoiding(missed);
    code.rows().iter().map(|row| row.common(&items)).max().unwrap_or(0)
}

/// The copies of the item with this number, counted from 1.
pub fn copies_of(code: &Code, number: usize) -> Result<usize, String> {
    Ok(code.column(ranges::numbered::<Item>(number, code.n()).map_err(message)?).count())
}
