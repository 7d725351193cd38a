//! Figures as plain data, and the parts that several pictures are made of. Their words are in text/pictures.txt.

// A figure, and its files.
pub mod figure;
pub mod path;
pub mod shape;
pub mod svg;
mod tikz;

// The figures of the panels and the sheets.
pub mod counting;
pub mod map;
pub mod proof;
pub mod rows;
pub mod short_proof;
pub mod thumbnail;

// Parts.
pub(crate) mod arrows;
mod change;
pub(crate) mod chart;
mod highlighting;
pub(crate) mod latin_board;
pub(crate) mod line_key;
pub(crate) mod placed_grid;
pub(crate) mod point_grid;
mod points;
pub(crate) mod points_and_lines;
pub(crate) mod scene;
pub(crate) mod strokes;
mod strong_lines;
pub(crate) mod two_columns;
