//! Buttons, fields, tables and formulas. They know nothing of batch codes.

mod boxes;
mod button;
mod dial;
mod field;
pub mod focus;
pub mod motion;
mod prose;

pub use boxes::{Fold, Progress, Table};
pub use button::{Button, flag};
pub use dial::Dial;
pub use field::{CommitField, Field, Menu};
pub use prose::Math;
