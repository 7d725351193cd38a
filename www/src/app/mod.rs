//! The layout, and its place in the page.

mod input;
mod layout;
mod mount;

pub use mount::Mount;
