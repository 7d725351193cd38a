//! Codes as files: reading what people and other tools write, and writing for them.

pub mod json;
