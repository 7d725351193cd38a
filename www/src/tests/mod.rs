//! Tests that span the layers. Those of the running page are in www/tests.

mod homework;
mod layers;
mod pictures;
mod sources;
mod state;
mod words;
