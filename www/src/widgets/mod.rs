//! Buttons, fields, tables and formulas. They know nothing of batch codes.

mod boxes;
mod button;
mod definition;
mod field;
pub mod focus;
pub mod motion;
mod popover;
mod prose;
mod slider;

pub use boxes::{Fold, Progress, Table};
pub use button::{Button, flag};
pub use definition::Defined;
pub use field::{CommitField, Field, Menu};
pub use popover::Popover;
pub use prose::{Math, prose, say, with_formulas};
pub use slider::Slider;
