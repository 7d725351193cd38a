//! The only calls to the window, the clipboard, files and the worker.

pub mod files;
pub mod focus;
pub mod host;
pub mod window;
