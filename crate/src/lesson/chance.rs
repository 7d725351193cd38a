//! Copies placed at random, to compare with a design of equal storage.
//!
//! Each item draws its servers on its own, and every set of servers is as likely as any other. That takes time
//! linear in the storage. A placement with even rows is dealt in turn and then mixed, in some dozens of such passes.
//!
//! ```
//! use batch_codes::lesson::chance::random_placement;
//!
//! // The size of the affine plane of order 3.
//! let code = random_placement(12, 9, 3, 7)?;
//! assert_eq!((code.storage(), code.uniformity()), (36, Some(3)));
//! assert_eq!(code, random_placement(12, 9, 3, 7)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::{Code, Server, ServerSet, code::CodeError, rng::Rng};

/// How often each item of an even placement trades servers with another.
const MIXING_ROUNDS: usize = 24;

/// Why there is no such placement.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PlacementError {
    /// No code has so many, or so few, items or servers.
    #[error(transparent)]
    Size(#[from] CodeError),
    /// There are more copies of an item than servers.
    #[error("An item cannot have {copies} copies: each needs a server of its own, and m = {m}.")]
    TooManyCopies {
        /// The copies of each item.
        copies: usize,
        /// The number of servers.
        m: usize,
    },
}

/// n items, each on `copies` different servers out of m. One seed gives one code on every platform.
pub fn random_placement(n: usize, m: usize, copies: usize, seed: u64) -> Result<Code, PlacementError> {
    Code::check_size(n, m)?;
    if copies > m {
        return Err(PlacementError::TooManyCopies { copies, m });
    }
    let mut rng = Rng::new(seed);
    let mut servers: Vec<Server> = (0..m).map(Server::from_index).collect();
    let mut draw = || {
        for place in 0..copies {
            servers.swap(place, place + rng.below(m - place));
        }
        ServerSet::of(m, servers[..copies].iter().copied())
    };
    Ok(Code::from_columns(m, (0..n).map(|_| draw()).collect())?)
}

/// Like [`random_placement`], but the servers' loads differ by at most one.
///
/// ```
/// let code = batch_codes::lesson::chance::even_placement(12, 9, 3, 7)?;
/// assert!(code.uniformity() == Some(3) && code.rows().iter().all(|row| row.count() == 4));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn even_placement(n: usize, m: usize, copies: usize, seed: u64) -> Result<Code, PlacementError> {
    Code::check_size(n, m)?;
    if copies > m {
        return Err(PlacementError::TooManyCopies { copies, m });
    }
    Ok(deal_evenly(&vec![copies; n], m, seed))
}

/// An [`even_placement`] in which each item has as many copies as it has in `code`.
pub fn even_placement_like(code: &Code, seed: u64) -> Code {
    deal_evenly(&code.items().map(|item| code.column(item).count()).collect::<Vec<_>>(), code.m(), seed)
}

/// Deals the servers round and round, and then mixes the items in random pairs.
fn deal_evenly(copies: &[usize], m: usize, seed: u64) -> Code {
    let mut rng = Rng::new(seed);
    let mut deck = rng.sample(m, m).into_iter().map(Server::from_index).cycle();
    let mut columns: Vec<ServerSet> = copies.iter().map(|&count| ServerSet::of(m, deck.by_ref().take(count))).collect();
    for _ in 0..MIXING_ROUNDS {
        for pair in rng.sample(copies.len(), copies.len()).chunks_exact(2) {
            if let Ok([first, second]) = columns.get_disjoint_mut([pair[0], pair[1]]) {
                trade(first, second, &mut rng);
            }
        }
    }
    Code::from_columns(m, columns).expect("the size was checked")
}

/// Shares out afresh the servers that only one of two items has. Every row and column keeps its size.
fn trade(first: &mut ServerSet, second: &mut ServerSet, rng: &mut Rng) {
    let (only_first, only_second) = (first.without(second), second.without(first));
    let mut pool: Vec<Server> = only_first.iter().chain(only_second.iter()).collect();
    rng.shuffle(&mut pool);
    let share = only_first.count();
    for (place, server) in pool.into_iter().enumerate() {
        first.set(server, place < share);
        second.set(server, place >= share);
    }
}
