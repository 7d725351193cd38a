//! The components that know batch codes. A view is a function of the model; it knows no algorithm.

mod drawing;
mod exercise;
mod grid;
mod header;
mod items_field;
mod notices;
pub mod panels;
mod picker;
mod picture;
mod recognised;
mod sheets;
mod summary;
mod toolbar;
mod tour;
mod verdict;

pub use exercise::ExerciseCard;
pub use grid::{Grid, Legend};
pub use header::Header;
pub use notices::Notices;
pub use picker::{OrderNote, Picker};
pub use picture::PictureView;
pub use sheets::SheetCard;
pub use summary::{Problem, Summary};
pub use toolbar::Toolbar;
pub use tour::TourCard;
pub use verdict::VerdictCard;
