//! The matrix: which cells are in sight, how they are painted, and what its headers say.

pub mod figure;
pub mod grid_view;
pub mod labels;
pub mod paint;
pub mod viewport;

/// What the marks in the matrix mean: for each its CSS class, and the key of its words.
pub const LEGEND: [(&str, &str); 3] = [("copy", "legend.copy"), ("read", "legend.read"), ("reached", "legend.reached")];
