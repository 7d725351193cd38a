//! Long computations run in slices, so that the core needs no clock and no thread.
//!
//! ```
//! use batch_codes::{Job, bounds::Parameters, designer::Designer};
//! use std::time::{Duration, Instant};
//!
//! let mut designer = Designer::new(Parameters::new(30, 6, 12)?)?;
//! let start = Instant::now();
//! while !designer.step() && start.elapsed() < Duration::from_millis(20) {}
//! assert_eq!(designer.best().code.n(), 30);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

/// A computation that can be stopped after any step and resumed later. Creating one is cheap.
pub trait Job {
    /// Does a slice of work, about a millisecond at most for any input. Returns true once nothing is left.
    fn step(&mut self) -> bool;

    /// Steps until nothing is left, however long that takes.
    fn finish(&mut self) {
        while !self.step() {}
    }
}
