//! Buttons, fields, tables and formulas. They know nothing of batch codes.

mod boxes;
mod button;
mod definition;
mod dial;
mod field;
pub mod focus;
pub mod motion;
mod popover;
mod prose;

pub use boxes::{Fold, Progress, Table};
pub use button::{Button, flag};
pub use definition::Defined;
pub use dial::Dial;
pub use field::{CommitField, Field, Menu};
pub use popover::Popover;
pub use prose::Math;
