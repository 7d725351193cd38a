//! The page around the panels. A view is a function of the model; it knows no algorithm.
//!
//! Only [`app::App`] and [`grid::Grid`] are components. Each further component type would add its
//! own copy of Yew's life cycle to the wasm file.

mod app;
pub mod dom;
mod grid;
mod header;
pub mod math;
pub mod mount;
pub mod parts;
mod summary;
pub mod svg;
pub mod toolbar;
pub mod tour;
mod verdict;

use crate::{model::Model, store::Store};
use batch_codes::text::Catalog;

/// The interface's sentences.
pub const TEXT: Catalog = Catalog(include_str!("../../text/interface.txt"));

/// What every view gets.
pub struct Ui<'a> {
    pub store: &'a Store,
    pub model: &'a Model,
}
