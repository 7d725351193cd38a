//! The sentences that describe a model. The live views and the stills both show these.

pub mod chain;
pub mod exercise;
pub mod rows;
pub mod summary;
pub mod verdict;
