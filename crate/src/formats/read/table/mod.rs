//! Text as rows of cells. A [`rows::Syntax`] cuts one row, and [`frame`] finds the data among titles and names.

pub mod delimited;
pub mod elements;
mod fields;
pub mod frame;
pub mod members;
pub mod records;
pub mod rows;
