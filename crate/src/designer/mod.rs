//! The best known code for given n, k and m.
