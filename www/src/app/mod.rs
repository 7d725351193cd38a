//! The layout, and its place in the page.

mod layout;
mod mount;

pub use mount::Mount;
