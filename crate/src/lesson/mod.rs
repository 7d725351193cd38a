//! The proofs on a given selection, and exercises.
