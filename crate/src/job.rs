//! Long computations run in slices, so that the core needs no clock and no thread.

/// A computation that can be stopped after any step and resumed later. Creating one is cheap.
pub trait Job {
    /// Does a slice of work, about a millisecond at most for any input. Returns true once nothing is left.
    fn step(&mut self) -> bool;

    fn finish(&mut self) {
        while !self.step() {}
    }
}
