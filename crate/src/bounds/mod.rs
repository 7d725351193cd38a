//! Bounds on storage and on the size of uniform codes, in exact arithmetic.
