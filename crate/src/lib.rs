//! Combinatorial batch codes: n items on m servers, so that any k can be read at once.
//!
//! | to | use |
//! | --- | --- |
//! | build a plane, a transversal design or another known code | [`builtin`] |
//! | read or write a file | [`formats`] |
//! | check one batch | [`batch`] |
//! | find a code's exact k | [`solver`] |
//! | write a proof of k that another program can check | [`certificate`] |
//! | bound the storage, or find a code with little | [`bounds`], [`designer`] |
//! | check axioms, or recognise a design | [`geometry`] |
//! | follow the proofs, or set exercises | [`lesson`] |
//!
//! Items and servers count from 0 inside, and print from 1. Anything long is a [`Job`], which its caller steps.
//! `examples/tour.rs` builds, checks, verifies and designs a code.
//!
//! ```
//! use batch_codes::{Batch, Construction, Family, PrimePower, ranges};
//!
//! let plane = Construction::new(Family::Affine, PrimePower::new(3)?, None)?.build();
//! let mut batch = Batch::new(&plane);
//! batch.items = ranges::parse("1,4,11", plane.n())?;
//! let verdict = batch.check(&plane);
//! assert!(verdict.served());
//! assert_eq!(verdict.union.count(), 6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![deny(missing_docs)]

pub mod batch;
pub mod bounds;
pub mod builtin;
pub mod certificate;
pub mod code;
pub mod construction;
pub mod designer;
#[doc(hidden)]
pub mod drawing;
pub mod field;
pub mod formats;
pub mod geometry;
pub mod job;
pub mod lesson;
pub mod rng;
pub mod solver;
pub mod text;

pub use batch::{Batch, Matching, Outcome, Reads, Verdict, Violator};
pub use builtin::BuiltIn;
pub use code::{Class, Code, Group, Item, ItemSet, Layout, Server, ServerSet, ranges};
pub use construction::{Construction, Family};
pub use field::{Field, Order, PrimePower};
pub use job::Job;
