//! The pieces that every layout is made of. Nothing here knows what a code is.

pub mod brackets;
pub mod cell;
pub mod decode;
pub mod lines;
pub mod prompts;
pub mod typeset;
