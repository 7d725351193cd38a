//! Copies placed at random, to compare with a design of equal storage.
//!
//! Each item draws its servers on its own, and every set of servers is as likely as any other. That takes time
//! linear in the storage.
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
