//! The exact k of any matrix.
