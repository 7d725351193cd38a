//! One explorer's model, as components get it: by context and hooks.

mod designing;
mod handle;
mod hooks;
mod importing;
mod printing;
mod transfer;

pub use handle::Store;
pub use hooks::{use_model, use_selector, use_store};
pub use transfer::{Delivery, Output};
