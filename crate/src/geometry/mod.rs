//! Transversal designs and affine planes.

mod transversal;

pub use transversal::TransversalDesign;
