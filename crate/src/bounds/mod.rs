//! What is known about N(n,k,m), the least storage, and n(m,c,k), the most items of a uniform code.
//! Every number is exact. `docs/bounds.md` gives the formulas and the proofs.
//!
//! ```
//! use batch_codes::bounds::Parameters;
//!
//! let parameters = Parameters::new(19, 11, 12)?;
//! let bound = parameters.storage_bound()?;
//! assert_eq!((bound.s, bound.capacity.to_string(), bound.value), (4, "165/7".to_owned(), 60));
//! assert_eq!(parameters.exact().map(|exact| exact.value), Some(60));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assessment;
mod best;
mod capacity;
mod computed;
mod counting;
mod known;
mod lower;
mod most_items;
mod natural;
mod new_range;
mod parameters;
mod published;
mod rows;
mod uniform;

pub use assessment::{Assessment, Standing, StorageVerdict, UniformVerdict};
pub use best::{BestBound, BoundSource};
pub use capacity::Capacity;
pub use computed::{Computed, MAX_COMPUTED_SERVERS, Tightness};
pub use counting::{OutOfRange, StorageBound};
pub use known::{Exact, Formula};
pub use lower::{Argument, LowerBound, LowerCurve};
pub use most_items::{ItemsSource, MostItems, UniformStanding};
pub use natural::{Natural, binomial};
pub use new_range::NewRange;
pub use parameters::{MAX_ITEMS, ParameterError, Parameters};
pub use published::Published;
pub use rows::{LightestRow, RowCase, RowCount, RowLoads};
pub use uniform::{ASYMPTOTICS, Asymptotic, UniformBound};
