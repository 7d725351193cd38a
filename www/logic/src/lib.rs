//! The part of the explorer that knows no browser. The Yew crate shows it live, and the site builder draws its first
//! frames into the pages.
//!
//! Data flows one way, and each module imports only from those before it:
//!
//! | module | holds |
//! | --- | --- |
//! | [`text`] | the page's words, by key |
//! | [`state`] | what the reader has set, and the one reducer that changes it |
//! | [`model`] | what follows from the state: verdicts, and the findings of long searches |
//! | [`wording`] | the sentences that describe a model |
//! | [`figures`] | typed shapes, their files, and the parts that pictures are made of |
//! | [`matrix`] | the matrix: what is in sight, and how it is painted |
//! | [`pictures`] | one module for each picture, and the list of them |
//! | [`element`] | what `<cbc-explorer>` takes and tells: attributes and facts |
//! | [`still`] | a first frame as HTML |
//! | [`share`] | links, snippets and worksheets |
//!
//! ```
//! use cbc_logic::{element, pictures, state::settings::Settings};
//!
//! let model = element::first_frame(Settings::of(&[("q", "3"), ("select", "1,4")])).unwrap();
//! assert_eq!(model.verdict.union.count(), 5);
//! assert!(pictures::draw(&model, model.picture()).to_svg().starts_with("<svg"));
//! ```

pub mod element;
pub mod figures;
pub mod matrix;
pub mod model;
pub mod pictures;
pub mod share;
pub mod state;
pub mod still;
#[cfg(test)]
mod tests;
pub mod text;
pub mod wording;
