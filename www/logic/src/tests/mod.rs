//! Tests that span the layers. Those of the running page are in www/tests.

mod claims;
mod homework;
mod layers;
mod odd_codes;
mod pictures;
mod proofs;
mod shortages;
mod sources;
mod state;
mod words;
